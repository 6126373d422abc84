import { plainFund } from '../solvency/solvency.fixture';
import { rollForward } from './roll-forward';

const fund = plainFund({ assets: 100, allocation: { a: 0.6, b: 0.4 }, debtors: [{ name: 'X', holdings: { a: 60 } }] });
const level = (date, value) => ({ date, value, revision: 1 });
const B = { asset: 'b', start: level('2025-12-31', 10), end: level('2026-03-31', 10) };

function roll(start, end, marketDate = '2026-03-31') {
  const rolled = rollForward(fund, { asOf: '2025-12-31', levels: [{ asset: 'a', start, end }, B] }, marketDate);
  return { ...rolled.fund, codes: rolled.warnings.map(({ code }) => code) };
}

test('each class follows its index, and a debtor keeps its share of the class', () => {
  const { assets, debtors, codes } = roll(level('2025-12-30', 200), level('2026-03-27', 150));
  expect([assets, debtors[0].holdings.a, codes]).toEqual([expect.closeTo(85, 10), expect.closeTo(0.6 * 85, 10), []]);
});

test.each([
  ['there is no series', null, null, 100, 'index-missing'],
  ['the series starts after the balance sheet', null, level('2026-03-31', 150), 100, 'index-missing'],
  [
    'its last level before the balance sheet is a month old',
    level('2025-11-30', 200),
    level('2026-03-31', 150),
    100,
    'index-missing',
  ],
  ['it ends at the balance sheet', level('2025-12-31', 200), level('2025-12-31', 200), 100, 'index-missing'],
  ['it ends in between', level('2025-12-31', 200), level('2026-01-31', 220), 106, 'index-stale'],
])('the result says so if %s', (_, start, end, assets, code) => {
  expect(roll(start, end)).toMatchObject({ assets: expect.closeTo(assets, 10), codes: [code] });
});

test('assets are never rolled back', () => {
  expect(roll(level('2025-12-31', 200), level('2025-06-30', 100), '2025-06-30')).toMatchObject({
    assets: 100,
    codes: ['market-before-balance-sheet'],
  });
});
