# How thorough should the first early repair be, if the warranty ends before wear-out?
# From Varnosafaderani, Modeling Consecutive Failures of Repairable Systems:
# Strategy I (Tables 5.1 and 5.2). The printed tables use b0 = 0.
version: 1
name: Bathtub product, warranty ends before wear-out
parameters:
  b0: 0
  b1: 0.5
  b2: 0.5
  q: 1
  d: {min: 0, max: 1, value: 0.36}
product:
  lifetime:
    type: bathtub
    baseRate: 0.4
    early: {until: 4, coefficient: 0.45, shape: 3.3}
    wearOut: {from: 15, coefficient: 0.35, shape: 3.6}
  repairModel: bathtub
warranty:
  period: 10
costs:
  repair: b0 + b1*time^2 + degree^q * b2*(age - 4)^2
strategies:
  - name: strategy I
    zones:
      - {untilAge: 4, first: d}
      - {}
