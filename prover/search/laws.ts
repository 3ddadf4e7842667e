/** Laws of propositional logic, each proved by its truth table. */
import {
  compute,
  type Derivation,
  type FunctionEntry,
  type Instance,
  type Step,
  type Theorem,
  type Theory,
} from '../trusted/kernel/index.ts';
import {
  and,
  conjuncts,
  equals,
  FALSE,
  forall,
  ifThenElse,
  implies,
  not,
  operands,
  or,
  TRUE,
} from '../trusted/logic/formulas.ts';
import { substitute } from '../trusted/logic/substitution.ts';
import { apply, argsOf, type Constant, headOf, type Term, variable } from '../trusted/logic/terms.ts';
import { BOOL } from '../trusted/logic/types.ts';
import { TRIVIAL } from './proofs.ts';

const [p, q] = [variable('p', BOOL), variable('q', BOOL)];
const no = (formula: Term): Term => equals(formula, FALSE);
const close = (formula: Term): Term =>
  forall(
    [p, q].filter((v) => formula.variables.includes(v)),
    formula,
  );

export const BOTH = close(implies([p, q], and([p, q])));
export const FIRST = close(implies([and([p, q])], p));
export const SECOND = close(implies([and([p, q])], q));
export const DENY = close(implies([implies([p], FALSE)], no(p)));
export const ABSURD = close(implies([no(p), p], FALSE));
export const LEFT = close(implies([p], or([p, q])));
export const RIGHT = close(implies([q], or([p, q])));
export const EACH_WAY = close(implies([implies([p], q), implies([q], p)], equals(p, q)));

/** The laws that the simplifier rewrites with, from left to right. */
export const SIMPLIFICATIONS: readonly Term[] = [
  equals(not(p), no(p)),
  equals(equals(FALSE, p), no(p)),
  equals(no(no(p)), p),
  equals(no(implies([p], q)), and([p, no(q)])),
  equals(no(or([p, q])), and([no(p), no(q)])),
  equals(ifThenElse(p, q, FALSE), and([p, q])),
  equals(ifThenElse(p, TRUE, q), or([p, q])),
  equals(and([p, TRUE]), p),
  equals(and([p, FALSE]), FALSE),
  equals(and([p, p]), p),
  equals(or([p, TRUE]), TRUE),
  equals(or([p, FALSE]), p),
  equals(or([p, p]), p),
  equals(implies([p], TRUE), TRUE),
].map(close);

export const LAWS: readonly Term[] = [
  BOTH,
  FIRST,
  SECOND,
  DENY,
  ABSURD,
  LEFT,
  RIGHT,
  EACH_WAY,
  ...SIMPLIFICATIONS,
];

export function law(statement: Term, terms: readonly Term[], proofs: readonly Derivation[] = []): Instance {
  return { fact: { kind: 'lemma', statement, types: [] }, terms, proofs };
}

/** One of the conjuncts of what an instance says, which is `whole`. */
export function conjunctOf(whole: Term, part: Term, instance: Instance): Instance {
  const parts = whole === part ? undefined : operands('and', whole);
  if (!parts) return instance;
  const side = conjuncts(parts[0]).includes(part) ? 0 : 1;
  return conjunctOf(parts[side], part, law([FIRST, SECOND][side], parts, [{ rule: 'apply', instance }]));
}

export function proveLaw(theory: Theory, statement: Term): Theorem {
  /** The steps that evaluate a formula without variables. */
  function evaluate(term: Term): readonly [Term, readonly Step[]] {
    if (term.kind !== 'application') return [term, []];
    const parts = term.args.map(evaluate);
    const steps = parts.map(([, inner], index): Step => ({ kind: 'argument', index, steps: inner }));
    const [first, ...rest] = parts.map(([value]) => value);
    const computed = compute(theory.symbols, apply(term.head, [first, ...rest]));
    if (computed) return [computed, [...steps, { kind: 'compute' }]];
    const index = first === TRUE ? 1 : 0;
    const { body, variables } = (theory.symbols.headEntry(term) as FunctionEntry).clauses[index];
    const instance: Instance = {
      fact: { kind: 'equation', constant: headOf(term) as Constant, index },
      terms: rest,
    };
    return [
      substitute(body, new Map(variables.map((v) => [v, rest[0]]))),
      [...steps, { kind: 'equation', instance }],
    ];
  }

  function tabulate(formula: Term, depth: number): Derivation {
    const [range] = argsOf(formula);
    if (range?.kind !== 'lambda') return { rule: 'rewrite', steps: evaluate(formula)[1], next: TRIVIAL };
    const v = [p, q][depth];
    const row = (value: Term): Derivation => {
      return { rule: 'substitute', variable: v, value, next: tabulate(apply(range, [value]), depth + 1) };
    };
    const branches = [FALSE, TRUE].map((value) => ({ fields: [], proof: row(value) }));
    return { rule: 'fix', variable: v, next: { rule: 'cases', term: v, branches } };
  }

  return theory.prove(statement, tabulate(statement, 0));
}
