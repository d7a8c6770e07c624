# When should a part be replaced, if a failure costs five times as much as a planned change?
version: 1
name: Age replacement, in the long run
units: {time: hour, currency: EUR}
parameters:
  shape: 2.5
  scale: 1000
  replaceAt: {min: 0.05*scale, max: 5*scale, value: scale}
system:
  type: quasiRenewal
  lifetime: {type: weibull, shape: shape, scale: scale}
  ratio: 1
  maintenanceAge: replaceAt
costs:
  repair: 5
  maintenance: 1
