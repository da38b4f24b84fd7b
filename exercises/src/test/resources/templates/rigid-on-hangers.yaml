method: force-method
parameters:
  l: {from: 5, to: 9, step: 0.5}
  h: {from: 3, to: 4, step: 0.5}
  q: {from: 8, to: 40, step: 1}
  F: {from: 10, to: 60, step: 2}
nodes: {A: [0, 0], B: [l, 0], C: [l + 3, 0], D: [l, h], E: [l + 3, h]}
members:
  AB: {from: A, to: B, EI: rigid}
  BC: {from: B, to: C, EI: rigid}
  BD: {from: B, to: D, type: bar, EA: 40000}
  CE: {from: C, to: E, type: bar, EA: 60000}
supports: {A: pin, D: pin, E: pin}
loads: [{member: AB, qy: -q}, {node: C, Fy: -F}]
ask: [BD.N, CE.N, A.Fy]
