# What does a service plan cost when customers drive very different distances?
version: 1
name: Truck, serviced every year or 60,000 km
units: {time: year, usage: km, currency: USD}
product:
  usageRate: {type: lognormal, mu: 11, sigma: 0.4}
  lifetime: {type: weibull, shape: 2.2, scale: 2.5*(60000/usageRate)^1.2}
warranty:
  period: 4
  usageLimit: 250000
costs:
  repair: 1800 + 3000*degree
  maintenance: 500
strategies:
  - name: serviced
    maintenance:
      - {every: 1, everyUsage: 60000, action: 0.5}
