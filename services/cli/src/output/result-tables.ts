import type { Study } from '@ballast/contracts/declaration';
import * as z from 'zod';
import { partsOf, type List, type Shape } from './result-parts';
import { table } from './table';
import { printable } from './text';

const MOST_ROWS = 60;
const MOST_COLUMNS = 9;
const WIDEST_CELL = 32;
/** The lists inside so few entries are shown too. */
const FEW_ENTRIES = 3;

/** `count` items spread evenly, with the first and the last. */
function spread<Item>(items: Item[], count: number): Item[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, i) => items[Math.round((i * (items.length - 1)) / (count - 1))]);
}

const distinct = (labelled: { label: string }[]) => [...new Set(labelled.map(({ label }) => label))];

/** Narrow entries go one to a line, and wide ones side by side. */
function listTables({ label, rows, shape }: List, levels?: number[]): string[] {
  const entries = rows.map((row) => partsOf(row, shape, levels));
  const labels = distinct(entries.flatMap(({ cells }) => cells));
  if (labels.join('') === '') return [`${printable(label)}: see --json`];

  const isWide = labels.length > MOST_COLUMNS;
  const shown = spread(entries, isWide ? MOST_COLUMNS - 1 : MOST_ROWS);
  const texts = shown.map(({ cells }) => new Map(cells.map((cell) => [cell.label, cell.text])));
  const body = isWide
    ? table(labels.map((name) => [name, ...texts.map((text) => text.get(name) ?? '')]))
    : table(
        texts.map((text) => labels.map((name) => text.get(name) ?? '')),
        labels,
      );
  const title = shown.length < entries.length ? `${label} (${shown.length} of ${entries.length}; --json has all)` : label;
  const own = `${printable(title)}\n${body}`;
  if (entries.length <= FEW_ENTRIES) {
    const inner = entries.flatMap(({ lists }, i) => lists.map((list) => ({ ...list, label: `${label} ${i + 1} / ${list.label}` })));
    return [own, ...inner.flatMap((list) => listTables(list, levels))];
  }
  const inner = distinct(entries.flatMap(({ lists }) => lists)).join(', ');
  return [inner ? `${own}\n(--json also has each entry's ${printable(inner)})` : own];
}

/** Any study's result as text, formatted by the units in its schema. */
export function resultTables(study: Study, { warnings, ...result }: { warnings: unknown; quantileLevels?: number[] }): string {
  const shape = z.toJSONSchema(study.result, { unrepresentable: 'any' }) as Shape;
  const { cells, lists } = partsOf(result, shape, result.quantileLevels);
  const figures = table(cells.filter(({ text }) => text.length <= WIDEST_CELL).map(({ label, text }) => [label, text]));
  const lines = cells.filter(({ text }) => text.length > WIDEST_CELL).map(({ label, text }) => printable(`${label}: ${text}`));
  return [study.summary, figures, lines.join('\n'), ...lists.flatMap((list) => listTables(list, result.quantileLevels))]
    .filter(Boolean)
    .join('\n\n');
}
