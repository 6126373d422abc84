# What each asset counts as under BVV 2.
cash: { category: cash, unhedgedShare: 0 }
bondsChf: { category: bonds, unhedgedShare: 0 }
equitiesCh: { category: equities, unhedgedShare: 0 }
equitiesWorld: { category: equities, unhedgedShare: 1 }
realEstateCh: { category: realEstateSwiss, unhedgedShare: 0 }
gold: { category: alternatives, unhedgedShare: 1 }
