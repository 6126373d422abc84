# The model behind horizons.yaml, fitted to the real returns in francs of statistics.yaml. To see the fit itself:
#   ballast run var-fit model.yaml
series: { $file: statistics.json, pointer: /result/returns }
variables: [cash, bondsChf, equitiesCh, equitiesWorld, realEstateCh, gold, cpi, shortRate, dividendYield]
lags: 1
