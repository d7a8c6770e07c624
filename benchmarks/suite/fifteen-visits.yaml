# When should a used machine get its fifteen visits, and how thorough should each be, if older units cost more to work on?
version: 1
name: Fifteen visits
parameters:
  t1: {min: 0, max: 20}
  t2: {min: 0, max: 20}
  t3: {min: 0, max: 20}
  t4: {min: 0, max: 20}
  t5: {min: 0, max: 20}
  t6: {min: 0, max: 20}
  t7: {min: 0, max: 20}
  t8: {min: 0, max: 20}
  t9: {min: 0, max: 20}
  t10: {min: 0, max: 20}
  t11: {min: 0, max: 20}
  t12: {min: 0, max: 20}
  t13: {min: 0, max: 20}
  t14: {min: 0, max: 20}
  t15: {min: 0, max: 20}
  d1: {min: 0, max: 1}
  d2: {min: 0, max: 1}
  d3: {min: 0, max: 1}
  d4: {min: 0, max: 1}
  d5: {min: 0, max: 1}
  d6: {min: 0, max: 1}
  d7: {min: 0, max: 1}
  d8: {min: 0, max: 1}
  d9: {min: 0, max: 1}
  d10: {min: 0, max: 1}
  d11: {min: 0, max: 1}
  d12: {min: 0, max: 1}
  d13: {min: 0, max: 1}
  d14: {min: 0, max: 1}
  d15: {min: 0, max: 1}
product:
  lifetime: {type: weibull, shape: 2.5, scale: 2}
  initialAge: 0.5
warranty: {period: 20}
costs:
  repair: 120 + 8*time
  maintenance: 5 + (90 + 40*age)*degree^2
  discountRate: 0.05
strategies:
  - name: fifteen visits
    maintenance:
      - {at: t1, action: d1}
      - {at: t2, action: d2}
      - {at: t3, action: d3}
      - {at: t4, action: d4}
      - {at: t5, action: d5}
      - {at: t6, action: d6}
      - {at: t7, action: d7}
      - {at: t8, action: d8}
      - {at: t9, action: d9}
      - {at: t10, action: d10}
      - {at: t11, action: d11}
      - {at: t12, action: d12}
      - {at: t13, action: d13}
      - {at: t14, action: d14}
      - {at: t15, action: d15}
