import { Bus } from '@ballast/bus/connection';
import { queueStates, serviceStates } from '@ballast/bus/health';
import { DeadLetters } from '@ballast/bus/queues';
import { AuditLog } from '@ballast/bus/store';
import { meter } from '@ballast/bus/telemetry';
import { ROUTES } from '@ballast/contracts/api';
import { Refusal } from '@ballast/contracts/problems';
import { Controller } from '@nestjs/common';
import { Endpoint, type CallOf } from '../http/endpoint';

@Controller()
export class OperationsController {
  private readonly deadLetters: DeadLetters;

  constructor(
    private readonly bus: Bus,
    private readonly audit: AuditLog,
  ) {
    this.deadLetters = new DeadLetters(bus);
    meter()
      .createObservableGauge('ballast.queue.depth')
      .addCallback(async (gauge) => {
        for (const { name, waiting } of await queueStates(bus)) gauge.observe(waiting, { queue: name });
      });
  }

  @Endpoint(ROUTES.live)
  live() {
    return { live: true };
  }

  @Endpoint(ROUTES.ready)
  async ready() {
    const silent = (await serviceStates(this.bus)).filter(({ ready }) => !ready).map(({ name }) => name);
    if (silent.length > 0) throw new Refusal('unavailable', `No answer from: ${silent.join(', ')}.`);
    return { ready: true };
  }

  @Endpoint(ROUTES.getOperations)
  async operations() {
    const [services, queues, deadLetters] = await Promise.all([
      serviceStates(this.bus),
      queueStates(this.bus),
      this.deadLetters.count(),
    ]);
    return { services, queues, deadLetters };
  }

  @Endpoint(ROUTES.listDeadLetters)
  async listDeadLetters() {
    return { items: await this.deadLetters.list() };
  }

  @Endpoint(ROUTES.retryDeadLetter)
  async retry({ params: { id }, author }: CallOf<'retryDeadLetter'>) {
    await this.deadLetters.retry(id);
    await this.audit.record({ author, action: 'dead-letter.retried', target: `dead-letters/${id}` });
    return { done: true as const };
  }

  @Endpoint(ROUTES.discardDeadLetter)
  async discard({ params: { id }, author }: CallOf<'discardDeadLetter'>) {
    await this.deadLetters.discard(id);
    await this.audit.record({ author, action: 'dead-letter.discarded', target: `dead-letters/${id}` });
    return { done: true as const };
  }

  @Endpoint(ROUTES.listAudit)
  async listAudit({ query }: CallOf<'listAudit'>) {
    return { items: await this.audit.page(query.limit, query.before) };
  }
}
