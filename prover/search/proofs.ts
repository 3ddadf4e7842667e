/** Builds derivations from their leaves up, leaving out each step that turns out not to be needed. */
import type { Derivation, Instance, Step } from '../trusted/kernel/index.ts';
import { FALSE, hasValue } from '../trusted/logic/formulas.ts';
import { substitute } from '../trusted/logic/substitution.ts';
import type { Term, Variable } from '../trusted/logic/terms.ts';
import { citations } from './citations.ts';

export interface Proved {
  readonly proof: Derivation;
  /** The hypotheses of its goal that the proof needs. */
  readonly uses: ReadonlySet<Term>;
}

/** A term, and the steps that lead to it. */
export interface Rewritten {
  readonly term: Term;
  readonly steps: readonly Step[];
}

/** A rule with one subgoal: it turns a proof of the subgoal into one of the goal. */
export type Move = (rest: Proved) => Proved;

export const TRIVIAL: Derivation = { rule: 'apply', instance: { fact: { kind: 'truth' } } };
export const DONE: Proved = { proof: TRIVIAL, uses: new Set() };

export function hypothesis(formula: Term): Instance {
  return { fact: { kind: 'hypothesis', formula } };
}

export function after(moves: readonly Move[], rest: Proved): Proved {
  return moves.reduceRight((proved, move) => move(proved), rest);
}

/** Closes a goal with an instance, whose last premises have the given proofs. */
export function by(instance: Instance, premises: readonly Proved[] = []): Proved {
  const proofs = [...(instance.proofs ?? []), ...premises.map(({ proof }) => proof)];
  const uses = new Set([...hypothesesIn(instance), ...premises.flatMap((premise) => [...premise.uses])]);
  return { proof: { rule: 'apply', instance: { ...instance, proofs } }, uses };
}

/** Any goal follows from a proof of `False`. */
export function absurdly({ proof, uses }: Proved): Proved {
  return { proof: { rule: 'apply', instance: { fact: { kind: 'claim', formula: FALSE, proof } } }, uses };
}

export function fix(variable: Variable): Move {
  return ({ proof, uses }) => ({ proof: { rule: 'fix', variable, next: proof }, uses });
}

export function assume(premise: Term): Move {
  return ({ proof, uses }) => ({ proof: { rule: 'assume', next: proof }, uses: without(uses, premise) });
}

/** Names a witness of `formula`, a denied quantifier. `instance` is the new hypothesis about it. */
export function obtain(formula: Term, variable: Variable, instance: Term): Move {
  return (rest) => {
    if (!rest.uses.has(instance)) return rest;
    return {
      proof: { rule: 'obtain', formula, variable, next: rest.proof },
      uses: new Set([...without(rest.uses, instance), formula]),
    };
  };
}

/** Adds an instance of a fact as the hypothesis `formula`, if the rest of the proof uses it. */
export function have(instance: Instance, formula: Term): Move {
  return (rest) =>
    rest.uses.has(formula) ? claiming(instance, formula, hypothesesIn(instance))(rest) : rest;
}

/** Like `have`, where only the given ones among the hypotheses that the instance cites come from outside it. */
export function claiming(instance: Instance, formula: Term, given: readonly Term[]): Move {
  return (rest) => {
    if (!rest.uses.has(formula)) return rest;
    const uses = new Set([...without(rest.uses, formula), ...given]);
    return { proof: { rule: 'have', instance, next: rest.proof }, uses };
  };
}

export function rewrite(steps: readonly Step[]): Move {
  return (rest) => {
    if (steps.length === 0) return rest;
    const uses = new Set([...rest.uses, ...hypothesesIn(...steps)]);
    return { proof: { rule: 'rewrite', steps, next: rest.proof }, uses };
  };
}

/** Replaces a variable in a goal with these hypotheses, one of which is `variable = value`. */
export function replace(variable: Variable, value: Term, hypotheses: readonly Term[]): Move {
  return ({ proof, uses }) => {
    const needed = hypotheses.filter((formula) =>
      uses.has(substitute(formula, new Map([[variable, value]]))),
    );
    return {
      proof: { rule: 'substitute', variable, value, next: proof },
      uses: new Set([...needed, hasValue(variable, value)]),
    };
  };
}

export function without(formulas: ReadonlySet<Term>, formula: Term): ReadonlySet<Term> {
  return formulas.has(formula) ? new Set([...formulas].filter((other) => other !== formula)) : formulas;
}

function hypothesesIn(...parts: readonly (Instance | Step)[]): readonly Term[] {
  return citations(...parts).flatMap((fact) => (fact.kind === 'hypothesis' ? [fact.formula] : []));
}
