/** Datatype declarations in each of their syntaxes, with their testers and selectors. */
import { caseOf, FALSE, TRUE } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import { apply, lambda, type Term, type Variable, variable } from '../../trusted/logic/terms.ts';
import { arrow, BOOL, namedType, type Type, type TypeVariable } from '../../trusted/logic/types.ts';
import { Unsupported } from '../../trusted/statement.ts';
import { declaredSortsIn, type Environment, missingCase, type Operator } from './environment.ts';
import { arityOf, readSort, sharedParameters, sortScope } from './sorts.ts';
import {
  counted,
  distinctNames,
  type Expression,
  IllFormed,
  itemsOf,
  parametric,
  symbolOf,
  written,
} from './syntax.ts';

export interface DatatypeSyntax {
  readonly symbol: Expression;
  readonly params: readonly string[];
  /** The older syntax lets a member of the group be written without its parameters. */
  readonly bare: boolean;
  readonly constructors: readonly {
    readonly symbol: Expression;
    readonly fields: readonly { readonly selector: Expression; readonly sort: Expression }[];
  }[];
}

export function singleDatatype(command: Expression): readonly DatatypeSyntax[] {
  const [, symbol, body] = itemsOf(command, '(declare-datatype NAME (CONSTRUCTOR ...))', 3, 3);
  return [standardDatatype(symbol, body)];
}

export function datatypeGroup(command: Expression): readonly DatatypeSyntax[] {
  const [, first, second] = itemsOf(command, '(declare-datatypes ((NAME ARITY) ...) (DATATYPE ...))', 3, 3);
  const heads = itemsOf(first, 'a list of sorts');
  const bodies = itemsOf(second, 'a list of datatypes', 1);
  if (heads.every(({ kind }) => kind === 'symbol')) {
    return bodies.map((body) => {
      const [symbol, ...constructors] = itemsOf(body, '(NAME CONSTRUCTOR ...)', 2);
      return {
        symbol,
        params: distinctNames(heads),
        bare: true,
        constructors: constructors.map(constructorSyntax),
      };
    });
  }
  if (heads.length !== bodies.length)
    throw new IllFormed(`expected ${counted(heads.length, 'datatype')}`, second);
  return heads.map((head, i) => {
    const [symbol, arity] = itemsOf(head, '(NAME ARITY)', 2, 2);
    const datatype = standardDatatype(symbol, bodies[i]);
    if (datatype.params.length !== arityOf(arity))
      throw new IllFormed(`${written(symbol)} has ${counted(datatype.params.length, 'parameter')}`, arity);
    return datatype;
  });
}

function standardDatatype(symbol: Expression, declaration: Expression): DatatypeSyntax {
  const { names, body } = parametric(declaration);
  const constructors = itemsOf(body, 'a list of constructors', 1).map(constructorSyntax);
  return { symbol, params: names, bare: false, constructors };
}

function constructorSyntax(expression: Expression): DatatypeSyntax['constructors'][number] {
  const [symbol, ...fields] =
    expression.kind === 'symbol' ? [expression] : itemsOf(expression, '(CONSTRUCTOR (SELECTOR SORT) ...)', 1);
  return {
    symbol,
    fields: fields.map((field) => {
      const [selector, sort] = itemsOf(field, '(SELECTOR SORT)', 2, 2);
      return { selector, sort };
    }),
  };
}

