title: Sample exam
seed: the exam that pins the first release
rules: {followThrough: 0.75}
tasks:
  - {family: force-beam, level: 1, points: 2, strike: [2]}
  - {family: unit-load, level: 2, points: 6.03, rules: {tolerance: 2%, close: {percent: 5, share: 0.5}}}
  - {family: degree-count, level: 1, points: 0.75}
  - {family: force-truss, level: 1, points: 9.45, prescribed: true}
  - {family: stability, level: 2, points: 3}
  - template: frame.yaml
    points: 20
    steps: {X_1: {tolerance: 3 figures}}
