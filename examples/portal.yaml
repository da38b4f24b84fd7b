title: Portal with a tie
nodes: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
members:
  AB: {from: A, to: B, EI: 20000}
  BC: {from: B, to: C, EI: 40000}
  DC: {from: D, to: C, EI: 20000}
  AD: {from: A, to: D, type: bar, EA: 100000}
supports: {A: pin, D: roller}
loads:
  - {member: BC, qy: -10}
  - {node: B, Fx: 5}
redundants: [AD.N]
ask: [degree, X_1, delta_1_0, max BC.M, B.ux]
