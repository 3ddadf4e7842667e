/** What `Main` has for building witnesses: `SOME` and, for a list, the common functions with their laws. */
import type { Entity } from '../../languages/isabelle/entities.ts';
import { mainTheory } from '../../languages/isabelle/theories.ts';
import type { Constants } from '../../languages/isabelle/translate/constants.ts';
import { listOf } from '../../languages/isabelle/translate/listings.ts';
import { NAT } from '../../languages/isabelle/translate/types.ts';
import { and, equals, exists, forall, operation, or } from '../../trusted/logic/formulas.ts';
import { apply, type Term, variable } from '../../trusted/logic/terms.ts';
import { arrow, BOOL, type Type, typeVariable } from '../../trusted/logic/types.ts';
import type { Toolkit } from '../toolkit.ts';

export function toolkitFor(constants: Constants, type: Type): Toolkit {
  const at = (name: string, from: readonly Type[], to: Type): Term =>
    constants.at(
      mainTheory().entities.find((each) => each.name === `Main.${name}`) as Entity,
      arrow(from, to),
    );
  const choice = at('Eps', [arrow([type], BOOL)], type);
  const [element] = type.kind === 'named' ? type.args : [];
  if (!element || type !== listOf(element)) return { functions: [], laws: [], choice };
  const test = arrow([element], BOOL);
  const functions = [
    ...['take', 'drop'].map((name) => at(name, [NAT, type], type)),
    at('length', [type], NAT),
    at('append', [type, type], type),
    ...['tl', 'butlast', 'rev'].map((name) => at(name, [type], type)),
    ...['hd', 'last'].map((name) => at(name, [type], element)),
    at('replicate', [NAT, element], type),
    ...['takeWhile', 'dropWhile', 'filter'].map((name) => at(name, [test, type], type)),
  ];
  const call = (name: string, to: Type, ...args: readonly Term[]): Term =>
    apply(
      at(
        name,
        args.map((arg) => arg.type),
        to,
      ),
      args,
    );
  return { functions, laws: lawsOver(call), choice };
}

function lawsOver(call: (name: string, to: Type, ...args: readonly Term[]) => Term): readonly Term[] {
  const [a, b] = [typeVariable("'a"), typeVariable("'b")];
  const [list, test] = [listOf(a), arrow([a], BOOL)];
  const [xs, ys, n] = [variable('xs', list), variable('ys', list), variable('n', NAT)];
  const [x, y, p, f] = [
    variable('x', a),
    variable('y', b),
    variable('P', test),
    variable('f', arrow([a], b)),
  ];
  const length = (term: Term): Term => call('length', NAT, term);
  const joined = (front: Term, back: Term): Term => call('append', list, front, back);
  const has = (term: Term, member: Term): Term =>
    apply(call('set', arrow([member.type], BOOL), term), [member]);
  const [front, back] = ['take', 'drop'].map((name) => call(name, list, n, xs));
  const operate = (name: 'add' | 'subtract', ...args: readonly Term[]): Term =>
    apply(operation(name, NAT), args);
  const dropped = operate('subtract', length(xs), n);
  return [
    equals(joined(front, back), xs),
    equals(length(back), dropped),
    equals(length(front), operate('subtract', length(xs), dropped)),
    equals(length(joined(xs, ys)), operate('add', length(xs), length(ys))),
    equals(joined(call('takeWhile', list, p, xs), call('dropWhile', list, p, xs)), xs),
    equals(has(joined(xs, ys), x), or([has(xs, x), has(ys, x)])),
    equals(has(call('filter', list, p, xs), x), and([has(xs, x), apply(p, [x])])),
    equals(has(call('map', listOf(b), f, xs), y), exists([x], and([has(xs, x), equals(y, apply(f, [x]))]))),
  ].map((law) => forall(law.variables, law));
}
