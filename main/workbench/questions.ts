/** The shapes of what a window may ask a prover about a file. */
import { z } from 'zod';
import type { GuidingStep, Inquiry } from '../api.ts';

const text = z.string().max(65_536);

/** A derivation can be long. */
const derivation = z.string().max(64 * 1024 * 1024);

export const inquiry: z.ZodType<Inquiry> = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('name'), position: z.object({ line: z.int(), column: z.int() }) }),
  z.object({ kind: z.literal('definitions') }),
  z.object({ kind: z.literal('definition'), name: text }),
  z.object({ kind: z.literal('evaluate'), expression: text }),
]);

export const guidingStep: z.ZodType<GuidingStep> = z.discriminatedUnion('kind', [
  z.object({ goal: text, kind: z.literal('attempt') }),
  z.object({ goal: text, kind: z.enum(['induct', 'split', 'generalise', 'lemma']), choice: text }),
  z.object({ goal: text, kind: z.literal('search'), found: derivation.optional() }),
]);
