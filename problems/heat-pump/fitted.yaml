# A fitted product. A problem file uses it by name, as in 'product: fitted.yaml'.
# Cover ends at an age of 60 months, and survivors are censored there.
# No report lag: every claim so far is in the file (--report-lag).
# No sales delay: use begins where the file's ages begin (--sales-delay).
version: 1
units: {time: month}
product:
  lifetime: {type: weibull, shape: 1.680896833572047, scale: 117.3131686072108}
fit:
  data: problems/heat-pump/returns.csv
  failures: 112
  logLikelihood: -804.4663000671161
  estimated: [shape, scale]
  referenceAge: 13
  # Of the estimates' working coordinates, which do not depend on the unit of time.
  covariance:
    - [0.006368721329652928, 0.0004479083800724868]
    - [0.0004479083800724868, 0.008960077257396419]
