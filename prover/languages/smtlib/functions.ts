/** The commands that declare and define functions. */
import { components } from '../../trusted/components.ts';
import { constantOf, type FunctionDefinition, signatureOf } from '../../trusted/logic/declarations.ts';
import { typeVariablesOf } from '../../trusted/logic/substitution.ts';
import { subterms } from '../../trusted/logic/terms.ts';
import { arrow, INTEGER, type TypeVariable } from '../../trusted/logic/types.ts';
import { Unsupported } from '../../trusted/statement.ts';
import { functionType } from '../inference/types.ts';
import { EMPTY_SCOPE, Frame, SortMismatch, withInputs } from './checked.ts';
import { declaredSortsIn, type Environment, sortParameter } from './environment.ts';
import { readSort, sharedParameters, sortScope } from './sorts.ts';
import {
  counted,
  distinctNames,
  type Expression,
  form,
  IllFormed,
  itemsOf,
  parametric,
  symbolsIn,
  written,
} from './syntax.ts';
import { checkTerm } from './terms.ts';

export interface Heading {
  readonly symbol: Expression;
  readonly sortParams: readonly string[];
  /** A list of sorts in a declaration, and of sorted variables in a definition. */
  readonly params: Expression;
  readonly result: Expression;
}

export interface FunctionSyntax extends Heading {
  readonly body: Expression;
}

/**
 * Reads `NAME PARAMS SORT` and `extra` more items. TIP puts `par` after the name, around the parameters and the
 * sort, or else around everything.
 */
function heading(
  whole: Expression,
  items: readonly Expression[],
  extra: number,
  expected: string,
): [Heading, ...Expression[]] {
  if (items.length === 1 && form('par', items[0])) {
    const { names, body } = parametric(items[0]);
    const [inner, ...rest] = heading(body, itemsOf(body, expected), extra, expected);
    return [{ ...inner, sortParams: names }, ...rest];
  }
  if (items.length === 2 + extra && form('par', items[1])) {
    const { names, body } = parametric(items[1]);
    const [params, result] = itemsOf(body, '((PARAMETER ...) SORT)', 2, 2);
    return [{ symbol: items[0], sortParams: names, params, result }, ...items.slice(2)];
  }
  if (items.length !== 3 + extra) throw new IllFormed(`expected ${expected}`, whole);
  const [symbol, params, result, ...rest] = items;
  return [{ symbol, sortParams: [], params, result }, ...rest];
}

export function functionDeclaration(command: Expression): Heading {
  const expected = '(declare-fun NAME (SORT ...) SORT)';
  return heading(command, itemsOf(command, expected).slice(1), 0, expected)[0];
}

export function constantDeclaration(command: Expression): Heading {
  const [, symbol, sort] = itemsOf(command, '(declare-const NAME SORT)', 3, 3);
  const { names, body } = parametric(sort);
  return { symbol, sortParams: names, params: { kind: 'list', items: [], place: sort.place }, result: body };
}

export function functionDefinition(command: Expression): FunctionSyntax {
  const [keyword, ...items] = itemsOf(command, 'a command');
  const [head, body] = heading(command, items, 1, `(${written(keyword)} NAME ((NAME SORT) ...) SORT TERM)`);
  return { ...head, body };
}

export function constantDefinition(command: Expression): FunctionSyntax {
  const [, symbol, result, body] = itemsOf(command, '(define-const NAME SORT TERM)', 4, 4);
  return { symbol, sortParams: [], params: { kind: 'list', items: [], place: symbol.place }, result, body };
}

export function functionGroup(command: Expression): readonly FunctionSyntax[] {
  const [, first, second] = itemsOf(command, '(define-funs-rec (HEADING ...) (TERM ...))', 3, 3);
  const heads = itemsOf(first, 'a list of headings', 1);
  const bodies = itemsOf(second, counted(heads.length, 'term'), heads.length, heads.length);
  const expected = '(NAME ((NAME SORT) ...) SORT)';
  return heads.map((head, i) => {
    const items = form('par', head) ? [head] : itemsOf(head, expected);
    return { ...heading(head, items, 0, expected)[0], body: bodies[i] };
  });
}

export function declareFunction(
  { symbol, sortParams, params, result }: Heading,
  environment: Environment,
): void {
  const name = environment.newOperator(symbol);
  const scope = sortScope(sortParams);
  const from = itemsOf(params, 'a list of sorts').map((sort) => readSort(sort, scope, environment));
  const type = arrow(from, readSort(result, scope, environment));
  const typeParams = [...sortParams.map(sortParameter), ...declaredSortsIn([type])];
  environment.unspecified(name, typeParams, type, environment.origin(name));
  const role = { kind: 'declared' } as const;
  environment.add(symbol, { name, typeParams, type, arity: from.length, role });
}

