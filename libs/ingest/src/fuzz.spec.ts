import { Refusal } from '@ballast/contracts/problems';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { readdirSync, readFileSync } from 'node:fs';
import { stringify } from 'yaml';
import { readDocument } from '.';
import { bytesOf, read, sheetXml, STYLE, workbook, xtbml } from './files.fixture';

/** FUZZ_RUNS and FUZZ_SEED make a longer search. */
const check = (property) =>
  fc.assert(property, { seed: Number(process.env.FUZZ_SEED ?? 1985), numRuns: Number(process.env.FUZZ_RUNS ?? 300) });

const template = (name) => readFileSync(`examples/templates/${name}`, 'utf8').split('\n').slice(0, 10).join('\n');
const SHEET = sheetXml([
  ['date', 'a'],
  [
    { value: 46022, style: STYLE.date },
    { value: 0.02, style: STYLE.percent },
  ],
]);
const SAMPLES = [
  ...readdirSync('examples/templates').map(template),
  '"CubeId";"rendeiduebd"\n"PublishingDate";"2026-10-01 14:30"\n\n"Date";"D0";"D1";"Value"\n"2026-09-29";"CHF";"1J";"0.203"\n',
  'Cube ID;zimoma\nOverview;SARON\n2025-08;-0.06',
  'Life tables (period 1x1), Males\n\nYear Age qx\n2016 109 0.6\n2016 110+ 1',
  'maturity;31.12.2025\n1;1%\n2;2%',
  'year,month,series,value\n2025,1,a,100\n2025,2,a,101',
  xtbml('Male', 'Mortality', [0.1, 1]),
];

const SPLINTERS = [
  ...',;\t\n"\'.-%<>&/#{}[]:*0',
  '',
  '1e999',
  '99999999',
  '__proto__',
  'Total',
  'date',
  'age',
  'NaN',
  '2025',
  'rate',
  'year',
  'qx',
  'id',
];
const damagedText = (samples) =>
  fc
    .tuple(
      fc.constantFrom(...samples),
      fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom(...SPLINTERS)), { maxLength: 4 }),
    )
    .map(([sample, edits]) =>
      edits.reduce(
        (text, [at, cut, splinter]) =>
          text.slice(0, at % text.length) + splinter + text.slice((at % text.length) + cut),
        sample,
      ),
    );

const options = fc.record(
  {
    content: fc.constantFrom('market', 'members', 'life-table', 'correlations', 'scenarios'),
    kind: fc.constantFrom('returns', 'levels', 'rates'),
    unit: fc.constantFrom('percent', 'decimal'),
    decimalMark: fc.constantFrom('point', 'comma'),
    header: fc.constantFrom('date,a', 'age,qx', 'maturity,rate', 'path,year,a', 'id,sex,age,pension'),
    columns: fc.constantFrom('cash', 'id,sex', 'age', 'bondsChf=b'),
    date: fc.constant('2025-12-31'),
    sex: fc.constant('male'),
  },
  { requiredKeys: [] },
);
const fewOptions = fc
  .tuple(options, fc.nat(7), fc.nat(2))
  .map(([all, from, count]) => Object.fromEntries(Object.entries(all).slice(from % 4, (from % 4) + count)));

/** `read` holds a result to its contract, so anything but a result or a refusal fails. */
const survives = (outcome) =>
  outcome.then(
    () => undefined,
    (error) => {
      if (!(error instanceof Refusal)) throw error;
      expect(error.errors.length).toBeGreaterThan(0);
    },
  );

test('a damaged text file is read or refused', () =>
  check(fc.asyncProperty(damagedText(SAMPLES), fewOptions, (file, chosen) => survives(read(file, chosen)))));

test('a damaged sheet is read or refused', () =>
  check(fc.asyncProperty(damagedText([SHEET]), (xml) => survives(read(workbook({ Data: xml }))))));

