import { Bus } from '@ballast/bus/connection';
import { storeRelay } from '@ballast/bus/queues';
import { BusServer } from '@ballast/bus/service';
import { Store } from '@ballast/bus/store';
import { meter } from '@ballast/bus/telemetry';
import { alertRaised } from '@ballast/contracts/events';
import type { Alert } from '@ballast/contracts/funds';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';

/** Every alert that was raised. Each new entry goes on as an `alert.raised` event. */
@Injectable()
export class AlertLog {
  readonly store: Store<Alert>;
  private readonly knownToBeStored = new LRUCache<string, true>({ max: 100_000 });
  private readonly raised = meter().createCounter('ballast.alerts');

  constructor(bus: Bus, server: BusServer) {
    this.store = new Store(bus, 'alerts', 'history');
    server.consume(
      storeRelay(bus, this.store, async ({ value: alert }) => {
        await bus.publish(alertRaised, alert, alert.id);
        bus.announce({ type: 'alert', fundId: alert.fundId, alert });
      }),
    );
  }

  /** An alert that is added again stays one alert. */
  async add(alerts: Alert[] = []): Promise<void> {
    for (const alert of alerts.filter(({ id }) => !this.knownToBeStored.has(id))) {
      if (await this.store.create([alert.fundId, alert.id], alert)) this.raised.add(1, { kind: alert.kind });
      this.knownToBeStored.set(alert.id, true);
    }
  }
}
