import { createHash, randomBytes } from 'node:crypto';
import { open, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { VERSION } from '../installation';
import { BACKUP_FORMAT, tally, type BackupSummary, type Entry } from './entries';

async function* linesOf(summary: BackupSummary, entries: AsyncIterable<Entry>): AsyncGenerator<Buffer> {
  const checksum = createHash('sha256');
  const line = (content: object) => {
    const bytes = Buffer.from(`${JSON.stringify(content)}\n`);
    checksum.update(bytes);
    return bytes;
  };
  yield line(summary.header);
  for await (const entry of entries) {
    tally(summary, entry);
    yield line(entry);
  }
  yield line({ type: 'end', sha256: checksum.copy().digest('hex') });
}

/** Makes a new name survive a power cut. Windows has no such call. */
async function syncFolder(path: string): Promise<void> {
  if (process.platform === 'win32') return;
  const folder = await open(path, 'r');
  await folder.sync().finally(() => folder.close());
}

/** The file gets its name only once it is whole and on disk. */
export async function writeBackupFile(path: string, entries: AsyncIterable<Entry>): Promise<BackupSummary> {
  const startedAt = new Date().toISOString();
  const header = { type: 'ballast-backup', format: BACKUP_FORMAT, version: VERSION, startedAt } as const;
  const summary = { header, records: 0, messages: 0 };
  const partial = `${path}.${randomBytes(4).toString('hex')}.partial`;
  const file = await open(partial, 'wx', 0o600);
  try {
    await pipeline(linesOf(summary, entries), createGzip(), async (chunks: AsyncIterable<Buffer>) => {
      for await (const chunk of chunks) await file.appendFile(chunk);
    });
    await file.sync();
    await file.close();
    await rename(partial, path);
    await syncFolder(dirname(path));
    return summary;
  } finally {
    await file.close();
    await rm(partial, { force: true });
  }
}
