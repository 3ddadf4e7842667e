/** Short ways to write derivations. */
import type { Derivation, Instance, Step } from '../../trusted/kernel/index.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import { apply, argsOf, headOf, lambda, type Term, type Variable } from '../../trusted/logic/terms.ts';
import { hypothesis, type Rewritten, TRIVIAL } from '../proofs.ts';

export const REFLEXIVITY: Derivation = { rule: 'rewrite', steps: [{ kind: 'compute' }], next: TRIVIAL };

export function applying(instance: Instance): Derivation {
  return { rule: 'apply', instance };
}

export function given(formula: Term): Derivation {
  return applying(hypothesis(formula));
}

export function claim(formula: Term, proof: Derivation): Instance {
  return { fact: { kind: 'claim', formula, proof } };
}

/** Fixes the variables, and then assumes so many premises. */
export function opening(variables: readonly Variable[], premises: number, rest: Derivation): Derivation {
  for (let i = 0; i < premises; i++) rest = { rule: 'assume', next: rest };
  return variables.reduceRight<Derivation>((next, variable) => ({ rule: 'fix', variable, next }), rest);
}

/** Rewrites the head of a term by an equation of functions. */
export function atHead(equation: Instance): Step {
  return { kind: 'function', count: 0, steps: [{ kind: 'equation', instance: equation }] };
}

/** Applies a rule once to each innermost part of a term that it applies to. Undefined if there is none. */
export function rewriteWithin(
  term: Term,
  rule: (part: Term) => Rewritten | undefined,
  names: Names,
): Rewritten | undefined {
  if (term.kind === 'lambda') {
    const variable = names.fresh(term.hint, term.domain);
    const body = rewriteWithin(apply(term, [variable]), rule, names);
    return (
      body && { term: lambda([variable], body.term), steps: [{ kind: 'body', variable, steps: body.steps }] }
    );
  }
  const parts = argsOf(term).map((arg) => rewriteWithin(arg, rule, names));
  const steps = parts.flatMap((part, index): Step[] =>
    part ? [{ kind: 'argument', index, steps: part.steps }] : [],
  );
  const args = argsOf(term).map((arg, i) => parts[i]?.term ?? arg);
  return steps.length > 0 ? { term: apply(headOf(term), args), steps } : rule(term);
}
