method: force-method
parameters:
  l: {from: 5, to: 9, step: 0.5}
  h: {from: 3, to: 4, step: 0.5}
  q: {from: 8, to: 40, step: 1}
  F: {from: 10, to: 60, step: 2}
nodes: {A: [0, 0], B: [l, 0], C: [l + h, 0]}
members: {AB: {from: A, to: B, EI: rigid}, BC: {from: B, to: C, EI: rigid}}
supports: {A: pin, B: {uy: 4000}, C: {uy: 6000}}
loads: [{member: AB, qy: -q}, {node: C, Fy: -F}]
ask: [B.Fy, C.Fy, C.uy]
