/** Generates expressions of a given type. */
import {
  apply,
  BOOL,
  call,
  construct,
  constructorsOf,
  type Expression,
  INT,
  INTEGER,
  isNumber,
  list,
  named,
  number,
  type Qualifier,
  signatureOf,
  substitute,
  type Type,
} from '../syntax.ts';
import { A, B, type Choices, fits, LIBRARY, M, N } from './library.ts';
import { Patterns } from './patterns.ts';
import { anyNumber, type Callable, extend, nearbyType, type Recursion, type Scope } from './scope.ts';

export function expression(scope: Scope, type: Type, depth: number): Expression {
  const { dice, risky } = scope;
  if (type.name === '->') return functional(scope, type, depth);
  const recursions = scope.recursions.filter(({ result, smaller }) => result === type && smaller.length > 0);
  if (recursions.length > 0 && dice.chance(depth > 0 ? 0.2 : 0.5))
    return recursiveCall(scope, dice.pick(recursions), depth - 1);
  if (depth <= 0) return leaf(scope, type);
  const inner = (wanted: Type): Expression => expression(scope, wanted, depth - 1);
  const suitable = (all: readonly Callable[]): readonly Callable[] =>
    all.filter((each) => (risky || !each.risky) && fits(each.result, type, new Map()));
  const own = suitable(scope.functions);
  const local = scope.variables.filter(
    (each) => each.type.name === '->' && signatureOf(each.type).result === type,
  );
  const constructors = constructorsOf(type, scope.datatypes).filter(({ fields }) => fields.length > 0);
  const labelled = constructors.flatMap(({ fields }) => fields).filter(({ label }) => label);
  const fromLibrary = (): Expression => {
    const all = suitable(LIBRARY);
    const special = all.filter(({ result }) => result !== A);
    return callOf(scope, dice.pick(special.length > 0 && dice.chance(0.75) ? special : all), type, depth - 1);
  };
  return dice.choose<Expression>(
    [1.5, () => leaf(scope, type)],
    [isNumber(type) || type === BOOL ? 8 : 4, fromLibrary],
    [own.length > 0 ? 2.5 : 0, () => callOf(scope, dice.pick(own), type, depth - 1)],
    [
      local.length > 0 ? 10 : 0,
      () => {
        const { name, type: whole } = dice.pick(local);
        return call(name, ...signatureOf(whole).params.map(inner));
      },
    ],
    [
      constructors.length > 0 ? 5 : 0,
      () => {
        const { name, fields } = dice.pick(constructors);
        if (!fields[0].label || dice.chance(0.6))
          return call(name, ...fields.map((each) => inner(each.type)));
        const given = dice.shuffled(fields).filter(({ strict }) => strict || !risky || dice.chance(0.8));
        return {
          kind: 'record',
          name,
          fields: given.map((each) => [each.label as string, inner(each.type)]),
        };
      },
    ],
    [
      labelled.length > 0 && (risky || constructorsOf(type, scope.datatypes).length === 1) ? 2 : 0,
      () => {
        const field = dice.pick(labelled);
        return { kind: 'update', subject: inner(type), field: [field.label as string, inner(field.type)] };
      },
    ],
    [1.2, () => ({ kind: 'if', test: expression(scope, BOOL, depth), yes: inner(type), no: inner(type) })],
    [
      1.2,
      () => {
        const subject = nearbyType(scope);
        return {
          kind: 'case',
          subject: inner(subject),
          clauses: scope.binders.alternatives(scope, [subject], type, depth - 1),
        };
      },
    ],
    [
      1,
      () => {
        const [made, within] = scope.binders.bindings(scope, type, depth - 1);
        return { kind: 'let', bindings: made, body: expression(within, type, depth - 1) };
      },
    ],
    [
      type.name === '[]' ? 1.5 : 0,
      () => {
        const [made, within] = qualifiers(scope, depth - 1, true);
        return { kind: 'comprehension', body: expression(within, type.args[0], depth - 1), qualifiers: made };
      },
    ],
    [
      isNumber(type) ? 0.8 : 0,
      () =>
        call(
          dice.pick(['div', 'mod', 'quot', 'rem']),
          inner(type),
          number(dice.pick([2n, -2n, 3n, -3n, -1n]), type),
        ),
    ],
  );
}

function leaf(scope: Scope, type: Type): Expression {
  const { dice, risky, datatypes } = scope;
  const variables = scope.variables.filter((each) => each.type === type);
  const astray = scope.recursions.filter(({ result }) => result === type);
  const constructors = constructorsOf(type, datatypes);
  if (risky && dice.chance(0.05)) return named(dice.pick(['undefined', 'error "no"']), type);
  if (risky && astray.length > 0 && dice.chance(0.08))
    return callOf({ ...scope, recursions: [] }, dice.pick(astray), type, 0);
  if (variables.length > 0 && (dice.chance(0.8) || (constructors.length === 0 && !isNumber(type))))
    return named(dice.pick(variables).name);
  if (isNumber(type)) return numeral(scope, type);
  if (constructors.length === 0) return named('undefined', type);
  const { name, fields } = dice.chance(0.55) ? constructors[0] : dice.pick(constructors);
  return construct(
    name,
    fields.map((field) => leaf(scope, field.type)),
    type,
  );
}

