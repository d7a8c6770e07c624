# Between which ages should a failed gearbox be replaced?
version: 1
name: Replace once
parameters:
  k1: {min: 0, max: 5}
  k2: {min: 0, max: 5}
product:
  lifetime: {type: weibull, shape: 3, scale: 2.5}
warranty: {period: 5}
costs:
  repair: 200 + 700*degree^2
  replacement: 1000
  discountRate: 0.05
strategies:
  - name: replace once
    zones:
      - {until: k1}
      - {until: k2, first: replace}
      - {}
