# The deflection of a beam on a spring, by the unit load.
title: Beam on an elastic support
method: unit-load
parameters:
  l: {from: 4, to: 8, step: 0.5}
  c: {from: 1.5, to: l / 2, step: 0.5}   # ranges may use parameters
  q: {from: 4, to: 12, step: 1}
  F: {from: 20, to: 60, step: 5}
  EI: [15000, 20000, 25000, 30000]
  spring: [8000, 10000, 12000, 16000]
conditions:
  - F * c > q * l^2 / 6                   # so that the tip moves down
nodes: {A: [0, 0], B: [l, 0], C: [l + c, 0]}
members:
  AB: {from: A, to: B, EI: EI}
  BC: {from: B, to: C, EI: EI}
supports: {A: pin, B: {uy: spring}}
loads:
  - {member: AB, qy: -q}
  - {node: C, Fy: -F}
ask: C.uy
