# After how many kilometres, in thousands, should a van be serviced, and how thoroughly?
version: 1
name: Service by distance
parameters:
  distance: {min: 10, max: 150, step: 5}
  d: {min: 0, max: 1}
product:
  usageRate: {type: discrete, values: [15, 28, 55], weights: [0.3, 0.5, 0.2]}
  lifetime: {type: weibull, shape: 2.7, scale: 2.2*(28/usageRate)^0.8}
warranty: {period: 5, usageLimit: 150}
costs:
  repair: 420
  maintenance: 90 + 380*degree^2
strategies:
  - name: by distance
    maintenance:
      - {everyUsage: distance, action: d}
