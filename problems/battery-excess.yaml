# What does a deductible leave the warrantor, and the customer, to pay?
version: 1
name: Battery, the customer pays the first 50 of each claim
product:
  lifetime: {type: weibull, shape: 2.5, scale: 4}
warranty:
  period: 3
  terms:
    - {type: freeRepair, deductible: 50}
costs:
  repair: 40
  replacement: 120
strategies:
  - name: patch
  - name: replace
    zones:
      - {all: replace}
