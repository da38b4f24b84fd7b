// Draws a diagram's table over the structure. Its scale comes from the student's own numbers alone.
import { addHandles } from './handles.js';
import { Stretch, distance } from './stretch.js';

// The length of the largest ordinate as a share of the structure's size, and the room that the members get for it.
const REACH = 0.15;
const ROOM = 1.7;

const diagrams = new WeakMap();

export function drawDiagrams() {
  const drawAll = () => {
    for (const frame of document.querySelectorAll('.step .diagram')) {
      if (!diagrams.has(frame)) diagrams.set(frame, new Diagram(frame));
      diagrams.get(frame).fit();
    }
  };
  ['sheet:read', 'sheet:laid-out'].forEach((event) => document.addEventListener(event, drawAll));
  addEventListener('resize', drawAll);
  drawAll();
}

class Diagram {
  afterDrawing = () => {};

  constructor(frame) {
    this.frame = frame;
    this.range = Number(frame.dataset.emptyRange);
    this.picture = frame.querySelector('svg');
    const rows = frame.closest('.step').querySelectorAll('[data-stretch]');
    this.stretches = [...rows].map((row) => new Stretch(row, this.picture));
    const points = this.stretches.flatMap((stretch) => stretch.axis);
    this.reach = REACH * Math.max(...points.flatMap((point) => points.map((other) => distance(point, other))));
    this.#makeRoom();
    this.areas = this.add('g', { 'aria-hidden': true });
    this.labels = this.add('g', { 'aria-hidden': true, 'text-anchor': 'middle', 'dominant-baseline': 'central' });
    for (const { row } of this.stretches) {
      row.addEventListener('input', () => {
        delete row.dataset.mark;
        this.draw();
      });
      ['focusin', 'focusout'].forEach((event) => row.addEventListener(event, () => this.draw()));
    }
    if (frame.dataset.changeable) addHandles(this);
  }

  /** Picture units per unit of the force. */
  get scale() {
    return this.reach / this.range;
  }

  /** Picture units per pixel of the screen, for what must not shrink on a phone. */
  get pixel() {
    return 1 / (this.picture.getScreenCTM()?.a || 1);
  }

  /** The sizes of everything that the student has entered in the diagram's unit, except in one field. */
  ownValues(except) {
    const fields = this.frame.closest('.exercise')?.querySelectorAll('input[data-value]:not([data-whole])') ?? [];
    return [...fields]
      .filter((field) => field !== except && field.dataset.unit === this.frame.dataset.unit)
      .map((field) => Math.abs(Number(field.dataset.value)));
  }

  fit() {
    const ordinates = this.stretches.flatMap(({ drawn, key }) => [...drawn.ends, ...(key?.ends ?? [])]);
    this.range = Math.max(0, ...ordinates.map(Math.abs), ...this.ownValues()) || Number(this.frame.dataset.emptyRange);
    this.draw();
  }

  /** The offset of a line from its stretch, as a function of the fraction of the length. The bulge is only a sign of the shape. */
  line(stretch, { ends: [start, end], bulge }) {
    const rise = bulge * Math.min(0.5 * this.reach, 0.16 * stretch.length);
    return (t) => this.scale * ((start ?? 0) * (1 - t) + (end ?? 0) * t) + 4 * rise * t * (1 - t);
  }

  draw() {
    this.areas.replaceChildren();
    this.labels.replaceChildren();
    this.labels.setAttribute('font-size', 12.5 * this.pixel);
    const written = [];
    for (const stretch of this.stretches) {
      const group = this.add('g', { 'data-mark': stretch.row.dataset.mark ?? '' }, this.areas);
      group.classList.toggle('active', stretch.row.matches(':focus-within'));
      const { drawn, key } = stretch;
      if (drawn.bulge !== 0 || drawn.ends.some((end) => end !== null)) {
        this.add('path', { class: 'area', d: stretch.outline(this.line(stretch, drawn)) }, group);
      }
      if (key) this.add('path', { class: 'key-line', d: stretch.outline(this.line(stretch, key)) }, group);
      const [start, end] = drawn.ends;
      if (start === end && drawn.bulge === 0) this.#label(stretch, 0.5, start, written);
      else drawn.ends.forEach((value, t) => this.#label(stretch, t, value, written));
    }
    this.afterDrawing();
  }

  add(name, attributes, parent = this.picture) {
    const element = document.createElementNS('http://www.w3.org/2000/svg', name);
    Object.entries(attributes).forEach(([attribute, value]) => element.setAttribute(attribute, value));
    return parent.appendChild(element);
  }

  #label(stretch, t, value, written) {
    if (!value) return;
    const text = value.toLocaleString(document.documentElement.lang, { maximumSignificantDigits: 4, useGrouping: false }).replace('-', '−');
    // Where the diagram runs on without a jump, two stretches share the ordinate.
    const foot = stretch.at(t);
    if (written.some((other) => other.text === text && distance(other.foot, foot) < 1)) return;
    // The label stands past the handle, and inside its stretch, where no other member is in its way.
    const normal = stretch.normal(t);
    const half = { x: 3.6 * text.length * this.pixel, y: 7 * this.pixel };
    const across = Math.abs(normal.x) * half.x + Math.abs(normal.y) * half.y + 9 * this.pixel;
    const along = Math.min(0.3, (Math.abs(normal.y) * half.x + Math.abs(normal.x) * half.y + 4 * this.pixel) / stretch.length);
    const { x, y } = stretch.at(t + (1 - 2 * t) * along, value * this.scale + Math.sign(value) * across);
    // The table has every value, so a label that would cover another can go.
    if (written.some((other) => Math.abs(other.x - x) < other.half.x + half.x && Math.abs(other.y - y) < 2 * half.y)) return;
    written.push({ foot, text, x, y, half });
    this.add('text', { class: 'ordinate', x, y }, this.labels).textContent = text;
  }

  #makeRoom() {
    const { x, y, width, height } = this.picture.viewBox.baseVal;
    const room = ROOM * this.reach;
    const corners = this.stretches.flatMap((stretch) => [0, 0.5, 1].flatMap((t) => [stretch.at(t, room), stretch.at(t, -room)]));
    const xs = [x - 10, x + width + 10, ...corners.map((corner) => corner.x)];
    const ys = [y, y + height, ...corners.map((corner) => corner.y)];
    const [left, top] = [Math.min(...xs), Math.min(...ys)];
    const size = { width: Math.max(...xs) - left, height: Math.max(...ys) - top };
    this.picture.setAttribute('viewBox', `${left} ${top} ${size.width} ${size.height}`);
    Object.entries(size).forEach(([attribute, value]) => this.picture.setAttribute(attribute, value));
  }
}
