# At what age should a machine whose lives get shorter be serviced?
version: 1
name: Ageing machine
parameters:
  serviceAge: {min: 20, max: 400}
system:
  type: quasiRenewal
  lifetime: {type: normal, mean: 100, sd: 25}
  repairTime: {type: normal, mean: 10, sd: 2.5}
  maintenanceTime: {type: normal, mean: 5, sd: 1.5}
  ratio: 0.9
  maintenanceAge: serviceAge
warranty:
  period: 400
costs:
  repair: 100
  maintenance: 20
  downtime: 2
