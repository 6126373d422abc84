import { attribute, scanTags } from './tags';

/** What a cell's format says about its number. A `month` is a date shown without its day. */
export type Shown = 'date' | 'month' | 'percent' | 'number';

/** The formats that ECMA-376 builds in. */
function builtIn(id: number): Shown {
  if (id === 9 || id === 10) return 'percent';
  if (id === 17) return 'month';
  return (id >= 14 && id <= 16) || id === 22 ? 'date' : 'number';
}

function shownBy(code: string): Shown {
  const symbols = code
    .slice(0, 255)
    .replace(/"[^"]*"|[\\_*].|\[[^\]]*\]/g, '')
    .toLowerCase();
  if (symbols.includes('%')) return 'percent';
  if (/[0#]/.test(symbols.replace(/ss\.0+/, '')) || !/yy|dd?\W*m|m\W*d/.test(symbols)) return 'number';
  return symbols.includes('d') ? 'date' : 'month';
}

/** How each cell style shows a number, by the style's position. */
export function readNumberFormats(styles: string): Shown[] {
  const custom = new Map<number, Shown>();
  const formats: Shown[] = [];
  let section = '';
  scanTags(styles, {
    open(name, attributes) {
      const id = () => Number(attribute(attributes, 'numFmtId'));
      if (name === 'numFmts' || name === 'cellXfs') section = name;
      else if (name === 'numFmt' && section === 'numFmts')
        custom.set(id(), shownBy(attribute(attributes, 'formatCode') ?? ''));
      else if (name === 'xf' && section === 'cellXfs') formats.push(custom.get(id()) ?? builtIn(id()));
    },
    close(name) {
      if (name === section) section = '';
    },
  });
  return formats;
}
