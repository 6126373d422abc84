# Step 2, after statistics.yaml: allocations by horizon, against a long franc bond and within BVV 2.
#   ballast run horizon-allocation horizons.yaml
fit: { $file: model.yaml }
assets: [cash, bondsChf, equitiesCh, equitiesWorld, realEstateCh, gold]
liability: bondsChf
roles: { equities: equitiesCh }
riskAversion: [3, 5, 10]
horizonYears: [1, 5, 10, 25]
limits: { bvv2: true }
categories: { $file: categories.yaml }
