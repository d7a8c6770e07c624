# How thorough should the repair at the first claim be, and those at later claims?
version: 1
name: First and later claims
parameters:
  first: {min: 0, max: 1}
  later: {min: 0, max: 1}
product:
  lifetime: {type: weibull, shape: 3, scale: 2.5}
warranty: {period: 4}
costs:
  repair: 100 + 200*degree^2
strategies:
  - name: by claim
    zones:
      - all: {if: claims == 0, then: first, else: later}
