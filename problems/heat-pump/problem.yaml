# How should a heat pump be serviced under a five-year warranty, and how much must be set aside?
version: 1
name: Heat pump, five-year warranty
units: {time: year, currency: EUR}
parameters:
  k: {min: 0, max: 5, value: 4.4}
  d: {min: 0, max: 1, value: 0.56}
product: fitted.yaml
warranty: {period: 5}
costs:
  repair: 640 + 50*degree^2
  replacement: 2900
  variation: 0.5
  discountRate: 0.04
strategies:
  - name: patch
  - name: overhaul early failures
    zones: [{until: k, all: d}, {}]
  - name: replace
    zones: [{all: replace}]
