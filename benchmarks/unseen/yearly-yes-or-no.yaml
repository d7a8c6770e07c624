# In which of eleven years should a turbine get its overhaul?
version: 1
name: Overhaul or not
parameters:
  year1: {min: 0, max: 1, step: 1}
  year2: {min: 0, max: 1, step: 1}
  year3: {min: 0, max: 1, step: 1}
  year4: {min: 0, max: 1, step: 1}
  year5: {min: 0, max: 1, step: 1}
  year6: {min: 0, max: 1, step: 1}
  year7: {min: 0, max: 1, step: 1}
  year8: {min: 0, max: 1, step: 1}
  year9: {min: 0, max: 1, step: 1}
  year10: {min: 0, max: 1, step: 1}
  year11: {min: 0, max: 1, step: 1}
product:
  lifetime: {type: weibull, shape: 2.4, scale: 3.6}
  initialAge: 1
warranty: {period: 12}
costs:
  repair: 300 + 15*time
  maintenance: 330*degree
  discountRate: 0.07
strategies:
  - name: yearly
    maintenance:
      - {at: 1, action: 0.8*year1}
      - {at: 2, action: 0.8*year2}
      - {at: 3, action: 0.8*year3}
      - {at: 4, action: 0.8*year4}
      - {at: 5, action: 0.8*year5}
      - {at: 6, action: 0.8*year6}
      - {at: 7, action: 0.8*year7}
      - {at: 8, action: 0.8*year8}
      - {at: 9, action: 0.8*year9}
      - {at: 10, action: 0.8*year10}
      - {at: 11, action: 0.8*year11}
