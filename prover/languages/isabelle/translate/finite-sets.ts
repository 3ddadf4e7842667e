/**
 * `finite`, `card`, sums, products, `Min` and `Max` of a set whose elements can be listed. They become functions of the
 * list, which can be evaluated and proved by induction. `Main` defines them for all other sets, by choice.
 */
import { FALSE, TRUE } from '../../../trusted/logic/formulas.ts';
import {
  apply,
  argsOf,
  headName,
  lambda,
  literal,
  type Term,
  type Variable,
  variable,
} from '../../../trusted/logic/terms.ts';
import type { NamedType, Type } from '../../../trusted/logic/types.ts';
import { type Monotype, spine } from '../../inference/types.ts';
import { headAndArgs, type Local, type Typed, type TypeEntity } from '../entities.ts';
import { typeOf } from '../typing.ts';
import { type Call, called, type Caller } from './calls.ts';
import { asExtremum } from './extrema.ts';
import { listOf, Listings } from './listings.ts';
import { NAT } from './types.ts';

/** How many arguments each takes, of which the last is the set. */
const ARITIES: ReadonlyMap<string, number> = new Map(
  Object.entries({
    finite: 1,
    infinite: 1,
    card: 1,
    Min: 1,
    Max: 1,
    sorted_list_of_set: 1,
    sum: 2,
    prod: 2,
    Sum: 1,
    Prod: 1,
  }).map(([label, arity]) => [`Main.${label}`, arity]),
);

/** The translation of such a call, if its set has a listing. */
export function onListedSet(caller: Caller, { entity, type, args, span }: Call): Term | undefined {
  if (entity.name === 'Main.eq' && args.length === 2) return asExtremum(caller, args, span);
  const arity = ARITIES.get(entity.name);
  if (arity === undefined || args.length < arity) return undefined;
  const result = args.slice(0, arity).reduce((rest): Type => (rest as NamedType).args[1], type);
  const value = valueOf(new Listings(caller, span), entity.label, args.slice(0, arity), result);
  return value && apply(value, args.slice(arity));
}

function valueOf(listings: Listings, label: string, args: readonly Term[], result: Type): Term | undefined {
  const set = args[args.length - 1];
  if (label === 'Sum' || label === 'Prod') {
    const x = variable('x', result);
    return valueOf(listings, label.toLowerCase(), [lambda([x], x), set], result);
  }
  const bounds = listings.boundsOf(set);
  if (bounds && label === 'card') return listings.widthOf(bounds);
  if (bounds && args.length === 2) {
    const [kind, ...ends] = recursionOver(bounds);
    return listings.call(`Zeno.${label}_${kind}`, [args[0], ...ends], result);
  }
  const listing = listings.of(set);
  if (!listing) return undefined;
  const { list, isDistinct } = listing;
  const once = (): Term => (isDistinct ? list : listings.call('remdups', [list], list.type));
  switch (label) {
    case 'finite':
      return TRUE;
    case 'infinite':
      return FALSE;
    case 'card':
      return listings.call('length', [once()], result);
    case 'Min':
    case 'Max':
      return listings.call(label === 'Min' ? 'Zeno.least' : 'Zeno.greatest', [list], result);
    case 'sorted_list_of_set':
      return listings.call('sort', [once()], result);
    default:
      return listings.call(
        `${label}_list`,
        [listings.call('map', [args[0], once()], listOf(result))],
        result,
      );
  }
}

/**
 * Which of `Main`'s sums or products to take over an interval, and its arguments. One over `{1..n}` recurs on `n` and not
 * on `n + 1`, so that an induction can follow it to the empty interval.
 */
function recursionOver([from, to]: readonly [Term, Term]): readonly [string, Term, Term] {
  if (from.type !== NAT) return ['through', from, to];
  const [last, one] = headName(to) === 'add' ? argsOf(to) : [];
  const isClosed = one === literal(1n, NAT) && from !== literal(0n, NAT);
  return isClosed ? ['up_to', from, last] : ['between', from, to];
}

/** What `bindingListed` needs of the translator of terms. */
interface Binder extends Caller {
  readonly values: Map<Local, Term>;
  typeOf(local: Local): Type;
  binding<T>(locals: readonly Local[], use: (variables: Variable[]) => T): T;
}

/**
 * Binds the free variables of a statement. One that a premise says is finite becomes `set list_of_A`, which says the
 * same, since every finite set has a list.
 */
export function bindingListed<T>(
  binder: Binder,
  formula: Typed,
  free: readonly Local[],
  use: (variables: Variable[]) => T,
): T {
  const finite = premisesOf(formula).flatMap((premise) => {
    const [set] = operandsOf(premise, 'Main.finite');
    return set?.kind === 'variable' ? [set.local] : [];
  });
  const list = binder.constants.types.get('Main.list') as TypeEntity;
  const listing = ({ name, type }: Local): Local => ({
    name: `list_of_${name}`,
    type: typeOf(list, spine(type).args as readonly Monotype[]),
  });
  return binder.binding(
    free.map((local) => (finite.includes(local) ? listing(local) : local)),
    (variables) => {
      for (const [i, local] of free.entries())
        if (finite.includes(local))
          binder.values.set(
            local,
            called(binder, 'Main.set', [variables[i]], binder.typeOf(local), formula.span),
          );
      return use(variables);
    },
  );
}

function operandsOf(formula: Typed, ...names: readonly string[]): readonly Typed[] {
  const [head, args] = headAndArgs(formula);
  return head.kind === 'constant' && names.includes(head.entity.name) ? args : [];
}

function premisesOf(formula: Typed): readonly Typed[] {
  const conjunctsOf = (whole: Typed): readonly Typed[] => {
    const parts = operandsOf(whole, 'Main.conj');
    return parts.length > 0 ? parts.flatMap(conjunctsOf) : [whole];
  };
  const [premise, rest] = operandsOf(formula, 'Main.imp', 'Main.implies');
  return premise ? [...conjunctsOf(premise), ...premisesOf(rest)] : [];
}
