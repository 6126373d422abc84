import fc from 'fast-check';
import { ShardSchedule } from './shard-schedule';

const ignore = () => undefined;

test('merges every shard once and in order, whatever the workers repeat, delay or lose', () => {
  const events = fc.array(fc.tuple(fc.constantFrom('claim', 'complete', 'repeat', 'lose'), fc.nat()), {
    size: 'medium',
  });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 20 }), events, (shards, chaos) => {
      const merged = [];
      const schedule = new ShardSchedule(shards, (outcome, shard) => merged.push([shard, outcome[0]]));
      let now = 0;
      const queue = schedule.offers(now);
      for (const [event, pick] of chaos) {
        if (queue.length === 0) break;
        const shard = queue[pick % queue.length];
        if (event === 'claim') schedule.claim(shard, now);
        if (event === 'complete' || event === 'repeat') schedule.complete(shard, Uint8Array.of(shard));
        if (event === 'complete' || event === 'lose') queue.splice(pick % queue.length, 1);
        queue.push(...schedule.offers((now += 100)));
      }
      for (let round = 0; round < 100 && !schedule.finished; round++) {
        for (const shard of schedule.offers((now += 60_000))) schedule.complete(shard, Uint8Array.of(shard));
      }
      expect(merged).toEqual(Array.from({ length: shards }, (_, shard) => [shard, shard]));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('keeps two tickets waiting, and offers another for each one that is claimed', () => {
  const schedule = new ShardSchedule(1_000_000, ignore);
  expect(schedule.offers(0)).toEqual([0, 1]);
  expect(schedule.offers(1)).toEqual([]);
  expect(schedule.claim(0, 2)).toBe(true);
  expect(schedule.offers(2)).toEqual([2]);
  schedule.complete(0, new Uint8Array(1));
  expect(schedule.claim(0, 3)).toBe(false);
});

test('stops offering while summaries pile up behind a late shard', () => {
  const schedule = new ShardSchedule(1000, ignore);
  const large = new Uint8Array(16 * 2 ** 20);
  const queue = schedule.offers(0).slice(1);
  schedule.claim(0, 0);
  let completed = 0;
  for (; queue.length > 0; completed++) {
    schedule.complete(queue.shift(), large);
    queue.push(...schedule.offers(0));
  }
  expect(completed).toBe(5);
  schedule.complete(0, large);
  expect(schedule.offers(0)).toEqual([6, 7]);
});
