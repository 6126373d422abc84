import { faultyRows, read, refused, settledBy, workbook, xtbml } from '../files.fixture';

const TABLES = { male: [{ firstAge: 60, qx: [0.0125, 1] }], female: [{ firstAge: 60, qx: [0.008, 0.5, 1] }] };

test.each([
  'age,qxMale,qxFemale\n60,0.0125,0.008\n61,1,0.5\n62,,1',
  'Alter;MÄNNER (‰);FRAUEN (‰)\n60;12,5;8\n61;1000;500\n62+;;1000',
  'x;qx;lx;qy\n62;;0;1\n61;1;9875;0.5\n60;0.0125;10000;0.008',
  'Sexe;Âge;Probabilité de décès\nH;60;1.25%\nH;61;100%\nF;60;0.8%\nF;61;50%\nF;62;100%',
  workbook({
    Tafel: [
      ['', 'Männer', '', 'Frauen'],
      ['Alter', 'qx', 'ex', 'qx'],
      [60, 0.0125, 1, 0.008],
      [61, 1, 1, 0.5],
      [62, '', '', 1],
    ],
  }),
])('layout %# gives a table for each sex', async (file) => {
  expect((await read(file)).tables).toEqual(TABLES);
});

test('a generation table needs its sex and its base year', async () => {
  const file = 'age,qx,improvement\n60,12.5,0.015\n61,1000,0';
  expect(await settledBy(file)).toBe('unit');
  expect(await settledBy(file, { unit: 'permille' })).toBe('sex');
  expect(await settledBy(file, { unit: 'permille', sex: 'male' })).toBe('year');
  const { tables } = await read(file, { unit: 'permille', sex: 'male', year: 2020 });
  expect(tables.male).toEqual([{ baseYear: 2020, firstAge: 60, qx: [0.0125, 1], improvement: [0.015, 0] }]);
});

test('gaps, repeats and impossible probabilities are all listed', async () => {
  const file = ['age,male', '60,0.01', '61,1.2', '63,0.02', '63,0.02', '64,-0.1', '64.5,0.1', '65,?', '66,0.1'];
  expect(await faultyRows(file)).toEqual([3, 4, 5, 6, 7, 8]);
});

const hmd = (title) => [
  `Utopia, ${title}\tLast modified: 15 May 2018;  Methods Protocol: v6 (2017)`,
  '',
  '  Year   Age       mx       qx    ax',
  '  2015   109   0.9   0.62  0.50',
  '  2015   110+  0.9   1.00  1.25',
  '  2016   109   0.9   0.61  0.50',
  '  2016   110+  0.9   1.00  1.25',
];

test('the Human Mortality Database keeps each year', async () => {
  const file = hmd('Life tables (period 1x1), Females');
  expect(await read(file)).toMatchObject({
    format: 'hmd',
    tables: {
      male: [],
      female: [
        { baseYear: 2015, firstAge: 109, qx: [0.62, 1] },
        { baseYear: 2016, qx: [0.61, 1] },
      ],
    },
  });
  expect(await settledBy(file, { sex: 'male' })).toBe('sex');
});

test('its cohort tables and death rates are not taken for period tables', async () => {
  expect((await refused(hmd('Life tables (cohort 1x1), Males'))).message).toMatch(/year of birth/);
  const rates = ['Utopia, Death rates (period 1x1)', 'Year Age Female Male', '2016 0 0.003 0.004'];
  expect((await refused(rates)).message).toMatch(/death rates/);
});

describe('XTbML', () => {
  const TABLE = xtbml('Invented – Female', 'Annuitant Mortality', [0.008, 0.5, 1]);

  test('gives tables and scales', async () => {
    expect((await read(TABLE)).tables.female).toEqual([{ name: 'Invented – Female', ...TABLES.female[0] }]);
    expect((await read(xtbml('Male', 'Projection Scale', [0.01]))).scales).toEqual({
      male: { firstAge: 60, rates: [0.01] },
    });
  });

  test('cites the lines of faults', async () => {
    expect(await faultyRows(xtbml('Male', 'Mortality', [0.01, 7, '', 1]))).toEqual([5, 6]);
  });

  test.each([
    [TABLE.replace('</AxisDef>', '</AxisDef><AxisDef><AxisName>Duration</AxisName></AxisDef>'), /by age alone/],
    [TABLE.replace('Annuitant Mortality', 'Claim Incidence'), /of the type/],
    [TABLE.replace('<ScalingFactor>0', '<ScalingFactor>3'), /ScalingFactor/],
    [TABLE.replace('</AxisName>', '</AxisName><MaxScaleValue>63</MaxScaleValue>'), /missing/],
    [TABLE.slice(0, -30), /cut off/],
    [TABLE.replace('<XTbML>', '<!DOCTYPE a [<!ENTITY b "c">]><XTbML>'), /entities/],
  ])('refuses what it would misread (%#)', async (file, message) => {
    expect((await refused(file)).message).toMatch(message);
  });
});
