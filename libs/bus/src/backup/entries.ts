import * as z from 'zod';

// The lines of a backup file. This is a stored format: later releases must read it as it stands here.

export const BACKUP_FORMAT = 1;

export const headerSchema = z.object({
  type: z.literal('ballast-backup'),
  format: z.int().min(1),
  version: z.string().describe('Of the release that wrote it'),
  startedAt: z.string(),
});
export type BackupHeader = z.infer<typeof headerSchema>;

export const trailerSchema = z.object({
  type: z.literal('end'),
  sha256: z.string().describe('Of all lines before this one, each with its line feed'),
});

const name = z.string().regex(/^[\w.-]+$/);
const headers = z.record(z.string(), z.string());

/** Comes before the store's records. */
const storeSchema = z.object({
  type: z.literal('store'),
  store: name,
  keep: z.enum(['history', 'latest']),
  relayed: z.boolean().describe('Whether its records go on as events'),
});

const recordSchema = z.object({
  type: z.literal('record'),
  store: name,
  subject: z.string(),
  headers,
  pending: z.literal(true).optional().describe('Its event is still to be sent'),
  record: z.object({ format: z.int().min(1), value: z.unknown().optional(), parcel: z.string().optional() }),
});

const messageSchema = z.object({
  type: z.literal('message'),
  queue: name,
  id: z.string().optional(),
  headers,
  base64: z.string(),
});

/** The content of a large record or message. It comes before the entry that names it. */
const parcelSchema = z.object({ type: z.literal('parcel'), name: z.string(), text: z.string() });

export const entrySchema = z.discriminatedUnion('type', [storeSchema, recordSchema, messageSchema, parcelSchema]);
export type Entry = z.infer<typeof entrySchema>;
export type EntryOf<Type extends Entry['type']> = Extract<Entry, { type: Type }>;

export interface BackupSummary {
  header: BackupHeader;
  records: number;
  messages: number;
}

export function tally(summary: BackupSummary, { type }: Entry): void {
  if (type === 'record') summary.records++;
  if (type === 'message') summary.messages++;
}
