# How should the region of age and usage be split between patching and replacing?
version: 1
name: Vehicle part, two years or 20,000 km
units: {time: year, usage: 10000 km}
parameters:
  slowest: 0.7
  fastest: 1.3
  patch: 0.3
  k1: {min: 0, max: 2, value: 0.6}
  k2: {min: 0, max: 2, value: 1.5}
  slope: {min: 0.2, max: 5, value: 1}
product:
  usageRate: {type: uniform, min: slowest, max: fastest}
  lifetime:
    type: hazard
    hazard: 0.1 + 0.2*usageRate + (0.7 + 0.7*usageRate)*age^2
warranty:
  period: 2
  usageLimit: 2
costs:
  repair: patch
  replacement: 1
strategies:
  - name: always patch
  - name: three regions
    zones:
      - {until: k1, untilUsage: slope*k1}
      - {until: k2, untilUsage: slope*k2, first: replace}
      - {}
