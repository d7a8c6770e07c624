# When should two visits be made, if one unit in six comes from a weak batch?
version: 1
name: A weak batch
parameters:
  t1: {min: 0, max: 6}
  t2: {min: 0, max: 6}
  d1: {min: 0, max: 1}
  d2: {min: 0, max: 1}
product:
  lifetime:
    type: mixture
    populations:
      - {weight: 0.17, type: weibull, shape: 2, scale: 1.1}
      - {weight: 0.83, type: weibull, shape: 3.4, scale: 4.5}
warranty: {period: 6}
costs:
  repair: 130
  maintenance: 35 + 110*degree^1.5
strategies:
  - name: two visits
    maintenance:
      - {at: t1, action: d1}
      - {at: t2, action: d2}
