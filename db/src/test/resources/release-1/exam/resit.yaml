title: Nachklausur
seed: a second exam that pins the first release
language: de
paper: Letter
rules: {tolerance: 1% or 0.05}
tasks:
  - {family: force-frame, level: 2, points: 30, degree: 2}
  - {family: continuous-beam, level: 1}
  - {family: symmetry-split, level: 1, points: 12}
  - {family: virtual-displacement, points: 8}
