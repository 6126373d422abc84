import { installedPath } from '@ballast/bus/installation';
import { SERVICES } from '@ballast/contracts/declaration';
import { Argument, type Command } from 'commander';
import { createRequire } from 'node:module';
import type { UpOptions } from '../up/up';
import { wholeNumber } from './arguments';

function withServerFlags(command: Command): Command {
  return command
    .option('--port <number>', 'The HTTP port; 3000 by default', wholeNumber(0, 65_535))
    .option('--host <address>', 'The address to listen on; 127.0.0.1 by default')
    .option('--workers <number>', 'Compute threads per heavy service; by default one per core', wholeNumber(1, 256));
}

/** The services read their settings from the environment. */
function applyServerFlags({ port, host, workers }: UpOptions): void {
  if (port !== undefined) process.env.BALLAST_PORT = String(port);
  if (host !== undefined) process.env.BALLAST_HOST = host;
  if (workers !== undefined) process.env.BALLAST_WORKERS = String(workers);
}

export function addServerCommands(program: Command): void {
  withServerFlags(program.command('up').description('Start the broker and every service, and restart any that dies'))
    .option('--data-dir <folder>', 'Where data is kept; .ballast/data, or .ballast/demo with --demo')
    .option('--demo', 'Fill an empty installation with illustrative data')
    .action(async (options: UpOptions) => {
      applyServerFlags(options);
      await (await import('../up/up')).up(options);
    });

  withServerFlags(program.command('service').description('Run one service on the broker at NATS_URL'))
    .addArgument(new Argument('<name>').choices(SERVICES))
    .action((name: string, options: UpOptions) => {
      applyServerFlags(options);
      createRequire(__filename)(installedPath('dist', name, 'main.js'));
    });
}
