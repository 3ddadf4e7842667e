/** The meaning of each name of the library. */
import type { Type } from '../syntax.ts';
import { type Comparisons, METHODS } from './comparisons.ts';
import { listFunctions } from './lists.ts';
import { numberFunctions } from './numbers.ts';
import { bool, crash, curried, data, invoke, isTrue, now, type Thunk, type Value } from './values.ts';

const BASICS: Readonly<Record<string, (...args: Thunk[]) => Value>> = {
  undefined: crash,
  'error "no"': crash,
  otherwise: () => bool(true),
  not: (x) => bool(!isTrue(x())),
  '&&': (x, y) => (isTrue(x()) ? y() : x()),
  '||': (x, y) => (isTrue(x()) ? x() : y()),
  seq: (x, y) => x() && y(),
  const: (x, _) => x(),
  '$!': (f, x) => {
    const argument = now(x());
    return invoke(f(), argument);
  },
  fst: (pair) => data(pair).fields[0](),
  snd: (pair) => data(pair).fields[1](),
  uncurry: (f, pair) => invoke(f(), ...[0, 1].map((i) => () => data(pair).fields[i]())),
  maybe: (none, f, x) => (data(x).fields.length > 0 ? invoke(f(), ...data(x).fields) : none()),
  fromMaybe: (none, x) => (data(x).fields[0] ?? none)(),
  fromJust: (x) => (data(x).fields[0] ?? crash)(),
};

/** `at` and `of` are those of the name's occurrence, which has them if this function needs them. */
export function libraryValue(name: string, at: Type, of: Type, comparisons: Comparisons): Value {
  if (METHODS.includes(name)) return curried(2, ([x, y]) => comparisons.call(name, of, x, y));
  const meaning = BASICS[name] ?? numberFunctions(at)[name] ?? listFunctions(at, of, comparisons)[name];
  return curried(meaning.length, (args) => meaning(...args));
}
