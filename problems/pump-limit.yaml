# Above what age should a failed pump be replaced, if customers must see no more than 2.2 failures on average?
version: 1
name: Pump, an age limit under a cap on failures
units: {time: year, currency: EUR}
parameters:
  limit: {min: 0, max: 5, value: 2}
product:
  lifetime: {type: weibull, shape: 3, scale: 2.5}
warranty:
  period: 5
costs:
  repair: 120
  replacement: 1000
strategies:
  - name: replace if old
    zones:
      - all: {if: age > limit, then: replace, else: minimal}
constraints: [expectedFailures <= 2.2]