test('a damaged archive or any bytes are read or refused', () => {
  const zip = workbook({ Data: SHEET });
  const flipped = fc.tuple(fc.nat(zip.length - 1), fc.nat(255)).map(([at, byte]) => zip.with(at, byte));
  const cut = fc.nat(zip.length).map((length) => zip.subarray(0, length));
  return check(fc.asyncProperty(fc.oneof(flipped, cut, fc.uint8Array()), (bytes) => survives(read(bytes))));
});

test('a damaged document is read or refused, and JSON exactly if it is valid', () => {
  const json = '{"a": [1, -2.5e3, {"b": "c\\"d"}], "long": null}';
  return check(
    fc.asyncProperty(damagedText([json, 'a: &x\n  b: [1, 2]\nc: {<<: *x}\nd: |\n  text\n']), async (text) => {
      await survives(readDocument(bytesOf(text)));
      if (!text.startsWith('{"')) return;
      const expected = await Promise.resolve(text)
        .then(JSON.parse)
        .catch(() => 'refused');
      expect(await readDocument(bytesOf(text)).catch(() => 'refused')).toEqual(expected);
    }),
  );
});

test('any value survives JSON and YAML', () =>
  check(
    fc.asyncProperty(fc.jsonValue({ maxDepth: 4 }), async (inner) => {
      const json = JSON.stringify({ inner });
      expect(JSON.stringify(await readDocument(bytesOf(json)))).toBe(json);
      expect(JSON.stringify(await readDocument(bytesOf(stringify(JSON.parse(json)))))).toBe(json);
    }),
  ));

const member = fc.record({
  sex: fc.constantFrom('male', 'female'),
  birthDate: fc
    .date({ min: new Date('1915-01-01'), max: new Date('2005-01-01'), noInvalidDate: true })
    .map((date) => date.toISOString().slice(0, 10)),
  pension: fc.nat(500_000_000).map((cents) => cents / 100),
});
const style = fc.record({
  encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'windows-1252'),
  addBOM: fc.boolean(),
  delimiter: fc.constantFrom(',', ';', '\t'),
  newline: fc.constantFrom('\n', '\r\n', '\n\n'),
  marks: fc.constantFrom(['', '.'], ['', ','], ["'", '.'], ['’', '.'], ['.', ','], [',', '.'], ['\u00a0', ',']),
  dates: fc.constantFrom('iso', 'swiss', 'excel'),
  header: fc.constantFrom(
    ['id', 'sex', 'birthDate', 'pension'],
    ['NR.', 'Geschlecht', 'Geburtsdatum', 'Jährliche Rente'],
    ['Numéro', 'sexe', 'Date de naissance', 'RENTE'],
  ),
  framed: fc.boolean(),
});

function saved(members, { encoding, addBOM, delimiter, newline, marks, dates, header, framed }) {
  const amount = (value) =>
    value
      .toFixed(2)
      .replace('.', '_')
      .replace(/\B(?=(\d{3})+_)/g, marks[0])
      .replace('_', marks[1]);
  const date = (iso) =>
    ({ iso, swiss: iso.split('-').reverse().join('.'), excel: String(Date.parse(iso) / 864e5 + 25569) })[dates];
  const table = [
    header,
    ...members.map(({ id, sex, birthDate, pension }) => [id, sex, date(birthDate), amount(pension)]),
  ];
  const rows = framed
    ? [['Bestand, per 31.12.2025'], [], ...table, ['Total', '', '', '1']].map((row) => ['', ...row, ''])
    : table;
  const lines = rows.map((row) => row.map((cell) => (cell.includes(delimiter) ? `"${cell}"` : cell)).join(delimiter));
  return iconv.encode(lines.join(newline), encoding, { addBOM });
}

test('members come back unchanged however their list is saved', () =>
  check(
    fc.asyncProperty(fc.array(member, { minLength: 1, maxLength: 8 }), style, async (people, how) => {
      const pensioners = people.map((person, i) => ({ id: `00${i}`, ...person }));
      expect((await read(saved(pensioners, how))).members).toEqual({ actives: [], pensioners });
    }),
  ));
