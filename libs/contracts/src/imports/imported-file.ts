import * as z from 'zod';
import { out, seriesId, warnings } from '../fields';
import { lifeTableSchema, membershipSchema, wholeAge } from '../liabilities';
import { correlationsSchema, marketUpdateSchema } from '../market';

export const FILE_FORMATS = ['csv', 'xlsx', 'json', 'snb-csv', 'snb-xlsx', 'hmd', 'xtbml'] as const;
export type FileFormat = (typeof FILE_FORMATS)[number];

export const importedScenariosSchema = z.strictObject({
  ids: z.array(seriesId()),
  periodsPerYear: out.count(),
  kind: z.enum(['returns', 'logReturns']),
  paths: z.array(z.array(z.array(out.number()))).describe('By path, period and variable'),
});
export type ImportedScenarios = z.infer<typeof importedScenariosSchema>;

const improvementScaleSchema = z.strictObject({ firstAge: wholeAge(), rates: z.array(out.ratio()) });

const importedLifeTablesSchema = z.strictObject({
  tables: z
    .strictObject({ male: z.array(lifeTableSchema), female: z.array(lifeTableSchema) })
    .describe('One table for each year in the file, oldest first'),
  scales: z
    .strictObject({ male: improvementScaleSchema.optional(), female: improvementScaleSchema.optional() })
    .describe('Yearly falls in mortality that came without a table'),
});
export type ImportedLifeTables = z.infer<typeof importedLifeTablesSchema>;

const memberRowsSchema = z
  .strictObject({ actives: z.array(out.count()), pensioners: z.array(out.count()) })
  .describe("Each member's row in the file, in the order of the lists. JSON has none");

const found = {
  format: z.enum(FILE_FORMATS).describe('What was detected; csv stands for any delimited text'),
  notes: warnings().describe('What was understood, assumed or skipped'),
};

export const importedFileSchema = z.discriminatedUnion('content', [
  z.strictObject({ content: z.literal('market'), ...found, update: marketUpdateSchema }),
  z.strictObject({ content: z.literal('life-table'), ...found, ...importedLifeTablesSchema.shape }),
  z.strictObject({
    content: z.literal('members'),
    ...found,
    members: membershipSchema,
    rows: memberRowsSchema.optional(),
  }),
  z.strictObject({ content: z.literal('correlations'), ...found, correlations: correlationsSchema }),
  z.strictObject({ content: z.literal('scenarios'), ...found, scenarios: importedScenariosSchema }),
]);
export type ImportedFile = z.infer<typeof importedFileSchema>;
export type Imported<Content extends ImportedFile['content']> = Extract<ImportedFile, { content: Content }>;
