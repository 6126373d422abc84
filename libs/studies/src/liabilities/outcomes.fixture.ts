import { outcomeOf } from '@ballast/testing/local';

/** The result of a study that must succeed. */
export async function resultOf(study, input) {
  const { result, error } = await outcomeOf(study, input);
  expect(error).toBeUndefined();
  return result;
}

/** The sorted pointers of a refusal. */
export async function faultsOf(study, input, code = 'invalid-input') {
  const { error } = await outcomeOf(study, input);
  expect(error?.code).toBe(code);
  return error.errors.map(({ pointer }) => pointer).sort();
}

export const codesOf = (result) => result.warnings.map(({ code }) => code);
export const relativeError = (value, exact) => Math.abs(value / exact - 1);
