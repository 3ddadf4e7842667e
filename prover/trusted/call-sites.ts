/**
 * Which congruence rules may be used. Such a rule lets `f` recur under `map f xs`, by saying that the result depends only
 * on what `f` gives for the elements of `xs`. But a program may also call `f` on something else, ignore the result, and
 * loop there. So a rule is used only where the text of `map` shows that it makes no other call.
 */
import type { Congruence, FunctionEntry, Symbols } from './kernel/index.ts';
import { constantOf, type Datatype, type FunctionDefinition } from './logic/declarations.ts';
import { and, caseOf, conjuncts, equals, or } from './logic/formulas.ts';
import { Names } from './logic/substitution.ts';
import { apply, argsOf, constant, headName, headOf, lambda, type Term, variable } from './logic/terms.ts';
import { arrow, BOOL, type NamedType, namedType, uncurry } from './logic/types.ts';

/** Gives the name of a function that is defined as `membership` defines it. */
export type MembershipName = (datatype: Datatype, index: number) => string;

/** `name x xs`: `x` is a field of `xs`, or of a part of `xs` of the same type. `x` has the type parameter of that index. */
export function membership(
  symbols: Symbols,
  datatype: Datatype,
  index: number,
  name: string,
): FunctionDefinition {
  const { typeParams } = datatype;
  const [x, xs] = [variable('x', typeParams[index]), variable('xs', namedType(datatype.name, typeParams))];
  const head = constant(name, typeParams, arrow([x.type, xs.type], BOOL));
  const within = (field: Term): Term[] =>
    field.type === x.type ? [equals(x, field)] : field.type === xs.type ? [apply(head, [x, field])] : [];
  const branches = symbols.constructors(xs.type).map(({ type }) => {
    const names = new Names([xs, x]);
    const fields = uncurry(type).from.map((field) => names.fresh(field === xs.type ? 'ys' : 'y', field));
    return lambda(fields, or(fields.flatMap(within)));
  });
  return { kind: 'function', name, typeParams, params: [x, xs], body: caseOf(xs, branches, BOOL) };
}

/** Whether a theory has that very definition. */
export function holdsDefinition(symbols: Symbols, { name, params, body }: FunctionDefinition): boolean {
  const entry = symbols.entry(name);
  return (
    entry?.kind === 'function' &&
    lambda(entry.definition.params, entry.definition.body) === lambda(params, body)
  );
}

/** The rule that the function parameter at `position` is called only on elements of other parameters, if the text shows that. */
export function elementRule(
  symbols: Symbols,
  entry: FunctionEntry,
  position: number,
  nameOf: MembershipName,
): Congruence | undefined {
  const { params } = entry.definition;
  const names = new Names(params);
  const ys = uncurry(params[position].type).from.map((type) => names.fresh('y', type));
  const memberships = ys.flatMap((y, argument) =>
    params.flatMap((param, whole) => {
      const datatype = whole === position ? undefined : symbols.datatype(param.type);
      const types = datatype ? (param.type as NamedType).args : [];
      const index = types.indexOf(y.type);
      if (!datatype || index < 0 || !isConfined(symbols, entry, { fn: position, argument, whole })) return [];
      const { typeParams } = datatype;
      const type = arrow([typeParams[index], namedType(datatype.name, typeParams)], BOOL);
      return apply(constantOf({ name: nameOf(datatype, index), typeParams, type }, types), [y, param]);
    }),
  );
  if (memberships.length === 0) return undefined;
  return { position, condition: lambda([...params.toSpliced(position, 1), ...ys], and(memberships)) };
}

/** Whether a rule is the one that the function's author has stated, or its `elementRule`. */
export function isUsable(
  symbols: Symbols,
  entry: FunctionEntry,
  { position, condition }: Congruence,
): boolean {
  const stated = entry.definition.congruence;
  if (stated?.position === position && stated.condition === condition) return true;
  let body = condition;
  while (body.kind === 'lambda') body = body.body;
  const offered = conjuncts(body).flatMap((part) => headName(part) ?? []);
  const nameOf: MembershipName = (datatype, index) =>
    offered.find((name) => holdsDefinition(symbols, membership(symbols, datatype, index, name))) ?? '';
  return elementRule(symbols, entry, position, nameOf)?.condition === condition;
}

/** The `argument`th argument of each call of parameter `fn` is an element of parameter `whole`. */
interface Confinement {
  readonly fn: number;
  readonly argument: number;
  readonly whole: number;
}

/** `assumed` are the checks under way, which recursive calls may rely on. */
function isConfined(
  symbols: Symbols,
  entry: FunctionEntry,
  confinement: Confinement,
  assumed: readonly string[] = [],
): boolean {
  const { fn, argument, whole } = confinement;
  const key = [entry.definition.name, fn, argument, whole].join();
  if (assumed.includes(key)) return true;
  return entry.clauses.every(({ patterns, body }) => {
    const f = patterns[fn];
    const spine = [patterns[whole]];
    for (const part of spine) spine.push(...argsOf(part).filter(({ type }) => type === part.type));
    const elements = spine.flatMap(argsOf).filter((field) => !spine.includes(field));

    function keepsTo(term: Term): boolean {
      if (!term.variables.some((v) => v === f)) return true;
      if (term.kind === 'lambda') return keepsTo(term.body);
      const args = argsOf(term);
      if (headOf(term) === f) return elements.includes(args[argument]) && args.every(keepsTo);
      const callee = symbols.headEntry(term);
      const isPassedOn = (position: number): boolean =>
        callee?.kind === 'function' &&
        args.length >= callee.definition.params.length &&
        position < callee.definition.params.length &&
        callee.definition.params.some(
          (_, i) =>
            spine.includes(args[i]) &&
            isConfined(symbols, callee, { fn: position, argument, whole: i }, [...assumed, key]),
        );
      return args.every((arg, position) => (arg === f ? isPassedOn(position) : keepsTo(arg)));
    }
    return keepsTo(body);
  });
}
