import { Bus } from '@ballast/bus/connection';
import { Answers, Consumes } from '@ballast/bus/service';
import { AuditLog, Store } from '@ballast/bus/store';
import { getWebhook, setWebhook, type WebhookSettings } from '@ballast/contracts/administration';
import type { RequestOf } from '@ballast/contracts/declaration';
import { alertRaised } from '@ballast/contracts/events';
import type { Alert } from '@ballast/contracts/funds';
import { Controller } from '@nestjs/common';
import { FundDirectory } from '../directory/fund-directory';
import { deliver } from './webhook-delivery';

const KEY = ['webhook'];
const RETRY_AFTER_MS = [1, 5, 30, 120, 600, 3600].map((seconds) => seconds * 1000);

@Controller()
export class WebhookController {
  private readonly store: Store<WebhookSettings | null>;

  constructor(
    bus: Bus,
    private readonly audit: AuditLog,
    private readonly directory: FundDirectory,
  ) {
    this.store = new Store(bus, 'webhook', 'latest');
  }

  @Answers(getWebhook)
  async get() {
    return { url: (await this.store.get(KEY))?.value?.url ?? null };
  }

  @Answers(setWebhook)
  async set({ settings, author }: RequestOf<typeof setWebhook>) {
    await this.store.put(KEY, settings);
    await this.audit.record({
      author,
      action: settings ? 'webhook.set' : 'webhook.removed',
      target: 'settings/webhook',
    });
    return { url: settings?.url ?? null };
  }

  @Consumes(alertRaised, { retryAfterMs: RETRY_AFTER_MS })
  async send(alert: Alert): Promise<void> {
    const settings = (await this.store.get(KEY))?.value;
    if (settings && (await this.directory.find(alert.fundId))) await deliver(settings, alert);
  }
}
