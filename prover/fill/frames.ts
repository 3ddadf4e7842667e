/** What is known at a point of a derivation that is being sketched, and how each rule changes it. */
import type { Obligation } from '../trusted/kernel/index.ts';
import { substitute } from '../trusted/logic/substitution.ts';
import type { Term, Variable } from '../trusted/logic/terms.ts';
import { type Sketch, uniqueVariable, type Values } from './sketch.ts';
import { bottomUp } from './terms.ts';

/** An induction hypothesis: the variables of its quantifiers, and what is known of the claim's variables in it. */
export interface Hypothesis {
  readonly pending: readonly Variable[];
  readonly values: Values;
}

/** What is known at a point of a derivation. */
export interface Frame {
  /** The sketch's term for each variable of the derivation. */
  readonly names: Values;
  /** The terms that variables were replaced by, each with its variable. */
  readonly replaced: ReadonlyMap<Term, Term>;
  /** The hypotheses that come from induction hypotheses. Null where the way from one is not known. */
  readonly inductive: ReadonlyMap<Term, Hypothesis | null>;
  /** What the goal's next quantifiers and premises are known to be. */
  readonly toFix: readonly Variable[];
  readonly toAssume: readonly (Hypothesis | null | undefined)[];
  /** The way here has not branched or changed a variable. */
  readonly isOpening: boolean;
}

export const START: Frame = {
  names: new Map(),
  replaced: new Map(),
  inductive: new Map(),
  toFix: [],
  toAssume: [],
  isOpening: false,
};

/** The frame of the goal that a rule leaves. `derived` is what a new hypothesis has of an induction hypothesis. */
export function frameAfter(
  { proof, hypotheses }: Obligation,
  next: Obligation,
  frame: Frame,
  derived: Hypothesis | null | undefined,
  sketch: Sketch,
): Frame {
  const adding = (hypothesis: Hypothesis | null | undefined): Frame['inductive'] => {
    if (hypothesis?.pending.length === 0) sketch.uses.push({ kind: 'hypothesis', values: hypothesis.values });
    if (hypothesis === undefined || hypothesis?.pending.length === 0) return frame.inductive;
    return new Map(frame.inductive).set(next.hypotheses.at(-1) as Term, hypothesis);
  };
  switch (proof.rule) {
    case 'fix':
    case 'obtain': {
      const { name, type } = proof.variable;
      const isExpected = proof.rule === 'fix' && frame.toFix[0]?.type === type;
      const own = isExpected ? frame.toFix[0] : uniqueVariable(name, type);
      const names = new Map(frame.names).set(proof.variable, own);
      return { ...frame, names, toFix: frame.toFix.slice(Number(isExpected)) };
    }
    case 'assume':
      return { ...frame, inductive: adding(frame.toAssume[0]), toAssume: frame.toAssume.slice(1) };
    case 'weaken':
      return { ...frame, toAssume: frame.toAssume.slice(proof.count) };
    case 'have':
      return { ...frame, inductive: adding(derived) };
    case 'substitute': {
      const [before, after] = [proof.variable, proof.value].map((each) => termIn(each, frame));
      const inductive = hypotheses.flatMap((formula, i) => {
        const known = frame.inductive.get(formula);
        return known === undefined ? [] : [[next.hypotheses[i], known] as const];
      });
      const isNewer = after.variables.some((each) => before.variables.every(({ id }) => each.id > id));
      const replaced = isNewer ? new Map(frame.replaced).set(after, before) : frame.replaced;
      return { ...frame, replaced, inductive: new Map(inductive), isOpening: false };
    }
    default:
      return frame;
  }
}

/** A term of the derivation as one of the sketch, in its oldest variables. */
export function termIn(term: Term, { names, replaced }: Frame): Term {
  const named = substitute(term, names);
  return replaced.size === 0 ? named : bottomUp(named, (part) => replaced.get(part) ?? part);
}
