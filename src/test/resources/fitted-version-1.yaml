# A fitted product. A problem file uses it by name, as in 'product: fitted.yaml'.
version: 1
units: {time: month}
product:
  lifetime: {type: weibull, shape: 2.5, scale: 30}
  repairModel: kijima1
  degree: 0.25
fit:
  data: repairs.csv
  failures: 100
  logLikelihood: -412.5
  estimated: [shape, scale, degree]
  referenceAge: 12
  covariance:
    - [0.04, 0, 0]
    - [0, 0.01, 0]
    - [0, 0, 0.09]
