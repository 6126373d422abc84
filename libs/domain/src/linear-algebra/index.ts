export * from './symmetric';
export * from './vectors';
