# When should two visits be made, if work beyond a degree of 0.6 is charged at a higher rate?
version: 1
name: Visits at a tiered price
parameters:
  t1: {min: 0, max: 6}
  t2: {min: 0, max: 6}
  d1: {min: 0, max: 1}
  d2: {min: 0, max: 1}
product:
  lifetime: {type: weibull, shape: 2.5, scale: 2}
warranty: {period: 6}
costs:
  repair: 150
  maintenance: 25 + 120*degree + 700*max(0, degree - 0.6)
strategies:
  - name: two visits
    maintenance:
      - {at: t1, action: d1}
      - {at: t2, action: d2}
