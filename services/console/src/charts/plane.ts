import type { SeriesOption } from 'echarts';
import type { Drawing } from './chart';
import { GRID, SCALES, tooltip, valueAxis, type Axis } from './frame';
import { colourOf } from './palette';

export type Point = [x: number, y: number];

export interface Mark {
  name: string;
  points: Point[];
  /** A curve joins its points. A dot stands alone, and a bar is the thick part of a cross. */
  as: 'curve' | 'dot' | 'diamond' | 'whisker' | 'bar';
  colour?: string;
  dashed?: boolean;
}

function optionOf({ points, as, colour, dashed }: Mark): SeriesOption {
  const shared = { data: points, color: colour };
  if (as === 'dot' || as === 'diamond') {
    const symbol = as === 'dot' ? { symbolSize: 11 } : { symbol: as, symbolSize: 17 };
    return { ...shared, ...symbol, type: 'scatter', z: 6, itemStyle: { opacity: 1, borderColor: '#fff' } };
  }
  const lineStyle = { width: { curve: 2, whisker: 1.5, bar: 6 }[as], type: dashed ? ('dashed' as const) : undefined };
  return { ...shared, type: 'line', symbol: 'circle', symbolSize: as === 'bar' ? 1 : 5, lineStyle };
}

/** Curves and points on two scales, such as risk and return. Marks of one name share an entry in the legend. */
export function planeChart(x: Axis, y: Axis, given: Mark[]): Drawing {
  const marks = given.map((mark, index) => ({ ...mark, colour: mark.colour ?? colourOf(index) }));
  return {
    legend: [...new Map(marks.map((mark) => [mark.name, mark])).values()],
    option: {
      grid: GRID,
      xAxis: valueAxis(x, 'x'),
      yAxis: valueAxis(y, 'y'),
      tooltip: tooltip('item', ({ seriesIndex = 0, dataIndex }) => {
        const { name, points } = marks[seriesIndex];
        return [
          name,
          [x, y].map(({ title = '', scale }, side) => [title, SCALES[scale].exact(points[dataIndex][side])]),
        ];
      }),
      series: marks.map(optionOf),
    },
  };
}
