export * from './imported-file';
export * from './options';
