title: A balcony frame that bends and twists
kind: grillage
nodes: {A: [0, 3], B: [0, 0], C: [5, 0], D: [5, 3]}
members:
  AB: {from: A, to: B, EI: 20000, GJ: 12000}
  BC: {from: B, to: C, EI: 20000, GJ: 12000}
  DC: {from: D, to: C, EI: 20000, GJ: 12000}
supports: {A: fixed, D: fixed}
loads:
  - {member: BC, qz: -6}
ask: [degree, AB.T, max BC.M, B.uz]
