/** Derivations: plain data that anyone may write, and that `Theory.prove` accepts or rejects. */
import type { Constant, Term, Variable } from '../logic/terms.ts';
import type { Type } from '../logic/types.ts';

/** `hypotheses ⊢ conclusion`, for all values of the free variables. */
export interface Goal {
  readonly hypotheses: readonly Term[];
  readonly conclusion: Term;
}

/** A rule, read from the goal to its subgoals. No rule states a subgoal: the kernel works each one out. */
export type Derivation =
  /** Closes the goal: the instance is the conclusion, or is `False`. */
  | { readonly rule: 'apply'; readonly instance: Instance }
  /** `⊢ ∀x. φ x` from `⊢ φ variable`. Hypotheses about an earlier variable of that name are dropped. */
  | { readonly rule: 'fix'; readonly variable: Variable; readonly next: Derivation }
  /** `⊢ φ ⟹ ψ` from `φ ⊢ ψ`. */
  | { readonly rule: 'assume'; readonly next: Derivation }
  /** `⊢ φ₁ ⟹ … ⟹ φₙ ⟹ ψ` from `⊢ ψ`, where n is `count`: weakening, for premises that the proof does not need. */
  | { readonly rule: 'weaken'; readonly count: number; readonly next: Derivation }
  /** Given the hypothesis `(∀x. φ x) = False`, which is `formula`, adds `φ variable = False` for a new variable. */
  | {
      readonly rule: 'obtain';
      readonly formula: Term;
      readonly variable: Variable;
      readonly next: Derivation;
    }
  /** Adds the instance to the hypotheses. */
  | { readonly rule: 'have'; readonly instance: Instance; readonly next: Derivation }
  /** Replaces the conclusion by an equal formula. */
  | { readonly rule: 'rewrite'; readonly steps: readonly Step[]; readonly next: Derivation }
  /** Given the hypothesis `variable = value`, replaces the variable throughout the goal. */
  | {
      readonly rule: 'substitute';
      readonly variable: Variable;
      readonly value: Term;
      readonly next: Derivation;
    }
  /** One subgoal for each constructor `C` of the term's type, with the hypothesis `term = C fields`. */
  | { readonly rule: 'cases'; readonly term: Term; readonly branches: readonly Branch[] }
  /** Closes the goal: read as constraints on integers, the hypotheses contradict the conclusion's negation. */
  | { readonly rule: 'arithmetic'; readonly refutation: Refutation }
  /** Where an attempt stopped, with the hypotheses that it still had a use for. The kernel rejects it. */
  | { readonly rule: 'stuck'; readonly hypotheses?: readonly Term[] };

export interface Branch {
  readonly fields: readonly Variable[];
  readonly proof: Derivation;
}

/**
 * What follows from a fact when its leading quantifiers take `terms` and its leading premises are discharged by
 * `proofs`, in whatever order the two come, and the rest is rewritten by `steps`.
 */
export interface Instance {
  readonly fact: Fact;
  readonly terms?: readonly Term[];
  readonly proofs?: readonly Derivation[];
  readonly steps?: readonly Step[];
}

export type Fact =
  | { readonly kind: 'truth' }
  | { readonly kind: 'hypothesis'; readonly formula: Term }
  /** A formula proved on the spot, from the present hypotheses. */
  | { readonly kind: 'claim'; readonly formula: Term; readonly proof: Derivation }
  | TheoryFact;

export type TheoryFact =
  /** A theorem given to `prove`, with a type for each of `typeVariablesOf(statement)`. */
  | { readonly kind: 'lemma'; readonly statement: Term; readonly types: readonly Type[] }
  /** A clause of a function, guarded by the function's domain until it is known to terminate. */
  | { readonly kind: 'equation'; readonly constant: Constant; readonly index: number }
  /** A clause of a `tailRecursive` function, without the guard. */
  | { readonly kind: 'tail-equation'; readonly constant: Constant; readonly index: number }
  /** `∀P x. P x ⟹ P (constant P)`, for a constant that `isChoice`. */
  | { readonly kind: 'choice'; readonly constant: Constant }
  /** A rule of an inductive predicate, such as a function's domain. */
  | { readonly kind: 'introduction'; readonly constant: Constant; readonly index: number }
  | { readonly kind: 'rule-induction'; readonly constant: Constant }
  /** Induction along the recursion of a function that terminates. */
  | { readonly kind: 'recursion-induction'; readonly constant: Constant }
  /** Simultaneous structural induction, concluding about the first type. */
  | { readonly kind: 'datatype-induction'; readonly types: readonly Type[] }
  /** Simultaneous well-founded induction, concluding about the first measure's arguments. */
  | { readonly kind: 'measure-induction'; readonly measures: readonly Measure[] };

/** Functions of the same arguments, whose results are compared lexicographically by `below`. */
export interface Measure {
  readonly domain: readonly Type[];
  readonly components: readonly Term[];
}

/** Takes a term to an equal one. */
export type Step =
  /** The instance is `term = result`, or `result = term` when used backwards. */
  | { readonly kind: 'equation'; readonly instance: Instance; readonly backwards?: boolean }
  /** The instance is the term itself, which so equals `True`. */
  | { readonly kind: 'known'; readonly instance: Instance }
  /** A law of the logic's own constants: see `compute`. */
  | { readonly kind: 'compute' }
  /** To a number, equation or comparison that is the same as a polynomial. */
  | { readonly kind: 'ring'; readonly result: Term }
  /** `a = b` to `b = a`. */
  | { readonly kind: 'swap' }
  | { readonly kind: 'argument'; readonly index: number; readonly steps: readonly Step[] }
  /** Inside the head applied to only the first `count` arguments. */
  | { readonly kind: 'function'; readonly count: number; readonly steps: readonly Step[] }
  /** Inside a lambda, whose bound variable is called `variable` meanwhile. */
  | { readonly kind: 'body'; readonly variable: Variable; readonly steps: readonly Step[] };

/** A certificate that constraints on integers have no solution. */
export type Refutation =
  /** One branch for each alternative that the source leaves. */
  | { readonly kind: 'cases'; readonly source: Source; readonly branches: readonly Refutation[] }
  /** The bound is a negative constant. */
  | { readonly kind: 'absurd'; readonly bound: Bound };

/** Where constraints come from: a formula that is true, false or either; an operation's meaning; a sort's range. */
export interface Source {
  readonly as: 'hypothesis' | 'goal' | 'split' | 'operation' | 'least' | 'greatest';
  readonly term: Term;
}

/** A polynomial that is at least zero. Each is tightened to the integers, which gives Gomory's cuts. */
export type Bound =
  /** A constraint of the source's only alternative, or of the one that the enclosing branch has taken. */
  | { readonly kind: 'given'; readonly source: Source; readonly index: number }
  /** The factors are numerals. */
  | {
      readonly kind: 'sum';
      readonly factors: readonly [string, string];
      readonly left: Bound;
      readonly right: Bound;
    }
  | { readonly kind: 'product'; readonly left: Bound; readonly right: Bound }
  | { readonly kind: 'square'; readonly term: Term };
