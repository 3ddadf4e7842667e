/** Applications of the file's own functions, constructors, testers and selectors. */
import { constantOf } from '../../trusted/logic/declarations.ts';
import { apply, argsOf, headOf, type Term } from '../../trusted/logic/terms.ts';
import type { TypeVariable } from '../../trusted/logic/types.ts';
import { asFunction, functionType, type Monotype, resolve, unknown } from '../inference/types.ts';
import { unify } from '../inference/unification.ts';
import type { Pattern } from '../patterns/matcher.ts';
import { NUMBER } from './builtins.ts';
import type { Checked, Frame } from './checked.ts';
import { isDeclaredSort, type Operator } from './environment.ts';
import { monotypeOf } from './sorts.ts';
import { counted, type Expression, IllFormed } from './syntax.ts';

/** The term for an operator, at the given sorts or at sorts that are still to be inferred. */
export function instantiate(
  operator: Operator,
  source: Expression,
  frame: Frame,
  sorts?: readonly Monotype[],
): Checked {
  const { numeric = [] } = operator;
  const given = sorts?.filter((_, i) => !numeric.includes(i));
  const params = operator.typeParams.filter((param) => !isDeclaredSort(param));
  if (given && given.length !== params.length)
    throw new IllFormed(`expected ${counted(params.length + numeric.length, 'sort')} after the name`, source);
  for (const i of numeric) if (sorts?.[i]) frame.expect({ source, type: sorts[i] }, NUMBER);
  const instance = new Map<TypeVariable, Monotype>(
    params.map((param, i) => [param, given?.[i] ?? unknown(0)]),
  );
  const typeArgs = operator.typeParams.map((param) => monotypeOf(param, instance));
  const { role, arity } = operator;
  return {
    source,
    type: monotypeOf(operator.type, instance),
    build: () =>
      constantOf(
        operator,
        typeArgs.map((arg) => frame.settled(arg, source)),
      ),
    constant: role.kind === 'constructor' && arity === 0 ? role.index : undefined,
  };
}

export function application(
  fn: Checked,
  args: readonly Checked[],
  source: Expression,
  frame: Frame,
): Checked {
  if (args.length === 0) return fn;
  const type = args.reduce((rest, arg) => {
    if (resolve(rest).kind === 'unknown') unify(rest, functionType([unknown(0)], unknown(0)));
    const parts = asFunction(rest);
    if (!parts) throw new IllFormed(`one argument too many for the sort ${frame.show(fn.type)}`, arg.source);
    frame.expect(arg, parts[0]);
    return parts[1];
  }, fn.type);
  return {
    source,
    type,
    build: () =>
      apply(
        fn.build(),
        args.map((arg) => arg.build()),
      ),
  };
}

/**
 * Applies an operator to its arguments. `fn` is the operator at its sorts, and is the result if there are no arguments.
 */
export function operatorCall(
  { name, arity, role }: Operator,
  fn: Checked,
  args: readonly Checked[],
  source: Expression,
  frame: Frame,
): Checked {
  if (args.length > 0 && args.length < arity)
    throw new IllFormed(
      `${frame.environment.origin(name).label} takes ${counted(arity, 'argument')}`,
      source,
    );
  const call = application(fn, args, source, frame);
  if (args.length !== 1) return call;
  if (role.kind === 'tester') return { ...call, guard: frame.test(args[0], role.index) };
  if (role.kind !== 'selector') return call;
  const build = (): Term => {
    const subject = args[0].build();
    return knownField(subject, role.index, role.field, frame) ?? apply(fn.build(), [subject]);
  };
  return { ...call, build };
}

/** The variable that a guard or a `match` around this place has bound to a field. */
function knownField(
  subject: Term,
  index: number,
  field: number,
  { matcher, environment }: Frame,
): Term | undefined {
  const shape = matcher.shape(subject);
  if (shape === subject || headOf(shape) !== environment.constructorsOf(subject.type)[index])
    return undefined;
  let found = subject;
  const inner: Pattern = { kind: 'wildcard' };
  const sought: Pattern = {
    kind: 'named',
    name: 'x',
    inner,
    copies: true,
    bind: (value) => void (found = value),
  };
  const fields = argsOf(shape).map((_, i) => (i === field ? sought : inner));
  const outcome = (): Term => found;
  return matcher.match(subject, { kind: 'constructor', index, fields }, outcome, outcome);
}
