# What does cover cost that guarantees a least time and a least usage?
version: 1
name: Accelerated wear, stepped region
product:
  usageRate: {type: gamma, shape: 16, scale: 0.125}
  lifetime: {type: weibull, shape: 2, scale: 3*(2/usageRate)^1.5}
warranty:
  period: 3
  usageLimit: 6
  region: {type: stepped, minPeriod: 2, minUsage: 3}
costs:
  repair: 100 + 150*degree
strategies:
  - name: always patch
  - name: overhaul once
    zones:
      - {until: 0.5, untilUsage: 1}
      - {first: 0.7}
