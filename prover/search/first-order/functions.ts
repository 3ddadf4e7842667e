/** What first-order logic lacks where a goal speaks of all sets or functions: that certain ones exist, and when two are equal. */
import { operate } from '../../arithmetic/terms.ts';
import type { Derivation, Fact, Symbols } from '../../trusted/kernel/index.ts';
import { and, equals, exists, FALSE, forall, implies, not, or, TRUE } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  headName,
  headOf,
  lambda,
  literal,
  subterms,
  type Term,
  type Variable,
} from '../../trusted/logic/terms.ts';
import { arrow, BOOL, isArrow, type NamedType, type Type, uncurry } from '../../trusted/logic/types.ts';
import { denied, isQuantified } from '../conjecture.ts';
import { hypothesis } from '../proofs.ts';
import { FIRST_ORDER } from '../tuning.ts';
import { CONNECTIVES } from '../unfolding.ts';
import type { Placeholders } from './placeholders.ts';

/**
 * The functions that a quantifier over all of them is taken at: those that the goal suggests, some simple ones too, or
 * also those that are built from others. With the last, any two that have the same results may be found equal.
 */
export type Supply = 'own' | 'simple' | 'built';

/** That two functions with the same results are equal: for pairs of the given functions, and for all of the given types. */
export function extensionality(functions: readonly Term[], types: readonly Type[]): readonly Fact[] {
  const pairs = functions.flatMap((f, i) =>
    functions.slice(0, i).flatMap((g) => (f.type === g.type ? [agreeing(f, g, [])] : [])),
  );
  const general = types.map((type) => {
    const names = new Names();
    const [f, g] = ['§f', '§g'].map((name) => names.fresh(name, type));
    return agreeing(f, g, [f, g]);
  });
  return [...pairs.slice(0, FIRST_ORDER.comparedFunctions), ...general];
}

function agreeing(f: Term, g: Term, variables: readonly Variable[]): Fact {
  const x = new Names([f, g]).fresh('x', (f.type as NamedType).args[0]);
  const pointwise = forall([x], equals(apply(f, [x]), apply(g, [x])));
  const next: Derivation = { rule: 'apply', instance: hypothesis(pointwise) };
  const proof = variables.reduceRight<Derivation>(
    (rest, variable) => ({ rule: 'fix', variable, next: rest }),
    {
      rule: 'assume',
      next: { rule: 'rewrite', steps: [{ kind: 'compute' }], next },
    },
  );
  return { kind: 'claim', formula: forall(variables, implies([pointwise], equals(f, g))), proof };
}

/** Functions of these types that the hypotheses may have to be taken at. Any unknowns in them stand for all values. */
export function comprehensions(
  symbols: Symbols,
  placeholders: Placeholders,
  hypotheses: readonly Term[],
  types: readonly Type[],
  supply: Supply,
): readonly Term[] {
  if (types.length === 0) return [];
  const parts = [...subterms(and(hypotheses))].filter(({ loose }) => loose === 0);
  const heads = parts.filter(({ kind }) => kind === 'variable' || kind === 'constant');
  const own = parts.filter(isQuantified).flatMap(describedBy);
  const general = types.flatMap((type) => [
    ...diagonals(symbols, type, heads),
    ...(supply === 'own' ? [] : preimages(placeholders, type, heads)),
    ...(supply === 'own' ? [] : elementary(placeholders, type, supply === 'built')),
  ]);
  return [...new Set([...own.slice(0, FIRST_ORDER.comprehensions), ...general])];
}

/**
 * Cantor's diagonals: `{x. x ∉ f x}` for a function to sets, also within a set of the goal; `λx. f x x + 1` for one to
 * numeric functions; and `{g A | A. g A ∉ A}` for one from sets.
 */
function diagonals(symbols: Symbols, type: Type, heads: readonly Term[]): readonly Term[] {
  const [element, result] = (type as NamedType).args;
  const names = new Names(heads);
  const [x, set] = [names.fresh('x', element), names.fresh('A', type)];
  const bodies = heads.flatMap((f) => {
    if (f.type === arrow([type], element) && result === BOOL)
      return [exists([set], and([equals(x, apply(f, [set])), not(apply(set, [x]))]))];
    if (f.type !== arrow([element], type) || symbols.headEntry(f)?.kind === 'primitive') return [];
    const own = apply(f, [x, x]);
    if (result !== BOOL) return symbols.sort(result) ? [operate('add', own, literal(1n, result))] : [];
    const bounds = heads.filter((each) => each.kind === 'variable' && each.type === type);
    return [not(own), ...bounds.map((bound) => and([apply(bound, [x]), not(own)]))];
  });
  return bodies.map((body) => lambda([x], body));
}

/** The inverse image of any set, under each of the goal's functions that gives a set of this type. */
function preimages(placeholders: Placeholders, type: Type, heads: readonly Term[]): readonly Term[] {
  const [element, result] = (type as NamedType).args;
  const x = new Names(heads).fresh('x', element);
  return heads.flatMap((f) => {
    const [from, to] = f.kind === 'variable' && isArrow(f.type) ? f.type.args : [];
    if (from !== element || result !== BOOL || uncurry(to).to === BOOL) return [];
    return lambda([x], apply(placeholders.unknown(arrow([to], BOOL)), [apply(f, [x])]));
  });
}

/** The constant functions, the identity and singletons. If it `combines` sets, also complements and unions. */
function elementary(placeholders: Placeholders, type: Type, combines: boolean): readonly Term[] {
  const { from, to } = uncurry(type);
  const names = new Names();
  const xs = from.map((each) => names.fresh('x', each));
  const [a, b] = [type, type].map((each) => apply(placeholders.unknown(each), xs));
  const isAt = and(xs.map((x) => equals(x, placeholders.unknown(x.type))));
  const bodies =
    to === BOOL
      ? [FALSE, TRUE, isAt, ...(combines ? [not(a), or([a, b])] : [])]
      : [placeholders.unknown(to), ...xs.filter((x) => x.type === to)];
  return bodies.map((body) => lambda(xs, body));
}

/** Where a formula about all functions `f` sets `f x` against a term in `x`, the function that gives that term. */
function describedBy(universal: Term): readonly Term[] {
  const [range] = argsOf(universal);
  const [type] = (range.type as NamedType).args;
  if (!isArrow(type)) return [];
  const names = new Names([universal]);
  const f = names.fresh('f', type);
  function visit(term: Term, bound: readonly Variable[]): readonly Term[] {
    if (!term.variables.includes(f)) return [];
    if (term.kind === 'lambda') {
      const v = names.fresh(term.hint, term.domain);
      return visit(apply(term, [v]), [...bound, v]);
    }
    const args = argsOf(term);
    const isRelating = args.length === 2 && ['=', ...CONNECTIVES].includes(headName(term) as string);
    const found = (isRelating ? args : []).flatMap((side, i) => {
      const [call, other] = [denied(side) ?? side, args[1 - i]];
      const params = argsOf(call).filter((arg): arg is Variable => bound.includes(arg as Variable));
      if (headOf(call) !== f || new Set(params).size < argsOf(call).length) return [];
      const fn = lambda(params, call === side ? other : not(other));
      return fn.variables.some((v) => v === f || bound.includes(v)) ? [] : [fn];
    });
    return [...found, ...args.flatMap((arg) => visit(arg, bound))];
  }
  return visit(apply(range, [f]), []);
}
