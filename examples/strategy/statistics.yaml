# Step 1: real returns and the liabilities' returns from a series file. The series are illustrative.
#   ballast run return-statistics statistics.yaml --json > statistics.json
series:
  $file: illustrative-series.csv
  kind: levels
  kinds: shortRate=rates,dividendYield=rates
deflator: cpi
stateVariables: [shortRate, dividendYield]
exchangeRates:
  equitiesWorld: { id: usdChf }
  gold: { id: usdChf }
liability: { wages: wages, constant: 0.005, indexation: 0 }
assets: [cash, bondsChf, equitiesCh, equitiesWorld, realEstateCh, gold]
categories: { $file: categories.yaml }
bondIndex: { id: bondsChf, duration: 7 }
