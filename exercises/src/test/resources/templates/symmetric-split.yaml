method: symmetry
parameters:
  l: {from: 5, to: 9, step: 0.5}
  h: {from: 3, to: 4, step: 0.5}
  q: {from: 8, to: 40, step: 1}
  F: {from: 10, to: 60, step: 2}
nodes: {A: [0, 0], B: [0, h], C: [l, h], D: [2 * l, h], E: [2 * l, 0]}
members:
  AB: {from: A, to: B, EI: 20000}
  BC: {from: B, to: C, EI: 20000}
  CD: {from: C, to: D, EI: 20000}
  DE: {from: D, to: E, EI: 20000}
supports: {A: pin, E: pin}
loads: [{member: BC, qy: -q}, {node: B, Fx: F}]
