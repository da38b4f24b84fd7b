method: force-method
parameters:
  l: {from: 5, to: 9, step: 0.5}
  h: {from: 3, to: 4, step: 0.5}
  q: {from: 8, to: 40, step: 1}
  F: {from: 10, to: 60, step: 2}
nodes: {A: [0, 0], B: [2 * l, 0]}
members:
  AB: {from: A, to: B, EI: 20000, parabola: h}
  tie: {from: A, to: B, type: bar, EA: 50000}
supports: {A: pin, B: roller}
loads: [{member: AB, qy: -q, projected: true, to: l}, {member: AB, at: 1.5 * l, Fy: -F}]
ask: [A.Fy, AB.M@(l/2), min AB.M, B.ux]
diagrams: [M]
