# When should seven visits be made, and how thorough should each be, if later work costs more?
version: 1
name: Seven visits
parameters:
  t1: {min: 0, max: 9}
  t2: {min: 0, max: 9}
  t3: {min: 0, max: 9}
  t4: {min: 0, max: 9}
  t5: {min: 0, max: 9}
  t6: {min: 0, max: 9}
  t7: {min: 0, max: 9}
  d1: {min: 0, max: 1}
  d2: {min: 0, max: 1}
  d3: {min: 0, max: 1}
  d4: {min: 0, max: 1}
  d5: {min: 0, max: 1}
  d6: {min: 0, max: 1}
  d7: {min: 0, max: 1}
product:
  lifetime: {type: weibull, shape: 2.8, scale: 2.1}
warranty: {period: 9}
costs:
  repair: 170
  maintenance: 22 + 12*time*degree + 120*degree^3
strategies:
  - name: seven visits
    maintenance:
      - {at: t1, action: d1}
      - {at: t2, action: d2}
      - {at: t3, action: d3}
      - {at: t4, action: d4}
      - {at: t5, action: d5}
      - {at: t6, action: d6}
      - {at: t7, action: d7}
