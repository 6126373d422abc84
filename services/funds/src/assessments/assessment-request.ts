import { contentId } from '@ballast/bus/connection';
import type { MessageOf } from '@ballast/contracts/declaration';
import type { assessmentRequested } from '@ballast/contracts/events';
import type { Basis, IndexLevels } from '@ballast/contracts/funds';
import type { MarketSnapshot } from '@ballast/contracts/market-data';
import { withMembers } from '@ballast/domain/solvency';
import type { KnownFund } from '../directory/fund-directory';
import { revisionOn, type FundRevision } from '../directory/fund-record';

function indexLevels({ document: { fund, asOf } }: FundRevision, market: MarketSnapshot): IndexLevels[] {
  if (market.date <= asOf) return [];
  const [start, end] = [asOf, market.date].map((day) => market.levels.find(({ date }) => date === day)?.byAsset);
  return market.assumptions.assets.flatMap(({ id, index = id }, position) =>
    fund.allocation[id] > 0
      ? [{ asset: id, index, start: start?.[position] ?? null, end: end?.[position] ?? null }]
      : [],
  );
}

/** `market` must hold the index levels on the revision's balance-sheet date. */
export function basisOf(revision: FundRevision, market: MarketSnapshot): Basis {
  const { assumptionsRevision, curveDate, curveRevision } = market;
  return {
    fundRevision: revision.revision,
    asOf: revision.document.asOf,
    marketRevision: market.revision,
    assumptionsRevision,
    curveDate,
    curveRevision,
    levels: indexLevels(revision, market),
  };
}

/** The fund as the solvency test takes it: with the figures of its member list, if it has one. */
export function testedFund({ document, members }: FundRevision) {
  return members?.figures ? withMembers(document.fund, members.figures) : document.fund;
}

export function assessmentRequest(known: KnownFund, market: MarketSnapshot): MessageOf<typeof assessmentRequested> {
  const revision = market.isLatest ? known.latest : revisionOn(known.revisions, market.date);
  const { options, reservePolicy, limits } = revision.document;
  const basis = basisOf(revision, market);
  return {
    ticket: {
      // Market revisions that do not touch this fund's data leave its id as it is.
      id: contentId([known.id, market.date, { ...basis, marketRevision: undefined }]),
      fundId: known.id,
      marketDate: market.date,
      basis,
      generation: market.revision + known.latest.revision,
      isLatest: market.isLatest,
    },
    fund: testedFund(revision),
    options,
    reservePolicy,
    limits,
    warnings: revision.members?.figures?.warnings ?? [],
    error: revision.members?.link.error,
  };
}
