# At what price of labour does the best way to service the gearbox change?
version: 1
name: Gearbox, by the price of labour
units: {time: year, currency: EUR}
parameters:
  labour: 200
  k1: {min: 0, max: 5, value: 1}
  k2: {min: 0, max: 5, value: 4}
  d: {min: 0, max: 1, value: 0.6}
product:
  lifetime: {type: weibull, shape: 3, scale: 2.5}
warranty:
  period: 5
costs:
  repair: labour + 700*degree^2
  replacement: 1000
  discountRate: 0.05
strategies:
  - name: always replace
    zones:
      - {all: replace}
  - name: replace once
    zones:
      - {until: k1}
      - {until: k2, first: replace}
      - {}
  - name: overhaul once
    zones:
      - {until: k1}
      - {until: k2, first: d}
      - {}
