# Which of five levels of service, or none, should each year get?
version: 1
name: Yearly service levels
parameters:
  level1: {min: 0, max: 5, step: 1}
  level2: {min: 0, max: 5, step: 1}
  level3: {min: 0, max: 5, step: 1}
  level4: {min: 0, max: 5, step: 1}
  level5: {min: 0, max: 5, step: 1}
  level6: {min: 0, max: 5, step: 1}
  level7: {min: 0, max: 5, step: 1}
  level8: {min: 0, max: 5, step: 1}
  level9: {min: 0, max: 5, step: 1}
product:
  lifetime: {type: weibull, shape: 2.7, scale: 3.2}
warranty: {period: 10}
costs:
  repair: 220
  maintenance: if(degree > 0, 95, 0) + 170*degree^2
  discountRate: 0.06
strategies:
  - name: yearly
    maintenance:
      - {at: 1, action: level1/5}
      - {at: 2, action: level2/5}
      - {at: 3, action: level3/5}
      - {at: 4, action: level4/5}
      - {at: 5, action: level5/5}
      - {at: 6, action: level6/5}
      - {at: 7, action: level7/5}
      - {at: 8, action: level8/5}
      - {at: 9, action: level9/5}
