method: unit-load
parameters:
  l: {from: 5, to: 9, step: 0.5}
  h: {from: 3, to: 4, step: 0.5}
  q: {from: 8, to: 40, step: 1}
  F: {from: 10, to: 60, step: 2}
nodes: {A: [0, 0], B: [l, h]}
members: {AB: {from: A, to: B, EI: 400000, EA: 200000, arc: 1.5}}
supports: {A: fixed}
loads: [{node: B, Fx: q, Fy: -F}]
ask: B.uy
