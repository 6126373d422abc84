import fc from 'fast-check';
import { readDate, writeDate } from './date-text';
import { readNumber, writeNumber } from './number-text';

test.each([
  ["1'234'567.50", 'money', 1234567.5],
  ['1’234’567', 'money', 1234567],
  ['1 234,5', 'money', 1234.5],
  ['−20', 'money', -20],
  ['1.1', 'ratio', 0.011],
  ['1,125 %', 'ratio', 0.01125],
  ['1e-7', 'number', 1e-7],
  ['  ', 'money', undefined],
])('%s is read as a %s', (text, unit, value) => {
  expect(readNumber(text, unit)).toBe(value);
});

test.each(['1,250', '1,234,567', "12'34", '1.2.3', '5%', '0x10', '1e999', '10 20'])(
  'the amount %s is not guessed at',
  (text) => {
    expect(readNumber(text, 'money')).toBe(text);
  },
);

test('a figure of up to seven digits comes back as it was written', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 9_999_999 }), (digits) => {
      const [ratio, amount] = [Number(`${digits}e-6`), Number(`-${digits}e-2`)];
      expect(readNumber(writeNumber(ratio, 'ratio'), 'ratio')).toBe(ratio);
      expect(readNumber(writeNumber(amount, 'money'), 'money')).toBe(amount);
    }),
    { seed: 1 },
  );
  expect([writeNumber(0.07, 'ratio'), writeNumber(1234567.891, 'money')]).toEqual(['7', "1'234'567.89"]);
});

test('dates are typed day first, and two-digit years are not guessed at', () => {
  expect(['1.4.2026', '2026-04-01', '1.4.26'].map(readDate)).toEqual(['2026-04-01', '2026-04-01', '1.4.26']);
  expect(writeDate('2026-04-01')).toBe('01.04.2026');
});