export function declareDatatypes(group: readonly DatatypeSyntax[], environment: Environment): void {
  distinctNames(group.map(({ symbol }) => symbol));
  const names = group.map(({ symbol }) => environment.newSort(symbol));
  const params = sharedParameters(group.map((datatype) => datatype.params));

  const readFields = (sorts: readonly TypeVariable[]): Type[][][] => {
    group.forEach(({ symbol }, i) => {
      const at = (args: readonly Type[]): Type => namedType(names[i], [...args, ...sorts]);
      environment.sorts.set(symbolOf(symbol), { arity: params[i].length, at });
    });
    return group.map((datatype, i) => {
      const scope = sortScope(datatype.params, params[i]);
      const read = (sort: Expression): Type => readSort(completed(sort, datatype, group), scope, environment);
      return datatype.constructors.map(({ fields }) => fields.map(({ sort }) => read(sort)));
    });
  };
  const sorts = declaredSortsIn(readFields([]).flat(2));
  const fields = readFields(sorts);

  const selves = names.map((name, i) => namedType(name, [...params[i], ...sorts]));
  const uniform = (type: Type): boolean =>
    type.kind === 'variable' ||
    (names.includes(type.name) ? selves.includes(type) : type.args.every(uniform));
  group.forEach(({ symbol }, i) => {
    const nested = fields[i].flat().some((field) => !uniform(field) && mentions(field, names[i]));
    if (nested) throw new Unsupported(`${written(symbol)} uses polymorphic recursion`, symbol.place);
    declareMembers(group[i], names[i], [...params[i], ...sorts], fields[i], environment);
  });
}

function mentions(type: Type, name: string): boolean {
  return type.kind === 'named' && (type.name === name || type.args.some((arg) => mentions(arg, name)));
}

/** Writes out the parameters that the older syntax leaves implicit. */
function completed(sort: Expression, owner: DatatypeSyntax, group: readonly DatatypeSyntax[]): Expression {
  if (!owner.bare || owner.params.length === 0) return sort;
  if (sort.kind === 'list')
    return { ...sort, items: sort.items.map((item, i) => (i === 0 ? item : completed(item, owner, group))) };
  if (!group.some(({ symbol }) => symbolOf(symbol) === sort.text)) return sort;
  return {
    kind: 'list',
    items: [sort, ...owner.params.map((text) => ({ ...sort, text }))],
    place: sort.place,
  };
}

function declareMembers(
  syntax: DatatypeSyntax,
  datatype: string,
  typeParams: readonly TypeVariable[],
  fields: readonly (readonly Type[])[],
  environment: Environment,
): void {
  const self = namedType(datatype, typeParams);
  const subject = variable('x', self);
  const bound = fields.map((types) => {
    const names = new Names([subject]);
    return types.map((type) => names.fresh('y', type));
  });
  const member = (
    symbol: Expression,
    name: string,
    from: readonly Type[],
    to: Type,
    role: Operator['role'],
  ): Operator => {
    const operator = { name, typeParams, type: arrow(from, to), arity: from.length, role };
    environment.add(symbol, operator);
    return operator;
  };
  const analysis = (index: number, yes: Term, no: Term): { params: Variable[]; body: Term } => {
    const branches = bound.map((variables, i) => lambda(variables, i === index ? yes : no));
    return { params: [subject], body: caseOf(subject, branches, yes.type) };
  };

  const constructors = syntax.constructors.map(({ symbol, fields: selectors }, index) => {
    const name = environment.newOperator(symbol);
    member(symbol, name, fields[index], self, { kind: 'constructor', index });

    const tester = member(symbol, `is.${name}`, [self], BOOL, { kind: 'tester', index });
    environment.define(
      { kind: 'function', name: tester.name, typeParams, ...analysis(index, TRUE, FALSE) },
      { label: `(_ is ${written(symbol)})`, place: symbol.place },
    );

    selectors.forEach(({ selector }, field) => {
      const role = { kind: 'selector', index, field } as const;
      const { name, type } = member(
        selector,
        environment.newOperator(selector),
        [self],
        fields[index][field],
        role,
      );
      const origin = environment.origin(name);
      const open = apply(
        environment.unspecified(`missing.${name}`, typeParams, type, missingCase(origin.label, origin.place)),
        [subject],
      );
      environment.define(
        { kind: 'function', name, typeParams, ...analysis(index, bound[index][field], open) },
        origin,
      );
    });
    return { name, fields: fields[index] };
  });
  environment.datatypes.set(datatype, { kind: 'datatype', name: datatype, typeParams, constructors });
}
