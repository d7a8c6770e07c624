# Where should eight zones end, and how thorough should the first repair in each be?
version: 1
name: Ten-year warranty in eight zones
parameters:
  k1: {min: 0, max: 10, value: 1.25}
  k2: {min: 0, max: 10, value: 2.5}
  k3: {min: 0, max: 10, value: 3.75}
  k4: {min: 0, max: 10, value: 5}
  k5: {min: 0, max: 10, value: 6.25}
  k6: {min: 0, max: 10, value: 7.5}
  k7: {min: 0, max: 10, value: 8.75}
  d1: {min: 0, max: 1, value: 0.3}
  d2: {min: 0, max: 1, value: 0.4}
  d3: {min: 0, max: 1, value: 0.5}
  d4: {min: 0, max: 1, value: 0.6}
  d5: {min: 0, max: 1, value: 0.7}
  d6: {min: 0, max: 1, value: 0.8}
product:
  lifetime: {type: weibull, shape: 3, scale: 2}
warranty:
  period: 10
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
