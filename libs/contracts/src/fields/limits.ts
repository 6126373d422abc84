const MIB = 2 ** 20;

/** Size limits, set well above real use. docs/operations.md lists them. */
export const LIMITS = {
  uploadBytes: 64 * MIB,
  unpackedWorkbookBytes: 256 * MIB,
  nesting: 32,
  members: 1_000_000,
  assets: 500,
  paths: 100_000_000,
  requestsPerMinute: 120_000,
} as const;
