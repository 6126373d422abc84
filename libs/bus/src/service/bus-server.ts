import type { Operation, Queue, ReplyOf, RequestOf } from '@ballast/contracts/declaration';
import { parseInput } from '@ballast/contracts/fields';
import { problemOf, Refusal } from '@ballast/contracts/problems';
import { ServerNats, type MessageHandler, type NatsContext } from '@nestjs/microservices';
import type { MsgHdrs, NatsConnection } from 'nats';
import { setTimeout as sleep } from 'node:timers/promises';
import { isObservable, lastValueFrom } from 'rxjs';
import { asRefusal, SIGN_OF_LIFE_HEADER, SIGN_OF_LIFE_MS, type Bus, type Envelope } from '../connection';
import { queueConsumer, type ConsumerOptions, type PullConsumer } from '../queues';
import { contextOf, log, traced } from '../telemetry';

export const DRAIN_MS = 10_000;

interface Declared {
  operation?: Operation;
  consumes?: Queue;
  options?: ConsumerOptions<unknown>;
}

/** Nest's NATS transport for requests, with the JetStream pull consumers that it lacks. */
export class BusServer extends ServerNats {
  private readonly consumers: PullConsumer[] = [];
  private readonly answering = new Map<Promise<string>, MsgHdrs | undefined>();

  constructor(
    private readonly bus: Bus,
    service: string,
  ) {
    // A reply is already JSON, since its size had to be known.
    const serialize = ({ id, response }: { id: string; response: string }) => ({
      data: Buffer.from(`{"id":${JSON.stringify(id)},"isDisposed":true,"response":${response}}`),
    });
    super({ queue: service, serializer: { serialize } });
  }

  /** Called by Nest for each method that is marked `@Answers` or `@Consumes`. */
  override addHandler(subject: string, method: MessageHandler, _isEvent?: boolean, declared: Declared = {}): void {
    const call = async (payload: unknown): Promise<unknown> => {
      const outcome: unknown = await method(payload);
      return isObservable(outcome) ? lastValueFrom(outcome) : outcome;
    };
    if (declared.operation) this.answer(declared.operation, call);
    else if (declared.consumes) this.consume(queueConsumer(this.bus, declared.consumes, call, declared.options));
    else throw new Error(`${subject} must be declared with @Answers or @Consumes`);
  }

  answer<O extends Operation>(operation: O, reply: (request: RequestOf<O>) => ReplyOf<O> | Promise<ReplyOf<O>>): void {
    const answered = async (envelope: Envelope) => {
      try {
        const request = parseInput<O['request']>(operation.request, await this.bus.unpack(envelope));
        return await this.bus.pack(JSON.stringify((await reply(request)) ?? null));
      } catch (cause) {
        const error = asRefusal(cause);
        if (!(error instanceof Refusal)) log.error({ err: error, subject: operation.subject }, 'A request failed');
        throw error;
      }
    };
    super.addHandler(operation.subject, (envelope: Envelope, context: NatsContext) => {
      const headers = context.getHeaders() as MsgHdrs | undefined;
      const answer = traced('answer', operation.subject, () => answered(envelope), contextOf(headers))
        .catch((error: unknown) => JSON.stringify({ problem: problemOf(error) }))
        .finally(() => this.answering.delete(answer));
      this.answering.set(answer, headers);
      return answer;
    });
  }

  /** Adds a consumer, which starts and drains with the service. */
  consume(consumer: PullConsumer): void {
    this.consumers.push(consumer);
  }

  /** Consumers come first, so that a service which answers its health check has its queues. */
  override async listen(callback: (error?: unknown) => void): Promise<void> {
    await Promise.all(this.consumers.map((consumer) => consumer.start()));
    setInterval(() => this.giveSignsOfLife(), SIGN_OF_LIFE_MS).unref();
    return super.listen(callback);
  }

  private giveSignsOfLife(): void {
    for (const headers of this.answering.values()) {
      const subject = headers?.get(SIGN_OF_LIFE_HEADER);
      if (subject) this.bus.connection.publish(subject);
    }
  }

  /** Nest would first try to read each subject as JSON, and pay for the exception on every request. */
  protected override getRouteFromPattern(subject: string): string {
    return subject;
  }

  override createNatsClient(): Promise<NatsConnection> {
    return Promise.resolve(this.bus.connection);
  }

  override async handleStatusUpdates(connection: NatsConnection): Promise<void> {
    for await (const { type } of connection.status()) {
      if (['disconnect', 'reconnect', 'error'].includes(type))
        log.warn({ status: type }, 'The broker connection changed');
    }
  }

  /** Takes no new work and finishes what it has. The connection stays open for the last replies. */
  override async close(): Promise<void> {
    const { subscriptions } = this as unknown as { subscriptions: { unsubscribe(): void }[] };
    await Promise.all(this.consumers.map((consumer) => consumer.stop(DRAIN_MS)));
    subscriptions.forEach((subscription) => subscription.unsubscribe());
    await Promise.race([Promise.all(this.answering.keys()), sleep(DRAIN_MS, undefined, { ref: false })]);
  }
}
