# What does a dealer's warranty on a used machine cost, and how thorough should the overhaul before the sale be?
version: 1
name: Used excavator, two-year dealer warranty
units: {time: year, currency: EUR}
parameters:
  upgrade: {min: 0, max: 1, value: 0.5}
product:
  lifetime: {type: weibull, shape: 2.4, scale: 4}
  initialAge: 6
warranty:
  period: 2
costs:
  repair: 2500
  maintenance: 300 + 6000*degree^2
strategies:
  - name: as it is
  - name: overhaul before the sale
    maintenance:
      - {at: 0, action: upgrade}
