import { backUp, readBackupFile, restore } from '@ballast/bus/backup';
import { ballast, scratchDir } from '@ballast/testing/platform';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { withBroker } from '../../services/cli/src/operations/broker-access';
import { storedBrokerUrl } from '../../services/cli/src/up/local-broker';
import { fixtureOf } from '../fixtures/backup-fixture';

// No service may start on this data: its webhook and feed are not held here.
const { backup: FIXTURE } = fixtureOf(1);
const BYTES = readFileSync(FIXTURE);
const LINES = gunzipSync(BYTES)
  .toString()
  .split(/(?<=\n)/);

let folder: string, dataDir: string;
beforeEach(() => {
  folder = scratchDir();
  dataDir = join(folder, 'data');
});
afterEach(() => rmSync(folder, { recursive: true, force: true }));

function saved(bytes: Uint8Array | string) {
  writeFileSync(join(folder, 'given'), bytes);
  return join(folder, 'given');
}

function resealed(lines: string[]) {
  const text = lines.slice(0, -1).join('');
  return gzipSync(
    `${text}${JSON.stringify({ type: 'end', sha256: createHash('sha256').update(text).digest('hex') })}\n`,
  );
}

async function entriesIn(file: string) {
  const entries = [];
  await readBackupFile(file, async (entry) => void entries.push(entry));
  return entries;
}

describe('a file that is not a whole backup', () => {
  const flipped = (position: number) => BYTES.map((byte, index) => (index === position ? byte ^ 1 : byte));

  test.each([
    ['empty', '', /no backup of Ballast/],
    ['a table', 'date,rate\n2025-12-31,1%\n', /no backup of Ballast/],
    ['a compressed table', gzipSync('date,rate\n'), /no backup of Ballast/],
    ['half of one', BYTES.subarray(0, BYTES.length / 2), /cut short/],
    ['short of its last byte', BYTES.subarray(0, -1), /cut short/],
    ['short of its last line', gzipSync(LINES.slice(0, -1).join('')), /cut short/],
    ['short of a record', gzipSync(LINES.toSpliced(-5, 1).join('')), /checksum is wrong/],
    ['changed in one digit', gzipSync(LINES.join('').replace('"revision":2', '"revision":3')), /checksum is wrong/],
    ['two joined', Buffer.concat([BYTES, BYTES]), /goes on after its checksum/],
    ['of a later format', resealed(LINES.with(0, LINES[0].replace('"format":1', '"format":99'))), /Upgrade/],
    ['of later records', resealed(LINES.map((line) => line.replace('{"format":1', '{"format":99'))), /Upgrade/],
  ])('is refused when it is %s', (_, bytes, message) => expect(readBackupFile(saved(bytes))).rejects.toThrow(message));

  test('is refused for one wrong bit, wherever it is', async () => {
    for (let part = 1; part <= 20; part++) {
      const position = Math.floor(((BYTES.length - 1) * part) / 20);
      await expect(readBackupFile(saved(flipped(position)))).rejects.toThrow(/damaged/);
    }
  });

  test('is refused before anything is written', () => {
    const refusal = (file: string) => ballast(['restore', file, '--data-dir', dataDir]);
    expect(refusal(saved(BYTES.subarray(0, -20)))).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/cut short/),
    });
    expect(refusal(join(folder, 'absent'))).toMatchObject({ status: 2, stderr: expect.stringMatching(/no such file/) });
    expect(ballast(['restore', FIXTURE, '--check', '--data-dir', dataDir]).stdout).toMatch(/is whole/);
    expect(existsSync(dataDir)).toBe(false);
  });
});

test('a stopped folder gives back what was restored into it, and takes no second restore', async () => {
  const copy = join(folder, 'copy.backup');
  expect(ballast(['backup', copy, '--data-dir', dataDir]).stderr).toMatch(/holds no data/);
  expect(ballast(['restore', FIXTURE, '--data-dir', dataDir]).stdout).toMatch(/Unfinished runs.*: 1\./);
  const again = ballast(['restore', FIXTURE, '--data-dir', dataDir]);
  expect(again).toMatchObject({ status: 2, stderr: expect.stringMatching(/not empty: it holds .*funds/) });

  expect(ballast(['backup', copy, '--data-dir', dataDir])).toMatchObject({ status: 0, stderr: '' });
  expect(await entriesIn(copy)).toEqual(await entriesIn(FIXTURE));
  expect(statSync(copy).mode & 0o777).toBe(0o600);
  expect(ballast(['backup', copy, '--data-dir', dataDir]).stderr).toMatch(/replaces no file/);
  expect(ballast(['backup', join(folder, 'absent/file'), '--data-dir', dataDir]).stderr).toMatch(/Cannot write/);
  expect(readdirSync(folder).sort()).toEqual(['copy.backup', 'data']);
});

test('an interrupted restore keeps services and backups away until it is run again', async () => {
  await withBroker(dataDir, async (bus) => {
    // At this point every record is there, and only the relays' positions are not.
    jest.spyOn(bus.manager.consumers, 'add').mockImplementation(async () => {
      await expect(restore(bus, FIXTURE)).rejects.toThrow(/Another restore is running/);
      await bus.connection.close();
      throw new Error('killed');
    });
    await expect(restore(bus, FIXTURE)).rejects.toThrow('killed');
  });
  await withBroker(dataDir, async (bus) => {
    await expect(backUp(bus, join(folder, 'half.backup'))).rejects.toThrow(/restore has not finished/);
    const service = ballast(['service', 'reporting'], { env: { NATS_URL: storedBrokerUrl(dataDir) } });
    expect(service).toMatchObject({ status: 1, stdout: expect.stringMatching(/restore has not finished/) });

    await restore(bus, FIXTURE);
    await backUp(bus, join(folder, 'whole.backup'));
  });
  expect(await entriesIn(join(folder, 'whole.backup'))).toEqual(await entriesIn(FIXTURE));
});

test('a restore that runs out of storage says so and leaves nothing', async () => {
  const full = ballast(['restore', FIXTURE, '--data-dir', dataDir], { env: { BALLAST_MAX_STORAGE_BYTES: '1200000' } });
  expect(full).toMatchObject({ status: 1, stderr: expect.stringMatching(/storage-full/) });
  expect(await withBroker(dataDir, (bus) => bus.manager.streams.names().next())).toHaveLength(0);
});
