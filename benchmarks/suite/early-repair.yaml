# How thorough should the first early repair be?
# From Varnosafaderani, Modeling Consecutive Failures of Repairable Systems: a cell of Table 5.1.
version: 1
name: Early repair
parameters:
  d: {min: 0, max: 1}
product:
  lifetime:
    type: bathtub
    baseRate: 0.4
    early: {until: 4, coefficient: 0.45, shape: 3.3}
    wearOut: {from: 15, coefficient: 0.35, shape: 3.6}
  repairModel: bathtub
warranty: {period: 10}
costs:
  repair: time^2 + 2.5*degree*(age - 4)^2
strategies:
  - name: strategy I
    zones:
      - {untilAge: 4, first: d}
      - {}
