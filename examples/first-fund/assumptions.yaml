# Illustrative. Returns are yearly arithmetic means, and all rates are decimals.
assets:
  - { id: cash, expectedReturn: 0.005, volatility: 0.004, category: cash, unhedgedShare: 0 }
  - { id: bondsChf, expectedReturn: 0.012, volatility: 0.04, category: bonds, unhedgedShare: 0 }
  - { id: equitiesCh, expectedReturn: 0.057, volatility: 0.14, category: equities, unhedgedShare: 0 }
  - { id: equitiesWorld, expectedReturn: 0.062, volatility: 0.16, category: equities, unhedgedShare: 1 }
  - { id: realEstateCh, expectedReturn: 0.036, volatility: 0.07, category: realEstateSwiss, unhedgedShare: 0 }
correlations:
  ids: [cash, bondsChf, equitiesCh, equitiesWorld, realEstateCh]
  matrix:
    - [1, 0.1, 0, 0, 0]
    - [0.1, 1, 0.15, 0.05, 0.3]
    - [0, 0.15, 1, 0.8, 0.3]
    - [0, 0.05, 0.8, 1, 0.25]
    - [0, 0.3, 0.3, 0.25, 1]
bondIndex: { id: bondsChf, duration: 7.5 }
