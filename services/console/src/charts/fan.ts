import type { LineSeriesOption } from 'echarts';
import { t } from '../language/current';
import { ratioTick, type Figure } from '../language/format';
import type { Drawing } from './chart';
import { SCALES, tooltip } from './frame';
import { BLUE } from './palette';
import { seriesChart, type SeriesChart } from './series';

interface Fan extends Omit<SeriesChart, 'series' | 'x'> {
  levels: number[];
  /** By step, then in the order of the levels. */
  quantiles: Figure[][];
  lines?: SeriesChart['series'];
}

export const quantileName = (level: number) =>
  level === 0.5 ? 'Median' : t(`${ratioTick(level)} quantile`, `${ratioTick(level)}-Quantil`);

const BAND_OPACITY = 0.16;

/** A band is an unseen line along its lower edge, with the distance to the upper edge stacked on it. */
function band(lower: Figure[], upper: Figure[], stack: string): LineSeriesOption[] {
  const shared = {
    type: 'line',
    stack,
    stackStrategy: 'all',
    symbol: 'none',
    silent: true,
    lineStyle: { width: 0 },
  } as const;
  const widths = upper.map((top, step) => (top == null || lower[step] == null ? null : top - lower[step]));
  return [
    { ...shared, data: lower.map((value) => value ?? null) },
    { ...shared, data: widths, areaStyle: { color: BLUE, opacity: BAND_OPACITY } },
  ];
}

/** Quantiles over time: the outermost two make the palest band, and one that is left over is a line. */
export function fanChart({ levels, quantiles, lines = [], ...frame }: Fan): Drawing {
  const edges = levels
    .map((level, index) => ({ level, values: quantiles.map((step) => step[index]) }))
    .sort((a, b) => a.level - b.level);
  const pairs = edges.slice(0, Math.floor(edges.length / 2)).map((lower, index) => [lower, edges.at(-1 - index)!]);
  const middle = edges.length % 2 ? [edges[pairs.length]] : [];
  const series = [
    ...middle.map(({ level, values }) => ({ name: quantileName(level), values, colour: BLUE })),
    ...lines,
  ];
  const { option, legend = [] } = seriesChart({ ...frame, series });
  const listed = [...edges.toReversed().map(({ level, values }) => ({ name: quantileName(level), values })), ...lines];
  return {
    legend: [
      ...legend,
      ...pairs.slice(0, 5).map(([lower, upper], index) => ({
        name: `${ratioTick(lower.level)} – ${ratioTick(upper.level)}`,
        colour: BLUE,
        opacity: 1 - (1 - BAND_OPACITY) ** (index + 1),
      })),
    ],
    option: {
      ...option,
      tooltip: tooltip('axis', ({ dataIndex }) => [
        `${frame.stepTitle ?? ''} ${frame.steps[dataIndex]}`,
        listed.map(({ name, values }) => [name, SCALES[frame.y.scale].exact(values[dataIndex])]),
      ]),
      series: [
        ...(option.series as LineSeriesOption[]),
        ...pairs.flatMap(([lower, upper], index) => band(lower.values, upper.values, `band ${index}`)),
      ],
    },
  };
}
