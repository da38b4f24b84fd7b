title: Two main girders and a cross beam, without torsion
kind: grillage
nodes:
  A: [0, 2]
  K: [4, 2]
  B: [10, 2]
  C: [0, 5]
  L: [4, 5]
  D: [10, 5]
  E: [4, 0]
  F: [4, 7]
members:
  AB: {from: A, via: [K], to: B, EI: 40000}
  CD: {from: C, via: [L], to: D, EI: 40000}
  EF: {from: E, via: [K, L], to: F, EI: 20000}
supports: {A: pin, B: pin, C: pin, D: pin, E: pin, F: pin}
loads:
  - {member: AB, qz: -8}
  - {member: CD, at: 7, Fz: -30}
redundants: [AB.Fz@4, CD.Fz@4]      # the forces with which the cross beam holds the main girders up
ask: [degree, X_1, X_2, K.uz, max AB.M]