function numeral({ dice }: Scope, sort: Type): Expression {
  if (dice.chance(sort === INTEGER ? 0.985 : 0.92))
    return number(dice.pick([0n, 0n, 1n, 1n, 2n, 3n, -1n, -2n]), sort);
  if (sort !== INTEGER && dice.chance(0.7)) return named(dice.pick(['minBound', 'maxBound']), sort);
  return number(
    dice.pick(sort === INTEGER || sort === INT ? [2n ** 62n, 2n ** 63n, 2n ** 64n + 1n] : [128n, 257n]),
    sort,
  );
}

/** A variable, a partial application or a lambda. */
function functional(scope: Scope, type: Type, depth: number): Expression {
  const { dice, risky } = scope;
  const { params, result } = signatureOf(type);
  const variables = scope.variables.filter((each) => each.type === type);
  if (variables.length > 0 && dice.chance(0.7)) return named(dice.pick(variables).name);
  if (dice.chance(0.35)) {
    for (const callable of dice.shuffled([...scope.functions, ...LIBRARY])) {
      const choices: Choices = new Map();
      const given = callable.params.length - params.length;
      if (given < 0 || callable.annotated || (callable.risky && !risky) || callable.name === '-') continue;
      const wanted = [...callable.params.slice(given), callable.result];
      if (![...params, result].every((each, i) => fits(wanted[i], each, choices))) continue;
      const args = callable.params.slice(0, given).map((param) => instantiate(scope, param, choices));
      if (args.every(({ name }) => name !== '->'))
        return apply(
          named(callable.name, undefined, choices.get(A)),
          args.map((arg) => expression(scope, arg, 0)),
        );
    }
  }
  const made = new Patterns(scope);
  const patterns = params.map((param) =>
    risky && dice.chance(0.1) ? made.refutable(param, 0) : made.total(param),
  );
  return {
    kind: 'lambda',
    patterns,
    body: expression(extend(scope, made.bound), result, Math.max(depth, 1)),
  };
}

function instantiate(scope: Scope, general: Type, choices: Choices): Type {
  return substitute(general, (part) => {
    if (![A, B, N, M].includes(part)) return part;
    const chosen = choices.get(part) ?? (part === N || part === M ? anyNumber(scope) : nearbyType(scope));
    choices.set(part, chosen);
    return chosen;
  });
}

function callOf(
  scope: Scope,
  { name, params, result, annotated, of }: Callable,
  type: Type,
  depth: number,
): Expression {
  const choices: Choices = new Map();
  fits(result, type, choices);
  const args = params.map((param) => expression(scope, instantiate(scope, param, choices), depth));
  return apply(named(name, annotated ? type : undefined, of ?? choices.get(A)), args);
}

export function recursiveCall(
  scope: Scope,
  { name, params, smaller, of }: Recursion,
  depth: number,
): Expression {
  const { dice } = scope;
  const [first, ...others] = params;
  const part = named(dice.pick(smaller));
  const lessened = (): Expression =>
    dice.chance(0.8) ? call('-', part, number(1n, first)) : call('div', part, number(2n, first));
  const rest = others.map((param) =>
    expression({ ...scope, recursions: [] }, param, Math.max(depth, dice.below(2))),
  );
  return apply(named(name, undefined, of), [isNumber(first) ? lessened() : part, ...rest]);
}

/** The guards of a branch or the steps of a comprehension, and the scope after them. */
export function qualifiers(
  outer: Scope,
  depth: number,
  drawsFromLists: boolean,
): readonly [readonly Qualifier[], Scope] {
  const { dice } = outer;
  let scope = outer;
  const draw = (): Qualifier => {
    const type = nearbyType(scope);
    const source = expression(scope, drawsFromLists ? list(type) : type, depth);
    const made = new Patterns(scope);
    const pattern = drawsFromLists && dice.chance(0.6) ? made.total(type) : made.refutable(type, 1);
    scope = extend(scope, made.bound);
    return { kind: 'draw', pattern, source };
  };
  const bind = (): Qualifier => {
    const [made, within] = scope.binders.bindings(scope, BOOL, 0);
    scope = within;
    return { kind: 'let', bindings: made };
  };
  const test = (): Qualifier => ({ kind: 'test', test: expression(scope, BOOL, 1) });
  const made = dice.several(1, 2, (i) =>
    drawsFromLists && i === 0 ? draw() : dice.choose([6, test], [2, draw], [0.6, bind]),
  );
  return [made, scope];
}
