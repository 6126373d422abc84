export { compiled } from './compiled';
export * from './inputs';
export * from './limits';
export * from './outputs';
export * from './parse';
