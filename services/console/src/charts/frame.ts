import type { EChartsOption, LineSeriesOption } from 'echarts';
import {
  count,
  date,
  decimal,
  money,
  moneyTick,
  points,
  rate,
  ratio,
  ratioTick,
  tick,
  type Format,
} from '../language/format';
import { GREY } from './palette';

export const DAY_MS = 86_400_000;
const dayNumber: Format = (days) => date(new Date((days ?? 0) * DAY_MS).toISOString().slice(0, 10));

/** How the figures along an axis are written: exactly in a tooltip, and briefly at the ticks. */
export const SCALES = {
  ratio: { exact: (value) => ratio(value), brief: ratioTick },
  rate: { exact: rate, brief: ratioTick },
  points: { exact: (value) => points(value, 2), brief: (value) => tick((value ?? 0) * 100) },
  money: { exact: money, brief: moneyTick },
  count: { exact: count, brief: tick },
  number: { exact: (value) => decimal(value), brief: tick },
  date: { exact: dayNumber, brief: dayNumber },
  plain: { exact: tick, brief: tick },
} satisfies Record<string, { exact: Format; brief: Format }>;

export interface Axis {
  scale: keyof typeof SCALES;
  title?: string;
  min?: number;
  max?: number;
  /** Whether the axis may leave out zero. */
  fitted?: boolean;
  /** Where the labels stand, in place of round figures. */
  ticks?: number[];
  /** Whether `min` and `max` are no round figures, and so get no label. */
  rough?: boolean;
}

const LABEL = { color: '#566372', hideOverlap: true, margin: 11 };
const titled = (title: string | undefined, side: 'x' | 'y') => ({
  name: title,
  nameLocation: side === 'x' ? ('middle' as const) : ('end' as const),
  nameGap: side === 'x' ? 32 : 14,
  nameTextStyle: { color: LABEL.color, align: side === 'x' ? ('center' as const) : ('left' as const) },
});

export function valueAxis({ scale, title, min, max, fitted, ticks, rough }: Axis, side: 'x' | 'y') {
  return {
    type: 'value' as const,
    ...titled(title, side),
    min,
    max,
    scale: fitted,
    axisLabel: {
      ...LABEL,
      customValues: ticks,
      ...(rough && { showMinLabel: false, showMaxLabel: false }),
      formatter: (value: number) => SCALES[scale].brief(value),
    },
    axisLine: { show: false, onZero: false },
    axisTick: { show: false },
    splitLine: { show: !ticks, lineStyle: { color: '#e9edf1' } },
  };
}

export function categoryAxis(data: string[], { title = undefined as string | undefined, gaps = true } = {}) {
  return {
    type: 'category' as const,
    ...titled(title, 'x'),
    data,
    boundaryGap: gaps,
    axisLabel: LABEL,
    axisTick: { show: false },
    axisLine: { lineStyle: { color: '#c5cdd6' } },
  };
}

export const GRID = {
  left: 4,
  right: 16,
  top: 16,
  bottom: 7,
  outerBoundsMode: 'same',
  outerBoundsContain: 'all',
} as const;

/** Built from text nodes, because names in a tooltip are users' text. */
function tooltipElement(title: string, rows: string[][]): HTMLElement {
  const element = (tag: string, ...content: (Node | string)[]) => {
    const created = document.createElement(tag);
    created.append(...content);
    return created;
  };
  const lines = rows.map(([name, value]) => element('p', element('span', name), element('b', value)));
  return element('div', element('strong', title), ...lines);
}

interface Hovered {
  dataIndex: number;
  seriesIndex?: number;
}

export function tooltip(
  trigger: 'axis' | 'item',
  describe: (at: Hovered) => [string, string[][]],
): EChartsOption['tooltip'] {
  return {
    trigger,
    confine: true,
    className: 'chart-tooltip',
    transitionDuration: 0,
    formatter: (at: Hovered | Hovered[]) => tooltipElement(...describe([at].flat()[0])),
  };
}

/** A thin line across the chart, such as that of 100%. Its one point keeps it within the axis. */
export function referenceLine(level: number | undefined, at?: number): LineSeriesOption[] {
  if (level === undefined) return [];
  const markLine = {
    symbol: 'none',
    label: { show: false },
    lineStyle: { color: GREY, type: 'solid' as const },
    data: [{ yAxis: level }],
  };
  return [{ type: 'line', silent: true, symbol: 'none', data: [at === undefined ? level : [at, level]], markLine }];
}
