import type { Warning } from '../fields';
import { formatDate, formatFigure, formatNumber } from './formats';
import { GERMAN_WARNINGS } from './german-warnings';
import { entryOf, type Language } from './language';
import { choiceName, limitName } from './names';

type Value = string | number;

const plain = (value: number) => formatNumber(value, 4).replace(/\.?0+$/, '');

/** What may follow the colon in a template's `{name:style}`. */
const STYLES: Record<string, (value: Value) => string> = {
  percent: (value) => `${plain(Number((Number(value) * 100).toFixed(2)))}%`,
  money: (value) => formatFigure(Number(value), 'money'),
  date: (value) => formatDate(String(value), 'de'),
  year: String,
  limit: (value) => limitName(String(value), 'de'),
  choice: (value) => choiceName(String(value), 'de'),
};

const PLACEHOLDER = /\{(\w+)(?::(\w+))?\}/g;

function filled(template: string, values: Record<string, Value>): string | undefined {
  if ([...template.matchAll(PLACEHOLDER)].some(([, name]) => !Object.hasOwn(values, name))) return undefined;
  return template.replace(PLACEHOLDER, (_, name: string, style?: string) => {
    const value = values[name];
    if (style) return STYLES[style](value);
    return typeof value === 'number' ? plain(value) : value;
  });
}

/** A warning as a sentence. One that cannot be put into German keeps its English message. */
export function warningText({ code, message, values = {} }: Warning, lang: Language): string {
  if (lang !== 'de') return message;
  const templates = [entryOf(GERMAN_WARNINGS, code) ?? []].flat();
  return templates.map((template) => filled(template, values)).find(Boolean) ?? message;
}
