export * from './alerts';
export * from './assessment';
export * from './operations';
export * from './stored-fund';
