# When should ten visits be made, and how thorough should each be?
version: 1
name: Ten visits
parameters:
  t1: {min: 0, max: 12}
  t2: {min: 0, max: 12}
  t3: {min: 0, max: 12}
  t4: {min: 0, max: 12}
  t5: {min: 0, max: 12}
  t6: {min: 0, max: 12}
  t7: {min: 0, max: 12}
  t8: {min: 0, max: 12}
  t9: {min: 0, max: 12}
  t10: {min: 0, max: 12}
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
product:
  lifetime: {type: weibull, shape: 3, scale: 2}
warranty: {period: 12}
costs:
  repair: 150
  maintenance: 10 + 200*degree^2
  discountRate: 0.08
strategies:
  - name: ten visits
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
