# A clamped portal under a one-sided load, solved in its half systems.
title: Clamped portal frame
method: symmetry
parameters:
  b: {from: 3, to: 5, step: 0.5}      # half the span
  h: {from: 3, to: 5, step: 0.5}
  ratio: [1, 1.5, 2, 3]
  q: {from: 10, to: 30, step: 2}
  H: {from: 10, to: 50, step: 5}
nodes: {A: [0, 0], B: [0, h], C: [b, h], D: [2 * b, h], E: [2 * b, 0]}   # C lies on the axis
members:
  AB: {from: A, to: B, EI: 10000}
  BC: {from: B, to: C, EI: ratio * 10000}
  CD: {from: C, to: D, EI: ratio * 10000}
  DE: {from: D, to: E, EI: 10000}
supports: {A: fixed, E: fixed}
loads:
  - {member: BC, qy: -q}
  - {node: B, Fx: H}
ask: [E.Fx, E.Fy, E.M, CD.M@end]
