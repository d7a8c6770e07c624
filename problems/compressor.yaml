# When, how often and how thoroughly should a compressor be serviced?
version: 1
name: Compressor with preventive maintenance
parameters:
  t1: {min: 0, max: 6, value: 1.5}
  t2: {min: 0, max: 6, value: 3.6}
  d: {min: 0, max: 1, value: 0.8}
  interval: {min: 0.3, max: 6, value: 1.2}
  visits: {min: 0, max: 10, step: 1, value: 3}
  limit: {min: 0.3, max: 6, value: 1.7}
product:
  lifetime: {type: weibull, shape: 2.5, scale: 2}
warranty:
  period: 6
costs:
  repair: 150 + 400*degree
  replacement: 600
  maintenance: 25 + 260*degree^3
strategies:
  - name: two visits
    maintenance:
      - {at: t1, action: d}
      - {at: t2, action: d}
  - name: periodic
    maintenance:
      - {every: interval, count: visits, action: d}
  - name: age replacement
    zones:
      - {all: replace}
    maintenance:
      - {atAge: limit, action: replace, cost: 200}
