import { importOptionsSchema } from '@ballast/contracts/imports';
import iconv from 'iconv-lite';
import { readdirSync, readFileSync } from 'node:fs';
import writeXlsxFile from 'write-excel-file/node';
import * as z from 'zod';
import { faultyRows, read, refused, settledBy, STYLE, valuesOf, workbook } from './files.fixture';

const CLEAN = 'date,Zürich\n2025-09-30,1234.5\n2025-12-31,1240.25\n';
const VALUES = { Zürich: { '2025-09-30': 1234.5, '2025-12-31': 1240.25 } };
const dated = (first, second) => `date;Zürich\n${first};1234.5\n${second};1240.25`;
const valued = (first, second) => `date;Zürich\n2025-09-30;${first}\n2025-12-31;${second}`;

test.each(
  Object.entries({
    'UTF-8 with a BOM': `\ufeff${CLEAN}`,
    'UTF-16 with a BOM': iconv.encode(CLEAN, 'utf-16le', { addBOM: true }),
    'UTF-16 without one': iconv.encode(CLEAN, 'utf-16be'),
    'Windows-1252': iconv.encode(valued('1’234.50', '1’240.25'), 'windows-1252'),
    'Mac Roman with old line endings': iconv.encode(CLEAN.replaceAll('\n', '\r'), 'macintosh'),
    'decomposed accents': CLEAN.normalize('NFD'),
    tabs: CLEAN.replaceAll(',', '\t'),
    'a separator hint': `sep=|\r\n${CLEAN.replaceAll(',', '|')}`,
    'quotes and padding': ' "date" , "Zürich" \n"2025-09-30", "1,234.50"\n2025-12-31 ,1240.25 ',
    'decimal commas': valued('1234,5', '1.240,25'),
    'both apostrophes': valued("1'234.50", '1’240.25'),
    'French blanks and francs': valued('1\u202f234,50', 'CHF 1 240,25'),
    'Swiss dates': dated('30.09.2025', '31.12.25'),
    'American dates': dated('9/30/2025', '12/31/2025 12:00:00 AM'),
    'month names': dated('30. Sept. 2025', 'décembre 2025'),
    months: dated('2025-09', '202512'),
    quarters: dated('2025Q3', '4. Quartal 2025'),
    'quarters as digits': dated('20253', '20254'),
    "Excel's date numbers": dated('45930', '46022'),
    'a year and a month apart': 'MOIS;Année;Zürich\n9;2025;1234.5\nDez;2025;1240.25',
    'the newest first, and the date last': 'Zürich;DATUM\n1240.25;2025-12-31\n1234.5;2025-09-30',
    'a row for each series': 'date,series,value\n2025-09-30,Zürich,1234.5\n2025-12-31,Zürich,1240.25',
    'titles, empty rows, padding, a total and a footnote': [
      'Indizes, per Ende Quartal;;;',
      'Stichtag;31.12.2025;;',
      ';;;',
      ';Datum;Zürich;',
      ';;CHF;',
      ';30.09.2025;1234,5;',
      '',
      ';31.12.2025;1240,25;geprüft',
      ';Total;2474,75;',
      'Alle Angaben ohne Gewähr',
    ],
    'a workbook': workbook({
      Notes: [['Read me']],
      Data: [
        ['Date', 'Zürich'],
        [{ value: 45901, style: STYLE.month }, "1'234.50"],
        [{ value: 46022.5, style: STYLE.date }, 1240.25],
      ],
    }),
    'a workbook that counts from 1904': workbook(
      {
        Data: [
          ['Date', 'Zürich'],
          [{ value: 44468, style: STYLE.date }, 1234.5],
          ['31.12.2025', 1240.25],
        ],
      },
      'date1904="1"',
    ),
  }),
)('%s reads like the clean file', async (_, file) => {
  expect(valuesOf(await read(file))).toEqual(VALUES);
});

test("another program's workbook reads like the clean file", async () => {
  const day = (iso) => ({ value: new Date(iso), type: Date, format: 'dd/mm/yyyy' });
  const rows = [
    ['date', 'Zürich'],
    [day('2025-09-30'), 1234.5],
    [day('2025-12-31'), 1240.25],
  ];
  expect(valuesOf(await read(await writeXlsxFile(rows).toBuffer()))).toEqual(VALUES);
});

test('only a real percent format makes a cell a decimal', async () => {
  const curve = (value, style) =>
    workbook({
      Curve: [
        ['maturity', 'rate'],
        [10, { value, style }],
      ],
    });
  const rateOf = async (file) => (await read(file, { date: '2025-12-31' })).update.curves[0].curve[0].rate;
  expect(await rateOf(curve(0.15, STYLE.percent))).toBe(0.15);
  expect(await settledBy(curve(0.15, STYLE.literalPercent), { date: '2025-12-31' })).toBe('unit');
});

