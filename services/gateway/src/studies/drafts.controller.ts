import { Bus } from '@ballast/bus/connection';
import { exampleOf } from '@ballast/bus/installation';
import { ROUTES } from '@ballast/contracts/api';
import { studyNamed } from '@ballast/contracts/catalogue';
import { getFund, listAssessments, type StoredFund } from '@ballast/contracts/funds';
import type { ProjectionResult } from '@ballast/contracts/liabilities';
import { getMarketOverview } from '@ballast/contracts/market-data';
import { Refusal } from '@ballast/contracts/problems';
import { resolveFundReference } from '@ballast/contracts/runs';
import type { PkstInput } from '@ballast/contracts/solvency';
import { draftOf, type FundSituation } from '@ballast/studies/drafts';
import { Controller } from '@nestjs/common';
import { Endpoint, type CallOf } from '../http/endpoint';
import { StudyRunner } from './study-runner';

@Controller()
export class DraftsController {
  constructor(
    private readonly bus: Bus,
    private readonly runner: StudyRunner,
  ) {}

  @Endpoint(ROUTES.draftStudy)
  async draft({ params }: CallOf<'draftStudy'>) {
    const study = studyNamed(params.study);
    return draftOf(study.name, await this.situationOf(params.id), () => JSON.parse(exampleOf(study)));
  }

  private async situationOf(id: string): Promise<FundSituation> {
    const [stored, { items }, { series }] = await Promise.all([
      this.bus.ask(getFund, { id }),
      this.bus.ask(listAssessments, { id, limit: 1 }),
      this.bus.ask(getMarketOverview, null),
    ]);
    const assessment = items.at(0);
    if (assessment && assessment.basis.fundRevision !== stored.revision) {
      throw new Refusal('unavailable', `Revision ${stored.revision} of the fund is still being assessed. Try again.`);
    }
    if (!assessment?.result) {
      const remedy = assessment?.error?.detail ?? 'Store market assumptions and a curve first.';
      throw new Refusal(
        'conflict',
        `A draft starts from the fund's latest assessment, and there is no successful one. ${remedy}`,
      );
    }
    const reference = { $stored: `funds/${id}/pkst`, date: assessment.marketDate, assessment: assessment.id };
    const [{ value }, projection] = await Promise.all([
      this.bus.ask(resolveFundReference, reference),
      this.projectionOf(stored),
    ]);
    return {
      stored,
      assessment,
      result: assessment.result,
      input: value as PkstInput,
      series: series.map((entry) => entry.id),
      projection,
    };
  }

  private async projectionOf({ id, revision }: StoredFund): Promise<ProjectionResult | undefined> {
    const latest = (await this.runner.runs.list()).find(
      ({ study, status, provenance }) =>
        study === 'projection' &&
        status === 'succeeded' &&
        provenance.sources.some((source) => source.name === `funds/${id}` && source.revision === revision),
    );
    return latest && ((await this.runner.runs.get(latest.id)).result as ProjectionResult);
  }
}
