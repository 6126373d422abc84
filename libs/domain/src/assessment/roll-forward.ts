import type { Warning } from '@ballast/contracts/fields';
import type { Basis, IndexLevels, RollForward } from '@ballast/contracts/funds';
import { invalid, percent } from '@ballast/contracts/problems';
import type { Fund } from '@ballast/contracts/solvency';
import { daysBetween } from '../calendar';
import { sum } from '../linear-algebra';
import { investedAssets } from '../solvency';

/** A level this much before a date still stands for it: markets close over weekends and holidays. */
const CLOSED_DAYS = 7;

function indexReturn({ start, end }: IndexLevels, asOf: string, marketDate: string): number | null {
  if (!start || !end || daysBetween(start.date, asOf) > CLOSED_DAYS) return null;
  return end.date > asOf || daysBetween(end.date, marketDate) <= CLOSED_DAYS ? end.value / start.value - 1 : null;
}

function warningsOn(classes: RollForward['classes'], { levels, asOf }: Basis, marketDate: string): Warning[] {
  if (marketDate < asOf) {
    const message = `The market date ${marketDate} lies before the balance sheet of ${asOf}. Assets and members are those of the balance sheet; only the curve is the earlier one.`;
    return [{ code: 'market-before-balance-sheet', message, values: { marketDate, asOf } }];
  }
  const warnings: Warning[] = [];
  const unmoved = classes.filter((entry) => entry.indexReturn === null).map(({ id }) => id);
  if (unmoved.length > 0) {
    const assets = unmoved.join(', ');
    const message = `No index levels lead from ${asOf} to ${marketDate} for ${assets}, so these assets stay at their balance-sheet value. Import their index series.`;
    warnings.push({ code: 'index-missing', message, values: { assets, asOf, marketDate } });
  }
  for (const { asset, end } of levels) {
    if (!end || unmoved.includes(asset) || daysBetween(end.date, marketDate) <= CLOSED_DAYS) continue;
    const message = `The index of ${asset} ends on ${end.date}, so that class is rolled forward only to then.`;
    warnings.push({ code: 'index-stale', message, values: { asset, date: end.date } });
  }
  return warnings;
}

/** The fund on the market date: each class bought on the balance-sheet date and held, with no cash flows. */
export function rollForward(fund: Fund, basis: Basis, marketDate: string) {
  const levels = new Map(basis.levels.map((entry) => [entry.asset, entry]));
  const held = marketDate > basis.asOf ? Object.entries(fund.allocation).filter(([, weight]) => weight > 0) : [];
  const classes = held.map(([id]) => {
    const index = levels.get(id);
    return { id, indexReturn: index ? indexReturn(index, basis.asOf, marketDate) : null };
  });
  const assetReturn = sum(classes.map((entry) => fund.allocation[entry.id] * (entry.indexReturn ?? 0)));
  // The employer's reserves are invested too, but keep their amount: their gain or loss is the fund's.
  const rolled: Fund = { ...fund, assets: fund.assets + investedAssets(fund) * assetReturn };
  if (rolled.assets <= 0) {
    throw invalid(
      ['fund', 'assets'],
      `a return of ${percent(assetReturn, 2)} leaves nothing of them. Check the index levels`,
    );
  }

  // The allocation stays the strategy's, so each debtor keeps its share of it.
  const scale = investedAssets(rolled) / investedAssets(fund);
  const scaled = (holdings: Record<string, number>) =>
    Object.fromEntries(Object.entries(holdings).map(([id, holding]) => [id, holding * scale]));
  if (fund.debtors) rolled.debtors = fund.debtors.map((debtor) => ({ ...debtor, holdings: scaled(debtor.holdings) }));

  const summary: RollForward = { startAssets: fund.assets, assets: rolled.assets, assetReturn, classes };
  return { fund: rolled, rollForward: summary, warnings: warningsOn(classes, basis, marketDate) };
}
