/** What `foreign import prim "NAME"` can name in the standard library. Each takes its types from its use. */
import { fit } from '../../../trusted/logic/declarations.ts';
import {
  AND,
  COMPARISONS,
  comparison,
  conversion,
  equals,
  forall,
  hasValue,
  IMPLIES,
  NOT,
  operation,
  OPERATIONS,
  OR,
  seq,
} from '../../../trusted/logic/formulas.ts';
import { Names } from '../../../trusted/logic/substitution.ts';
import { apply, type Constant, constant, lambda, literal, type Term } from '../../../trusted/logic/terms.ts';
import { type NamedType, type Type, uncurry } from '../../../trusted/logic/types.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import type { Binding } from '../core.ts';
import type { HaskellTheory } from './theory.ts';
import { sortOf } from './types.ts';

/** The primitives `error`, `undefined`, `unspecified`, `patternFailure` and `oneOf` declare constants, and are not among these. */
type Primitive = (args: readonly Term[], result: Type) => Term;

const PRIMITIVES = new Map<string, Primitive>([
  ['identity', ([value]) => value],
  ['seq', ([first, second, ...args]) => seq(first, apply(second, args))],
  ['flip', ([fn, second, first, ...args]) => apply(fn, [first, second, ...args])],
  ['not', (args) => apply(NOT, args)],
  ['and', (args) => apply(AND, args)],
  ['or', (args) => apply(OR, args)],
  ['implies', (args) => apply(IMPLIES, args)],
  ['equals', ([left, right]) => hasValue(left, right)],
  ['same', ([left, right]) => equals(left, right)],
  ['forall', ([predicate]) => quantified(predicate)],
  ['convert', ([value], result) => converted(value, result)],
  ['negate', ([value]) => negated(value)],
  ...OPERATIONS.map((name): [string, Primitive] => [
    name,
    (args, sort) => apply(operation(name, sort), args),
  ]),
  ...COMPARISONS.map((name): [string, Primitive] => [
    name,
    (args) => apply(comparison(name, args[0].type), args),
  ]),
]);

/** Applies a primitive of the given type, and abstracts over the arguments that are lacking. */
export function primitive(name: string, type: Type, args: readonly Term[]): Term {
  if (name === 'flip' && args.length === 2) return flipped(args[0], args[1]);
  const build = PRIMITIVES.get(name);
  if (!build) throw new Unsupported(`there is no primitive ${name}`);
  const { from, to } =
    name === 'identity' ? { from: [(type as NamedType).args[0]], to: type } : uncurry(type);
  const names = new Names(args);
  const lacking = from.slice(args.length).map((each, i) => names.fresh('xyz'[i % 3], each));
  const all = [...args, ...lacking];
  return apply(lambda(lacking, build(all.slice(0, from.length), to)), all.slice(from.length));
}

/** A function of one ground type that never crashes, and of which nothing else is known. */
export function unspecifiedConstant(binding: Binding, type: Type, theory: HaskellTheory): Constant {
  const { name, label, place } = binding;
  theory.register(name, {
    entity: binding,
    label,
    place,
    draft: () => ({ kind: 'unspecified', name, typeParams: [], type, crashes: false }),
  });
  return constant(name, [], type);
}

/** The function of the first argument, which keeps its name. */
function flipped(fn: Term, second: Term): Term {
  const first = new Names([fn, second]).fresh(fn.kind === 'lambda' ? fn.hint : 'x', uncurry(fn.type).from[0]);
  return lambda([first], apply(fn, [first, second]));
}

function number(value: bigint, type: Type): Term {
  const sort = sortOf(type);
  return literal(sort ? fit(value, sort) : value, type);
}

function converted(value: Term, to: Type): Term {
  if (value.kind === 'literal') return number(value.value, to);
  return value.type === to ? value : apply(conversion(value.type, to), [value]);
}

function negated(value: Term): Term {
  if (value.kind === 'literal') return number(-value.value, value.type);
  return apply(operation('subtract', value.type), [literal(0n, value.type), value]);
}

function quantified(predicate: Term): Term {
  const hint = predicate.kind === 'lambda' ? predicate.hint : 'x';
  const variable = new Names([predicate]).fresh(hint, (predicate.type as NamedType).args[0]);
  return forall([variable], apply(predicate, [variable]));
}
