/** Brings a development to `certify`. It has no source, so its own declarations are the program. */
import { mayCrash } from '../languages/haskell/translate/partial-methods.ts';
import { generalities } from '../search/generalities.ts';
import { type CertifiedProof, certify, type ProofPart } from '../trusted/certify.ts';
import type { ConstantDeclaration, TypeDeclaration } from '../trusted/logic/declarations.ts';
import { headName, type Term } from '../trusted/logic/terms.ts';
import { insist, Rejection } from '../trusted/logic/types.ts';
import type { Axiom, Declarations, Statement } from '../trusted/statement.ts';
import type { Move } from '../trusted/transcript.ts';
import type { Development, Part } from './development.ts';
import type { Glossary } from './glossary/glossary.ts';

/**
 * `theorem` is the claim's, and the glossary has the words for it. Each formula that a part assumes is taken for an
 * axiom. Further theorems that are not the claim's own safety goals exclude no crash.
 */
export function certifyDevelopment(
  { claim, safety }: Development,
  theorem: Term,
  glossary: Glossary,
): CertifiedProof {
  const moves = [...claim.moves, ...(safety?.moves ?? [])];
  const program = declarationsIn(moves, glossary);
  const statement: Statement = {
    ...generalities(theorem),
    model: { types: new Map(), meaning: () => undefined },
    axioms: moves.flatMap(axiomIn),
    mayCrash,
  };
  const evidence = { claim: proofPart(program, claim) };
  try {
    if (safety) return certify(program, statement, { ...evidence, safety: proofPart(program, safety) });
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
  }
  return certify(program, statement, evidence);
}

function axiomIn(move: Move): readonly Axiom[] {
  if (move.kind !== 'assume' || move.assumed.kind === 'termination') return [];
  return [{ kind: 'axiom', text: 'a premise', formula: move.assumed.formula }];
}

/** One part may read a type as unbounded that the other declares with its bounds. */
function proofPart(program: Declarations, transcript: Part): ProofPart {
  const unbounded = transcript.moves.flatMap((move) =>
    move.kind === 'integers' && !move.sort.range && isBounded(program.type(move.sort.name))
      ? move.sort.name
      : [],
  );
  return { interpretation: { atInstance: false, unbounded, restrictions: [] }, transcript };
}

function isBounded(type: TypeDeclaration): boolean {
  return type.kind === 'integers' && type.range !== undefined;
}

/** Of two declarations of a name the first counts. */
function declarationsIn(moves: readonly Move[], glossary: Glossary): Declarations {
  const [types, constants] = [new Map<string, TypeDeclaration>(), new Map<string, ConstantDeclaration>()];
  for (const move of moves.toReversed()) {
    if (move.kind === 'integers') types.set(move.sort.name, move.sort);
    if (move.kind === 'datatypes') for (const each of move.group) types.set(each.name, each);
    for (const each of constantsIn(move)) constants.set(each.name, each);
  }
  function declared<T>(declaration: T | undefined): T {
    insist(declaration, 'it lacks a declaration');
    return declaration;
  }
  return {
    type: (name) => declared(types.get(name)),
    constant: (name) => declared(constants.get(name)),
    origin: (name) => ({ label: glossary.wordFor(name), place: undefined }),
  };
}

function constantsIn(move: Move): readonly ConstantDeclaration[] {
  if (move.kind === 'constant') return [{ ...move.constant, kind: 'unspecified' }];
  if (move.kind === 'functions') return move.group.map((each) => ({ ...each, kind: 'function' }));
  if (move.kind !== 'predicates') return [];
  return move.group.map((each) => ({
    ...each,
    kind: 'predicate',
    rules: move.rules.filter(({ conclusion }) => headName(conclusion) === each.name),
  }));
}
