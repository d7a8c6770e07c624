# What does it cost to replace a unit at its third claim, with four claims at most, if one unit in ten is a lemon?
version: 1
name: Laptop, replaced at the third claim
units: {time: year, currency: USD}
product:
  lifetime:
    type: mixture
    populations:
      - {weight: 0.1, type: weibull, shape: 0.8, scale: 0.5}
      - {weight: 0.9, type: weibull, shape: 1.6, scale: 7}
warranty:
  period: 3
  maxClaims: 4
costs:
  repair: 140
  replacement: 650
strategies:
  - name: always patch
  - name: replace at the third claim
    zones:
      - all: {if: claims == 2, then: replace, else: minimal}
