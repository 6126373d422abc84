import { runLocally } from '@ballast/studies/local';
import { exampleOf } from '@ballast/testing/local';
import { rebalanced, testAfter } from './what-if-test';

const solvencyTest = (input) => runLocally('pkst', input);

test.each([
  ['at two rates', undefined],
  ['at a market value', { count: 420, marketValue: 190e6, duration: 11 }],
  ['as payments', { count: 420, cashFlows: { paymentsPerYear: 1, amounts: new Array(20).fill(1e7) } }],
])('with pensions given %s, a shift of the rates agrees with the stress test on both sides', async (_, pensioners) => {
  const input = exampleOf('pkst');
  if (pensioners) input.fund.pensioners = pensioners;
  const before = await solvencyTest(input);
  const stressed = before.stress.find(({ name }) => name === 'rates-down');
  const after = await testAfter(input, { allocation: input.fund.allocation, rateShift: -0.01 }, solvencyTest);
  expect(after.assets).toBeGreaterThan(before.assets);
  expect(after.assets / stressed.assets).toBeCloseTo(1, 12);
  expect(after.liabilities / stressed.liabilities).toBeCloseTo(1, 12);
});

test('a changed weight is offset pro rata, or by one class as far as that goes', () => {
  const weights = { a: 0.5, b: 0.375, c: 0.125 };
  expect(rebalanced(weights, 'a', 0.75)).toEqual({ a: 0.75, b: 0.1875, c: 0.0625 });
  expect(rebalanced(weights, 'a', 0.75, 'c')).toEqual({ a: 0.625, b: 0.375, c: 0 });
  expect(rebalanced({ a: 1, b: 0, c: 0 }, 'a', 0.5)).toEqual({ a: 0.5, b: 0.25, c: 0.25 });
});
