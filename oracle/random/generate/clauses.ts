/** Generates the clauses of functions and of `case`, and local bindings. */
import {
  apply,
  arrow,
  binder,
  type Binding,
  type Branch,
  clause,
  type Clause,
  constructorsOf,
  type Definition,
  isNumber,
  list,
  named,
  number,
  type Pattern,
  type Type,
} from '../syntax.ts';
import { expression, qualifiers, recursiveCall } from './expressions.ts';
import { Patterns } from './patterns.ts';
import { type Callable, extend, nearbyType, type Scope } from './scope.ts';

/** Unless it `isLast`, its guards may all fail. */
function rightSide(
  outer: Scope,
  patterns: readonly Pattern[],
  result: Type,
  depth: number,
  isLast: boolean,
): Clause {
  const { dice, risky } = outer;
  const [where, scope] = depth > 0 && dice.chance(0.15) ? bindings(outer, result, depth - 1) : [[], outer];
  const plain = (): Branch => ({ guards: [], body: expression(scope, result, depth) });
  if (dice.chance(isLast ? 0.85 : 0.6)) return { patterns, where, branches: [plain()] };
  const branches = dice.several(1, 2, (): Branch => {
    const [guards, within] = qualifiers(scope, 0, false);
    return { guards, body: expression(within, result, depth - 1) };
  });
  if (isLast && !(risky && dice.chance(0.4)))
    branches.push({ ...plain(), guards: [{ kind: 'test', test: named('otherwise') }] });
  return { patterns, where, branches };
}

/** Overlapping clauses, and then some that cover all cases. The functions of `group` may be called on parts of the first argument. */
export function alternatives(
  scope: Scope,
  params: readonly Type[],
  result: Type,
  depth: number,
  group: readonly Callable[] = [],
): readonly Clause[] {
  const { dice, datatypes, risky } = scope;
  const [first, ...others] = params;
  const one = (isLast: boolean, lead: (made: Patterns) => Pattern): Clause => {
    const made = new Patterns(scope);
    const pattern = lead(made);
    const isTakenApart = pattern.kind === 'constructor' || pattern.kind === 'record';
    const smaller = made.bound.filter(({ type }) => isTakenApart && type === first).map(({ name }) => name);
    const rest = others.map((param) =>
      !isLast && dice.chance(0.5) ? made.refutable(param, 1) : made.total(param),
    );
    const within = extend(scope, made.bound);
    const recursions = [...within.recursions, ...group.map((each) => ({ ...each, smaller }))];
    return rightSide({ ...within, recursions }, [pattern, ...rest], result, depth, isLast);
  };
  const constructors = constructorsOf(first, datatypes);
  const splits = constructors.length > 0 && (group.length > 0 || dice.chance(0.4));
  const special = dice.several(splits ? 0 : 1, splits ? dice.below(2) : 2, () =>
    one(false, (made) => made.refutable(first, 2)),
  );
  const general = splits
    ? constructors.map((each) => one(true, (made) => made.built(each, (field) => made.total(field))))
    : [one(true, (made) => made.total(first))];
  if (risky && special.length + general.length > 1 && dice.chance(0.25))
    general.splice(dice.below(general.length), 1);
  return [...special, ...general];
}

/** Recursion on a number, which may miss its base case if the scope is risky. */
function countdown(
  scope: Scope,
  { params, result }: Callable,
  depth: number,
  group: readonly Callable[],
): readonly Clause[] {
  const { dice, risky } = scope;
  const made = new Patterns(scope);
  const counter = made.variable(params[0]);
  const patterns = [binder(counter), ...params.slice(1).map((param) => made.total(param))];
  const within = extend(scope, made.bound);
  const relation = named(risky && dice.chance(0.4) ? '==' : '<=', undefined, params[0]);
  const test = apply(relation, [named(counter), number(0n, params[0])]);
  const base: Branch = { guards: [{ kind: 'test', test }], body: expression(within, result, 0) };
  const recursions = group.map((each) => ({ ...each, smaller: [counter] }));
  const step = dice.chance(0.3)
    ? recursiveCall(within, dice.pick(recursions), 1)
    : expression({ ...within, recursions }, result, Math.max(depth, 1));
  return [{ patterns, branches: [base], where: [] }, clause(patterns, step)];
}

/** `group` is empty, or holds the function and those that it is mutually recursive with. */
export function definition(
  scope: Scope,
  callable: Callable,
  depth: number,
  group: readonly Callable[],
): Definition {
  const { name, params, result } = callable;
  const clauses =
    group.length > 0 && isNumber(params[0])
      ? countdown(scope, callable, depth, group)
      : alternatives(scope, params, result, depth, group);
  return { kind: 'definition', name, type: arrow(params, result), clauses };
}

/** What a `let` or `where` binds, and the scope under it. `wanted` is the type that is needed there. */
export function bindings(scope: Scope, wanted: Type, depth: number): readonly [readonly Binding[], Scope] {
  const { dice, risky } = scope;
  const type = dice.chance(0.6) ? wanted : nearbyType(scope);
  const value = (): readonly [readonly Binding[], Scope] => {
    const name = dice.fresh('v');
    const within = extend(scope, [{ name, type }]);
    const body = expression(risky && dice.chance(0.1) ? within : scope, type, dice.below(2) + depth);
    return [[{ kind: 'definition', name, type, clauses: [clause([], body)] }], within];
  };
  const matched = (): readonly [readonly Binding[], Scope] => {
    // Nothing is shadowed, as the right side would see the new variable.
    const made = new Patterns({ ...scope, variables: [] });
    const pattern = risky && dice.chance(0.5) ? made.refutable(type, 1) : made.total(type);
    const source = expression(scope, type, dice.below(2) + depth);
    return [[{ kind: 'pattern', pattern, source }], extend(scope, made.bound)];
  };
  const local = (): readonly [readonly Binding[], Scope] => {
    const first = nearbyType(scope);
    const recurs = dice.chance(0.5);
    const params = [recurs && first.name !== '[]' && dice.chance(0.6) ? list(first) : first];
    if (dice.chance(0.3)) params.push(wanted);
    const callable = { name: dice.fresh('go'), params, result: wanted };
    const made = definition(scope, callable, depth, recurs ? [callable] : []);
    return [[made], extend(scope, [made])];
  };
  return dice.choose([3, value], [3, matched], [depth > 0 ? 4 : 1, local]);
}
