import type { Warning } from '@ballast/contracts/fields';
import { DRAFTERS } from './drafters';
import { Lacking, type FundSituation } from './situation';

export type { FundSituation };

/** An input for a study from a stored fund. Where the fund cannot supply one, it is the example, and a warning says so. */
export function draftOf(
  study: string,
  situation: FundSituation,
  example: () => unknown,
): { input: unknown; warnings: Warning[] } {
  const warnings: Warning[] = [];
  try {
    if (!Object.hasOwn(DRAFTERS, study)) throw new Lacking('data');
    return { input: DRAFTERS[study](situation, warnings), warnings };
  } catch (error) {
    if (!(error instanceof Lacking)) throw error;
    const message = `The fund has no ${error.what} for this study, so this is an illustrative example and not the fund.`;
    return { input: example(), warnings: [{ code: 'draft-is-example', message, values: { lacking: error.what } }] };
  }
}
