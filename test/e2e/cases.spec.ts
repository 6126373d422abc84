import { STUDIES } from '@ballast/contracts/catalogue';
import { exampleOf, outcomeOf } from '@ballast/testing/local';
import { ballast, usePlatform } from '@ballast/testing/platform';
import { testCases } from '@ballast/testing/shared';

const platform = usePlatform();
const names = STUDIES.map(({ name }) => name);

describe('reference cases through the services', () =>
  testCases(names, (study, input) => platform().study(study, input)));

describe('reference cases through `ballast run`', () =>
  testCases(['pkst', 'reserve'], (study, input) => {
    const { status, stdout } = ballast(['run', study, '-', '--json'], { input: JSON.stringify(input) });
    const run = JSON.parse(stdout);
    expect(status).toBe(run.error ? 2 : 0);
    return run;
  }));

test.each(names)('the example of %s gives the same numbers in the services as in process', async (study) => {
  const [run, local] = [await platform().study(study, exampleOf(study)), await outcomeOf(study, exampleOf(study))];
  expect(run).toMatchObject({ study, status: 'succeeded', progress: 1, error: null });
  expect(run.result).toEqual(JSON.parse(JSON.stringify(local.result)));
});
