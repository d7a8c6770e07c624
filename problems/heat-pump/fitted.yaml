# A fitted product. A problem file uses it by name, as in 'product: fitted.yaml'.
# Cover ends at an age of 60 months, and survivors are censored there.
# No report lag: every claim so far is in the file (--report-lag).
# No sales delay: use begins where the file's ages begin (--sales-delay).
version: 1
units: {time: month}
product:
  lifetime: {type: weibull, shape: 1.8973752292086252, scale: 78.05607094566938}
fit:
  data: problems/heat-pump/returns.csv
  failures: 149
  logLikelihood: -1015.3286754592198
  estimated: [shape, scale]
  referenceAge: 13
  # Of the estimates' working coordinates, which do not depend on the unit of time.
  covariance:
    - [0.004595581000270281, 0.0001102596034610119]
    - [0.0001102596034610119, 0.0067140622804955225]
