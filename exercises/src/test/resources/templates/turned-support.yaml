method: force-method
parameters:
  l: {from: 5, to: 9, step: 0.5}
  h: {from: 3, to: 4, step: 0.5}
  q: {from: 8, to: 40, step: 1}
  F: {from: 10, to: 60, step: 2}
nodes: {A: [0, 0], B: [0, h], C: [l, h]}
members: {AB: {from: A, to: B, EI: 20000}, BC: {from: B, to: C, EI: 30000}}
supports: {A: {ux: fixed, uy: fixed, r: 15000}, C: {uy: fixed, angle: 30}}
loads: [{member: BC, qy: -q}, {node: B, Fx: F}, {support: C, uy: -0.01}]
ask: [C.Fx, C.Fy, A.Fx, B.ux]
diagrams: [M, N]
