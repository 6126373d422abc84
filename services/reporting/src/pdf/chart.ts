import type { Language } from '@ballast/contracts/language';
import type { Content } from 'pdfmake/interfaces';
import { present, type Chart, type Series } from '../layout/blocks';
import { chartSvg, colourOf, scaleOf } from './chart-svg';
import { printable } from './printable';
import { CAPTION, INK, NOTE, TEXT_WIDTH } from '../layout/theme';

const KEYS: Record<Series['shape'], string> = {
  line: '—',
  thick: '—',
  dashed: '\u2011\u2011\u2011',
  dots: '●',
  columns: '■',
  band: '■',
};

function legendOf({ series }: Chart): Content {
  const entries = series.flatMap((one, index) => {
    if (one.name === undefined) return [];
    const key = {
      text: `${KEYS[one.shape]}\u00a0`,
      bold: true,
      color: colourOf(one, index),
      opacity: one.opacity && one.opacity + 0.08,
    };
    // A short name is kept on one line with its key.
    const name = printable(one.name);
    return [key, { text: `${name.length < 40 ? name.replaceAll(' ', '\u00a0') : name}      ` }];
  });
  return { text: entries, fontSize: 8, marginTop: 3 };
}

export function chartContent(chart: Chart, width: number, lang: Language): Content {
  const [across, up] = (['x', 'y'] as const).map((side) => scaleOf(chart, side, lang).caption);
  const height = width < TEXT_WIDTH ? 135 : 165;
  return {
    unbreakable: true,
    stack: present<Content>([
      { text: present([chart.title, up]).join(', '), ...CAPTION },
      { svg: chartSvg(chart, width, height, lang), width, height },
      chart.x.title !== undefined && {
        text: present([chart.x.title, across]).join(' '),
        fontSize: 8,
        color: INK.muted,
        alignment: 'center',
      },
      legendOf(chart),
      chart.note !== undefined && { text: chart.note, ...NOTE },
    ]),
  };
}
