# How thorough should two repairs be, if the first bit of each costs the most?
# From Varnosafaderani, Modeling Consecutive Failures of Repairable Systems: a cell of Table 5.3.
version: 1
name: Two repairs with a cusp
parameters:
  early: {min: 0, max: 1}
  late: {min: 0, max: 1}
product:
  lifetime:
    type: bathtub
    baseRate: 0.15
    early: {until: 3, coefficient: 0.6, shape: 3.4}
    wearOut: {from: 6, coefficient: 0.5, shape: 3.1}
  repairModel: bathtub
warranty: {period: 10}
costs:
  repair: time + 7*sqrt(degree)*abs(age - 3)
strategies:
  - name: strategy II
    zones:
      - {untilAge: 3, first: early}
      - {first: late}
