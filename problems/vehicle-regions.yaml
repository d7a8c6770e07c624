# What is gained by one, two or three regions, by an overhaul in place of a replacement, and by free rectangles?
version: 1
name: Vehicle part, ways to partition the warranty region
units: {time: year, usage: 10000 km}
parameters:
  k1: {min: 0, max: 2, value: 0.6}
  k2: {min: 0, max: 2, value: 1.7}
  l1: {min: 0, max: 2, value: 0.6}
  l2: {min: 0, max: 2, value: 1.7}
  slope: {min: 0.2, max: 5, value: 1}
  d: {min: 0, max: 1, value: 0.7}
product:
  usageRate: {type: uniform, min: 0.7, max: 1.3}
  lifetime:
    type: hazard
    hazard: 0.1 + 0.2*usageRate + (0.7 + 0.7*usageRate)*age^2
warranty:
  period: 2
  usageLimit: 2
costs:
  repair: 0.5 + 0.5*degree^2
  replacement: 1
strategies:
  - name: one region, patch
  - name: one region, replace
    zones:
      - {all: replace}
  - name: two regions
    zones:
      - {until: k2, untilUsage: l2, all: replace}
      - {}
  - name: three regions of one shape
    zones:
      - {until: k1, untilUsage: slope*k1}
      - {until: k2, untilUsage: slope*k2, first: replace}
      - {}
  - name: three free regions
    zones:
      - {until: k1, untilUsage: l1}
      - {until: k2, untilUsage: l2, first: replace}
      - {}
  - name: three regions, overhaul
    zones:
      - {until: k1, untilUsage: slope*k1}
      - {until: k2, untilUsage: slope*k2, first: d}
      - {}
