import type { Study } from '@ballast/contracts/declaration';
import * as z from 'zod';
import { table } from './table';
import { figure } from './text';

interface Shape {
  unit?: string;
  properties?: Record<string, Shape>;
  additionalProperties?: Shape | boolean;
  items?: Shape;
  anyOf?: Shape[];
}

interface Cell {
  label: string;
  text: string;
}

interface List {
  label: string;
  rows: unknown[];
  shape?: Shape;
}

const MOST_ROWS = 60;
const MOST_COLUMNS = 9;
const SHORT_LIST = 12;

const isBranch = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;
const words = (key: string) => key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
const unwrapped = (shape?: Shape): Shape | undefined => (shape?.anyOf ? { ...shape.anyOf[0], ...shape } : shape);

function textOf(value: unknown, shape?: Shape): string {
  if (typeof value === 'number') return figure(value, unwrapped(shape)?.unit);
  return typeof value === 'string' || typeof value === 'boolean' ? String(value) : '-';
}

/** Splits a value into its single figures and its lists. */
function flatten(value: unknown, wrapped: Shape | undefined, label: string, found: { cells: Cell[]; lists: List[] }) {
  const shape = unwrapped(wrapped);
  if (Array.isArray(value)) {
    const isShort = value.length <= SHORT_LIST && !value.some(isBranch);
    if (!isShort) found.lists.push({ label, rows: value, shape: shape?.items });
    else if (value.length > 0)
      found.cells.push({ label, text: value.map((item) => textOf(item, shape?.items)).join(' ') });
  } else if (isBranch(value)) {
    for (const [key, child] of Object.entries(value)) {
      const field = shape?.properties && Object.hasOwn(shape.properties, key) ? shape.properties[key] : undefined;
      const entry = typeof shape?.additionalProperties === 'object' ? shape.additionalProperties : undefined;
      const name = field ? words(key) : key;
      flatten(child, field ?? entry, label ? `${label} / ${name}` : name, found);
    }
  } else {
    found.cells.push({ label, text: textOf(value, shape) });
  }
  return found;
}

/** `count` items spread evenly, with the first and the last. */
function spread<Item>(items: Item[], count: number): Item[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, i) => items[Math.round((i * (items.length - 1)) / (count - 1))]);
}

/** Narrow entries go one to a line, and wide ones side by side. */
function listTable({ label, rows, shape }: List): string[] {
  const flat = rows.map((row) => flatten(row, shape, '', { cells: [], lists: [] }));
  const labels = [...new Set(flat.flatMap(({ cells }) => cells.map((cell) => cell.label)))];
  const isWide = labels.length > MOST_COLUMNS;
  const shown = spread(flat, isWide ? MOST_COLUMNS - 1 : MOST_ROWS);
  const texts = shown.map(({ cells }) => new Map(cells.map((cell) => [cell.label, cell.text])));
  const title = shown.length < flat.length ? `${label} (${shown.length} of ${flat.length}; --json has all)` : label;
  const body = isWide
    ? table(spread(labels, 4 * MOST_ROWS).map((name) => [name, ...texts.map((text) => text.get(name) ?? '')]))
    : table(
        texts.map((text) => labels.map((name) => text.get(name) ?? '')),
        labels,
      );
  const inner = [...new Set(flat.flatMap(({ lists }) => lists.map((list) => list.label)))].filter(Boolean);
  if (labels.length === 0) return [`${label}: see --json`];
  const details =
    flat.length <= 3
      ? flat.flatMap(({ lists }, i) =>
          lists.flatMap((list) => listTable({ ...list, label: `${label} ${i + 1} / ${list.label}` })),
        )
      : [];
  const rest = details.length === 0 && inner.length > 0 ? `\n(--json also has each entry's ${inner.join(', ')})` : '';
  return [`${table([[title]])}\n${body}${rest}`, ...details];
}

/** Any study's result as text, formatted by the units in its schema. */
export function resultTables(study: Study, { warnings, ...result }: { warnings: unknown }): string {
  const shape = z.toJSONSchema(study.result, { unrepresentable: 'any' }) as Shape;
  const { cells, lists } = flatten(result, shape, '', { cells: [], lists: [] });
  const figures = table(cells.map(({ label, text }) => [label, text]));
  return [study.summary, figures, ...lists.flatMap(listTable)].filter(Boolean).join('\n\n');
}
