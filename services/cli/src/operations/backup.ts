import { backUp, readBackupFile, restore, type BackupSummary } from '@ballast/bus/backup';
import { invalid, Refusal } from '@ballast/contracts/problems';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { print, printable } from '../output/text';
import { chosenFolder, withBroker, type BrokerChoice } from './broker-access';

const contents = ({ records, messages }: BackupSummary) => `${records} records and ${messages} waiting messages`;

/** Says in words what the operating system refused. */
const explainFor = (attempt: string) => (error: NodeJS.ErrnoException) => {
  const reason = error.syscall && error.errno && getSystemErrorMap().get(error.errno)?.[1];
  throw reason ? invalid([], `Cannot ${attempt}: ${reason}`) : error;
};

export async function backUpTo(file: string, choice: BrokerChoice): Promise<void> {
  if (existsSync(file))
    throw new Refusal('conflict', `${file} exists, and a backup replaces no file. Choose a new name.`);
  const dataDir = chosenFolder(choice);
  if (dataDir && !existsSync(join(dataDir, 'jetstream'))) {
    throw new Refusal('not-found', `${dataDir} holds no data of Ballast. Give --data-dir, or set NATS_URL.`);
  }
  const summary = await withBroker(dataDir, (bus) => backUp(bus, file).catch(explainFor(`write ${file}`)));
  for (const subject of summary.hollowSubjects) {
    console.error(
      `Warning: the content of ${subject} is gone from the broker. If its fund was being erased, erase it again.`,
    );
  }
  print(`Wrote ${contents(summary)} to ${file}.`);
}

export async function restoreFrom(file: string, options: BrokerChoice & { check?: boolean }): Promise<void> {
  const checked = await readBackupFile(file).catch(explainFor(`read ${file}`));
  const origin = printable(`as of ${checked.header.startedAt}, written by Ballast ${checked.header.version}`);
  if (options.check) return print(`${file} is whole: ${contents(checked)} ${origin}.`);
  const summary = await withBroker(chosenFolder(options), (bus) => restore(bus, file));
  print(`Restored ${contents(summary)} ${origin}.`);
  if (summary.unfinishedRuns > 0)
    print(`Unfinished runs that start again with the services: ${summary.unfinishedRuns}.`);
}
