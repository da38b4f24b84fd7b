method: symmetry
parameters:
  l: {from: 5, to: 9, step: 0.5}
  h: {from: 3, to: 4, step: 0.5}
  q: {from: 8, to: 40, step: 1}
  F: {from: 10, to: 60, step: 2}
nodes: {A: [0, 0], B: [l, h], C: [2 * l, 0]}
members:
  AB: {from: A, to: B, EI: 20000, arc: 0.6}
  CB: {from: C, to: B, EI: 20000, arc: -0.6}
supports: {A: {ux: fixed, uy: fixed, r: 20000}, C: {ux: fixed, uy: fixed, r: 20000}}
loads: [{member: CB, qy: -q, projected: true}, {node: B, Fy: -F}]
ask: [C.Fx, C.M, B.uy, CB.r@2]
