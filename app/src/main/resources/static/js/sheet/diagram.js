// Draws a diagram's table over the structure. Its scale comes from the student's own numbers alone.
import { addHandles } from './handles.js';
import { Stretch } from './stretch.js';

// In picture units: the length of the largest ordinate, and the room around the members.
const REACH = 62;
const ROOM = 100;
const RANGE_OF_AN_EMPTY_DIAGRAM = 50;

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
  range = RANGE_OF_AN_EMPTY_DIAGRAM;
  afterDrawing = () => {};

  constructor(frame) {
    this.frame = frame;
    this.picture = frame.querySelector('svg');
    const rows = frame.closest('.step').querySelectorAll('[data-stretch]');
    this.stretches = [...rows].map((row) => new Stretch(row, this.picture));
    this.#makeRoom();
    this.areas = this.add('g', { 'aria-hidden': true });
    this.picture.prepend(this.areas);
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
    return REACH / this.range;
  }

  /** Picture units per pixel of the screen, for what must not shrink on a phone. */
  get pixel() {
    return 1 / (this.picture.getScreenCTM()?.a || 1);
  }

  /** The sizes of everything that the student has entered in the diagram's unit, except in one field. */
  ownValues(except) {
    const fields = this.frame.closest('.exercise')?.querySelectorAll('input[data-value]') ?? [];
    return [...fields]
      .filter((field) => field !== except && field.dataset.unit === this.frame.dataset.unit)
      .map((field) => Math.abs(Number(field.dataset.value)));
  }

  fit() {
    const ordinates = this.stretches.flatMap(({ drawn, key }) => [...drawn.ends, ...(key?.ends ?? [])]);
    this.range = Math.max(0, ...ordinates.map(Math.abs), ...this.ownValues()) || RANGE_OF_AN_EMPTY_DIAGRAM;
    this.draw();
  }

  /** The offset of a line from its stretch, as a function of the fraction of the length. The bulge is only a sign of the shape. */
  line(stretch, { ends: [start, end], bulge }) {
    const rise = bulge * Math.min(0.45 * REACH, 0.16 * stretch.length);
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
      drawn.ends.forEach((value, t) => this.#label(stretch, t, value, written));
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
    const tip = stretch.at(t, value * this.scale);
    // Where the diagram runs on without a jump, two stretches share the ordinate.
    if (written.some((other) => other.text === text && Math.hypot(other.x - tip.x, other.y - tip.y) < 2)) return;
    written.push({ ...tip, text });
    const gap = (15 + Math.abs(stretch.normal(t).x) * 3.2 * text.length) * this.pixel;
    const { x, y } = stretch.at(t, value * this.scale + Math.sign(value) * gap);
    this.add('text', { class: 'ordinate', x, y }, this.labels).textContent = text;
  }

  #makeRoom() {
    const { x, y, width, height } = this.picture.viewBox.baseVal;
    const corners = this.stretches.flatMap((stretch) => [0, 0.5, 1].flatMap((t) => [stretch.at(t, ROOM), stretch.at(t, -ROOM)]));
    const xs = [x - 10, x + width + 10, ...corners.map((corner) => corner.x)];
    const ys = [y, y + height, ...corners.map((corner) => corner.y)];
    const [left, top] = [Math.min(...xs), Math.min(...ys)];
    const size = { width: Math.max(...xs) - left, height: Math.max(...ys) - top };
    this.picture.setAttribute('viewBox', `${left} ${top} ${size.width} ${size.height}`);
    Object.entries(size).forEach(([attribute, value]) => this.picture.setAttribute(attribute, value));
  }
}
