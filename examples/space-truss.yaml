title: One storey of a tower
kind: space
nodes:
  A: [0, 0, 0]
  B: [4, 0, 0]
  C: [4, 4, 0]
  D: [0, 4, 0]
  E: [0, 0, 3]
  F: [4, 0, 3]
  G: [4, 4, 3]
  H: [0, 4, 3]
members:
  AE: &bar {from: A, to: E, type: bar}
  BF: {<<: *bar, from: B, to: F}
  CG: {<<: *bar, from: C, to: G}
  DH: {<<: *bar, from: D, to: H}
  EF: {<<: *bar, from: E, to: F}
  FG: {<<: *bar, from: F, to: G}
  GH: {<<: *bar, from: G, to: H}
  HE: {<<: *bar, from: H, to: E}
  AF: {<<: *bar, from: A, to: F}
  BG: {<<: *bar, from: B, to: G}
  CH: {<<: *bar, from: C, to: H}
  DE: {<<: *bar, from: D, to: E}
  EG: {<<: *bar, from: E, to: G}
supports: {A: pin, B: pin, C: pin, D: pin}
ask: [count, degree, mechanisms]
