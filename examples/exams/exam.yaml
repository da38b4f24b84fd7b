# bin/hyperstat exam examples/exams/exam.yaml --count 20 --out final-exam
version: 2
title: Structural Analysis II, final exam
# Whoever knows the seed can print the keys. Put a long text of your own here, and keep the file secret.
seed: replace this with a text that only you know
instructions: |
  You have 120 minutes. You may use a calculator and the table of integrals.
language: en        # or de
paper: A4           # or Letter
rules: {followThrough: 1}
depth: steps        # or brief (at most 12 answers a task) or full (every state whole)
tasks:
  - {family: unit-load, level: 2, points: 15, rules: {tolerance: 2%}}
  - {family: force-beam, level: 2, points: 25}
  - {template: ../templates/frame.yaml, points: 30}
