// The handles of a diagram. They only write into its table, which stays the answer.
import { BULGES, distance } from './stretch.js';

// In pixels of the screen.
const RADIUS = 6;
const GRASP = 22;
const SNAP = 5;
const BEND = 6;
// An ordinate can be dragged this far past the largest one; the scale follows when it is let go.
const OVERSHOOT = 1.5;

const ARROWS = { ArrowRight: { x: 1, y: 0 }, ArrowLeft: { x: -1, y: 0 }, ArrowUp: { x: 0, y: -1 }, ArrowDown: { x: 0, y: 1 } };

export function addHandles(diagram) {
  const { picture } = diagram;
  picture.setAttribute('role', 'group');
  picture.setAttribute('aria-label', diagram.frame.dataset.name);
  const handles = diagram.stretches.flatMap((stretch) => [
    new Ordinate(diagram, stretch, 0),
    new Bulge(diagram, stretch),
    new Ordinate(diagram, stretch, 1),
  ]);
  diagram.afterDrawing = () => handles.forEach((handle) => handle.place());

  const pointOf = ({ clientX, clientY }) => new DOMPoint(clientX, clientY).matrixTransform(picture.getScreenCTM().inverse());
  const nearest = (point) => handles
    .filter((handle) => distance(handle.centre, point) < GRASP * diagram.pixel)
    .sort((a, b) => distance(a.centre, point) - distance(b.centre, point))[0];
  let held = null;

  // A finger that misses every handle still scrolls the page.
  picture.addEventListener('touchstart', (event) => {
    if (nearest(pointOf(event.touches[0]))) event.preventDefault();
  }, { passive: false });
  picture.addEventListener('pointerdown', (event) => {
    held = event.button === 0 ? nearest(pointOf(event)) : null;
    if (!held) return;
    event.preventDefault();
    picture.setPointerCapture(event.pointerId);
    held.grab(pointOf(event));
  });
  picture.addEventListener('pointermove', (event) => held?.drag(pointOf(event)));
  ['pointerup', 'pointercancel'].forEach((type) => picture.addEventListener(type, () => {
    held?.release();
    held = null;
  }));
}

function write(control, text) {
  if (control.value === text) return;
  control.value = text;
  control.dispatchEvent(new Event('input', { bubbles: true }));
}

/** The handle of the ordinate at one end: 0 for the start, 1 for the end. */
class Ordinate {
  constructor(diagram, stretch, end) {
    Object.assign(this, { diagram, stretch, end, field: stretch.fields[end] });
    this.element = diagram.add('circle', { class: 'handle', role: 'slider', tabindex: 0, 'data-field': this.field.name,
      'aria-label': this.field.getAttribute('aria-label') });
    this.element.addEventListener('keydown', (event) => this.#press(event));
  }

  get value() {
    return this.stretch.drawn.ends[this.end];
  }

  /** A round step, of which the range has between twenty and two hundred. */
  get #step() {
    return 10 ** Math.floor(Math.log10(this.diagram.range / 20));
  }

