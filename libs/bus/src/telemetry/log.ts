import { trace } from '@opentelemetry/api';
import pino from 'pino';

// A write for each line would wake the reader on every request.
const output = pino.destination({ sync: true, minLength: 4096, periodicFlush: 100 });
process.on('exit', () => output.flushSync());

/** JSON lines on standard output, each with the id of the trace that it belongs to. */
export const log = pino(
  {
    level: process.env.BALLAST_LOG_LEVEL ?? 'info',
    base: { pid: process.pid },
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    mixin() {
      const span = trace.getActiveSpan()?.spanContext();
      return span ? { traceId: span.traceId, spanId: span.spanId } : {};
    },
  },
  output,
);
