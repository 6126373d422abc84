import * as z from 'zod';
import { defineStudy } from '../declaration';
import { out, seriesId, warnings } from '../fields';
import { columnIds, seriesTableSchema, windowFields, windowSchema } from './series-table';
import { MOST_VARIABLES, varModelSchema } from './var-model';

export const variableValues = () => z.record(seriesId(), z.number().min(-1e9).max(1e9).meta({ unit: 'number' }));

export const longRunMeansSchema = variableValues().describe(
  "By id, in the variable's own unit: for an asset, the log return per period. The others keep their fitted means",
);

const shortHistorySchema = z.strictObject({
  id: seriesId(),
  regressors: columnIds().optional().describe('Core variables of the same period; by default all'),
  laggedRegressors: columnIds().optional().describe('Core variables, or the asset itself, of the period before'),
});
export type ShortHistory = z.infer<typeof shortHistorySchema>;

export const varFitInputSchema = z.strictObject({
  series: seriesTableSchema.describe('Levels and returns become log returns. Other columns are used as they are'),
  variables: columnIds().optional().describe('The core variables; by default all columns but the short histories'),
  lags: z.int().min(1).max(24).meta({ unit: 'count' }).default(1),
  ...windowFields,
  longRunMeans: longRunMeansSchema.optional(),
  shortHistories: z
    .array(shortHistorySchema)
    .max(MOST_VARIABLES)
    .optional()
    .describe('Assets that are regressed on the core variables, so that they do not shorten the sample'),
});
export type VarFitInput = z.infer<typeof varFitInputSchema>;

const numbers = () => z.array(out.number());
const byCoefficient = <Figure extends z.ZodType>(figure: Figure) => ({
  intercept: z.array(figure),
  coefficients: z.array(z.array(z.array(figure))).describe('[lag][equation][variable]'),
});

const shortHistoryFitSchema = z.strictObject({
  id: z.string(),
  window: windowSchema,
  terms: z.array(
    z.strictObject({
      id: z.string().nullable().describe('Null for the constant'),
      lag: out.count(),
      coefficient: out.number(),
      tValue: out.number().nullable(),
    }),
  ),
  rSquared: out.ratio(),
  residualVolatility: out.ratio().describe('Per period'),
});
export type ShortHistoryFit = z.infer<typeof shortHistoryFitSchema>;

export const varFitResultSchema = z.strictObject({
  ids: z.array(z.string()).describe('The core variables, in the order of the lists and matrices'),
  periodsPerYear: out.count(),
  lags: out.count(),
  window: windowSchema,
  ...byCoefficient(out.number()),
  fittedIntercept: numbers().optional().describe('Before long-run means were imposed'),
  covariance: z.array(numbers()),
  standardErrors: z.strictObject(byCoefficient(out.number())),
  tValues: z.strictObject(byCoefficient(out.number().nullable())).describe('Null where an equation fits exactly'),
  rSquared: z.array(out.ratio()),
  spectralRadius: out.number(),
  sampleMeans: z.record(z.string(), out.number()),
  longRunMeans: z.record(z.string(), out.number()).nullable().describe('Null if the model is not stationary'),
  shortHistories: z.array(shortHistoryFitSchema).optional(),
  model: varModelSchema.describe(
    'Ready for horizon-allocation and simulation. Further lags are variables, as in x.lag1',
  ),
  warnings: warnings(),
});
export type VarFitResult = z.infer<typeof varFitResultSchema>;

export const varFitStudy = defineStudy({
  name: 'var-fit',
  summary: 'Fits a vector autoregression to returns and state variables',
  owner: 'optimizer',
  mode: 'queued',
  input: varFitInputSchema,
  result: varFitResultSchema,
});
