import { constant, multiplyAdd } from './lanes';

// Each polynomial interpolates its function at Chebyshev points, to about the precision of a float.

const SINE = memory.data<f32>([3.14159264, -5.16771008, 2.55007739, -0.598290411, 0.0776559122]);
const COSINE = memory.data<f32>([0.999999953, -4.9347928, 4.05841079, -1.33187297, 0.219682424]);
const POWER_OF_TWO = memory.data<f32>([0.693147181, 0.24022349, 0.0555038101, 0.00966636852, 0.00133813025]);
const AREA_TANGENT = memory.data<f32>([-4.00000047, -1.33304533, -0.825898184]);

/** By Estrin's scheme, whose halves do not wait for each other. */
function quartic(coefficients: usize, x: v128): v128 {
  const square = f32x4.mul(x, x);
  const low = multiplyAdd(constant(coefficients, 1), x, constant(coefficients, 0));
  const high = multiplyAdd(constant(coefficients, 3), x, constant(coefficients, 2));
  return multiplyAdd(multiplyAdd(constant(coefficients, 4), square, high), square, low);
}

/** sin(πt) for |t| ≤ ½ */
export function sinePi(t: v128, square: v128): v128 {
  return f32x4.mul(t, quartic(SINE, square));
}

/** cos(πt) for |t| ≤ ½, from t² */
export function cosinePi(square: v128): v128 {
  return quartic(COSINE, square);
}

const ONE = memory.data<f32>([1]);
const MINUS_TWO_LN_TWO = memory.data<f32>([-1.38629436]);
const ROOT_OF_HALF = memory.data<f32>([0.70710678]);

/** −2·ln(u), with u = 2^e·m, m near 1, and ln(m) = 2·artanh((m − 1)/(m + 1)). */
export function minusTwoLog(u: v128): v128 {
  const exponent = i32x4.shr_s(i32x4.sub(u, constant(ROOT_OF_HALF, 0)), 23);
  const mantissa = i32x4.sub(u, i32x4.shl(exponent, 23));
  const s = f32x4.div(f32x4.sub(mantissa, constant(ONE, 0)), f32x4.add(mantissa, constant(ONE, 0)));
  const square = f32x4.mul(s, s);
  let series = multiplyAdd(constant(AREA_TANGENT, 2), square, constant(AREA_TANGENT, 1));
  series = multiplyAdd(series, square, constant(AREA_TANGENT, 0));
  return multiplyAdd(f32x4.convert_i32x4_s(exponent), constant(MINUS_TWO_LN_TWO, 0), f32x4.mul(s, series));
}

const LOG2_E = memory.data<f32>([1.44269504]);
const EXPONENT_RANGE = memory.data<f32>([-125, 125]);
/** Adding 1.5·2^23 rounds a float to a whole number, which is then its lowest bits. */
const ROUNDER = memory.data<f32>([12582912]);

/** e^x = 2^k·2^f with k whole and |f| ≤ ½. Exactly 1 at 0. */
export function exponential(x: v128): v128 {
  let power = f32x4.mul(x, constant(LOG2_E, 0));
  power = f32x4.pmin(f32x4.pmax(power, constant(EXPONENT_RANGE, 0)), constant(EXPONENT_RANGE, 1));
  const rounded = f32x4.add(power, constant(ROUNDER, 0));
  const fraction = f32x4.sub(power, f32x4.sub(rounded, constant(ROUNDER, 0)));
  const value = multiplyAdd(quartic(POWER_OF_TWO, fraction), fraction, constant(ONE, 0));
  return i32x4.add(value, i32x4.shl(rounded, 23));
}
