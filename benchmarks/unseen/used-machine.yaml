# How thorough should the overhaul before the sale be, and when and how thoroughly should one more be made?
version: 1
name: Used machine
parameters:
  upgrade: {min: 0, max: 1}
  t: {min: 0, max: 3}
  d: {min: 0, max: 1}
product:
  lifetime: {type: weibull, shape: 2.6, scale: 3.5}
  initialAge: 5
warranty: {period: 3}
costs:
  repair: 1900
  maintenance: 250 + 900*age*degree^2
strategies:
  - name: two overhauls
    maintenance:
      - {at: 0, action: upgrade}
      - {at: t, action: d}
