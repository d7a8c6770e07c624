# When should a failed battery be reconditioned, if the maker pays a falling share after the first two years?
version: 1
name: Reconditioning under a pro-rata warranty
parameters:
  k1: {min: 0, max: 6}
  k2: {min: 0, max: 6}
  d: {min: 0, max: 1}
product:
  lifetime: {type: weibull, shape: 3.2, scale: 1.9}
warranty:
  period: 6
  terms:
    - {until: 2, type: freeRepair}
    - {type: proRata, deductible: 5}
costs:
  repair: 45 + 150*degree^2
strategies:
  - name: recondition once
    zones:
      - {until: k1}
      - {until: k2, first: d}
      - {}
