/** Schemas that validate the JSON fields of the library's rows and of an export. */
import { z } from 'zod';
import type { Assumption, Proof, ProofNode } from '../../prover/report.ts';

export const assumptionsField: z.ZodType<Assumption[]> = z.array(
  z.object({
    kind: z.enum(['termination', 'no-crash', 'no-overflow', 'lawful-instance', 'type-instance', 'axiom']),
    text: z.string(),
    details: z.array(z.string()).optional(),
  }),
);

const position = { line: z.number(), column: z.number() };

const calculation = z.looseObject({
  subject: z.string(),
  lines: z.array(
    z.looseObject({
      formula: z.looseObject({ text: z.string(), marks: z.array(z.tuple([z.number(), z.number()])) }),
      reason: z
        .looseObject({
          kind: z.string(),
          text: z.string(),
          place: z.object({ file: z.string(), ...position, end: z.object(position) }).optional(),
        })
        .nullable(),
    }),
  ),
});

const node: z.ZodType = z.looseObject({
  label: z.string().nullable(),
  hypotheses: z.array(z.looseObject({ name: z.string(), text: z.string() })),
  goal: z.string(),
  calculations: z.array(calculation),
  step: z.string(),
  title: z.string(),
  lemmas: z.array(z.number()),
  children: z.array(z.lazy(() => node)),
} satisfies Partial<Record<keyof ProofNode, z.ZodType>>);

/** Only an entry from format 1 has its tree stored. */
export const proofField = z.looseObject({
  root: node,
  lemmas: z.array(z.looseObject({ statement: z.string(), root: node })),
}) as z.ZodType as z.ZodType<Proof>;

export function parseField<T>(field: z.ZodType<T>, json: string): T | undefined {
  try {
    return field.parse(JSON.parse(json));
  } catch {
    return undefined;
  }
}
