# How thorough should the first early and the first later repair be, if the warranty runs into wear-out?
# From Varnosafaderani, Modeling Consecutive Failures of Repairable Systems:
# Strategy II (Tables 5.3 and 5.4). The printed tables use b0 = 0.
version: 1
name: Bathtub product, warranty runs into wear-out
parameters:
  b0: 0
  b1: 0.5
  b2: 3
  q: 1
  early: {min: 0, max: 1, value: 0}
  late: {min: 0, max: 1, value: 0.825}
product:
  lifetime:
    type: bathtub
    baseRate: 0.15
    early: {until: 3, coefficient: 0.6, shape: 3.4}
    wearOut: {from: 6, coefficient: 0.5, shape: 3.1}
  repairModel: bathtub
warranty:
  period: 10
costs:
  repair: b0 + b1*time + degree^q * b2*abs(age - 3)
strategies:
  - name: strategy II
    zones:
      - {untilAge: 3, first: early}
      - {first: late}
