# How often and how thoroughly should a compressor be serviced?
version: 1
name: Service interval and degree
parameters:
  interval: {min: 0.3, max: 6}
  d: {min: 0, max: 1}
product:
  lifetime: {type: weibull, shape: 2.5, scale: 2}
warranty: {period: 6}
costs:
  repair: 150
  maintenance: 45 + 200*degree^2
strategies:
  - name: periodic
    maintenance:
      - {every: interval, action: d}
