export * from './backup';
export * from './entries';
export * from './read-file';
export * from './restore';
export * from './restore-mark';
export * from './write-file';
