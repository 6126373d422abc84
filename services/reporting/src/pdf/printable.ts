/** The letters of Roboto, the font that comes with pdfmake: Latin, Greek, Cyrillic, and common signs. */
const IN_FONT =
  '\\n\\x20-\\x7e\\xa0-\\u017f\\u018f\\u0192\\u01a0\\u01a1\\u01af\\u01b0\\u01fa-\\u01ff\\u0218-\\u021b\\u0259\\u02bc' +
  '\\u0384-\\u038a\\u038c\\u038e-\\u03a1\\u03a3-\\u03ce\\u0400-\\u0482\\u048a-\\u0513\\u1e80-\\u1e85\\u1e9e\\u1ea0-\\u1ef9' +
  '\\u2000-\\u200b\\u2010\\u2011\\u2013-\\u2015\\u2017-\\u201e\\u2020-\\u2022\\u2026\\u2030\\u2032\\u2033\\u2039\\u203a' +
  '\\u20a3\\u20a4\\u20a6-\\u20ac\\u20b9\\u20ba\\u20bd\\u2116\\u2122\\u2211\\u2212\\u221a\\u221e\\u2248\\u2260\\u2264\\u2265';

const NOT_IN_FONT = new RegExp(`[^${IN_FONT}]`, 'gu');

const codeOf = (character: string) => (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');

/** A character that the font lacks is named, as in `[U+65E5]`. Left alone it would print as a blank box. */
export function printable(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[\t\r\u202f]/g, ' ')
    .replace(NOT_IN_FONT, (character) => `[U+${codeOf(character)}]`);
}

/** Printable, on one line, and no longer than `most`. For places that repeat a text which stands in full elsewhere. */
export function shortened(text: string, most: number): string {
  const line = printable(text).replaceAll('\n', ' ');
  return line.length > most ? `${line.slice(0, most)}…` : line;
}
