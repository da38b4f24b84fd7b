method: force-method
parameters:
  l: {from: 5, to: 9, step: 0.5}
  h: {from: 3, to: 4, step: 0.5}
  q: {from: 8, to: 40, step: 1}
  F: {from: 10, to: 60, step: 2}
nodes: {A: [0, 0], B: [l, 0]}
members: {AB: {from: A, to: B, EI: 20000, GAs: 90000}}
supports: {A: fixed, B: fixed}
loads: [{member: AB, qy: [-q, 0]}, {member: AB, at: h, Fy: -F}]
ask: [A.Fy, B.Fy, AB.V@h-, AB.V@h+]
