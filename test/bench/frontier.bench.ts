import { runLocally } from '@ballast/studies/local';
import { Platform } from '@ballast/testing/platform';
import { hasShared, ROOT, sharedCase, sharedPath } from '@ballast/testing/shared';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { quantile, report, seconds } from './report';

const CASE = 'frontier.or-library-225';
const POINTS = 50;
const [WARM_UPS, REPEATS] = [5, 15];
const PYTHON = process.env.PYTHON ?? 'python3';
/** Where Debian's python3-cvxopt installs to. */
const SYSTEM_PYTHON = '/usr/bin/python3';

function python(interpreter: string, script: string) {
  const { status, stdout, stderr, error } = spawnSync(interpreter, [script, sharedPath('cases', `${CASE}.json`)], {
    encoding: 'utf8',
  });
  return status === 0 ? { stdout } : { failure: error?.message ?? stderr.trim().split('\n').at(-1) };
}

/** Each run has an input of its own, so that the platform cannot answer from a stored one. */
async function timeRuns(label: string, market, run) {
  const times = [];
  for (let repeat = 0; repeat < WARM_UPS + REPEATS; repeat++) {
    const assets = market.assets.with(0, { ...market.assets[0], name: `Run ${repeat}` });
    times.push(
      await seconds(async () => {
        const { result, error } = await run({ market: { ...market, assets }, points: POINTS });
        if (result?.portfolios.length !== POINTS) throw new Error(`The run failed: ${JSON.stringify(error)}`);
      }),
    );
  }
  const median = quantile(times.slice(WARM_UPS), 0.5);
  report(`${label}: first run`, 1000 * times[0], 'ms');
  report(`${label}: median of ${REPEATS} after ${WARM_UPS} warm-ups`, 1000 * median, 'ms');
  return median;
}

async function timeOverHttp(market) {
  const platform = await Platform.start();
  try {
    return await timeRuns('Over HTTP', market, (input) => platform.study('frontier', input));
  } finally {
    await platform.stop();
  }
}

function compareWithCvxpy(inProcess: number, overHttp: number) {
  const { stdout, failure } = python(PYTHON, sharedPath('baselines/frontier_cvxpy.py'));
  if (failure) {
    console.log(`The ratios to CVXPY were NOT MEASURED: ${failure}`);
    console.log('Set PYTHON to an interpreter that has cvxpy, clarabel and osqp.');
    return;
  }
  const peer = Number(stdout);
  report('CVXPY, the faster of Clarabel and OSQP', 1000 * peer, 'ms');
  report('Times faster than CVXPY, in process', peer / inProcess, 'x', { atLeast: 10 });
  report('Times faster than CVXPY, over HTTP', peer / overHttp, 'x', { atLeast: 3 });
}

async function compareWithStandIn(market, inProcess: number, overHttp: number) {
  const script = join(ROOT, 'test/bench/frontier_cvxopt.py');
  const { stdout, failure } = [PYTHON, SYSTEM_PYTHON].reduce(
    (last, next) => (last.stdout ? last : python(next, script)),
    {} as ReturnType<typeof python>,
  );
  if (failure) return console.log(`The ratios to the stand-in, CVXOPT, were not measured: ${failure}`);
  const { seconds: peer, points } = JSON.parse(stdout);
  report('Stand-in peer: CVXOPT, which is not the peer of the targets', 1000 * peer, 'ms');
  report('Times faster than the stand-in, in process', peer / inProcess, 'x');
  report('Times faster than the stand-in, over HTTP', peer / overHttp, 'x');
  const { portfolios } = (await runLocally('frontier', { market, targets: points.map(([mean]) => mean) })) as never;
  const differences = points.map(([, volatility], i) => Math.abs(volatility / portfolios[i]['volatility'] - 1));
  report("Largest difference from the stand-in's volatilities", 1e6 * Math.max(...differences), 'ppm');
}

async function main() {
  if (!hasShared) return console.log('Not measured: the 225-asset case is in the reference material, which is absent.');
  const { market } = sharedCase(CASE).input;
  console.log(`A ${POINTS}-point frontier of ${market.assets.length} assets, with validation of input and result`);
  const inProcess = await timeRuns('In process', market, async (input) => ({
    result: await runLocally('frontier', input),
  }));
  const overHttp = await timeOverHttp(market);
  compareWithCvxpy(inProcess, overHttp);
  await compareWithStandIn(market, inProcess, overHttp);
}

void main();
