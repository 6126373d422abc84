import { Bus } from '@ballast/bus/connection';
import { queueConsumer } from '@ballast/bus/queues';
import { defineQueue } from '@ballast/contracts/declaration';
import { eventually, usePlatform } from '@ballast/testing/platform';
import { flatCurve } from '@ballast/testing/sample-data';
import * as z from 'zod';
import { Ledger, SOUND } from './ledger';

const platform = usePlatform();
const ledger = new Ledger(platform);
const publish = async (subject, data) => (await platform().broker()).jetstream().publish(subject, data);
const deadLetters = async () => (await platform().get('/v1/dead-letters')).items;

beforeAll(() => ledger.addFunds(4));

test('every message of an update, delivered again and after a newer update, changes nothing', async () => {
  const [broker, recorded] = [await platform().broker(), []];
  const taps = ['market.updated', 'assessment.requested', 'fund.valued', 'solvency.assessed'].map((name) =>
    broker.subscribe(`ballast.${name}`, { callback: (_, { subject, data }) => recorded.push([subject, data.slice()]) }),
  );
  await broker.flush();
  await ledger.importNext();
  await platform().settled();
  taps.forEach((tap) => tap.unsubscribe());
  await ledger.importNext();
  await platform().settled();
  const before = await platform().get('/v1/funds');

  // Without their ids the broker cannot drop them, so the handlers have to cope.
  expect(recorded).toHaveLength(1 + 3 * 4);
  for (const [subject, data] of [...recorded, ...recorded]) await publish(subject, data);
  expect(await ledger.audit()).toEqual(SOUND);
  expect(await platform().get('/v1/funds')).toEqual(before);
});

test('a fund is pending, not current, while its assessment is held up', async () => {
  const statuses = async () => (await platform().get('/v1/funds')).items.map(({ status }) => status);
  process.kill(platform().pidOf('valuation'), 'SIGSTOP');
  try {
    await ledger.importNext();
    expect(await statuses()).toEqual(Array(4).fill('pending'));
  } finally {
    process.kill(platform().pidOf('valuation'), 'SIGCONT');
  }
  await platform().settled();
  expect(await statuses()).toEqual(Array(4).fill('assessed'));
});

test('poison messages end as visible dead letters, and hold up nothing', async () => {
  await publish('ballast.assessment.requested', 'not json');
  await publish('ballast.market.publish', JSON.stringify({ curves: [{ date: '2026-01-30', curve: flatCurve(300) }] }));
  await ledger.importNext();
  expect(await ledger.audit()).toEqual({ ...SOUND, deadLetters: 2 });
  const reasons = Object.fromEntries((await deadLetters()).map(({ queue, error }) => [queue, error.detail]));
  expect(reasons).toEqual({
    'assessment.requested': expect.stringContaining('no JSON'),
    'market.publish': expect.stringContaining('write 0.03 for 3%'),
  });

  for (const { id } of await deadLetters()) await platform().call('DELETE', `/v1/dead-letters/${id}`);
  expect(await deadLetters()).toEqual([]);
});

test('a message whose handler keeps failing is set aside, and a retry delivers it whole', async () => {
  const queue = defineQueue('test.brittle', z.object({ text: z.string() }));
  const [message, attempts] = [{ text: 'larger than one message '.repeat(60_000) }, []];
  let isMended = false;
  const bus = await Bus.connect('test', { NATS_URL: platform().natsUrl });
  const consumer = queueConsumer(bus, queue, async (received) => {
    attempts.push(received);
    if (!isMended) throw new Error('An illustrative defect');
  });
  try {
    await consumer.start();
    await bus.publish(queue, message, 'one');
    const { id, deliveries, error } = await eventually(async () => (await deadLetters())[0]);
    expect([deliveries, error.code]).toEqual([3, 'internal']);
    isMended = true;
    await platform().post(`/v1/dead-letters/${id}/retry`);
    await platform().settled();
    expect([attempts.length, attempts[3], await deadLetters()]).toEqual([4, message, []]);
  } finally {
    await consumer.stop(1000);
    await bus.connection.close();
  }
});
