import { ROUTES } from '@ballast/contracts/api';
import { ApiClient } from '../api-client';
import { table } from '../output/table';
import { print, printJson } from '../output/text';

export async function verify(target: string, { json }: { json?: boolean }): Promise<void> {
  const [id, date] = target.split('/');
  const route = date === undefined ? ROUTES.verifyRun : ROUTES.verifyAssessment;
  const verification = await ApiClient.fromSettings().call(route, { params: { id, date } });
  const { identical, comparedValues, differences } = verification;
  if (!identical) process.exitCode = 1;
  if (json) return printJson(verification);
  if (identical) return print(`Verified: all ${comparedValues} stored values agree with a fresh computation.`);
  const rows = differences.map(({ pointer, stored, recomputed }) => [
    pointer,
    JSON.stringify(stored),
    JSON.stringify(recomputed),
  ]);
  print(`The stored result differs from a fresh computation.\n\n${table(rows, ['Field', 'Stored', 'Recomputed'])}`);
}
