method: symmetry
parameters:
  l: {from: 5, to: 9, step: 0.5}
  h: {from: 3, to: 4, step: 0.5}
  q: {from: 8, to: 40, step: 1}
  F: {from: 10, to: 60, step: 2}
nodes: {A: [0, 0], B: [l, 0], C: [2 * l, 0], D: [l, -h]}
members:
  AB: {from: A, to: B, EI: 20000}
  BC: {from: B, to: C, EI: 20000}
  DB: {from: D, to: B, EI: 20000}
supports: {A: {uy: fixed, angle: -30}, C: {uy: fixed, angle: 30}, D: fixed}
loads: [{member: BC, qy: -q}, {node: B, Fx: F}, {support: C, uy: -0.01}]
ask: [C.Fy, D.Fy, max BC.M, B.ux, C.r, BC.uy@(l/2)]
