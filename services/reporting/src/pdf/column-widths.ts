/** Generous averages for Roboto, as shares of the font size. */
const LETTER = 0.53;
const DIGIT = 0.57;
const LONGEST_WORD = 22;
const COMFORTABLE_FIGURES = 78;

export interface ColumnTexts {
  heading: string;
  cells: string[];
  /** Figures and dates, which must not wrap. */
  isFixed: boolean;
}

const longest = (texts: string[]) => texts.reduce((most, { length }) => Math.max(most, length), 0);
const longestWord = (texts: string[]) =>
  Math.min(LONGEST_WORD, longest(texts.flatMap((text) => text.split(/[ \n]|(?<=-)/))));
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

function demandOf({ heading, cells, isFixed }: ColumnTexts, fontSize: number) {
  const cell = isFixed ? longest(cells) * DIGIT : longestWord(cells) * LETTER;
  const least = Math.max(cell, longestWord([heading]) * DIGIT, 1) * fontSize + 1;
  const unwrapped = Math.min(longest([heading, ...cells].flatMap((text) => text.split('\n'))), 120) * LETTER * fontSize;
  return { least, wanted: Math.max(least, isFixed ? Math.min(unwrapped, COMFORTABLE_FIGURES) : unwrapped) };
}

/**
 * Widths that fill `room` exactly, and the largest font size at which no figure wraps. pdfmake's own automatic widths
 * would push a table off the page for one long word, whereas in a fixed width it breaks the word.
 */
export function columnWidths(columns: ColumnTexts[], room: number): { widths: number[]; fontSize: number } {
  const leastAt = (size: number) => sum(columns.map((column) => demandOf(column, size).least));
  const fontSize = [8.5, 8, 7.5, 7, 6.5].find((size) => leastAt(size) <= room) ?? 6;
  const demands = columns.map((column) => demandOf(column, fontSize));
  const [least, wanted] = [leastAt(fontSize), sum(demands.map((demand) => demand.wanted))];
  if (least >= room) return { fontSize, widths: demands.map((demand) => (demand.least * room) / least) };
  if (wanted > room) {
    const granted = (room - least) / (wanted - least);
    return { fontSize, widths: demands.map((demand) => demand.least + granted * (demand.wanted - demand.least)) };
  }
  const hasText = columns.some(({ isFixed }) => !isFixed);
  const stretch = columns.map(({ isFixed }, index) => (!isFixed ? 3 : hasText || index > 0 ? 1 : 0.2));
  return {
    fontSize,
    widths: demands.map((demand, i) => demand.wanted + ((room - wanted) * stretch[i]) / sum(stretch)),
  };
}
