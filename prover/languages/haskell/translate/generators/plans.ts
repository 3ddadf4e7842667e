/**
 * A generator as its random choices, which are called draws: variables, premises that they have to fit, and the value
 * that is built from them.
 */
import { and, caseOf, FALSE, ifThenElse, not, TRUE } from '../../../../trusted/logic/formulas.ts';
import type { Names } from '../../../../trusted/logic/substitution.ts';
import { lambda, type Term, type Variable } from '../../../../trusted/logic/terms.ts';
import { BOOL } from '../../../../trusted/logic/types.ts';
import type { HaskellTheory } from '../theory.ts';
import { unused } from './forms.ts';

export interface Draws {
  readonly draws: readonly Variable[];
  readonly fits: readonly Term[];
  /** Some draws are sure to fit, whatever the values of the variables around them. */
  readonly canFit: boolean;
}

export interface Drawing extends Draws {
  readonly value: Term;
}

/** The alternatives of a generator, as a tree. */
export type Plan =
  | { readonly kind: 'value'; readonly value: Term }
  | ({ readonly kind: 'draws'; readonly rest: Plan } & Draws)
  | { readonly kind: 'choice'; readonly options: readonly Plan[] }
  | {
      readonly kind: 'case';
      readonly subject: Term;
      readonly branches: readonly { readonly fields: readonly Variable[]; readonly plan: Plan }[];
    };

export const NO_VALUE: Plan = { kind: 'choice', options: [] };

export function valuePlan(value: Term): Plan {
  return { kind: 'value', value };
}

export function drawing({ draws, fits, canFit }: Draws, rest: Plan): Plan {
  if (fits.includes(FALSE)) return NO_VALUE;
  const open = fits.filter((each) => each !== TRUE);
  return { kind: 'draws', draws, fits: open, canFit: canFit || open.length === 0, rest };
}

export function planOf(whole: Drawing | undefined): Plan {
  return whole ? drawing(whole, valuePlan(whole.value)) : NO_VALUE;
}

/** The plan that goes on from each value of `plan` with `next`. */
export function continued(plan: Plan, next: (value: Term) => Plan): Plan {
  switch (plan.kind) {
    case 'value':
      return next(plan.value);
    case 'draws':
      return { ...plan, rest: continued(plan.rest, next) };
    case 'choice':
      return { ...plan, options: plan.options.map((option) => continued(option, next)) };
    case 'case':
      return {
        ...plan,
        branches: plan.branches.map((each) => ({ ...each, plan: continued(each.plan, next) })),
      };
  }
}

export function drawsIn(plan: Plan): readonly Variable[] {
  if (plan.kind === 'value') return [];
  if (plan.kind === 'draws') return [...plan.draws, ...drawsIn(plan.rest)];
  return (plan.kind === 'choice' ? plan.options : plan.branches.map((each) => each.plan)).flatMap(drawsIn);
}

function preceded(first: Draws, rest: Drawing): Drawing {
  return {
    draws: [...first.draws, ...rest.draws],
    fits: [...first.fits, ...rest.fits],
    canFit: first.canFit && rest.canFit,
    value: rest.value,
  };
}

/** One drawing with the draws of all alternatives, and a Boolean one for each choice. Undefined if there is no value. */
export function merged(plan: Plan, names: Names, theory: HaskellTheory): Drawing | undefined {
  switch (plan.kind) {
    case 'value':
      return { draws: [], fits: [], canFit: true, value: plan.value };
    case 'draws': {
      const rest = merged(plan.rest, names, theory);
      return rest && preceded(plan, rest);
    }
    case 'choice': {
      const options = plan.options.flatMap((option) => merged(option, names, theory) ?? []);
      return options.length === 0
        ? undefined
        : options.reduceRight((other, one) => either(names.fresh('other', BOOL), one, other));
    }
    case 'case': {
      const { subject, branches } = plan;
      const parts = branches.map((each) => merged(each.plan, names, theory));
      const type = parts.find((part) => part)?.value.type;
      if (!type) return undefined;
      const analysis = (of: (part: Drawing | undefined) => Term): Term =>
        caseOf(
          subject,
          parts.map((part, i) => lambda(branches[i].fields, of(part))),
          of(undefined).type,
        );
      const isFree = parts.every((part) => part?.fits.length === 0);
      return {
        draws: parts.flatMap((part) => part?.draws ?? []),
        fits: isFree ? [] : [analysis((part) => (part ? and(part.fits) : FALSE))],
        canFit: parts.every((part) => part?.canFit),
        value: analysis((part) => part?.value ?? unused(type, theory)),
      };
    }
  }
}

function either(isOther: Variable, one: Drawing, other: Drawing): Drawing {
  const isFree = one.fits.length + other.fits.length === 0;
  return {
    draws: [isOther, ...one.draws, ...other.draws],
    fits: isFree ? [] : [ifThenElse(isOther, and(other.fits), and(one.fits))],
    canFit: one.canFit || other.canFit,
    value: ifThenElse(isOther, other.value, one.value),
  };
}

/** A drawing for each way through the plan, whose premises say that it is the way that is taken. */
export function pathsOf(plan: Plan, theory: HaskellTheory): readonly Drawing[] {
  switch (plan.kind) {
    case 'value':
      return [{ draws: [], fits: [], canFit: true, value: plan.value }];
    case 'draws':
      return pathsOf(plan.rest, theory).map((rest) => preceded(plan, rest));
    case 'choice':
      return plan.options.flatMap((option) => pathsOf(option, theory));
    case 'case': {
      const { subject, branches } = plan;
      const only = (index: number, term: Term, otherwise: Term): Term =>
        caseOf(
          subject,
          branches.map(({ fields }, i) => lambda(fields, i === index ? term : otherwise)),
          term.type,
        );
      return branches.flatMap(({ fields, plan: inner }, i) =>
        pathsOf(inner, theory).map(({ draws, fits, value }) => ({
          draws,
          fits:
            subject.type === BOOL ? [i === 0 ? not(subject) : subject, ...fits] : [only(i, and(fits), FALSE)],
          canFit: false,
          value: fields.some((field) => value.variables.includes(field))
            ? only(i, value, unused(value.type, theory))
            : value,
        })),
      );
    }
  }
}
