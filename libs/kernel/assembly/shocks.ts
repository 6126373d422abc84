import { Job } from './job';
import { CELL } from './lanes';
import { addTwoColumns, addTwoRows } from './products';
import { fillWords, startStreams, wordsToNormals } from './random';

function negate(from: usize, cells: usize): void {
  for (const end = from + cells * CELL; from < end; from += 16) v128.store(from, f32x4.neg(v128.load(from)));
}

/** ε + u·(target − u'ε) for each direction u. The targets are used up. */
function stratify(job: Job, count: usize, targets: usize): void {
  for (let pair: usize = 0; pair < job.directionPairs; pair++) {
    const directions = job.directions + pair * count * 8;
    const gaps = targets + pair * 2 * CELL;
    negate(gaps, 2);
    addTwoRows(gaps, directions, job.shocks, count);
    negate(gaps, 2);
    addTwoColumns(job.shocks, count, directions, gaps);
  }
}

/** Multiplies all shocks of a period by one scale, picked by the top 12 bits of that period's word. */
function fattenTails(job: Job, periods: usize, words: usize): void {
  for (let period: usize = 0; period < periods; period++) {
    const scales = words + period * CELL;
    for (let at = scales; at < scales + CELL; at += 4) {
      store<f32>(at, load<f32>(job.tailScales + 4 * (load<u32>(at) >> 20)));
    }
    const shocks = job.shocks + period * job.variables * CELL;
    for (let offset: usize = 0; offset < job.variables * CELL; offset += 16) {
      v128.store(shocks + offset, f32x4.mul(v128.load(shocks + offset), v128.load(scales + (offset % CELL))));
    }
  }
}

/** The independent shocks of 16 draws, by period and variable. */
export function drawShocks(job: Job, seed: u32, stream: u32, firstDraw: u32, targets: usize): void {
  const periods = job.years * job.periodsPerYear;
  const count = periods * job.variables;
  const pairs = (count + 1) / 2;
  startStreams(seed, stream, firstDraw);
  fillWords(job.shocks, pairs + (job.tailScales ? (periods + 1) / 2 : 0));
  wordsToNormals(job.shocks, pairs);
  stratify(job, count, targets);
  if (job.tailScales) fattenTails(job, periods, job.shocks + 2 * pairs * CELL);
}