  get #magnets() {
    return [0, ...this.diagram.ownValues(this.field).flatMap((size) => [size, -size])];
  }

  place() {
    const { diagram, stretch, value } = this;
    // It stands a little inside its stretch, clear of the neighbour's.
    const inset = Math.min(0.2, (1.5 * RADIUS * diagram.pixel) / stretch.length);
    this.centre = stretch.at(this.end ? 1 - inset : inset, (value ?? 0) * diagram.scale);
    const limit = OVERSHOOT * diagram.range;
    Object.entries({ cx: this.centre.x, cy: this.centre.y, r: RADIUS * diagram.pixel,
      'aria-valuenow': value ?? 0, 'aria-valuemin': -limit, 'aria-valuemax': limit })
      .forEach(([attribute, setting]) => this.element.setAttribute(attribute, setting));
    this.element.classList.toggle('set', value !== null);
  }

  grab(point) {
    this.element.focus({ preventScroll: true, focusVisible: false });
    this.grabbed = { point, value: this.value ?? 0, moved: false };
  }

  drag(point) {
    const { diagram, stretch, grabbed } = this;
    const travel = stretch.offsetOf(point, this.end) - stretch.offsetOf(grabbed.point, this.end);
    // A click must not round off what was typed.
    grabbed.moved ||= Math.abs(travel) > 2 * diagram.pixel;
    if (!grabbed.moved) return;
    const limit = OVERSHOOT * diagram.range;
    const value = Math.max(-limit, Math.min(limit, grabbed.value + travel / diagram.scale));
    const [magnet] = this.#magnets.sort((a, b) => Math.abs(a - value) - Math.abs(b - value));
    const snaps = Math.abs(magnet - value) * diagram.scale < SNAP * diagram.pixel;
    this.#set(snaps ? magnet : Math.round(value / this.#step) * this.#step);
  }

  release() {
    if (this.field.value.trim() === '') this.#set(0);
    this.#keepInSight();
  }

  #press(event) {
    const value = this.#after(event);
    if (value === undefined) return;
    event.preventDefault();
    this.#set(value);
    this.#keepInSight();
  }

  /** An arrow moves the handle the way it points; the page keys go to the next of the student's own values. */
  #after({ key, shiftKey, altKey, ctrlKey, metaKey }) {
    if (altKey || ctrlKey || metaKey) return undefined;
    const now = this.value ?? 0;
    if (key === '0' || key === 'Home') return 0;
    if (key === 'PageUp') return this.#magnets.filter((magnet) => magnet > now).sort((a, b) => a - b)[0] ?? now;
    if (key === 'PageDown') return this.#magnets.filter((magnet) => magnet < now).sort((a, b) => b - a)[0] ?? now;
    const arrow = ARROWS[key];
    if (!arrow) return undefined;
    const normal = this.stretch.normal(this.end);
    const along = arrow.x * normal.x + arrow.y * normal.y;
    const direction = Math.abs(along) > 0.1 ? Math.sign(along) : arrow.x - arrow.y;
    return now + direction * this.#step * (shiftKey ? 10 : 1);
  }

  #set(value) {
    const clean = Number(value.toPrecision(10)) || 0;
    const { shapeList } = this.stretch;
    this.field.dataset.value = clean;
    if (shapeList.value === '') write(shapeList, 'straight');
    write(this.field, clean.toLocaleString(document.documentElement.lang, { maximumSignificantDigits: 10, useGrouping: false }));
  }

  #keepInSight() {
    if (Math.abs(this.value) > this.diagram.range) this.diagram.fit();
  }
}

/** The handle in the middle of a stretch. By keyboard the list in the table does the same. */
class Bulge {
  constructor(diagram, stretch) {
    Object.assign(this, { diagram, stretch });
    this.element = diagram.add('rect', { class: 'handle', 'aria-hidden': true, 'data-field': stretch.shapeList.name });
  }

  place() {
    const half = 0.7 * RADIUS * this.diagram.pixel;
    this.centre = this.stretch.at(0.5, this.diagram.line(this.stretch, this.stretch.drawn)(0.5));
    Object.entries({ x: this.centre.x - half, y: this.centre.y - half, width: 2 * half, height: 2 * half })
      .forEach(([attribute, setting]) => this.element.setAttribute(attribute, setting));
  }

  grab(point) {
    this.grabbed = { point, moved: false };
  }

  drag(point) {
    const { diagram, stretch, grabbed } = this;
    grabbed.moved ||= distance(point, grabbed.point) > 3 * diagram.pixel;
    if (!grabbed.moved) return;
    const offChord = stretch.offsetOf(point, 0.5) - diagram.line(stretch, { ...stretch.drawn, bulge: 0 })(0.5);
    const bulge = Math.abs(offChord) < BEND * diagram.pixel ? 0 : Math.sign(offChord);
    write(stretch.shapeList, Object.keys(BULGES).find((shape) => BULGES[shape] === bulge));
  }

  release() {
    if (this.grabbed.moved) return;
    const shapes = Object.keys(BULGES);
    const { shapeList } = this.stretch;
    write(shapeList, shapes[(Math.max(0, shapes.indexOf(shapeList.value)) + 1) % shapes.length]);
  }
}
