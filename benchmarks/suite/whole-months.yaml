# In which months should five visits be made?
version: 1
name: Visits in whole months
parameters:
  t1: {min: 0, max: 72, step: 1}
  t2: {min: 0, max: 72, step: 1}
  t3: {min: 0, max: 72, step: 1}
  t4: {min: 0, max: 72, step: 1}
  t5: {min: 0, max: 72, step: 1}
product:
  lifetime: {type: weibull, shape: 2.6, scale: 20}
warranty: {period: 72}
costs:
  repair: 180
  maintenance: 90
  discountRate: 0.006
strategies:
  - name: five visits
    maintenance:
      - {at: t1, action: 0.7}
      - {at: t2, action: 0.7}
      - {at: t3, action: 0.7}
      - {at: t4, action: 0.7}
      - {at: t5, action: 0.7}
