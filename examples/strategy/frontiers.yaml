# Step 2, after statistics.yaml: a pensioner fund and a contributor fund, each with and without the limits of BVV 2.
#   ballast run frontier frontiers.yaml
market: { $file: statistics.json, pointer: /result/market }
liabilityParts: { $file: statistics.json, pointer: /result/liabilityParts }
points: 10
# The main frontier: the pensioner fund within BVV 2.
pensionerShare: 0.8
fundingRatio: 1.05
limits: { bvv2: true }
variants:
  - { name: Pensioner fund without limits, limits: {} }
  - { name: Contributor fund within BVV 2, pensionerShare: 0.2, fundingRatio: 1.15 }
  - { name: Contributor fund without limits, pensionerShare: 0.2, fundingRatio: 1.15, limits: {} }
