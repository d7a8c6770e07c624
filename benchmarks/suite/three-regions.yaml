# How should the region of age and usage be split between patching and replacing?
version: 1
name: Three regions
parameters:
  k1: {min: 0, max: 2}
  k2: {min: 0, max: 2}
  slope: {min: 0.2, max: 5}
product:
  usageRate: {type: uniform, min: 0.7, max: 1.3}
  lifetime: {type: hazard, hazard: 0.1 + 0.2*usageRate + (0.7 + 0.7*usageRate)*age^2}
warranty: {period: 2, usageLimit: 2}
costs:
  repair: 0.5
  replacement: 1
strategies:
  - name: three regions
    zones:
      - {until: k1, untilUsage: slope*k1}
      - {until: k2, untilUsage: slope*k2, first: replace}
      - {}
