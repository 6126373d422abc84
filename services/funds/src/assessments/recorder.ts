import { Bus } from '@ballast/bus/connection';
import { ANY } from '@ballast/bus/store';
import { currentTraceId, log, meter } from '@ballast/bus/telemetry';
import type { MessageOf } from '@ballast/contracts/declaration';
import type { solvencyAssessed } from '@ballast/contracts/events';
import type { Assessment } from '@ballast/contracts/funds';
import { Injectable } from '@nestjs/common';
import { AlertLog } from '../alerts/alert-log';
import { FundDirectory } from '../directory/fund-directory';
import { AssessmentHistory } from './assessment-history';
import { Standings } from './standings';

/** Files a finished assessment in the history, in the fund's standing and as alerts. */
@Injectable()
export class Recorder {
  private readonly recorded = meter().createCounter('ballast.assessments');

  constructor(
    private readonly bus: Bus,
    private readonly directory: FundDirectory,
    private readonly history: AssessmentHistory,
    private readonly standings: Standings,
    private readonly alerts: AlertLog,
  ) {}

  async record({ ticket, ...outcome }: MessageOf<typeof solvencyAssessed>): Promise<void> {
    const { id, fundId, marketDate, basis } = ticket;
    const fund = await this.directory.find(fundId);
    const revision = fund?.revisions.find((candidate) => candidate.revision === basis.fundRevision);
    if (!revision) return; // The fund was erased meanwhile.

    const status = outcome.error ? 'failed' : 'succeeded';
    const stamp = { assessedAt: new Date().toISOString(), traceId: currentTraceId() };
    const assessment: Assessment = { id, fundId, marketDate, status, ...outcome, basis, ...stamp };
    const isNew = await this.history.add(assessment, ticket.generation);
    await this.standings.advance(assessment, ticket, revision.document);
    // An erasure that began during these writes may have missed them.
    if (!(await this.directory.find(fundId))) return this.forget(fundId);

    this.bus.announce({ type: 'assessment', fundId, marketDate, status });
    if (isNew) this.recorded.add(1, { status });
    if (isNew && outcome.error) log.warn({ fundId, marketDate, code: outcome.error.code }, 'An assessment failed');
  }

  async forget(fundId: string): Promise<void> {
    await this.history.store.remove([fundId, ANY]);
    await this.standings.store.remove([fundId]);
    await this.alerts.store.remove([fundId, ANY]);
  }
}
