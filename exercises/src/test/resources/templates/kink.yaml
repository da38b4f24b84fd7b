method: unit-load
parameters:
  l: {from: 5, to: 9, step: 0.5}
  h: {from: 3, to: 4, step: 0.5}
  q: {from: 8, to: 40, step: 1}
  F: {from: 10, to: 60, step: 2}
nodes: {A: [0, 0], G: [h, 0], B: [h + l, 0]}
members:
  AG: {from: A, to: G, EI: 40000, haunchStart: {length: 1, ratio: 3, shape: parabolic}}
  GB: {from: G, to: B, EI: 40000}
hinges: [G]
supports: {A: fixed, B: {uy: 9000, angle: 30}}
loads: [{member: GB, qy: -q}, {node: G, Fy: -F}]
ask: AG.r@end
relativeTo: GB.r@start
