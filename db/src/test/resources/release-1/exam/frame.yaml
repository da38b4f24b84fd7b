# A frame with two redundants, by the force method.
title: Frame with a cantilever
method: force-method
parameters:
  l: {from: 5, to: 9, step: 0.5}      # a range
  h: {from: 3, to: 5, step: 0.5}
  c: [1.5, 2, 2.5]                    # a list
  a: round(h / 2, 0.5)                # an expression
  ratio: [1.5, 2, 3]
  q: {from: 8, to: 30, step: 1}
  H: {from: 15, to: 60, step: 5}
  F: {from: 10, to: 40, step: 5}
conditions:
  - l >= 1.25 * h
nodes: {A: [0, 0], B: [0, h], C: [l, h], D: [l + c, h]}
members:
  AB: {from: A, to: B, EI: 20000}
  BC: {from: B, to: C, EI: ratio * 20000}
  CD: {from: C, to: D, EI: ratio * 20000}
supports: {A: fixed, C: pin}
loads:
  - {member: BC, qy: -q}
  - {member: AB, at: a, Fx: H}
  - {node: D, Fy: -F}
ask: [A.Fx, A.Fy, C.Fy, AB.M@a, max BC.M]
diagrams: [M]
