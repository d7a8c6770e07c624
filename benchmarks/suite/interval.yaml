# How often should a unit be made as new?
version: 1
name: Service interval
parameters:
  interval: {min: 0.05, max: 10}
product:
  lifetime: {type: weibull, shape: 2, scale: 1}
warranty: {period: 10}
costs:
  repair: 100
  maintenance: 30
strategies:
  - name: periodic
    maintenance:
      - {every: interval, action: perfect}
