import fc from 'fast-check';
import { MarketHistory } from './market-history';
import { namesChangedBy } from './market-record';
import { mergeUpdate } from './merge-update';

let clock = 0;

function deliver(history, levels, { rebased = undefined, guessed = [], kind = 'levels', ...origin } = {}) {
  const observations = Object.entries(levels).map(([day, value]) => ({
    date: `2026-01-${day.padStart(2, '0')}`,
    value,
  }));
  const savedAt = new Date(Date.UTC(2026, 5, 1) + 1000 * clock++).toISOString();
  const { change, report } = mergeUpdate(
    history,
    { curves: [], series: [{ id: 'x', kind, observations }], ...origin },
    savedAt,
    { rebased, guessed },
  );
  const changed = namesChangedBy(change).length > 0;
  history.apply({ ...change, changed, revision: history.revision + Number(changed), savedAt }, 0);
  return report.series[0];
}
const levelsIn = (history, revision?) => history.seriesAt('x', revision).observations.map(({ value }) => value);
const published = (day) => ({ publishedAt: `2026-02-${String(day).padStart(2, '0')}T12:00:00+01:00` });

test('whatever the order of arrival, each date ends with the value of its latest publication', () => {
  const publications = fc.uniqueArray(
    fc.record({
      day: fc.integer({ min: 1, max: 28 }),
      levels: fc.dictionary(fc.constantFrom('1', '2', '3'), fc.integer({ min: 1, max: 3 }), { minKeys: 1 }),
    }),
    { selector: ({ day }) => day, minLength: 1 },
  );
  const property = fc.property(publications, (arrivals) => {
    const history = new MarketHistory();
    for (const { day, levels } of [...arrivals, ...arrivals])
      deliver(history, levels, { ...published(day), rebased: false });
    const inOrder = arrivals.toSorted((a, b) => a.day - b.day).map(({ levels }) => levels);
    expect(levelsIn(history)).toEqual(Object.values(Object.assign({}, ...inOrder)));
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});

test('every earlier revision stays as it was', () => {
  const history = new MarketHistory();
  deliver(history, { 2: 100 });
  deliver(history, { 1: 99, 2: 101, 3: 102 });
  expect([levelsIn(history, 1), levelsIn(history, 2)]).toEqual([[100], [99, 101, 102]]);
  expect(history.series.get('x').timeline.upTo('2026-01-31', 1)).toEqual({
    date: '2026-01-02',
    value: 100,
    revision: 1,
  });
});

test('a file without a publication time that comes again does not undo a correction', () => {
  const history = new MarketHistory();
  deliver(history, { 1: 100 });
  deliver(history, { 1: 101 });
  expect(deliver(history, { 1: 100 })).toMatchObject({ outdated: 1, revised: 0 });
  expect(deliver(history, { 1: 100 }, { publishedAt: '2027-01-01T00:00:00Z' })).toMatchObject({ revised: 1 });
});

test('a level of 0 is refused, and a message that was received before its correction does not undo it', () => {
  const history = new MarketHistory();
  expect(() => deliver(history, { 1: 0 })).toThrow('a level is above 0');
  deliver(history, { 1: 101 });
  const series = [{ id: 'x', kind: 'levels', observations: [{ date: '2026-01-01', value: 100 }] }];
  expect(mergeUpdate(history, { curves: [], series }, '2026-05-31T00:00:00.000Z').change).toEqual({});
});

test('a guessed kind stays marked until an import declares it', () => {
  const history = new MarketHistory();
  deliver(history, { 1: 0.01 }, { kind: 'returns', guessed: ['x'] });
  deliver(history, { 1: 0.01 }, { kind: 'logReturns' });
  expect([history.isKindGuessed('x', 1), history.isKindGuessed('x'), history.seriesAt('x').kind]).toEqual([
    true,
    false,
    'logReturns',
  ]);
});

describe('an index on a new base', () => {
  const REBASED = { 2: 55, 3: 60, 4: 65, 5: 70 };
  const stored = () => {
    const history = new MarketHistory();
    deliver(history, { 1: 100, 2: 110, 3: 120, 4: 130 });
    return history;
  };
  const refusal = expect.objectContaining({ errors: [expect.objectContaining({ option: 'rebased' })] });

  test('is never joined to the old levels unasked', () => {
    expect(() => deliver(stored(), REBASED)).toThrow(refusal);
    expect(() => deliver(stored(), { 4: 65, 5: 70 }, { source: 'plkopr' })).toThrow(refusal);
    expect(() => deliver(stored(), { 5: 70 }, { source: 'plkopr' })).toThrow(refusal);
  });

  test('is linked, or taken as a correction, as the user says', () => {
    const [linked, corrected] = [stored(), stored()];
    deliver(linked, REBASED, { rebased: true });
    deliver(corrected, REBASED, { rebased: false });
    expect([levelsIn(linked), levelsIn(corrected)]).toEqual([
      [50, 55, 60, 65, 70],
      [100, 55, 60, 65, 70],
    ]);
  });

  test('needs no question if it brings its whole history', () => {
    expect(deliver(stored(), { 1: 50, ...REBASED })).toMatchObject({ revised: 4, added: 1 });
  });

  test('and returns are never stored under the id of levels', () => {
    expect(() => deliver(stored(), { 5: 0.01 }, { kind: 'returns' })).toThrow('is stored as levels');
  });
});
