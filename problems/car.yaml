# What does "three years or 60,000 km" cost, which drivers cost most, and when is a new clutch worth it?
version: 1
name: Car clutch, three years or 60,000 km
units: {time: year, usage: km, currency: EUR}
parameters:
  fromKm: {min: 0, max: 60000, step: 1000, value: 15000}
  toKm: {min: 0, max: 60000, step: 1000, value: 45000}
product:
  usageRate: {type: lognormal, mu: log(15000), sigma: 0.5}
  lifetime: {type: weibull, shape: 2.8, scale: 3*(15000/usageRate)^0.9}
warranty:
  period: 3
  usageLimit: 60000
costs:
  repair: 520
  replacement: 900
  discountRate: 0.04
strategies:
  - name: always patch
  - name: replace once
    zones:
      - {untilUsage: fromKm}
      - {untilUsage: toKm, first: replace}
      - {}
