# What does minimal repair cost per washing machine sold?
version: 1
name: Washing machine
parameters: {variation: 0}
product:
  lifetime: {type: weibull, shape: 1.5, scale: 8}
warranty:
  period: 2
costs:
  repair: 180
  variation: variation
strategies:
  - name: patch
