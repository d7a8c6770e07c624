# How many replacements fall within the warranty?
version: 1
name: Every failure is replaced
parameters: {shape: 2, period: 5}
product:
  lifetime: {type: weibull, shape: shape, scale: 1}
warranty:
  period: period
costs:
  replacement: 100
strategies:
  - name: replace
    zones:
      - {all: replace}
