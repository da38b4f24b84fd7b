/** Lets a mechanism's motion be paused at its extreme. */
export function controlMotion(figure) {
  const picture = figure.querySelector('svg');
  const button = figure.querySelector('button');
  const pause = (paused) => {
    button.setAttribute('aria-pressed', paused);
    if (paused) {
      picture.pauseAnimations();
      picture.setCurrentTime((picture.querySelector('animate')?.getSimpleDuration() ?? 0) / 2);
    } else {
      picture.unpauseAnimations();
    }
  };
  button.hidden = false;
  button.addEventListener('click', () => pause(!picture.animationsPaused()));
}
