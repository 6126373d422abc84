export const BLUE = '#1f5c8b';
export const AMBER = '#d08a1d';
export const GREEN = '#3c8d6b';
export const RED = '#b5403a';
export const GREY = '#7c8896';
export const INK = '#1c2733';

const SERIES = [
  BLUE,
  AMBER,
  GREEN,
  '#8a6bb0',
  '#6db1d6',
  RED,
  '#a3b65a',
  GREY,
  '#d98aa8',
  '#7a5a3a',
  '#2f9aa3',
  '#e3c76a',
];

export const colourOf = (index: number) => SERIES[index % SERIES.length];
