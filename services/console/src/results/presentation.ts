import type { ReactNode } from 'react';
import type { KeyFigure } from '../components/layout';
import { t } from '../language/current';
import type { Figure, Format } from '../language/format';
import { term } from '../language/names';

/** How a study's result is shown: its key figures, which comparisons line up, and its cards. */
export interface Presentation {
  figures: KeyFigure[];
  view: ReactNode;
}

/** A key figure under the name that its field has everywhere. */
export const keyFigure = (field: string, value: string, rest?: Partial<KeyFigure>): KeyFigure => ({
  label: term(field),
  value,
  ...rest,
});

export const standardError = (error: Figure, format: Format) =>
  error ? `${term('standardError')} ${format(error)}` : undefined;

export const afterYears = (years: number) =>
  years === 1 ? t('after 1 year', 'nach 1 Jahr') : t(`after ${years} years`, `nach ${years} Jahren`);
