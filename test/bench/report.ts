/** Prints one measured figure, with its target and whether it was met. */
export function report(label: string, value: number, unit: string, target: { atMost?: number; atLeast?: number } = {}) {
  const { atMost, atLeast } = target;
  let verdict = '';
  if (atMost !== undefined) verdict = `target <= ${atMost}: ${value <= atMost ? 'met' : 'MISSED'}`;
  if (atLeast !== undefined) verdict = `target >= ${atLeast}: ${value >= atLeast ? 'met' : 'MISSED'}`;
  const figure = value >= 100 ? value.toFixed(0) : value.toPrecision(3);
  console.log(`${label.padEnd(72)} ${figure.padStart(9)} ${unit.padEnd(4)} ${verdict}`.trimEnd());
}

export async function seconds(work: () => unknown) {
  const began = performance.now();
  await work();
  return (performance.now() - began) / 1000;
}

export function quantile(values: number[], level: number) {
  return values.toSorted((a, b) => a - b)[Math.ceil(level * values.length) - 1];
}
