import { context, metrics, propagation, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { getBooleanFromEnv, getNumberFromEnv, W3CTraceContextPropagator } from '@opentelemetry/core';
import { detectResources, envDetector, resourceFromAttributes, type Resource } from '@opentelemetry/resources';
import { BasicTracerProvider, BatchSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { randomUUID } from 'node:crypto';
import { log } from './log';

/** A market update makes a burst of several spans per fund, more than the SDK's default queue holds. */
const SPAN_QUEUE = 65_536;

function isExported(signal: 'TRACES' | 'METRICS'): boolean {
  const { env } = process;
  if (getBooleanFromEnv('OTEL_SDK_DISABLED') || env[`OTEL_${signal}_EXPORTER`] === 'none') return false;
  return Boolean(env.OTEL_EXPORTER_OTLP_ENDPOINT || env[`OTEL_EXPORTER_OTLP_${signal}_ENDPOINT`]);
}

async function spanExport() {
  const { OTLPTraceExporter } = await import('@opentelemetry/exporter-trace-otlp-http');
  const maxQueueSize = getNumberFromEnv('OTEL_BSP_MAX_QUEUE_SIZE') ?? SPAN_QUEUE;
  return new BatchSpanProcessor(new OTLPTraceExporter(), { maxQueueSize });
}

async function metricExport(resource: Resource) {
  const { OTLPMetricExporter } = await import('@opentelemetry/exporter-metrics-otlp-http');
  const { MeterProvider, PeriodicExportingMetricReader } = await import('@opentelemetry/sdk-metrics');
  const exportIntervalMillis = getNumberFromEnv('OTEL_METRIC_EXPORT_INTERVAL') ?? 60_000;
  const exportTimeoutMillis = Math.min(getNumberFromEnv('OTEL_METRIC_EXPORT_TIMEOUT') ?? 30_000, exportIntervalMillis);
  const exporter = new OTLPMetricExporter();
  const reader = new PeriodicExportingMetricReader({ exporter, exportIntervalMillis, exportTimeoutMillis });
  return new MeterProvider({ resource, readers: [reader] });
}

/** Traces are always recorded, as results carry their ids; they are exported if an endpoint is set. */
export async function startTelemetry(service: string): Promise<{ flush(): Promise<unknown> }> {
  log.setBindings({ service });
  const resource = resourceFromAttributes({
    'service.name': service,
    'service.namespace': 'ballast',
    'service.instance.id': randomUUID(),
  }).merge(detectResources({ detectors: [envDetector] }));
  const tracers = new BasicTracerProvider({
    resource,
    spanProcessors: isExported('TRACES') ? [await spanExport()] : [],
  });
  const meters = isExported('METRICS') ? await metricExport(resource) : undefined;

  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  propagation.setGlobalPropagator(new W3CTraceContextPropagator());
  trace.setGlobalTracerProvider(tracers);
  if (meters) metrics.setGlobalMeterProvider(meters);
  return { flush: () => Promise.allSettled([tracers.shutdown(), meters?.shutdown()]) };
}