/** Defines the name that `:named` gives to a closed term. */
export function defineName(symbol: Expression, term: Expression, environment: Environment): void {
  const name = environment.newOperator(symbol);
  const body = checkTerm(term, EMPTY_SCOPE, new Frame(environment, sortScope([]))).build();
  const typeParams = declaredSortsIn(typeVariablesOf(body));
  environment.constants.set(name, { kind: 'function', name, typeParams, params: [], body });
  environment.add(symbol, { name, typeParams, type: body.type, arity: 0, role: { kind: 'defined' } });
}

/**
 * Defines a group of functions. TIP files use `<=` on the values of a sort parameter, and mean such a function to be
 * used at `Int`.
 */
export function defineFunctions(
  group: readonly FunctionSyntax[],
  recursive: boolean,
  environment: Environment,
): void {
  distinctNames(group.map(({ symbol }) => symbol));
  const named = group.map((syntax) => ({ ...syntax, name: environment.newOperator(syntax.symbol) }));
  const orders = (symbol: string): boolean => {
    const operator = environment.operators.get(symbol);
    if (!operator) return /^[<>]=?$/.test(symbol);
    return !(operator instanceof Unsupported) && !!operator.numeric?.length;
  };
  const attempt = (integers: readonly TypeVariable[]): void => {
    try {
      defineGroup(named, recursive, integers, environment);
    } catch (error) {
      const more = error instanceof SortMismatch ? error.numeric : [];
      if (more.length === 0 || !group.some(({ body }) => symbolsIn(body).some(orders))) throw error;
      attempt([...integers, ...more]);
    }
  };
  attempt([]);
}

/** `integers` are the sort parameters that stand for `Int`. */
function defineGroup(
  group: readonly (FunctionSyntax & { readonly name: string })[],
  recursive: boolean,
  integers: readonly TypeVariable[],
  environment: Environment,
): void {
  const given = sharedParameters(group.map(({ sortParams }) => sortParams));
  const shared = given.map((params) => params.filter((param) => !integers.includes(param)));
  const members = group.map((syntax, i) => {
    const types = given[i].map((param) => (integers.includes(param) ? INTEGER : param));
    const frame = new Frame(environment, sortScope(syntax.sortParams, types), written(syntax.symbol));
    const locals = frame.sortedVariables(syntax.params, 0);
    const result = frame.sort(syntax.result);
    const type = frame.settled(
      functionType(
        locals.map((local) => local.type),
        result,
      ),
      syntax.symbol,
    );
    return { ...syntax, frame, locals, result, type };
  });

  const announce = (sorts: readonly TypeVariable[]): void =>
    members.forEach(({ symbol, name, type, locals }, i) => {
      const signature = { name, typeParams: [...shared[i], ...sorts], type };
      const numeric = given[i].flatMap((param, position) => (integers.includes(param) ? [position] : []));
      environment.add(symbol, { ...signature, arity: locals.length, numeric, role: { kind: 'defined' } });
    });
  const translate = (sorts: readonly TypeVariable[]): FunctionDefinition[] => {
    if (recursive) announce(sorts);
    return members.map(({ name, frame, locals, result, body }, i) => {
      const checked = frame.expect(checkTerm(body, withInputs(EMPTY_SCOPE, locals), frame), result);
      return frame.bind(locals, body, (params) => {
        return {
          kind: 'function',
          name,
          typeParams: [...shared[i], ...sorts],
          params,
          body: checked.build(),
        };
      });
    });
  };

  // Only the bodies tell which uninterpreted sorts the group depends on.
  const draft = translate([]);
  const sorts = declaredSortsIn([
    ...members.map(({ type }) => type),
    ...draft.flatMap(({ body }) => typeVariablesOf(body)),
  ]);
  const definitions = sorts.length === 0 ? draft : translate(sorts);
  refusePolymorphicRecursion(definitions, environment);
  announce(sorts);
  for (const definition of definitions) environment.constants.set(definition.name, definition);
}

function refusePolymorphicRecursion(group: readonly FunctionDefinition[], environment: Environment): void {
  const uses = new Map(
    group.map((each) => [each, [...subterms(each.body)].filter((part) => part.kind === 'constant')]),
  );
  const callees = (caller: FunctionDefinition): FunctionDefinition[] =>
    group.filter(({ name }) => uses.get(caller)?.some((use) => use.name === name));
  for (const cycle of components(group, callees)) {
    for (const callee of cycle) {
      const own = constantOf(signatureOf(callee));
      if (!cycle.some((caller) => uses.get(caller)?.some((use) => use.name === own.name && use !== own)))
        continue;
      const { label, place } = environment.origin(own.name);
      throw new Unsupported(`${label} uses polymorphic recursion`, place);
    }
  }
}
