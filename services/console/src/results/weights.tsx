import type { Series } from '../charts/series';
import { numeric, Table, text, type Column } from '../components/table';
import { colourOf } from '../charts/palette';
import { ratio } from '../language/format';
import { useAssets } from '../market/assets';

type Weights = Record<string, number>;

const HELD = 0.0005;

const weightIn = (weights: Weights, id: string) => (Object.hasOwn(weights, id) ? weights[id] : 0);

export const heldIn = (portfolios: Weights[]) =>
  [...new Set(portfolios.flatMap(Object.keys))].filter((id) =>
    portfolios.some((weights) => Math.abs(weightIn(weights, id)) > HELD),
  );

/** One series for each asset that is held. An asset keeps its colour whichever others are held. */
export function weightSeries(portfolios: Weights[], as: Series['as'], nameOf: (id: string) => string): Series[] {
  const all = Object.keys(portfolios[0] ?? {});
  return heldIn(portfolios).map((id) => ({
    name: nameOf(id),
    as,
    colour: colourOf(Math.max(0, all.indexOf(id))),
    values: portfolios.map((weights) => weightIn(weights, id)),
  }));
}

export function weightColumns<Row>(
  rows: Row[],
  weightsOf: (row: Row) => Weights,
  nameOf: (id: string) => string,
): Column<Row>[] {
  const shown = (weight: number) => (Math.abs(weight) > HELD ? ratio(weight) : '–');
  return heldIn(rows.map(weightsOf)).map((id) => numeric(nameOf(id), (row) => shown(weightIn(weightsOf(row), id))));
}

export interface NamedPortfolio {
  name: string;
  weights: Weights;
  /** One for each of the table's measures. */
  figures: string[];
}

/** A few portfolios side by side: their weights, and below them their measures. */
export function PortfolioTable({ portfolios, measures }: { portfolios: NamedPortfolio[]; measures: string[] }) {
  const { nameOf } = useAssets();
  const rows = [
    ...heldIn(portfolios.map(({ weights }) => weights)).map((id) => [
      nameOf(id),
      ...portfolios.map(({ weights }) => ratio(weightIn(weights, id))),
    ]),
    ...measures.map((measure, index) =>
      [measure, ...portfolios.map(({ figures }) => figures[index])].map((cell) => <b>{cell}</b>),
    ),
  ];
  return (
    <Table
      rows={rows}
      columns={[
        text('', (row) => row[0]),
        ...portfolios.map(({ name }, index) => numeric<(typeof rows)[0]>(name, (row) => row[index + 1])),
      ]}
    />
  );
}
