import { Bus } from '@ballast/bus/connection';
import type { Assessment, Movement } from '@ballast/contracts/funds';
import { getSnapshot, type MarketSnapshot } from '@ballast/contracts/market-data';
import { Refusal } from '@ballast/contracts/problems';
import { valueBalanceSheet, type PkstInput } from '@ballast/contracts/solvency';
import { rollForward } from '@ballast/domain/assessment';
import { Injectable } from '@nestjs/common';
import { FundDirectory } from '../directory/fund-directory';
import type { FundRevision } from '../directory/fund-record';
import { basisOf, testedFund } from './assessment-request';

function inputOn(revision: FundRevision, market: MarketSnapshot): PkstInput {
  const { fund } = rollForward(testedFund(revision), basisOf(revision, market), market.date);
  return { fund, market: { ...market.assumptions, curve: market.curve }, options: revision.document.options };
}

/** Rebuilds what an assessment was computed from, out of the revisions that it names. */
@Injectable()
export class AssessmentInputs {
  constructor(
    private readonly bus: Bus,
    private readonly directory: FundDirectory,
  ) {}

  /** With `marketOf`, the same fund revision on another assessment's market. */
  async sources({ fundId, basis }: Assessment, marketOf: Pick<Assessment, 'basis' | 'marketDate'>) {
    const revision = await this.directory.revision(fundId, basis.fundRevision);
    const request = { revision: marketOf.basis.marketRevision, date: marketOf.marketDate, levelsOn: [basis.asOf] };
    const market = await this.bus.ask(getSnapshot, request);
    if (!market)
      throw new Refusal('not-found', `The market of ${request.date} at revision ${request.revision} is gone.`);
    return { revision, market };
  }

  async pkstInput(assessment: Assessment, marketOf: Assessment = assessment): Promise<PkstInput> {
    const { revision, market } = await this.sources(assessment, marketOf);
    return inputOn(revision, market);
  }

  /** Moves from one assessment to the other in three steps: the curve, then the assets, then the fund's own data. */
  async movement(from: Assessment, to: Assessment): Promise<Movement> {
    const [start, end] = [from, to].map(({ marketDate, result }) => {
      if (!result) throw new Refusal('conflict', `The assessment of ${marketDate} failed. Choose another date.`);
      return { marketDate, fundingRatio: result.fundingRatio };
    });
    const [before, moved] = await Promise.all([this.pkstInput(from), this.pkstInput(from, to)]);
    const [afterCurve, afterAssets] = await Promise.all(
      [before.fund, moved.fund].map(async (fund) => {
        const request = { fund, curve: moved.market.curve, options: { stress: [] } };
        return (await this.bus.ask(valueBalanceSheet, request)).balanceSheet.fundingRatio;
      }),
    );
    return {
      from: start,
      to: end,
      effects: {
        curve: afterCurve - start.fundingRatio,
        assets: afterAssets - afterCurve,
        fundData: end.fundingRatio - afterAssets,
      },
    };
  }
}
