# At what age should a working unit be replaced, in the long run?
version: 1
name: Age replacement
parameters:
  replaceAt: {min: 50, max: 5000}
system:
  type: quasiRenewal
  lifetime: {type: weibull, shape: 2.5, scale: 1000}
  ratio: 1
  maintenanceAge: replaceAt
costs:
  repair: 5
  maintenance: 1
