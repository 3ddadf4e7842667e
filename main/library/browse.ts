/** Library rows in the form that the window shows. A damaged row must not reach it as if it were whole. */
import { z } from 'zod';
import type { Assumption, LibraryEntry, Proof, ProofNode } from '../api.ts';
import type { Library } from './library.ts';

const assumptions: z.ZodType<Assumption[]> = z.array(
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

/** Loose, so that what the prover adds to its proofs passes through. */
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

const proof = z.looseObject({
  root: node,
  lemmas: z.array(z.looseObject({ statement: z.string(), root: node })),
});

function parse<T>(schema: z.ZodType<T>, json: string): T | undefined {
  try {
    return schema.parse(JSON.parse(json));
  } catch {
    return undefined;
  }
}

/** A row whose assumptions cannot be read is left out: without them it would look unconditional. */
export function listEntries(library: Library, search: string): LibraryEntry[] {
  return library.rows(search).flatMap(({ file, property, ...row }) => {
    const assumed = parse(assumptions, row.assumptions);
    const kind = row.kind === 'property' ? 'property' : 'lemma';
    return assumed ? [{ ...row, kind, origin: { file, property }, assumptions: assumed }] : [];
  });
}

export function entryProof(library: Library, id: number): Proof | null {
  const json = library.readableProof(id);
  if (json === undefined) return null;
  const parsed = parse(proof, json);
  if (!parsed) throw new Error('The library’s copy of this proof is damaged.');
  return parsed as Proof;
}
