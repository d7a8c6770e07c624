# What does a warranty cost that is free at first and then pays a falling share?
version: 1
name: Battery, free for a year and then pro rata
product:
  lifetime: {type: weibull, shape: 2.5, scale: 4}
warranty:
  period: 3
  terms:
    - {until: 1, type: freeRepair}
    - {type: proRata}
costs:
  repair: 40
  replacement: 120
strategies:
  - name: patch
  - name: replace
    zones:
      - {all: replace}
