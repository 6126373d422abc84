import { FORMAT_VERSION, migrate } from './format';

const STEPS = [(_, value) => [...value, 'to 2'], (store, value) => [...value, `${store} to 3`]];

test('a record passes through every migration after its own version, in order', () => {
  expect([1, 2, 3].map((format) => migrate('funds', format, [], STEPS))).toEqual([
    ['to 2', 'funds to 3'],
    ['funds to 3'],
    [],
  ]);
});

test('a record from a later release is refused, not misread', () => {
  expect(() => migrate('funds', FORMAT_VERSION + 1, {})).toThrow('Upgrade');
});
