import { seriesId } from '@ballast/contracts/fields';
import { quoted, type Reading } from '../reading';
import type { Column, Table } from '../sheets/table';

const idSchema = seriesId();

/** The headings as ids of assets or variables. One that cannot serve is recorded as a fault. */
export function checkIds(columns: Column[], { headerLine }: Table, reading: Reading): string[] {
  const ids = columns.map(({ name }) => name);
  if (ids.length === 0) reading.fault(headerLine, 'no column is headed by an id. Add one for each variable');
  ids.forEach((id, i) => {
    if (!idSchema.safeParse(id).success)
      reading.fault(headerLine, `${quoted(id)} cannot be an id. Give another of up to 100 characters`);
    else if (ids.indexOf(id) < i) reading.fault(headerLine, `${quoted(id)} heads two columns. Keep one`);
  });
  return ids;
}
