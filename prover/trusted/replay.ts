/**
 * Plays a transcript to a new kernel. Nothing in the transcript is believed. It says only when each of the program's
 * names is to be declared: the declaration itself comes from the program, as do the formulas that may be assumed.
 */
import { declare } from './admission.ts';
import { isUsable } from './call-sites.ts';
import { type Declaration, isDeclared } from './dependencies.ts';
import { type Assumed, terminationOf, type Theorem, Theory } from './kernel/index.ts';
import { insist } from './logic/types.ts';
import type { Axiom, Declarations } from './statement.ts';
import { declaredBy, type Move, play, type Transcript } from './transcript.ts';

export interface Replayed {
  readonly theory: Theory;
  /** Those of the transcript's goals. */
  readonly theorems: readonly Theorem[];
}

/** Throws a `Rejection` unless every move is right. */
export function replay(
  program: Declarations,
  axioms: readonly Axiom[],
  { moves, goals }: Transcript,
): Replayed {
  const theory = new Theory();
  const made: (Theorem | undefined)[] = [];
  function take(move: Move): Theorem | undefined {
    // Other names are the prover's own, as for a measure, and a definition of one says nothing about the program.
    if (declaredBy(move).some(isDeclared)) return void declare(theory, declarationsFor(program, move));
    if (move.kind === 'assume') return theory.assume(assumable(theory, axioms, move.assumed));
    if (move.kind === 'congruence') {
      const entry = theory.symbols.entry(move.name);
      const isChecked = entry?.kind === 'function' && isUsable(theory.symbols, entry, move.congruence);
      insist(isChecked, 'a congruence rule leaves out calls that the program may make');
    }
    return play(theory, move, made);
  }
  for (const move of moves) made.push(take(move));
  const theorems = goals.map((index) => {
    insist(made[index], 'what it claims is no theorem');
    return made[index];
  });
  return { theory, theorems };
}

function declarationsFor(program: Declarations, move: Move): readonly Declaration[] {
  if (move.kind === 'integers') return [program.type(move.sort.name)];
  if (move.kind === 'constant') return [program.constant(move.constant.name)];
  const names = 'group' in move ? move.group.map(({ name }) => name) : [];
  return names.map((name) => (move.kind === 'datatypes' ? program.type(name) : program.constant(name)));
}

/** One of the axioms, or that a function terminates. The latter has the function's name for its text. */
function assumable(theory: Theory, axioms: readonly Axiom[], { formula, kind, text }: Assumed): Assumed {
  const entry = kind === 'termination' ? theory.symbols.entry(text) : undefined;
  if (entry?.kind === 'function') return { formula: terminationOf(entry.definition), kind, text };
  const axiom = axioms.find((each) => each.formula === formula);
  insist(axiom, 'it assumes what is no axiom');
  return { formula, kind: axiom.kind, text: axiom.text };
}
