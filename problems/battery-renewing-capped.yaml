# What does a renewing warranty cost if it can last six years at most?
version: 1
name: Battery, renewing for at most six years
product:
  lifetime: {type: weibull, shape: 2.5, scale: 4}
warranty:
  period: 3
  renewing: true
  maxDuration: 6
costs:
  repair: 40
  replacement: 120
strategies:
  - name: patch
  - name: patch young, replace old
    zones:
      - {untilAge: 2}
      - {all: replace}
