# Between which ages should a failed gearbox be overhauled, and how thoroughly?
version: 1
name: Overhaul once
parameters:
  k1: {min: 0, max: 5}
  k2: {min: 0, max: 5}
  d: {min: 0, max: 1}
product:
  lifetime: {type: weibull, shape: 3, scale: 2.5}
warranty: {period: 5}
costs:
  repair: 200 + 700*degree^2
  discountRate: 0.05
strategies:
  - name: overhaul once
    zones:
      - {until: k1}
      - {until: k2, first: d}
      - {}
