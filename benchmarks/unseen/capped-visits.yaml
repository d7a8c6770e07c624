# How should a pump be serviced, if customers may see at most 1.2 failures?
version: 1
name: Visits under a cap on failures
parameters:
  t1: {min: 0, max: 5}
  t2: {min: 0, max: 5}
  t3: {min: 0, max: 5}
  d: {min: 0, max: 1}
product:
  lifetime:
    type: competing
    modes:
      - {type: exponential, rate: 0.08}
      - {type: weibull, shape: 3, scale: 2.3}
warranty: {period: 5}
costs:
  repair: 90
  maintenance: 40 + 260*degree^2
  discountRate: 0.07
strategies:
  - name: three visits
    maintenance:
      - {at: t1, action: d}
      - {at: t2, action: d}
      - {at: t3, action: d}
constraints: [expectedFailures <= 1.2]
