import { AckPolicy, nanos, type Consumer, type ConsumerMessages, type JsMsg } from 'nats';
import { setTimeout as sleep } from 'node:timers/promises';
import { DURABLE_NAME, type Bus, type StreamSettings } from '../connection';
import { log } from '../telemetry';
import { outlast } from './retry';

/** How long a killed replica's messages wait before another gets them. */
const ACK_WAIT_MS = 8000;
const HEARTBEAT_MS = 2000;
const PULL = { expires: 10_000, idle_heartbeat: 1000 };

export const CONSUMER_SETTINGS = {
  durable_name: DURABLE_NAME,
  ack_policy: AckPolicy.Explicit,
  ack_wait: nanos(ACK_WAIT_MS),
  max_ack_pending: 10_000,
};

/** Takes a stream's messages as one of any number of replicas, never more than it has free places for. */
export class PullConsumer {
  private readonly stopping = new AbortController();
  private readonly held = new Set<JsMsg>();
  private onPlaceFreed?: () => void;
  private pull?: ConsumerMessages;
  private loop?: Promise<void>;

  /** `settle` must acknowledge or return each message. Its signal says that the process is draining. */
  constructor(
    private readonly bus: Bus,
    private readonly stream: StreamSettings,
    private readonly places: number,
    private readonly settle: (message: JsMsg, stopping: AbortSignal) => Promise<void>,
  ) {}

  async start(): Promise<void> {
    const consumer = await outlast(async () => {
      await this.bus.ensureStream(this.stream);
      const info = await this.bus.manager.consumers
        .info(this.stream.name, DURABLE_NAME)
        .catch(() => this.bus.manager.consumers.add(this.stream.name, CONSUMER_SETTINGS));
      return this.bus.jetStream.consumers.getPullConsumerFor(info);
    });
    this.loop = this.run(consumer);
  }

  /** Takes nothing new, and finishes what it holds for up to `graceMs`. The rest goes back to the queue. */
  async stop(graceMs: number): Promise<void> {
    this.stopping.abort();
    this.pull?.stop();
    this.onPlaceFreed?.();
    await Promise.race([this.loop, sleep(graceMs, undefined, { ref: false })]);
    for (const message of this.held) message.nak();
  }

  private async run(consumer: Consumer): Promise<void> {
    const heartbeat = setInterval(() => this.held.forEach((message) => message.working()), HEARTBEAT_MS).unref();
    // With many places, a pull for each one that falls free would cost more than the work.
    const worthPulling = this.places >= 64 ? this.places / 4 : 1;
    const { signal } = this.stopping;
    while (!signal.aborted) {
      const free = this.places - this.held.size;
      if (free < worthPulling) await this.placeFreed();
      else await this.take(consumer, free);
    }
    while (this.held.size > 0) await this.placeFreed();
    clearInterval(heartbeat);
  }

  private placeFreed(): Promise<void> {
    return new Promise((resolve) => (this.onPlaceFreed = resolve));
  }

  private async take(consumer: Consumer, count: number): Promise<void> {
    try {
      this.pull = await consumer.fetch({ max_messages: count, ...PULL });
      if (this.stopping.signal.aborted) this.pull.stop();
      for await (const message of this.pull) void this.hold(message);
    } catch (err) {
      log.debug({ err, stream: this.stream.name }, 'A pull was interrupted');
      await sleep(250);
    }
  }

  private async hold(message: JsMsg): Promise<void> {
    this.held.add(message);
    try {
      await this.settle(message, this.stopping.signal);
    } catch (err) {
      log.warn({ err, subject: message.subject }, 'A message was left for another delivery');
    } finally {
      this.held.delete(message);
      this.onPlaceFreed?.();
    }
  }
}
