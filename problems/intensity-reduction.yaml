# How many claims come if a repair renews a share of the intensity?
version: 1
name: A repair mixes the old hazard with a new one
product:
  lifetime: {type: weibull, shape: 2, scale: 1.5}
  repairModel: intensityReduction
warranty:
  period: 5
costs:
  repair: 100
strategies:
  - name: repair
    zones:
      - {all: 0.4}
