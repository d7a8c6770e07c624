# Where should eight zones end, and how thorough should the first repair in each be?
version: 1
name: Eight zones
parameters:
  k1: {min: 0, max: 10}
  k2: {min: 0, max: 10}
  k3: {min: 0, max: 10}
  k4: {min: 0, max: 10}
  k5: {min: 0, max: 10}
  k6: {min: 0, max: 10}
  k7: {min: 0, max: 10}
  d1: {min: 0, max: 1}
  d2: {min: 0, max: 1}
  d3: {min: 0, max: 1}
  d4: {min: 0, max: 1}
  d5: {min: 0, max: 1}
  d6: {min: 0, max: 1}
product:
  lifetime: {type: weibull, shape: 3, scale: 2}
warranty: {period: 10}
costs:
  repair: 100 + 300*degree^2
strategies:
  - name: eight zones
    zones:
      - {until: k1}
      - {until: k2, first: d1}
      - {until: k3, first: d2}
      - {until: k4, first: d3}
      - {until: k5, first: d4}
      - {until: k6, first: d5}
      - {until: k7, first: d6}
      - {}
