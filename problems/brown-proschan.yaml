# How many claims come if a repair is sometimes perfect and otherwise minimal?
version: 1
name: A repair is perfect with some probability
product:
  lifetime: {type: weibull, shape: 2, scale: 1.5}
  repairModel: brownProschan
warranty:
  period: 5
costs:
  repair: 100
strategies:
  - name: repair
    zones:
      - {all: 0.4}
