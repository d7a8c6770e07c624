# How many visits should a compressor get, how far apart, and how thorough?
version: 1
name: Counted visits
parameters:
  interval: {min: 0.3, max: 6}
  visits: {min: 0, max: 10, step: 1}
  d: {min: 0, max: 1}
product:
  lifetime: {type: weibull, shape: 2.5, scale: 2}
warranty: {period: 6}
costs:
  repair: 150
  maintenance: 25 + 260*degree^3
strategies:
  - name: periodic
    maintenance:
      - {every: interval, count: visits, action: d}
