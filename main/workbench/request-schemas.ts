/** Schemas that validate the window's editor queries and its actions on a proof by hand. */
import { z } from 'zod';
import type { GuidingAction, Inquiry } from '../api.ts';

const text = z.string().max(65_536);

export const inquiry: z.ZodType<Inquiry> = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('name'), position: z.object({ line: z.int(), column: z.int() }) }),
  z.object({ kind: z.literal('definitions') }),
  z.object({ kind: z.literal('definition'), name: text }),
  z.object({ kind: z.literal('evaluate'), expression: text }),
]);

const guidingStep = z.discriminatedUnion('kind', [
  z.object({ goal: text, kind: z.literal('attempt') }),
  z.object({ goal: text, kind: z.enum(['induct', 'split', 'generalise', 'lemma']), choice: text }),
  z.object({ goal: text, kind: z.literal('search') }),
]);

export const guidingAction: z.ZodType<GuidingAction> = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('take'), step: guidingStep }),
  z.object({ kind: z.enum(['begin', 'undo', 'discard', 'discard-skipped', 'restore', 'stop']) }),
]);
