import { exampleOf } from '@ballast/testing/local';
import { Platform } from '@ballast/testing/platform';
import { fundDocument, importCurves, sample } from '@ballast/testing/sample-data';
import { Agent, request } from 'node:http';
import { quantile, report, seconds } from './report';

const start = () => Platform.start({ env: { BALLAST_COMPUTE_NICE: undefined } });

async function withPlatform<Result>(work: (platform: Platform) => Promise<Result>) {
  const platform = await start();
  return work(platform).finally(() => platform.stop());
}

async function startUp() {
  const times = [];
  for (let round = 0; round < 5; round++) {
    let platform: Platform;
    times.push(await seconds(async () => (platform = await start())));
    await platform.stop();
  }
  report('`ballast up` ready on an empty folder, slowest of 5', Math.max(...times), 's', { atMost: 5 });
}

async function latency(platform: Platform) {
  const [agent, body] = [new Agent({ keepAlive: true }), JSON.stringify(exampleOf('pkst'))];
  const options = { method: 'POST', agent, headers: { authorization: `Bearer ${platform.token}` } };
  const call = () =>
    new Promise((resolve, reject) => {
      request(`${platform.url}/v1/studies/pkst`, options, (response) => {
        response
          .resume()
          .on('end', () =>
            response.statusCode === 200 ? resolve(true) : reject(new Error(`pkst gave ${response.statusCode}`)),
          );
      })
        .on('error', reject)
        .end(body);
    });
  const times = [];
  for (let i = 0; i < 8000; i++) times.push(1000 * (await seconds(call)));
  agent.destroy();
  // Five processes take part, and for some thousand calls their compilers compete with them for the cores.
  for (const [label, sample] of [
    ['calls 501 to 3,500 after the start', times.slice(500, 3500)],
    ['calls 5,001 to 8,000', times.slice(5000)],
  ] as const) {
    report(`pkst over HTTP, ${label}: median`, quantile(sample, 0.5), 'ms');
    report('  p99', quantile(sample, 0.99), 'ms', { atMost: 10 });
  }
}

/** From sending the file until the last fund's assessment is stored. */
async function timeUpdate(platform: Platform, funds: number, date: string, percent: number) {
  const [broker, assessed] = [await platform.broker(), new Set()];
  const done = new Promise((resolve) => {
    const subscription = broker.subscribe('ballast.live.assessment', {
      callback(_, message) {
        const { fundId, marketDate, status } = message.json<Record<string, string>>();
        if (marketDate === date && status === 'succeeded' && assessed.add(fundId).size === funds)
          resolve(subscription.unsubscribe());
      },
    });
  });
  await broker.flush();
  const time = await seconds(() => Promise.all([importCurves(platform, { [date]: percent }), done]));
  await platform.settled(600_000);
  return time;
}

async function reassess(platform: Platform, funds: number) {
  await platform.put('/v1/market/assumptions', sample().assumptions);
  for (let first = 0; first < funds; first += 50) {
    await Promise.all(
      Array.from({ length: 50 }, (_, i) =>
        platform.put(`/v1/funds/f${first + i}`, fundDocument({ assets: 480e6 + (160e6 * (first + i)) / funds })),
      ),
    );
  }
  await platform.settled(600_000);
  const first = await timeUpdate(platform, funds, '2026-01-30', 1);
  const later = [
    await timeUpdate(platform, funds, '2026-02-27', 0.9),
    await timeUpdate(platform, funds, '2026-03-31', 1.05),
  ];
  return { first, later: Math.max(...later) };
}

async function main() {
  await startUp();
  await withPlatform(latency);
  const small = await withPlatform((platform) => reassess(platform, 1000));
  report('1,000 funds, first assessment, with all their first alerts', small.first, 's', { atMost: 5 });
  report('1,000 funds reassessed, slower of the next 2 updates', small.later, 's', { atMost: 5 });
  const large = await withPlatform((platform) => reassess(platform, 10_000));
  report('10,000 funds reassessed, slower of the next 2 updates', large.later, 's');
  report('10,000 funds against 1,000', large.later / small.later, 'x', { atMost: 10 });
}

void main();
