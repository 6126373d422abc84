export * from './spot';
