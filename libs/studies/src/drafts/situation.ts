import type { Warning } from '@ballast/contracts/fields';
import type { Assessment, StoredFund } from '@ballast/contracts/funds';
import type { ProjectionResult } from '@ballast/contracts/liabilities';
import { ILLUSTRATIVE_TABLE } from '@ballast/contracts/market-data';
import type { PkstInput, PkstResult } from '@ballast/contracts/solvency';
import { yearOf } from '@ballast/domain/calendar';
import { closestRule, MINIMUM_INTEREST_RATE } from '@ballast/domain/swiss-rules';

/** What is known about a stored fund, as of its latest assessment. */
export interface FundSituation {
  stored: StoredFund;
  assessment: Assessment;
  input: PkstInput;
  result: PkstResult;
  /** The ids of the stored series. */
  series: string[];
  /** The latest projection of this revision of the fund. */
  projection?: ProjectionResult;
}

export class Lacking extends Error {
  constructor(readonly what: 'member list' | 'index series' | 'data') {
    super(what);
  }
}

const SIMPLE_YEARS = 15;

export function minimumRate({ stored }: FundSituation): number {
  return closestRule(MINIMUM_INTEREST_RATE, yearOf(stored.asOf)).value;
}

export function technicalRate(situation: FundSituation): number {
  const { fund, plan } = situation.stored;
  return fund.technicalRate ?? plan?.technicalRate ?? minimumRate(situation);
}

/** The balance sheet that a board steers by: that of the accounts where it is known. */
export function accounts({ result }: FundSituation) {
  const { assets, liabilities } = result.statutory ?? result;
  return { assets, liabilities, fundingRatio: assets / liabilities };
}

export function memberData({ stored: { id, asOf, members } }: FundSituation) {
  if (!members) throw new Lacking('member list');
  const { name } = members.lifeTable;
  return {
    valuationDate: asOf,
    actives: { $stored: `funds/${id}/members`, pointer: '/actives' },
    pensioners: { $stored: `funds/${id}/members`, pointer: '/pensioners' },
    // Left out, the illustrative tables are used with a warning.
    mortality: name === ILLUSTRATIVE_TABLE ? undefined : { $stored: `life-tables/${name}` },
  };
}

export function projectedFund(situation: FundSituation) {
  const { fund, plan, memberAssumptions } = situation.stored;
  return {
    ...memberData(situation),
    plan: { technicalRate: fund.technicalRate, ...plan },
    assumptions: memberAssumptions,
  };
}

/** Liabilities and cash flows by year: from the latest projection, or else a placeholder that the user must replace. */
export function liabilityPath(situation: FundSituation, warnings: Warning[]) {
  const { projection } = situation;
  const { assets, liabilities, fundingRatio } = accounts(situation);
  if (projection) {
    const path = [projection.opening.liabilities.total, ...projection.years.map((year) => year.liabilities.total)];
    return {
      assets: fundingRatio * path[0],
      liabilities: path,
      netCashFlows: projection.years.map((year) => year.cashFlows.net),
    };
  }
  const rate = technicalRate(situation);
  const message =
    'No projection of the fund is stored, so its liabilities here just grow at the technical rate, with no cash flows. Replace them with your own.';
  warnings.push({ code: 'draft-cash-flows-missing', message });
  return {
    assets,
    liabilities: Array.from({ length: SIMPLE_YEARS + 1 }, (_, year) => Math.round(liabilities * (1 + rate) ** year)),
    netCashFlows: new Array<number>(SIMPLE_YEARS).fill(0),
  };
}

/** The assets that have an index series of their own id, with those series. */
export function indexedAssets({ input, series }: FundSituation) {
  const assets = input.market.assets.filter(({ id, index = id }) => index === id && series.includes(id));
  if (assets.length < 2) throw new Lacking('index series');
  const ids = assets.map(({ id }) => id);
  const categories = Object.fromEntries(
    assets.map(({ id, category, unhedgedShare }) => [id, { category, unhedgedShare }]),
  );
  return { ids, categories, series: { $stored: 'series', ids } };
}
