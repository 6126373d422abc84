import type { ReactNode } from 'react';
import { Card } from '../components/layout';
import { Chart, type Drawing } from './chart';

interface Props {
  title: string;
  note?: ReactNode;
  actions?: ReactNode;
  wide?: boolean;
  height?: number;
  drawing: Drawing;
  children?: ReactNode;
}

export function ChartCard({ drawing, height, children, ...card }: Props) {
  return (
    <Card {...card}>
      <Chart label={card.title} drawing={drawing} height={height} />
      {children}
    </Card>
  );
}
