# At what virtual age should a fan be serviced, and how thoroughly?
version: 1
name: Service at an age
parameters:
  limit: {min: 0.4, max: 9}
  d: {min: 0.2, max: 1}
product:
  lifetime: {type: lognormal, mu: 1, sigma: 0.35}
warranty: {period: 9}
costs:
  repair: 260
  maintenance: 30 + 170*degree^2
  discountRate: 0.05
strategies:
  - name: at an age
    maintenance:
      - {atAge: limit, action: d}
