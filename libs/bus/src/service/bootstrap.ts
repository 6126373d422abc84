import 'reflect-metadata';
import { pingOf } from '@ballast/contracts/administration';
import type { ServiceName } from '@ballast/contracts/declaration';
import { Module, type DynamicModule, type LoggerService, type ModuleMetadata } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { setTimeout as sleep } from 'node:timers/promises';
import { refuseHalfRestored } from '../backup/restore-mark';
import { Bus } from '../connection';
import { outlast } from '../queues';
import { answerProbes } from '../replica-probe';
import { AuditLog } from '../store';
import { log, startTelemetry } from '../telemetry';
import { WorkerPool } from '../workers';
import { BusServer } from './bus-server';

@Module({})
class ServiceModule {}

export const nestLogger: LoggerService = {
  log: (message: unknown) => log.trace(String(message)),
  warn: (message: unknown) => log.warn(String(message)),
  error: (message: unknown, stack?: unknown) => log.error({ stack }, String(message)),
};

/** Makes the Nest application from the root module, and starts it on the bus. */
export type Launch = (root: DynamicModule, server: BusServer) => Promise<{ close(): Promise<unknown> }>;

const launchMicroservice: Launch = async (root, strategy) => {
  const app = await NestFactory.createMicroservice(root, { strategy, logger: nestLogger, abortOnError: false });
  await app.init();
  await app.listen();
  return app;
};

const LAST_REPLIES_MS = 500;
const LAST_SPANS_MS = 3000;

async function run(name: ServiceName, parts: ModuleMetadata, launch: Launch): Promise<void> {
  const telemetry = await startTelemetry(name);
  const bus = await Bus.connect(name);
  await outlast(() => refuseHalfRestored(bus));
  const server = new BusServer(bus, name);
  server.answer(pingOf(name), () => ({ pid: process.pid, uptimeSeconds: Math.round(process.uptime()) }));
  const providers = [
    { provide: Bus, useValue: bus },
    { provide: BusServer, useValue: server },
    { provide: AuditLog, useValue: new AuditLog(bus) },
    { provide: WorkerPool, useValue: new WorkerPool() },
    ...(parts.providers ?? []),
  ];
  const app = await launch({ module: ServiceModule, ...parts, providers }, server);
  answerProbes(bus.connection, name);
  log.info('Ready');

  let draining = false;
  const drain = async () => {
    if (draining) return;
    draining = true;
    await app.close();
    // Neither a broker nor a collector that is gone may hold up the end.
    await Promise.allSettled([
      Promise.race([bus.connection.flush(), sleep(LAST_REPLIES_MS)]),
      Promise.race([telemetry.flush(), sleep(LAST_SPANS_MS)]),
    ]);
    log.info('Stopped');
    process.exit(0);
  };
  for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => void drain());
  // `ballast up` holds a channel to each child, so that none outlives it.
  process.removeAllListeners('disconnect').on('disconnect', () => void drain());
  const cause = await bus.connection.closed();
  if (!draining) throw cause ?? new Error('The broker closed the connection');
}

/** Runs a service's controllers and providers as this process, until a signal drains it. */
export function runService(name: ServiceName, parts: ModuleMetadata, launch = launchMicroservice): void {
  process.on('disconnect', () => process.exit(1));
  run(name, parts, launch).catch((err: unknown) => {
    log.fatal({ err }, 'The service cannot run');
    process.exit(1);
  });
}
