# How many claims come when a repair takes back a share of the age and a share of the usage?
# From Varnosafaderani, Modeling Consecutive Failures of Repairable Systems:
# chapter 9 (Tables 9.1 and 9.3).
version: 1
name: Age and usage fail together
parameters:
  d: {min: 0, max: 1, value: 0.5}
  g: {min: 0, max: 1, value: 0.5}
product:
  lifetime:
    type: gumbelBarnett
    time: {type: weibull, shape: 1.4, scale: 2}
    usage: {type: weibull, shape: 1.5, scale: 1.75}
    theta: 0.7
warranty:
  period: 5
  usageLimit: 6
costs:
  repair: 100 + 10*degree + 10*usageDegree
strategies:
  - name: same degrees throughout
    zones:
      - all: {degree: d, usageDegree: g}
  - name: three regions
    zones:
      - {until: 1, untilUsage: 1.2}
      - {until: 4, untilUsage: 4.8, first: perfect}
      - {}
