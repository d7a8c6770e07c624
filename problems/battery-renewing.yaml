# What does it cost to restart the warranty at each claim, and when is that cost infinite?
version: 1
name: Battery, each claim restarts the warranty
product:
  lifetime: {type: weibull, shape: 2.5, scale: 4}
warranty:
  period: 3
  renewing: true
costs:
  repair: 40
  replacement: 120
strategies:
  - name: replace
    zones:
      - {all: replace}
  - name: recondition
    zones:
      - {all: 0.7}
  - name: patch
