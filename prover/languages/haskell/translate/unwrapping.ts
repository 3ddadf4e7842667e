/**
 * Partial evaluation that removes QuickCheck's wrapping from a statement: modifiers, generators, and literal lists of
 * properties.
 */
import { Names, substituteTypes } from '../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  binder,
  type Constant,
  headName,
  headOf,
  lambda,
  type Term,
} from '../../../trusted/logic/terms.ts';
import { type Type, typeSubstitution, uncurry } from '../../../trusted/logic/types.ts';
import { CONS, NIL } from '../builtins.ts';
import type { Binding, Constructor } from '../core.ts';
import { GEN } from '../modules/propositions.ts';
import type { HaskellTheory } from './theory.ts';
import { datatypeAt, isModifier } from './wrappers.ts';

const DRAWN_FROM = 'Test.QuickCheck.Logic.drawnFrom';

export const JOINING = ['Test.QuickCheck.Property.conjoin', 'Test.QuickCheck.Property.disjoin'];

/** The functions that are unrolled over a literal list, which is their last argument. */
const OVER_LISTS = [...JOINING, DRAWN_FROM];

export function isGenerator(type: Type, theory: HaskellTheory): boolean {
  return datatypeAt(type, theory)?.name === GEN;
}

export function constructorOf(term: Term, theory: HaskellTheory): Constructor | undefined {
  return theory.types.constructorNamed(headName(term) ?? '');
}

/** The definition of a constant as a lambda, at the constant's types. */
export function unfolded({ name, typeArgs }: Constant, theory: HaskellTheory): Term | undefined {
  const draft = theory.entry(name) && theory.draft(name);
  if (draft?.kind !== 'function') return undefined;
  return substituteTypes(lambda(draft.params, draft.body), typeSubstitution(draft.typeParams, typeArgs));
}

/** An equivalent term, in which no such wrapper is built only to be taken apart again. */
export function unwrapped(whole: Term, theory: HaskellTheory): Term {
  const seen = new Map<Term, Term>();

  function visit(term: Term): Term {
    if (term.kind === 'lambda') return binder(term.hint, term.domain, visit(term.body));
    if (term.kind !== 'application') return term;
    let result = seen.get(term);
    if (!result) {
      const args = term.args.map(visit);
      result = (term.head.kind === 'constant' && reduced(term.head, args)) || apply(term.head, args);
      seen.set(term, result);
    }
    return result;
  }

  function reduced(head: Constant, args: readonly Term[]): Term | undefined {
    const [first, ...rest] = args;
    if (head.name.startsWith('case ')) return selected(first, rest);
    if (head.name === 'let' && rest.length > 0) {
      const packaging = isGenerator(first.type, theory) || isPackage(first);
      return packaging ? visit(apply(rest[0], [first, ...rest.slice(1)])) : undefined;
    }
    const binding = theory.entry(head.name)?.entity as Binding | undefined;
    if (!binding?.name.startsWith('Test.QuickCheck.') || binding.method) return undefined;
    const complete = uncurry(head.type).from.length === args.length;
    const unrolls = OVER_LISTS.includes(binding.name) && complete && isLiteralList(args[args.length - 1]);
    const body = unrolls || isPackage(first) ? unfolded(head, theory) : undefined;
    return body && shortened(visit(apply(body, args)));
  }

  function selected(subject: Term, args: readonly Term[]): Term | undefined {
    const constructor = constructorOf(subject, theory);
    const count = constructor?.datatype.constructors.length ?? Infinity;
    const lazy = constructor && (constructor.datatype.newtype || !constructor.strict?.length);
    if (!lazy || args.length < count) return undefined;
    return visit(apply(args[constructor.index], [...argsOf(subject), ...args.slice(count)]));
  }

  function isPackage(term: Term): boolean {
    return isModifier(term.type, theory) && constructorOf(term, theory) !== undefined;
  }

  function isLiteralList(term: Term): boolean {
    const constructor = constructorOf(term, theory);
    return constructor === NIL || (constructor === CONS && isLiteralList(argsOf(term)[1]));
  }

  return visit(whole);
}

/** `\x -> f x` as `f`. */
function shortened(term: Term): Term {
  if (term.kind !== 'lambda' || term.loose > 0) return term;
  const input = new Names([term]).fresh(term.hint, term.domain);
  const body = shortened(apply(term, [input]));
  const fn = apply(headOf(body), argsOf(body).slice(0, -1));
  return argsOf(body).at(-1) === input && !fn.variables.includes(input) ? fn : term;
}
