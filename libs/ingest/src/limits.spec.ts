import { LIMITS } from '@ballast/contracts/fields';
import { PARSER_LIMITS, readDocument } from '.';
import { bytesOf, refusalFrom, refused, sheetXml, workbook } from './files.fixture';

const ROWS = [
  ['date', 'a'],
  ['2025-12-31', 100],
];

/** A workbook whose directory gives another unpacked size for its sheet, which is its last part. */
function claiming(size, sheet) {
  const zip = Buffer.from(workbook({ Data: sheet }));
  zip.writeUInt32LE(size, zip.lastIndexOf('PK\x01\x02') + 24);
  return zip;
}

const farCells = Array(2000).fill([{ xml: '<c r="XFD1"><v>1</v></c>' }]);
const numbered = (count) => Array.from({ length: count }, (_, i) => `a${i}`);

test.each([
  ['64 MiB', () => Buffer.alloc(LIMITS.uploadBytes + 1)],
  ['unpacks to', () => claiming(LIMITS.unpackedWorkbookBytes + 1, ROWS)],
  ['cells', () => workbook({ Data: farCells })],
  ['cells', () => `date,${numbered(1999)}\n${'2025-12-31,1\n'.repeat(13_000)}`],
  ['rows', () => '\n'.repeat(PARSER_LIMITS.rows + 1)],
  ['columns', () => ';'.repeat(PARSER_LIMITS.columns) + 'a'],
  ['members', () => `id,sex,age,pension\n${'1,m,1,1\n'.repeat(LIMITS.members + 1)}`],
  ['assets', () => [`,${numbered(LIMITS.assets + 1)}`, ...numbered(LIMITS.assets + 1).map((id) => `${id},1`)]],
  ['XTbML', () => `<XTbML>${' '.repeat(PARSER_LIMITS.xmlBytes)}`],
])('a file past the limit is refused: %s', async (limit, file) => {
  expect(await refused(file())).toMatchObject({ code: 'too-large', message: expect.stringContaining(limit) });
});

test('unpacking stops at the size that a workbook declares', async () => {
  expect((await refused(claiming(1000, sheetXml(ROWS) + ' '.repeat(1e6)))).message).toMatch(/damaged/);
});

const nested = (depth, open = '[', close = ']') => open.repeat(depth) + close.repeat(depth);
const laughs = Array.from({ length: 12 }, (_, i) => `a${i + 1}: &a${i + 1} [${Array(9).fill(`*a${i}`).join(', ')}]`);

test.each(
  [
    nested(LIMITS.nesting + 1),
    nested(1e6),
    `a: ${nested(LIMITS.nesting)}`,
    `a: ${nested(1e5)}`,
    '- '.repeat(1e5),
    'a: &a [*a]',
    ['a0: &a0 [1]', ...laughs],
    `a: &a 1\nb: [${'*a, '.repeat(PARSER_LIMITS.yamlAliases + 1)}]`,
    `a: ${'x'.repeat(PARSER_LIMITS.yamlBytes)}`,
  ].map((file) => [file]),
)('a document past a limit is refused (%#)', async (file) => {
  expect((await refusalFrom(readDocument(bytesOf(file)))).code).toBe('too-large');
});

test('a document at the limit of nesting is read', async () => {
  const value = JSON.parse(`{"a": ${nested(LIMITS.nesting - 1)}}`);
  expect(await readDocument(bytesOf(JSON.stringify(value)))).toEqual(value);
  expect(await readDocument(bytesOf(`a: ${nested(LIMITS.nesting - 1)}`))).toEqual(value);
});
