import { SERVICES, type ServiceName } from '@ballast/contracts/declaration';
import { Argument, type Command } from 'commander';
import type { BrokerChoice } from '../operations/broker-access';

const DATA_DIR = [
  '--data-dir <folder>',
  'The folder of `ballast up`; by default NATS_URL, else .ballast/data',
] as const;

export function addOperationCommands(program: Command): void {
  program
    .command('backup <file>')
    .description('Write all data to one new file, whether Ballast is running or not')
    .option(...DATA_DIR)
    .action(async (file: string, choice: BrokerChoice) =>
      (await import('../operations/backup')).backUpTo(file, choice),
    );

  program
    .command('restore <file>')
    .description('Fill an empty installation from a backup, before its services start')
    .option(...DATA_DIR)
    .option('--check', 'Only check that the file is whole')
    .action(async (file: string, options: BrokerChoice & { check?: boolean }) =>
      (await import('../operations/backup')).restoreFrom(file, options),
    );

  program
    .command('health')
    .description("Check that this host's replica of a service answers through the broker at NATS_URL")
    .addArgument(new Argument('<service>').choices(SERVICES))
    .action(async (service: ServiceName) => (await import('../operations/health')).checkHealth(service));
}
