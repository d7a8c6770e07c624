# What does a renewing warranty cost when age and usage fail together?
version: 1
name: Age and usage fail together, renewing warranty
product:
  lifetime:
    type: gumbelBarnett
    time: {type: weibull, shape: 1.4, scale: 2}
    usage: {type: weibull, shape: 1.5, scale: 1.75}
    theta: 0.7
warranty:
  period: 2
  usageLimit: 2.5
  renewing: true
costs:
  replacement: 120
strategies:
  - name: replace
    zones:
      - {all: replace}
