# How should a fixed amount of workshop time be shared among three visits, the last two at least two years apart?
version: 1
name: Visits that share their hours
parameters:
  t1: {min: 0, max: 8}
  t2: {min: 0, max: 8}
  t3: {min: 0, max: 8}
  d1: {min: 0, max: 1}
  d2: {min: 0, max: 1}
  d3: {min: 0, max: 1}
product:
  lifetime: {type: weibull, shape: 2.8, scale: 3}
warranty: {period: 8}
costs:
  repair: 200
  maintenance: 30 + 150*degree^2
  discountRate: 0.04
strategies:
  - name: three visits
    maintenance:
      - {at: t1, action: d1}
      - {at: t2, action: d2}
      - {at: t3, action: d3}
constraints: [d1 + d2 + d3 <= 1.8, t3 - t2 >= 2]
