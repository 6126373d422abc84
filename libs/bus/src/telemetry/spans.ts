import { problemOf } from '@ballast/contracts/problems';
import {
  context,
  metrics,
  propagation,
  ROOT_CONTEXT,
  SpanKind,
  SpanStatusCode,
  trace,
  type Context,
  type Histogram,
} from '@opentelemetry/api';
import { headers, type MsgHdrs } from 'nats';

export const tracer = trace.getTracer('ballast');
export const meter = () => metrics.getMeter('ballast');

const SECONDS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 300];
const histograms = new Map<string, Histogram>();

/** Made on first use, since a meter that is taken before the SDK starts records nothing. */
export function durations(name: string): Histogram {
  const histogram =
    histograms.get(name) ?? meter().createHistogram(name, { unit: 's', advice: { explicitBucketBoundaries: SECONDS } });
  histograms.set(name, histogram);
  return histogram;
}

export function currentTraceId(): string {
  return trace.getActiveSpan()?.spanContext().traceId ?? '';
}

export function traceHeaders(): MsgHdrs {
  const carrier = headers();
  propagation.inject(context.active(), carrier, { set: (to, key, value) => to.set(key, value) });
  return carrier;
}

export function contextOf(carrier: MsgHdrs | undefined): Context {
  return propagation.extract(ROOT_CONTEXT, carrier, {
    get: (from, key) => from?.get(key) || undefined,
    keys: (from) => from?.keys() ?? [],
  });
}

const KINDS = {
  request: SpanKind.CLIENT,
  answer: SpanKind.SERVER,
  send: SpanKind.PRODUCER,
  process: SpanKind.CONSUMER,
  poll: SpanKind.INTERNAL,
  compute: SpanKind.INTERNAL,
};

/** Runs work in a span and times it. A failure leaves only its code there: messages can quote members' data. */
export function traced<Result>(
  action: keyof typeof KINDS,
  subject: string,
  work: () => Promise<Result>,
  parent: Context = context.active(),
): Promise<Result> {
  const attributes: Record<string, string> = { 'ballast.action': action, 'ballast.subject': subject };
  return tracer.startActiveSpan(`${action} ${subject}`, { kind: KINDS[action], attributes }, parent, async (span) => {
    const began = performance.now();
    try {
      return await work();
    } catch (error) {
      attributes['error.type'] = problemOf(error).code;
      span.setAttributes(attributes).setStatus({ code: SpanStatusCode.ERROR });
      throw error;
    } finally {
      durations('ballast.work.duration').record((performance.now() - began) / 1000, attributes);
      span.end();
    }
  });
}
