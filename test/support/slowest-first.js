const Sequencer = require('@jest/test-sequencer').default;

/** On a fresh clone jest knows no durations, and a long test that starts last would leave the other workers idle. */
const SLOWEST = [
  'installation',
  'kills',
  'test/browser',
  'cluster',
  'compose',
  'test/deployment',
  'test/e2e',
  'test/faults',
];

function rank({ path }) {
  const index = SLOWEST.findIndex((part) => path.replaceAll('\\', '/').includes(part));
  return index < 0 ? SLOWEST.length : index;
}

module.exports = class SlowestFirst extends Sequencer {
  sort(tests) {
    return tests.toSorted((a, b) => rank(a) - rank(b) || a.path.localeCompare(b.path));
  }
};
