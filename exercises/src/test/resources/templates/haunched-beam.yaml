method: force-method
parameters:
  l: {from: 5, to: 9, step: 0.5}
  h: {from: 3, to: 4, step: 0.5}
  q: {from: 8, to: 40, step: 1}
  F: {from: 10, to: 60, step: 2}
nodes: {A: [0, 0], B: [l, 0], C: [l + 6, 0]}
members:
  AB: {from: A, to: B, EI: 20000, haunchEnd: {length: 1.5, ratio: 4}}
  BC: {from: B, to: C, EI: 20000, haunchStart: {length: 2, ratio: 5, exponent: 2}}
supports: {A: pin, B: roller, C: roller}
loads: [{member: AB, qy: -q}, {member: BC, at: h, Fy: -F}]
ask: [B.Fy, max AB.M, min AB.uy, A.r]
diagrams: [M, V]
