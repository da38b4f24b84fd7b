// Shows the time that is left. The server keeps the limit, and sets this clock right with every answer.
const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const WARNINGS = [1, 5];

export class Countdown {
  #panel;
  #display;
  #dateWords;
  #end = Infinity;
  #warned = Infinity;
  #over = false;
  #onChange;

  /** onChange is called when the time runs out, and when there is time again. */
  constructor(panel, onChange) {
    this.#panel = panel;
    this.#onChange = onChange;
    this.#display = panel.querySelector('.time-left');
    this.#dateWords = this.#display?.textContent;
    setInterval(() => this.#tick(), 250);
  }

  get isOver() {
    return this.#over;
  }

  /** Homework shows its due date until the last hour. */
  get isCounting() {
    return this.#end < Infinity && (this.#panel.dataset.alwaysCounts === 'true' || this.#end - Date.now() < HOUR);
  }

  set(millisLeft) {
    this.#end = Date.now() + (millisLeft ?? Infinity);
    this.#tick();
  }

  #tick() {
    const left = Math.max(0, this.#end - Date.now());
    if (this.#over !== (left === 0)) {
      this.#over = left === 0;
      this.#onChange();
    }
    if (!this.#display) return;
    const words = this.isCounting ? this.#display.dataset.words.replace('#', clock(left)) : this.#dateWords;
    if (this.#display.textContent !== words) this.#display.textContent = words;
    this.#display.toggleAttribute('data-counting', this.isCounting);
    this.#warn(WARNINGS.find((minutes) => left <= minutes * MINUTE));
  }

  /** A timer is silent for screen readers, so the last minutes are announced. */
  #warn(minutes) {
    this.#display.toggleAttribute('data-short', minutes !== undefined);
    if (minutes < this.#warned) {
      const warning = this.#panel.querySelector('.time-warning');
      warning.textContent = warning.dataset.words.replace('#', minutes);
    }
    this.#warned = minutes ?? Infinity;
  }
}

function clock(millis) {
  const seconds = Math.ceil(millis / 1000);
  const twoDigits = (number) => String(number).padStart(2, '0');
  const rest = `${twoDigits(Math.floor(seconds / 60) % 60)}:${twoDigits(seconds % 60)}`;
  return seconds < 3600 ? rest : `${Math.floor(seconds / 3600)}:${rest}`;
}
