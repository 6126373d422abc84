import { outcomeOf } from '@ballast/testing/local';

export const repeat = (value, length) => Array.from({ length }, () => value);

/** Liabilities of 1,000 that grow at a constant rate, with a constant cash flow. */
export const simpleFund = (years, { assets = 1100, growth = 0, flow = 0, payroll = undefined } = {}) => ({
  assets,
  liabilities: Array.from({ length: years + 1 }, (_, year) => 1000 * (1 + growth) ** year),
  netCashFlows: repeat(flow, years),
  ...(payroll && { payroll: repeat(payroll, years) }),
});

export const oneAsset = (expectedReturn, volatility) => ({
  market: { assets: [{ id: 'mix', expectedReturn, volatility }], correlations: { ids: ['mix'], matrix: [[1]] } },
  allocation: { mix: 1 },
});

/** The mean and standard deviation of the log of a lognormal return. */
export function logMoments(mean, volatility) {
  const s = Math.sqrt(Math.log(1 + (volatility / (1 + mean)) ** 2));
  return { m: Math.log(1 + mean) - (s * s) / 2, s };
}

/** Yearly returns of one asset, a list per scenario. */
export const scenariosOf = (...paths) => ({
  scenarios: {
    ids: ['mix'],
    periodsPerYear: 1,
    kind: 'returns',
    paths: paths.map((path) => path.map((value) => [value])),
  },
  allocation: { mix: 1 },
});

export async function resultOf(study, input) {
  const { result, error } = await outcomeOf(study, input);
  if (error) throw new Error(error.detail);
  return result;
}

export const warningCodes = ({ warnings }) => warnings.map(({ code }) => code);
export const closeTo = (values, digits = 9) => values.map((value) => expect.closeTo(value, digits));

export function expectWithinErrors(value, standardError, expected, errors = 4) {
  expect(standardError).toBeGreaterThan(0);
  expect(Math.abs(value - expected) / standardError).toBeLessThan(errors);
}
