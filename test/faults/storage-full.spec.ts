import { exampleOf } from '@ballast/testing/local';
import { Platform, scratchDir } from '@ballast/testing/platform';
import { fundDocument } from '@ballast/testing/sample-data';
import { rmSync } from 'node:fs';
import { Ledger, SOUND } from './ledger';

const dataDir = scratchDir();
let platform: Platform;
afterAll(async () => {
  await platform?.stop();
  rmSync(dataDir, { recursive: true, force: true });
});

test('full storage is a clear refusal; reading goes on, and with more space nothing is missing', async () => {
  platform = await Platform.start({ dataDir, env: { BALLAST_MAX_STORAGE_BYTES: String(3_000_000) } });
  const ledger = new Ledger(() => platform);
  await ledger.addFunds(3);
  await ledger.importNext();
  await platform.settled();

  const stored = [];
  const scenarios = (paths) => ({
    ids: ['a'],
    periodsPerYear: 1,
    kind: 'returns',
    paths: Array(paths).fill([[0.012345678]]),
  });
  for (const paths of [70_000, 7000, 700, 1]) {
    let answer;
    while (
      (answer = await platform.request('PUT', `/v1/market/scenario-sets/set-${stored.length}`, scenarios(paths)))
        .status === 200
    ) {
      stored.push(paths);
    }
    expect([answer.status, answer.body.code, answer.body.detail]).toEqual([
      507,
      'storage-full',
      expect.stringContaining('nothing was stored'),
    ]);
  }
  expect((await platform.request('PUT', '/v1/funds/late', fundDocument())).status).toBe(507);
  expect((await platform.request('POST', '/v1/studies/frontier', exampleOf('frontier'))).status).toBe(507);
  expect((await platform.get('/v1/funds')).items).toHaveLength(3);
  expect((await platform.study('pkst', exampleOf('pkst'))).status).toBe('succeeded');

  await platform.kill();
  platform = await Platform.start({ dataDir });
  await ledger.importNext();
  expect(await ledger.audit()).toEqual({ ...SOUND, extraRevisions: stored.length });
  for (const [i, paths] of stored.entries())
    expect((await platform.get(`/v1/market/scenario-sets/set-${i}`)).paths).toHaveLength(paths);
}, 300_000);
