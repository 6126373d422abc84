import { exampleOf, outcomeOf } from '@ballast/testing/local';
import { testCases } from '@ballast/testing/shared';

const STUDIES = ['return-statistics', 'frontier', 'limits', 'var-fit', 'horizon-allocation'];

describe('reference cases', () => testCases(STUDIES, outcomeOf));

test.each(STUDIES)('the example of %s runs, and warns of nothing but what it is there to show', async (study) => {
  const { result, error } = await outcomeOf(study, exampleOf(study));
  expect(error).toBeUndefined();
  expect(result.warnings.map(({ code }) => code)).toEqual(study === 'limits' ? ['limit-breached'] : []);
});
