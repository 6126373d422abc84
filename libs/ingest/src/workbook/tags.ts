import { damaged } from './archive';

export interface TagHandlers {
  open?: (name: string, attributes: string) => void;
  /** `text` is what stood directly before the closing tag. */
  close?: (name: string, text: string) => void;
}

const TAG = /<(\/?)(?:[\w.-]+:)?([\w.-]+)((?:[\s/][^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*){0,200})?)>/y;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const SKIPPED: [string, string][] = [
  ['<![CDATA[', ']]>'],
  ['<!--', '-->'],
  ['<?', '?>'],
];

function unescaped(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(
    /&(?:(amp|lt|gt|quot|apos)|#(\d{1,6})|#x([\da-fA-F]{1,5}));/g,
    (_, name?: string, decimal?: string, hex?: string) =>
      name ? ENTITIES[name] : String.fromCodePoint(decimal ? Number(decimal) : parseInt(hex!, 16)),
  );
}

const attributePatterns = new Map<string, RegExp>();

export function attribute(attributes: string, name: string): string | undefined {
  let pattern = attributePatterns.get(name);
  if (!pattern) attributePatterns.set(name, (pattern = new RegExp(`[\\s:]${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`)));
  const match = pattern.exec(attributes);
  return match ? unescaped(match[1] ?? match[2]) : undefined;
}

/** Walks a workbook part in one pass and builds no tree, so that a sheet costs little more than its values. */
export function scanTags(xml: string, { open, close }: TagHandlers): void {
  let text = '';
  for (let from = 0, at = xml.indexOf('<'); at >= 0; at = xml.indexOf('<', from)) {
    if (at > from) text += unescaped(xml.slice(from, at));
    TAG.lastIndex = at;
    const tag = TAG.exec(xml);
    if (!tag) {
      const [start, end] = SKIPPED.find(([opening]) => xml.startsWith(opening, at)) ?? [];
      const stop = end ? xml.indexOf(end, at) : -1;
      if (stop < 0) throw damaged();
      if (end === ']]>') text += xml.slice(at + start!.length, stop);
      from = stop + end!.length;
      continue;
    }
    from = TAG.lastIndex;
    const [, closing, name, attributes] = tag;
    if (!closing) open?.(name, attributes);
    if (closing || attributes.endsWith('/')) close?.(name, closing ? text : '');
    text = '';
  }
}
