# How do the cost and the best partition differ between light (users = 1), medium (2) and heavy (3) users?
version: 1
name: Vehicle part, light, medium or heavy users
units: {time: year, usage: 10000 km}
parameters:
  users: 2
  slowest: if(users == 1, 0.1, if(users == 2, 0.7, 1.1))
  fastest: if(users == 1, 0.9, if(users == 2, 1.3, 2.9))
  k1: {min: 0, max: 2, value: 0.6}
  k2: {min: 0, max: 2, value: 1.7}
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
  repair: 0.6
  replacement: 1
strategies:
  - name: always patch
  - name: three regions
    zones:
      - {until: k1, untilUsage: slope*k1}
      - {until: k2, untilUsage: slope*k2, first: replace}
      - {}
