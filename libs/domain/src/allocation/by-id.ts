export function byId<Value>(ids: string[], values: Value[]): Record<string, Value> {
  const record: Record<string, Value> = {};
  ids.forEach((id, i) => (record[id] = values[i]));
  return record;
}

/** Without the assets that are not held. */
export function heldById(ids: string[], weights: number[]): Record<string, number> {
  return Object.fromEntries(ids.flatMap((id, i) => (weights[i] === 0 ? [] : [[id, weights[i]]])));
}
