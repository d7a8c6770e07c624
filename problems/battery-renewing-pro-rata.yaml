# What does a renewing warranty cost if it is free at first and then pro rata?
version: 1
name: Battery, renewing, free and then pro rata
product:
  lifetime: {type: weibull, shape: 2.5, scale: 4}
warranty:
  period: 3
  renewing: true
  terms:
    - {until: 1, type: freeRepair}
    - {type: proRata}
costs:
  repair: 40
  replacement: 120
  discountRate: 0.08
strategies:
  - name: replace
    zones:
      - {all: replace}
