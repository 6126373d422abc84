export { seriesTableOf, type SeriesSelection } from './series-table';
