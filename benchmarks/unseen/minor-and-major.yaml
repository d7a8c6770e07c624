# How often should a press get a minor service, and how often a major one?
version: 1
name: Minor and major services
parameters:
  minor: {min: 0.25, max: 7}
  major: {min: 1, max: 7}
product:
  lifetime: {type: gamma, shape: 4, scale: 0.5}
warranty: {period: 7}
costs:
  repair: 310
  discountRate: 0.03
strategies:
  - name: two intervals
    maintenance:
      - {every: minor, action: 0.45, cost: 55}
      - {every: major, action: perfect, cost: 190}
