import { Bus } from '@ballast/bus/connection';
import { Store } from '@ballast/bus/store';
import type { Ticket } from '@ballast/contracts/events';
import type { Assessment, FundDocument } from '@ballast/contracts/funds';
import { Injectable } from '@nestjs/common';
import { AlertLog } from '../alerts/alert-log';
import { nextStanding, type Standing } from './standing';

const READ_SINGLY = 20;

@Injectable()
export class Standings {
  readonly store: Store<Standing>;

  constructor(
    bus: Bus,
    private readonly alerts: AlertLog,
  ) {
    this.store = new Store(bus, 'standings', 'latest');
  }

  async of(ids?: string[]): Promise<Map<string, Standing>> {
    const standings =
      ids && ids.length <= READ_SINGLY
        ? await Promise.all(ids.map(async (id) => (await this.store.get([id]))?.value))
        : await this.store.list();
    return new Map(standings.flatMap((standing) => (standing ? [[standing.fundId, standing]] : [])));
  }

  async advance(assessment: Assessment, ticket: Ticket, fund: FundDocument): Promise<void> {
    const { value, changed } = await this.store.update([ticket.fundId], async (current) => {
      // The step before may have crashed between storing its alerts here and adding them to the log.
      await this.alerts.add(current?.raised);
      return nextStanding(current, assessment, ticket, fund);
    });
    if (changed) await this.alerts.add(value?.raised);
  }
}
