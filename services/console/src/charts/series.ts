import type { SeriesOption } from 'echarts';
import type { Figure } from '../language/format';
import type { Drawing } from './chart';
import { categoryAxis, DAY_MS, GRID, referenceLine, SCALES, tooltip, valueAxis, type Axis } from './frame';
import { colourOf, GREEN, RED } from './palette';

export interface Series {
  name: string;
  values: Figure[];
  /** Bars and areas are stacked. */
  as?: 'line' | 'bar' | 'area';
  colour?: string;
  dashed?: boolean;
}

export interface SeriesChart {
  /** The steps of the horizontal axis: names, or figures on the scale of `x`. */
  steps: string[] | number[];
  x?: Axis;
  stepTitle?: string;
  y: Axis;
  series: Series[];
  level?: number;
  sideBySide?: boolean;
}

function optionOf({ as = 'line', colour, dashed }: Series, isShort: boolean, sideBySide?: boolean) {
  const shared = { color: colour, emphasis: { disabled: true } };
  if (as === 'bar') return { ...shared, type: 'bar', stack: sideBySide ? undefined : 'bars', barMaxWidth: 44 };
  if (as === 'area')
    return {
      ...shared,
      type: 'line',
      stack: 'areas',
      symbol: 'none',
      lineStyle: { width: 0 },
      areaStyle: { opacity: 0.9 },
    };
  return {
    ...shared,
    type: 'line',
    z: 5,
    symbol: 'circle',
    symbolSize: 5,
    showSymbol: isShort,
    lineStyle: { width: 2, type: dashed ? 'dashed' : 'solid' },
  };
}

/** Lines, stacked bars and stacked areas over shared steps. */
export function seriesChart({ steps, x, stepTitle, y, series: given, level, sideBySide }: SeriesChart): Drawing {
  const series = given.map((entry, index) => ({ ...entry, colour: entry.colour ?? colourOf(index) }));
  const names = steps.map((step) => (x ? SCALES[x.scale].exact(step as number) : String(step)));
  const dataOf = (values: Figure[]) =>
    values.map((value, index) => (x ? [steps[index], value ?? null] : (value ?? null)));
  const gaps = series.some(({ as }) => as === 'bar');
  return {
    legend: series,
    option: {
      grid: GRID,
      xAxis: x ? valueAxis(x, 'x') : categoryAxis(names, { title: stepTitle, gaps }),
      yAxis: valueAxis(y, 'y'),
      tooltip: tooltip('axis', ({ dataIndex }) => [
        [x?.title ?? stepTitle, names[dataIndex]].filter(Boolean).join(' '),
        series.map(({ name, values }) => [name, SCALES[y.scale].exact(values[dataIndex])]),
      ]),
      series: [
        ...series.map(
          (entry) =>
            ({ ...optionOf(entry, steps.length <= 16, sideBySide), data: dataOf(entry.values) }) as SeriesOption,
        ),
        ...referenceLine(level, x && (steps[0] as number)),
      ],
    },
  };
}

/** One horizontal bar for each name, with its figure beside it. Without a colour, the sign chooses one. */
export function rankedBars(bars: { name: string; value: number }[], scale: Axis['scale'], colour?: string): Drawing {
  const { exact } = SCALES[scale];
  const side = (data: string[]) => ({
    ...categoryAxis(data),
    inverse: true,
    axisLabel: { color: '#1c2733', interval: 0 },
  });
  return {
    option: {
      grid: { ...GRID, top: 0, right: 4 },
      xAxis: { ...valueAxis({ scale }, 'x'), splitNumber: 4 },
      yAxis: [
        side(bars.map(({ name }) => name)),
        { ...side(bars.map(({ value }) => exact(value))), axisLine: { show: false } },
      ],
      series: {
        type: 'bar',
        silent: true,
        barMaxWidth: 16,
        data: bars.map(({ value }) => ({ value, itemStyle: { color: colour ?? (value < 0 ? RED : GREEN) } })),
      },
    },
  };
}

export const heightOfBars = (bars: number) => 30 * bars + 30;

/** Lines over dates, which keep their true distances: monthly values may be followed by daily ones. */
export function timeChart({ dates, ...chart }: Omit<SeriesChart, 'steps' | 'x'> & { dates: string[] }): Drawing {
  const steps = dates.map((day) => Date.parse(day) / DAY_MS);
  const [first, last] = [steps[0], steps.at(-1) ?? 0];
  const padding = Math.max(1, Math.round((last - first) / 50));
  const stride = Math.ceil(steps.length / 7);
  const ticks = steps.filter((_, index) => (steps.length - 1 - index) % stride === 0);
  return seriesChart({ ...chart, steps, x: { scale: 'date', min: first - padding, max: last + padding, ticks } });
}
