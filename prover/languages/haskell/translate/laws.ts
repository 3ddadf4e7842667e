/**
 * The class laws that a proof may assume of the instances at a property's type variables. The verdict lists those that
 * it uses.
 */
import type { Assumption } from '../../../report.ts';
import { equals, forall, not } from '../../../trusted/logic/formulas.ts';
import { apply, type Term, variable } from '../../../trusted/logic/terms.ts';
import type { Axiom } from '../../../trusted/statement.ts';
import { type Monotype, resolve, type Rigid, rigid, rigidsOf, variableName } from '../../inference/types.ts';
import { listOf, preludeName } from '../builtins.ts';
import type { Binding, Class, Constraint, Method } from '../core.ts';
import { libraryModule } from '../modules/loader.ts';
import { inherits } from '../typing/instances.ts';
import { Family } from './definition.ts';
import { methodTerm } from './expressions.ts';
import type { Reached } from './reached.ts';
import type { HaskellTheory } from './theory.ts';

const ORDER = ['Eq', 'Ord'].map(preludeName);
const NUMBERS = ['Num', 'Real', 'Integral'].map(preludeName);

/** A type variable for which a proof at `Integer` suffices, if its instances are assumed to be lawful. */
export interface LawfulVariable {
  readonly param: Rigid;
  readonly assumption: Assumption;
  /**
   * Only `Eq` and `Ord` are used at it. The finitely many values of one run can then be mapped to integers in the same
   * order.
   */
  readonly embeds: boolean;
}

/**
 * Whether only the methods of `Eq`, `Ord` and the numeric classes are used at a type variable, so that it can be read
 * as `Integer`. A class counts only if the property reaches one of its methods, which for `Show` and `Arbitrary` is
 * rare.
 */
export function lawfulAtInteger(
  param: Rigid,
  label: string,
  context: readonly Constraint[],
  reached: Reached,
): LawfulVariable | undefined {
  const constraints = context.filter(({ type }) => rigidsOf(type).includes(param));
  if (reached.infinitary || constraints.some(({ type }) => resolve(type) !== param)) return undefined;
  const has = (wanted: Class): boolean => constraints.some((each) => inherits(each.class, wanted));
  const used = [...reached.methods].flatMap((each) => (has(each.class) ? [each.class.name] : []));
  const numeric = has(method('div').class) ? [...NUMBERS, preludeName('Enum')] : NUMBERS;
  if (used.length === 0 || !used.every((name) => [...ORDER, ...numeric].includes(name))) return undefined;
  const embeds = used.every((name) => ORDER.includes(name));
  const text = !embeds
    ? `the instances of ${label} obey the laws of Integer: its arithmetic is exact, and never overflows or rounds`
    : used.includes(preludeName('Ord'))
      ? `the Ord instance of ${label} is lawful: == is equality and the order is total`
      : `the Eq instance of ${label} is lawful: == is equality`;
  return { param, embeds, assumption: { kind: 'lawful-instance', text } };
}

/**
 * The laws of `Eq`, `Semigroup` and `Monoid` as axioms, for the methods that the property reaches at the type variables
 * of `context`. A method is a single constant for all type variables, so each law holds for them all.
 */
export function lawsFor(
  context: readonly Constraint[],
  { methods }: Reached,
  owner: Binding,
  theory: HaskellTheory,
): readonly Axiom[] {
  const uses = (label: string): boolean =>
    methods.has(method(label)) && context.some((each) => inherits(each.class, method(label).class));
  if (!['==', '/=', '<>', 'mappend', 'mconcat'].some(uses)) return [];
  const element: Monotype = rigid(variableName(0));
  const family = new Family(`${owner.name} laws`, []);
  const call = (label: string, ...args: readonly Term[]): Term =>
    apply(methodTerm(method(label), [element], family, owner, theory), args);
  const [x, y, z] = ['x', 'y', 'z'].map((name) => variable(name, theory.types.logical(element)));
  const xs = variable('xs', theory.types.logical(listOf(element)));
  const [nil, cons] = theory.types.constructorsOf(xs.type);
  const joins = ['<>', 'mappend', 'mconcat'].some(uses);
  const equality = 'each Eq instance of a type variable is lawful: == is equality';
  const semigroup = 'each Semigroup instance of a type variable is lawful: <> is associative';
  const monoid =
    'each Monoid instance of a type variable is lawful: mempty is a unit, and mappend and mconcat agree with <>';
  const unit = joins && ['mempty', 'mconcat'].some(uses);
  const laws: readonly (readonly [wanted: boolean, text: string, left: Term, right: Term])[] = [
    [uses('=='), equality, call('==', x, y), equals(x, y)],
    [uses('/='), equality, call('/=', x, y), not(equals(x, y))],
    [joins, semigroup, call('<>', call('<>', x, y), z), call('<>', x, call('<>', y, z))],
    [unit, monoid, call('<>', call('mempty'), x), x],
    [unit, monoid, call('<>', x, call('mempty')), x],
    [uses('mappend'), monoid, call('mappend', x, y), call('<>', x, y)],
    [uses('mconcat'), monoid, call('mconcat', nil), call('mempty')],
    // These follow from those above, but apply whichever way round the search uses the last of them.
    [uses('mconcat'), monoid, call('<>', call('mconcat', nil), x), x],
    [uses('mconcat'), monoid, call('<>', x, call('mconcat', nil)), x],
    [uses('mconcat'), monoid, call('mconcat', apply(cons, [x, xs])), call('<>', x, call('mconcat', xs))],
  ];
  return laws
    .filter(([wanted]) => wanted)
    .map(([, text, left, right]) => {
      return { kind: 'lawful-instance', text, formula: forall(left.variables, equals(left, right)) };
    });
}

function method(label: string): Method {
  return libraryModule('Prelude')?.ownValue(label) as Method;
}
