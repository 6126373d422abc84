import { Bus } from '@ballast/bus/connection';
import { assessmentRequested, messageIdOf } from '@ballast/contracts/events';
import { getSnapshot } from '@ballast/contracts/market-data';
import { Injectable } from '@nestjs/common';
import { FundDirectory } from '../directory/fund-directory';
import { assessmentRequest } from './assessment-request';

const BATCH = 200;

/** Asks for one assessment per fund. Asking twice is harmless, since ids come from the content. */
@Injectable()
export class Dispatcher {
  constructor(
    private readonly bus: Bus,
    private readonly directory: FundDirectory,
  ) {}

  /** By default for all funds, on the latest market date of the latest revision. */
  async request({ ids, revision, date }: { ids?: string[]; revision?: number; date?: string }): Promise<void> {
    const funds = await this.directory.all(ids);
    if (funds.length === 0) return;
    const levelsOn = [...new Set(funds.flatMap(({ revisions }) => revisions.map(({ document }) => document.asOf)))];
    const market = await this.bus.ask(getSnapshot, { revision, date, levelsOn });
    if (!market) return;
    for (let start = 0; start < funds.length; start += BATCH) {
      const requests = funds.slice(start, start + BATCH).map((fund) => assessmentRequest(fund, market));
      await Promise.all(
        requests.map((request) => this.bus.publish(assessmentRequested, request, messageIdOf(request.ticket))),
      );
    }
  }
}
