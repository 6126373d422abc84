import type { Warning } from '@ballast/contracts/fields';
import type { AssetCategory } from '@ballast/contracts/market';
import { fundHoldings } from '@ballast/domain/assessment';
import {
  accounts,
  indexedAssets,
  liabilityPath,
  memberData,
  minimumRate,
  projectedFund,
  technicalRate,
  type FundSituation,
} from './situation';

type Drafter = (situation: FundSituation, warnings: Warning[]) => unknown;

const ASSUMPTIONS = { $stored: 'assumptions' };
const SIMULATED_YEARS = 15;
const QUARTERLY = { periodsPerYear: 4 };

/** Two illustrative bad years, by category. */
const CRASH: Partial<Record<AssetCategory, number>>[] = [
  { equities: -0.22, alternatives: -0.08, bonds: 0.03, realEstateSwiss: 0.02 },
  { equities: -0.28, alternatives: -0.1, bonds: 0.06, realEstateSwiss: 0.02 },
];

function legalLimits({ input, stored }: FundSituation) {
  const { extensions, overrides } = stored.limits ?? {};
  return input.market.assets.every(({ category }) => category) ? { bvv2: true, extensions, overrides } : undefined;
}

/** Savings earn the minimum rate without risk. Pensions move like the bond index, scaled to their duration. */
function liabilityParts(situation: FundSituation) {
  const { assets, correlations, bondIndex } = situation.input.market;
  const withIndex = correlations.matrix[correlations.ids.indexOf(bondIndex.id)];
  const indexVolatility = assets.find(({ id }) => id === bondIndex.id)?.volatility ?? 0;
  return {
    actives: {
      expectedReturn: minimumRate(situation),
      volatility: 0,
      correlations: Object.fromEntries(assets.map(({ id }) => [id, 0])),
    },
    pensioners: {
      expectedReturn: technicalRate(situation),
      volatility: (indexVolatility * situation.result.pensionerDuration) / bondIndex.duration,
      correlations: Object.fromEntries(assets.map(({ id }) => [id, withIndex[correlations.ids.indexOf(id)]])),
    },
    correlation: 0,
  };
}

const setting = ({ input }: FundSituation) => ({ market: ASSUMPTIONS, allocation: input.fund.allocation, seed: 1 });

function simpleSetting(situation: FundSituation, warnings: Warning[]) {
  const path = liabilityPath(situation, warnings);
  const payroll = situation.projection?.years.map((year) => year.payroll);
  return {
    ...setting(situation),
    fund: { ...path, payroll },
    years: Math.min(path.netCashFlows.length, SIMULATED_YEARS),
  };
}

function simulated(situation: FundSituation, warnings: Warning[]) {
  if (!situation.stored.members) return simpleSetting(situation, warnings);
  const fund = { fundingRatio: accounts(situation).fundingRatio, projected: projectedFund(situation) };
  return { ...setting(situation), fund, paths: 1000 };
}

/** A search makes dozens of passes, so it starts from the projected liabilities and not from the members. */
const searched = (situation: FundSituation, warnings: Warning[]) => ({
  ...simpleSetting(situation, warnings),
  paths: 10_000,
});

export const DRAFTERS: Record<string, Drafter> = {
  pkst: ({ input }) => input,
  reserve(situation) {
    const { liabilities, fundingRatio } = accounts(situation);
    const {
      expectedReturn,
      requiredReturn = technicalRate(situation),
      confidence,
      horizonYears,
    } = situation.assessment.reserve ?? {};
    const volatility = situation.result.portfolioVolatility;
    return { expectedReturn, volatility, requiredReturn, confidence, horizonYears, fundingRatio, liabilities };
  },
  limits: ({ input: { fund, market }, stored, assessment }) => ({
    ...stored.limits,
    market: ASSUMPTIONS,
    allocation: fund.allocation,
    holdings: fundHoldings(fund, market, stored.limits?.holdings),
    asOf: assessment.marketDate,
  }),
  'pension-value': (situation) => ({
    ...memberData(situation),
    actives: undefined,
    discount: { rate: technicalRate(situation) },
  }),
  claims: (situation) => ({
    ...projectedFund(situation),
    pensioners: undefined,
    reinsurance: situation.stored.memberValuation?.reinsurance,
  }),
  projection: (situation) => ({
    ...projectedFund(situation),
    fundingRatio: accounts(situation).fundingRatio,
    expectedReturn: situation.assessment.reserve?.expectedReturn,
    years: 20,
  }),
  'required-return': liabilityPath,
  'return-statistics'(situation) {
    const { ids, series, categories } = indexedAssets(situation);
    const { bondIndex } = situation.input.market;
    return { series, categories, bondIndex: ids.includes(bondIndex.id) ? bondIndex : undefined };
  },
  frontier(situation) {
    const { result, input } = situation;
    return {
      market: ASSUMPTIONS,
      liabilityParts: liabilityParts(situation),
      fundingRatio: result.fundingRatio,
      pensionerShare: (result.pensionerCapital + result.marketValueMargin) / result.liabilities,
      limits: legalLimits(situation),
      currentAllocation: input.fund.allocation,
      points: 20,
    };
  },
  'var-fit': (situation) => ({ series: { ...indexedAssets(situation).series, ...QUARTERLY }, lags: 1 }),
  'horizon-allocation'(situation) {
    const { ids, series, categories } = indexedAssets(situation);
    const { id: bonds } = situation.input.market.bondIndex;
    const fit = { series: { ...series, ...QUARTERLY }, lags: 1 };
    return {
      fit,
      assets: ids,
      liability: ids.includes(bonds) ? bonds : undefined,
      limits: legalLimits(situation),
      categories,
    };
  },
  simulation: (situation, warnings) => ({ ...simulated(situation, warnings), samplePaths: 20 }),
  'crash-replay'(situation, warnings) {
    const { assets } = situation.input.market;
    const crash = CRASH.map((year) => ({
      returns: Object.fromEntries(assets.map(({ id, category }) => [id, (category && year[category]) ?? 0])),
    }));
    return { ...simulated(situation, warnings), crash };
  },
  'risk-profile': simulated,
  'reserve-search': searched,
  'recovery-plan': (situation, warnings) => ({
    ...searched(situation, warnings),
    years: undefined,
    // Only a projection has the payroll to levy contributions on.
    instrument: situation.projection ? 'contributions' : 'deposit',
  }),
  'strategy-search': (situation, warnings) => ({
    ...searched(situation, warnings),
    limits: legalLimits(situation),
    maxUnderfundingProbability: 0.2,
  }),
};
