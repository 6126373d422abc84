import { cosinePi, minusTwoLog, sinePi } from './functions';
import { CELL, constant } from './lanes';

function rotate(x: v128, bits: i32): v128 {
  return v128.or(i32x4.shl(x, bits), i32x4.shr_u(x, 32 - bits));
}

const SEEDING_ROUNDS = 6;

/** The generators' four words, a cell each. Stepping all lanes in turn hides the latency of any one. */
const STATE = memory.data(256, 64);

export function startStreams(seed: u32, stream: u32, firstDraw: u32): void {
  for (let vector: u32 = 0; vector < 4; vector++) {
    let a = i32x4.splat(0x9e3779b9);
    let b = i32x4.splat(seed);
    let c = i32x4.splat(stream);
    let d = i32x4.add(i32x4.splat(firstDraw + 4 * vector), i32x4(0, 1, 2, 3));
    for (let round = 0; round < SEEDING_ROUNDS; round++) {
      a = i32x4.add(a, b);
      d = rotate(v128.xor(d, a), 16);
      c = i32x4.add(c, d);
      b = rotate(v128.xor(b, c), 12);
      a = i32x4.add(a, b);
      d = rotate(v128.xor(d, a), 8);
      c = i32x4.add(c, d);
      b = rotate(v128.xor(b, c), 7);
    }
    v128.store(STATE + 16 * vector, a, 0);
    v128.store(STATE + 16 * vector, b, 64);
    v128.store(STATE + 16 * vector, c, 128);
    v128.store(STATE + 16 * vector, d, 192);
  }
}

/** Two steps of xoshiro128++, in four lanes, into two cells. */
function twoWords(to: usize, state: usize): void {
  let a = v128.load(state, 0);
  let b = v128.load(state, 64);
  let c = v128.load(state, 128);
  let d = v128.load(state, 192);
  for (let step: usize = 0; step < 2; step++) {
    v128.store(to + step * CELL, i32x4.add(rotate(i32x4.add(a, d), 7), a));
    const shifted = i32x4.shl(b, 9);
    c = v128.xor(c, a);
    d = v128.xor(d, b);
    b = v128.xor(b, c);
    a = v128.xor(a, d);
    c = v128.xor(c, shifted);
    d = rotate(d, 11);
  }
  v128.store(state, a, 0);
  v128.store(state, b, 64);
  v128.store(state, c, 128);
  v128.store(state, d, 192);
}

/** Fills pairs of cells with random words: in each lane the stream of one draw. */
export function fillWords(to: usize, pairs: usize): void {
  for (const end = to + 2 * pairs * CELL; to < end; to += 2 * CELL) {
    twoWords(to, STATE);
    twoWords(to + 16, STATE + 16);
    twoWords(to + 32, STATE + 32);
    twoWords(to + 48, STATE + 48);
  }
}

const SCALES = memory.data<f32>([0.5, 1.0 / 2147483648, 1.0 / 4294967296]);

/**
 * Box-Muller, in place, on pairs of cells. The first word's upper 31 bits give the radius, and its lowest bit the half
 * of the circle; the second word gives the angle within that half. Two short loops overlap better than one long one.
 */
export function wordsToNormals(from: usize, pairs: usize): void {
  const end = from + 2 * pairs * CELL;
  for (let pair = from; pair < end; pair += 2 * CELL) {
    for (let at = pair; at < pair + CELL; at += 16) {
      const word = v128.load(at);
      const whole = f32x4.add(f32x4.convert_i32x4_s(i32x4.shr_u(word, 1)), constant(SCALES, 0));
      const radius = f32x4.sqrt(minusTwoLog(f32x4.mul(whole, constant(SCALES, 1))));
      v128.store(at, v128.xor(radius, i32x4.shl(word, 31)));
    }
  }
  for (let pair = from; pair < end; pair += 2 * CELL) {
    for (let at = pair; at < pair + CELL; at += 16) {
      const radius = v128.load(at);
      const turn = f32x4.mul(f32x4.convert_i32x4_s(v128.load(at, CELL)), constant(SCALES, 2));
      const square = f32x4.mul(turn, turn);
      v128.store(at, f32x4.mul(radius, cosinePi(square)));
      v128.store(at, f32x4.mul(radius, sinePi(turn, square)), CELL);
    }
  }
}
