import type { PkstInput, PkstResult } from '@ballast/contracts/solvency';

export type Weights = Record<string, number>;

export interface Change {
  allocation: Weights;
  rateShift: number;
}

/** Sets one weight and keeps the total at 100%: by `counterpart` as far as that goes, or else by all others pro rata. */
export function rebalanced(weights: Weights, id: string, wanted: number, counterpart?: string): Weights {
  const others = Object.keys(weights).filter((other) => other !== id);
  const payers = counterpart && others.includes(counterpart) ? [counterpart] : others;
  if (payers.length === 0) return weights;
  const pool = payers.reduce((sum, payer) => sum + weights[payer], 0);
  const weight = Math.max(0, Math.min(wanted, weights[id] + pool));
  const left = Math.max(0, pool + weights[id] - weight);
  const paid = payers.map((payer) => [payer, left * (pool > 0 ? weights[payer] / pool : 1 / payers.length)] as const);
  const entries = Object.entries({ ...weights, ...Object.fromEntries(paid), [id]: weight });
  return Object.fromEntries(entries.map(([asset, share]) => [asset, Math.min(1, share)]));
}

/**
 * The solvency test after a change. A shifted curve alone would move the pensions and leave the bonds as they are,
 * so a stress scenario first tells what the shift does to the assets, and to pensions given at a market value.
 */
export async function testAfter(
  input: PkstInput,
  { allocation, rateShift }: Change,
  test: (input: PkstInput) => Promise<PkstResult>,
): Promise<PkstResult> {
  const held = Object.fromEntries(Object.entries(allocation).filter(([, weight]) => weight > 0));
  const fund = { ...input.fund, allocation: held };
  if (rateShift === 0) return test({ ...input, fund });
  const before = await test({
    ...input,
    fund,
    options: { ...input.options, stress: [{ name: 'shift', curveShift: rateShift }] },
  });
  const [after] = before.stress;
  const { marketValue } = fund.pensioners;
  const pensionGrowth =
    1 + (after.liabilities - before.liabilities) / (before.pensionerCapital + before.marketValueMargin);
  const pensioners = marketValue ? { ...fund.pensioners, marketValue: marketValue * pensionGrowth } : fund.pensioners;
  const curve = input.market.curve?.map(({ maturity, rate }) => ({ maturity, rate: rate + rateShift }));
  return test({
    ...input,
    fund: { ...fund, assets: fund.assets + after.assets - before.assets, pensioners },
    market: { ...input.market, curve },
  });
}
