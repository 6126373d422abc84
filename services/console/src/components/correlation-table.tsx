import { decimal } from '../language/format';
import { useAssets } from '../market/assets';
import { numeric, Table, text } from './table';

/** Correlations, shaded by sign and size. */
export function CorrelationTable({ ids, matrix }: { ids: string[]; matrix: number[][] }) {
  const { nameOf } = useAssets();
  const shaded = (value: number) => (
    <span
      className="shaded"
      style={{ background: `rgb(${value < 0 ? '200 110 50' : '47 116 168'} / ${Math.abs(value) * 0.4})` }}
    >
      {decimal(value, 2)}
    </span>
  );
  return (
    <Table
      rows={matrix}
      columns={[
        text('', (_, row) => `${row + 1}. ${nameOf(ids[row])}`),
        ...ids.map((_, column) => numeric(`${column + 1}.`, (row: number[]) => shaded(row[column]))),
      ]}
    />
  );
}
