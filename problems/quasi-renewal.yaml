# How many claims come if each life is a fixed multiple of the one before?
version: 1
name: Each life is a fixed multiple of the one before
parameters: {ratio: 1.2}
product:
  lifetime: {type: weibull, shape: 2, scale: 1.5}
  repairModel: {type: quasiRenewal, ratio: ratio}
warranty:
  period: 5
costs:
  repair: 100
strategies:
  - name: repair
    zones:
      - {all: 0.4}
