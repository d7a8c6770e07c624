# Which degree costs least if a repair undoes only the wear since the last one?
version: 1
name: Every repair has the same degree
parameters:
  d: {min: 0, max: 1, value: 0.5}
product:
  lifetime: {type: weibull, shape: 3, scale: 2}
  repairModel: kijima1
warranty:
  period: 5
costs:
  repair: 100 + 400*degree^2
strategies:
  - name: imperfect repair
    zones:
      - {all: d}
