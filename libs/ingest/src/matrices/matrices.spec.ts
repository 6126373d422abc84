import { faultyRows, read, settledBy } from '../files.fixture';

test.each([
  ',a,b,c\na,1,0.2,-0.3\nb,0.2,1,0\nc,-0.3,0,1',
  'Korrelationen\nKlasse;a;b;c\na;1\nb;0,2;1\nc;-0,3;0;1',
  ',a,b,c\nC,-30,0,100\nA,100,20,-30\nB,20,100,0',
  'id,a,b,c,remark\na,,20%,-30%,checked\nb,,,0%\nc,,,100%',
  'a,b,c\n1,0.2,-0.3\n0.2,1,0\n-0.3,0,1',
])('correlations in layout %# are matched by id', async (file) => {
  expect((await read(file)).correlations).toEqual({
    ids: ['a', 'b', 'c'],
    matrix: [
      [1, 0.2, -0.3],
      [0.2, 1, 0],
      [-0.3, 0, 1],
    ],
  });
});

test('faulty correlations are listed with their rows', async () => {
  expect(await faultyRows(',a,b,c\na,0.04,0.2,\nb,0.25,1,\nc,,1.5,1')).toEqual([2, 3, 4, 4]);
  expect(await faultyRows(',a,b,c\na,1\nb,0.2,1\nd,0,0,1')).toEqual([1, 4]);
});

const SCENARIOS = ['Szenario;Periode;a;b', '2;1;5%;6%', '1;2;3%;4%', '1;1;1%;2%', '2;2;7%;8%'];
const OPTIONS = { kind: 'returns', periodsPerYear: '4' };

test('scenarios are arranged by path and period', async () => {
  expect(await settledBy(SCENARIOS)).toBe('kind');
  expect(await settledBy(SCENARIOS, { kind: 'returns' })).toBe('periodsPerYear');
  expect((await read(SCENARIOS, OPTIONS)).scenarios).toEqual({
    ids: ['a', 'b'],
    kind: 'returns',
    periodsPerYear: 4,
    paths: [
      [
        [0.05, 0.06],
        [0.07, 0.08],
      ],
      [
        [0.01, 0.02],
        [0.03, 0.04],
      ],
    ],
  });
});

test('a path needs each period once, with all its values', async () => {
  expect(await faultyRows([...SCENARIOS, '2;2;7%;8%', '3;2;1%;1%', '4;1;;1%', '4;2;-150%;1%'], OPTIONS)).toEqual([
    6, 7, 8, 9,
  ]);
});
