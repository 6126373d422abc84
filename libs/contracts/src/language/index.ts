// The console imports this folder into a browser: it takes only types from the other contracts, never a schema.
export * from './alert-text';
export * from './field-names';
export * from './formats';
export * from './language';
export * from './names';
export * from './warning-text';
