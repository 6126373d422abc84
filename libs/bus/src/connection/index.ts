export * from './broker-errors';
export * from './bus';
export * from './connect';
export * from './content-id';
export * from './parcels';
export * from './streams';