describe('what is ambiguous names the option that settles it', () => {
  const twoSheets = workbook({
    Old: [
      ['date', 'a'],
      ['2024-12-31', 100],
    ],
    New: [
      ['date', 'a'],
      ['2025-12-31', 110],
    ],
  });
  test.each([
    ['date;a\n03/04/2025;100', 'dateOrder', 'dmy', { '2025-04-03': 100 }],
    ['date;a\n03/04/2025;100', 'dateOrder', 'mdy', { '2025-03-04': 100 }],
    ['date;a\n2025-12-31;21.234', 'decimalMark', 'comma', { '2025-12-31': 21234 }],
    ['date;a\n2025-12-31;21,234', 'decimalMark', 'comma', { '2025-12-31': 21.234 }],
    ['date,a\n2025-11-30,-0.4\n2025-12-31,0.3', 'unit', 'percent', { '2025-11-30': -0.004, '2025-12-31': 0.003 }],
    ['date,a\n2025-11-30,2\n2025-12-31,7', 'kind', 'levels', { '2025-11-30': 2, '2025-12-31': 7 }],
    ['12,2025,107.5', 'header', 'month,year,a', { '2025-12-31': 107.5 }],
    [twoSheets, 'sheet', 'new', { '2025-12-31': 110 }],
    [twoSheets, 'sheet', '1', { '2024-12-31': 100 }],
  ])('case %#', async (file, option, value, values) => {
    const [error] = (await refused(file)).errors;
    expect(error).toMatchObject({ option, message: expect.stringContaining(`"${option}"`) });
    expect(valuesOf(await read(file, { [option]: value }))).toEqual({ a: values });
  });
});

test('text in a mixed or foreign encoding is not garbled', async () => {
  const mixed = Buffer.concat([Buffer.from(CLEAN), Buffer.from('Ohne jede Gewähr', 'latin1')]);
  expect((await refused(mixed)).errors).toMatchObject([{ option: 'encoding', row: 4 }]);
  const cyrillic = iconv.encode('date,Индекс\n2025-12-31,100', 'windows-1251');
  expect(await settledBy(cyrillic)).toBe('encoding');
  expect(Object.keys(valuesOf(await read(cyrillic, { encoding: 'windows-1251' })))).toEqual(['Индекс']);
});

test('dates in both orders are refused', async () => {
  expect(await settledBy(dated('30/09/2025', '12/31/2025'))).toBe('dateOrder');
});

test('all faulty rows are listed, by their lines in the file', async () => {
  const lines = ['"Two\nlines"', 'date,a', '2025-02-30,100', '', '2025-03-31,1O1', '2025-04-30,-102', '2025-05-31,103'];
  expect(await faultyRows([...lines, '2025-05-31,104', '2025-06-30,105,5', '2025-07-31,106'])).toEqual([
    4, 6, 7, 9, 10,
  ]);
});

test('an error or a formula without a value is no empty cell', async () => {
  const cells = [100, { xml: '<c t="e"><v>#REF!</v></c>' }, { xml: '<c><f>A1</f></c>' }];
  expect(await faultyRows(workbook({ Data: [['year', 'a'], ...cells.map((cell, i) => [2020 + i, cell])] }))).toEqual([
    3, 4,
  ]);
});

test('a stray quotation mark cannot swallow a row', async () => {
  expect(await faultyRows('id,name,sex,age,pension\n1,"Muster,m,65,100\n2,Meier",f,70,200')).toEqual([2]);
});

test.each([
  'Dear all,\nhere are the figures.',
  '<!DOCTYPE html><title>Not found</title>',
  '{"hello": 1}',
  '%PDF-1.7',
  'SPI,SBI\n16904,138\n16950,139',
  Uint8Array.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 1, 2]),
  Uint8Array.from([0xd0, 0xcf, 0x11, 0xe0, 0xa1]),
])('a file in no known format is refused (%#)', async (file) => {
  expect(await refused(file)).toMatchObject({
    code: 'invalid-input',
    message: expect.stringMatching(/no known format|no column holds dates/),
  });
});

test('options parse from text, refuse what is unknown, and can be documented', async () => {
  expect(importOptionsSchema.parse({ year: '2016', columns: 'a,b' })).toEqual({ year: 2016, columns: 'a,b' });
  expect((await refused(CLEAN, { shet: 'a' })).errors[0].pointer).toBe('/shet');
  expect(z.toJSONSchema(importOptionsSchema, { io: 'input' }).properties.dateOrder.enum).toEqual(['dmy', 'mdy']);
});

test('every template imports', async () => {
  const contents = {};
  for (const name of readdirSync('examples/templates')) {
    const options = name === 'scenarios.csv' ? { kind: 'returns' } : {};
    contents[name] = (await read(readFileSync(`examples/templates/${name}`), options)).content;
  }
  expect(contents).toEqual({
    'correlations.csv': 'correlations',
    'curve.csv': 'market',
    'index-series.csv': 'market',
    'life-table.csv': 'life-table',
    'members.csv': 'members',
    'scenarios.csv': 'scenarios',
  });
});
