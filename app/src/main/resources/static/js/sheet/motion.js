/** Lets a mechanism's motion be paused, and starts it paused at its extreme for those who ask for less motion. */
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
  button.addEventListener('click', () => pause(!picture.animationsPaused()));
  if (matchMedia('(prefers-reduced-motion: reduce)').matches) pause(true);
}
