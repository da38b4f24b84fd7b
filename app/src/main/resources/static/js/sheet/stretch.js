// One stretch of a diagram: where it lies in the picture, and what its row of the table says.
const PIECES = 16;

export const BULGES = { 'straight': 0, 'curved+': 1, 'curved-': -1 };

export class Stretch {
  constructor(row, picture) {
    const [scale, x0, y0] = ['scale', 'originX', 'originY'].map((name) => Number(picture.dataset[name]));
    this.row = row;
    this.fields = [...row.querySelectorAll('[data-number]')];
    this.shapeList = row.querySelector('select');
    this.shapeCell = row.querySelector('tr').lastElementChild;
    this.axis = row.dataset.axis.split(' ').map((pair) => {
      const [x, y] = pair.split(',').map(Number);
      return { x: x0 + scale * x, y: y0 - scale * y };
    });
    this.length = this.axis.slice(1).reduce((sum, point, i) => sum + distance(point, this.axis[i]), 0);
  }

  /** The ordinates at both ends, null where there is none, and the side to which the line bulges. */
  get drawn() {
    return {
      ends: this.fields.map((field) => number(field.dataset.value)),
      bulge: BULGES[this.shapeList?.value ?? this.shapeCell.dataset.shape] ?? 0,
    };
  }

  /** The same for the key; null unless the page shows keys. */
  get key() {
    const shape = this.shapeCell.dataset.keyShape;
    return shape ? { ends: this.fields.map((field) => number(field.dataset.key)), bulge: BULGES[shape] } : null;
  }

  /** The unit vector toward the dashed fibre at the fraction t of the length. The picture's y points down. */
  normal(t) {
    const { from, to } = this.#piece(t);
    const length = distance(from, to);
    return { x: (from.y - to.y) / length, y: (to.x - from.x) / length };
  }

  /** The point at the fraction t, that far toward the dashed fibre. */
  at(t, offset = 0) {
    const { from, to, share } = this.#piece(t);
    const normal = this.normal(t);
    return {
      x: from.x + (to.x - from.x) * share + normal.x * offset,
      y: from.y + (to.y - from.y) * share + normal.y * offset,
    };
  }

  /** How far toward the dashed fibre a point lies, seen from the fraction t. */
  offsetOf(point, t) {
    const foot = this.at(t);
    const normal = this.normal(t);
    return (point.x - foot.x) * normal.x + (point.y - foot.y) * normal.y;
  }

  /** The outline between the axis and a line whose offset is a function of t, as SVG path data. */
  outline(offset) {
    const fractions = Array.from({ length: PIECES + 1 }, (_, i) => i / PIECES);
    const points = [this.at(0), ...fractions.map((t) => this.at(t, offset(t))), ...fractions.reverse().map((t) => this.at(t))];
    return `M${points.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}Z`;
  }

  #piece(t) {
    const pieces = this.axis.length - 1;
    const index = Math.min(Math.floor(t * pieces), pieces - 1);
    return { from: this.axis[index], to: this.axis[index + 1], share: t * pieces - index };
  }
}

export function distance(a, b) {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

function number(text) {
  return text === undefined ? null : Number(text);
}
