import { entriesIn, fieldsIn, isReference, valueAt } from '../forms/shape';

const assetIds = (market: unknown) => entriesIn(fieldsIn(market).assets).map((asset) => fieldsIn(asset).id ?? '');

/** Keeps the correlation matrix in step when an asset class is added, renamed or removed. New pairs stay empty. */
export function withMatchedCorrelations(next: unknown, previous: unknown): unknown {
  const [ids, before] = [assetIds(next), assetIds(previous)];
  const { correlations } = fieldsIn(next);
  const isEditedToo = correlations !== fieldsIn(previous).correlations;
  if (isEditedToo || isReference(correlations) || JSON.stringify(ids) === JSON.stringify(before)) return next;
  const known = entriesIn(fieldsIn(correlations).ids);
  const wasInStep = JSON.stringify(known) === JSON.stringify(before);
  const positions = ids.map((id, index) => {
    if (ids.length !== before.length) return known.indexOf(id);
    return wasInStep ? index : known.indexOf(before[index]);
  });
  const matrix = positions.map((row, i) =>
    positions.map((column, j) => (i === j ? 1 : valueAt(correlations, ['matrix', row, column]))),
  );
  return { ...fieldsIn(next), correlations: { ids, matrix } };
}
