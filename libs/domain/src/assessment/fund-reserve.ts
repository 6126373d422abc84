import type { Warning } from '@ballast/contracts/fields';
import type { FundDocument } from '@ballast/contracts/funds';
import type { PkstInput, PkstResult, ReserveResult } from '@ballast/contracts/solvency';
import { sum } from '../linear-algebra';
import { fluctuationReserve } from '../reserve';
import { MINIMUM_INTEREST_RATE, ruleIn } from '../swiss-rules';

const DEFAULT_CONFIDENCE = 0.98;

function notSized(reason: string, code: string, values: Warning['values']) {
  const message = `The fluctuation reserve is not sized, because ${reason}.`;
  return { reserve: null, warnings: [{ code, message, values }] };
}

/** The reserve that a stored fund needs for its strategy, against the funding ratio in its accounts if that is known. */
export function fundReserve(
  { fund, market }: PkstInput,
  result: PkstResult,
  policy: FundDocument['reservePolicy'] = {},
  year: number,
): { reserve: ReserveResult | null; warnings: Warning[] } {
  const means = new Map(market.assets.map((asset) => [asset.id, asset.expectedReturn]));
  const assets = result.assetClasses.flatMap(({ id }) => (means.get(id) === undefined ? [id] : [])).join(', ');
  if (assets) return notSized(`${assets} lack an expectedReturn`, 'expected-return-missing', { assets });
  const requiredReturn = policy.requiredReturn ?? fund.technicalRate ?? ruleIn(MINIMUM_INTEREST_RATE, year);
  if (requiredReturn === undefined) {
    const reason = `the BVG minimum rate of ${year} is not known. Give reservePolicy.requiredReturn`;
    return notSized(reason, 'required-return-missing', { year });
  }
  const reserve = fluctuationReserve({
    expectedReturn: sum(result.assetClasses.map(({ id, weight }) => weight * (means.get(id) ?? 0))),
    volatility: result.portfolioVolatility,
    requiredReturn,
    confidence: policy.confidence ?? DEFAULT_CONFIDENCE,
    horizonYears: policy.horizonYears ?? 1,
    fundingRatio: result.statutoryFundingRatio ?? result.fundingRatio,
    liabilities: result.statutory?.liabilities ?? result.liabilities,
  });
  return { reserve, warnings: [] };
}
