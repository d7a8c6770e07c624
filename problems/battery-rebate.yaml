# What does it cost to refund a failed unit rather than repair it?
version: 1
name: Battery, full and then partial refund
product:
  lifetime: {type: weibull, shape: 2.5, scale: 4}
warranty:
  period: 3
  terms:
    - {until: 1, type: rebate, refund: 150}
    - {type: rebate, refund: 150*(3 - elapsed)/2}
costs:
  repair: 40
  replacement: 120
strategies:
  - name: refund
