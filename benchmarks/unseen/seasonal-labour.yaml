# When should four visits be made, if labour costs more in the middle of each year?
version: 1
name: Seasonal labour
parameters:
  t1: {min: 0, max: 4}
  t2: {min: 0, max: 4}
  t3: {min: 0, max: 4}
  t4: {min: 0, max: 4}
product:
  lifetime: {type: weibull, shape: 2.5, scale: 1.2}
warranty: {period: 4}
costs:
  repair: 140
  maintenance: 90 - 100*abs(time - floor(time) - 0.5)
strategies:
  - name: four visits
    maintenance:
      - {at: t1, action: 0.75}
      - {at: t2, action: 0.75}
      - {at: t3, action: 0.75}
      - {at: t4, action: 0.75}
