import { figure } from './text';

/** The part of a JSON schema that says how to show a value. */
export interface Shape {
  unit?: string;
  properties?: Record<string, Shape>;
  additionalProperties?: Shape | boolean;
  items?: Shape;
  anyOf?: Shape[];
}

export interface List {
  label: string;
  rows: unknown[];
  shape?: Shape;
}

/** A value taken apart into single figures and lists. */
export interface Parts {
  cells: { label: string; text: string }[];
  lists: List[];
}

const SHORT_LIST = 12;

const isBranch = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;
const words = (key: string) => key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
const unwrapped = (shape?: Shape): Shape | undefined => (shape?.anyOf ? { ...shape.anyOf[0], ...shape } : shape);

function textOf(value: unknown, shape?: Shape): string {
  if (typeof value === 'number') return figure(value, unwrapped(shape)?.unit);
  return typeof value === 'string' || typeof value === 'boolean' ? String(value) : '-';
}

/** `levels` name the entries of every list of quantiles. */
export function partsOf(root: unknown, rootShape: Shape | undefined, levels: number[] = []): Parts {
  const { cells, lists }: Parts = { cells: [], lists: [] };

  function addList(rows: unknown[], shape: Shape | undefined, label: string): void {
    if (label.endsWith('quantiles') && rows.length === levels.length) {
      rows.forEach((row, i) => cells.push({ label: `${label} / ${figure(levels[i], 'ratio')}`, text: textOf(row, shape) }));
    } else if (rows.length > SHORT_LIST || rows.some(isBranch)) {
      lists.push({ label, rows, shape });
    } else if (rows.length > 0) {
      cells.push({ label, text: rows.map((row) => textOf(row, shape)).join(' ') });
    }
  }

  function addObject(value: Record<string, unknown>, shape: Shape | undefined, label: string): void {
    const fields = shape?.properties;
    const entry = typeof shape?.additionalProperties === 'object' ? shape.additionalProperties : undefined;
    if (fields?.value && fields.standardError && Object.keys(fields).length === 2) {
      cells.push({ label, text: `${textOf(value.value, fields.value)} ± ${textOf(value.standardError, fields.value)}` });
    } else if (entry?.properties) {
      lists.push({ label, rows: Object.entries(value).map(([id, row]) => ({ id, ...(row as object) })), shape: entry });
    } else {
      for (const [key, child] of Object.entries(value)) {
        const field = fields && Object.hasOwn(fields, key) ? fields[key] : undefined;
        const name = field ? words(key) : key;
        if (field && key === 'standardErrors') lists.push({ label: name, rows: [] });
        else add(child, field ?? entry, label ? `${label} / ${name}` : name);
      }
    }
  }

  function add(value: unknown, wrapped: Shape | undefined, label: string): void {
    const shape = unwrapped(wrapped);
    if (Array.isArray(value)) addList(value, shape?.items, label);
    else if (isBranch(value)) addObject(value, shape, label);
    else if (value !== undefined) cells.push({ label, text: textOf(value, shape) });
  }

  add(root, rootShape, '');
  return { cells, lists };
}
