export * from './required-return';
