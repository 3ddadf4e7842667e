/** Writes a generated program as Haskell, one declaration a line. */
import {
  type Binding,
  type Clause,
  type Constructor,
  type Datatype,
  type Definition,
  type Expression,
  INTEGER,
  type Labelled,
  type Pattern,
  type Program,
  type Property,
  type Qualifier,
} from './syntax.ts';

const HEADER = `{-# LANGUAGE BangPatterns, ScopedTypeVariables, ViewPatterns #-}
module Sample where
import Data.List
import Data.Maybe
import Data.Word
import Test.QuickCheck (Property, property, (===), (==>))
import Zeno`;

const isOperator = (name: string): boolean => /^[^\w[]/.test(name);
const prefix = (name: string): string => (isOperator(name) ? `(${name})` : name);
const numeral = (value: bigint): string => (value < 0n ? `(${value})` : `${value}`);
const block = (items: readonly string[]): string => `{ ${items.join('; ')} }`;

function braces<T>(fields: readonly Labelled<T>[], print: (content: T) => string): string {
  return `{${fields.map(([label, content]) => `${label} = ${print(content)}`).join(', ')}}`;
}

function applied(name: string, args: readonly string[]): string {
  if (args.length === 0) return prefix(name);
  if (isOperator(name) && args.length === 2) return `(${args[0]} ${name} ${args[1]})`;
  if (isOperator(name) && args.length === 1 && name !== ',') return `(${args[0]} ${name})`;
  return `(${prefix(name)} ${args.join(' ')})`;
}

function pattern(it: Pattern): string {
  switch (it.kind) {
    case 'wildcard':
      return '_';
    case 'as':
      return it.inner.kind === 'wildcard' ? it.name : `${it.name}@(${pattern(it.inner)})`;
    case 'number':
      return numeral(it.value);
    case 'lazy':
      return `(~${pattern(it.inner)})`;
    case 'bang':
      return `(!${pattern(it.inner)})`;
    case 'view':
      return `(${printExpression(it.view)} -> ${pattern(it.inner)})`;
    case 'constructor':
      return applied(it.name, it.args.map(pattern));
    case 'record':
      return `(${it.name} ${braces(it.fields, pattern)})`;
  }
}

export function printExpression(it: Expression): string {
  switch (it.kind) {
    case 'name':
      return it.at ? `(${it.name} :: ${it.at.text})` : prefix(it.name);
    case 'number':
      return it.sort === INTEGER ? numeral(it.value) : `(${it.value} :: ${it.sort.text})`;
    case 'apply': {
      const args = it.args.map(printExpression);
      if (it.head.kind !== 'name') return `(${printExpression(it.head)} ${args.join(' ')})`;
      const text = applied(it.head.name, args);
      return it.head.at ? `(${text} :: ${it.head.at.text})` : text;
    }
    case 'lambda':
      return `(\\${it.patterns.map(pattern).join(' ')} -> ${printExpression(it.body)})`;
    case 'if':
      return `(if ${printExpression(it.test)} then ${printExpression(it.yes)} else ${printExpression(it.no)})`;
    case 'case':
      return `(case ${printExpression(it.subject)} of ${block(it.clauses.map((each) => clause(each, '->')))})`;
    case 'let':
      return `(let ${bindings(it.bindings)} in ${printExpression(it.body)})`;
    case 'comprehension':
      return `[${printExpression(it.body)} | ${it.qualifiers.map(qualifier).join(', ')}]`;
    case 'record':
      return `(${it.name} ${braces(it.fields, printExpression)})`;
    case 'update':
      return `((${printExpression(it.subject)}) ${braces([it.field], printExpression)})`;
  }
}

function qualifier(it: Qualifier): string {
  if (it.kind === 'test') return printExpression(it.test);
  if (it.kind === 'let') return `let ${bindings(it.bindings)}`;
  return `${pattern(it.pattern)} <- ${printExpression(it.source)}`;
}

function clause({ patterns, branches, where }: Clause, sign: string): string {
  const sides = branches.map(
    ({ guards, body }) =>
      `${guards.length > 0 ? `| ${guards.map(qualifier).join(', ')} ` : ''}${sign} ${printExpression(body)}`,
  );
  return [...patterns.map(pattern), ...sides, ...(where.length > 0 ? ['where', bindings(where)] : [])].join(
    ' ',
  );
}

const equations = ({ name, clauses }: Definition): readonly string[] =>
  clauses.map((each) => `${prefix(name)} ${clause(each, '=')}`);

function bindings(all: readonly Binding[]): string {
  return block(
    all.flatMap((it) =>
      it.kind === 'pattern'
        ? `${pattern(it.pattern)} = ${printExpression(it.source)}`
        : [`${it.name} :: ${it.type.text}`, ...equations(it)],
    ),
  );
}

function constructor({ name, fields }: Constructor): string {
  const texts = fields.map(
    ({ type, strict, label }) => `${label ? `${label} :: ` : ''}${strict ? '!' : ''}${type.text}`,
  );
  return fields[0]?.label ? `${name} {${texts.join(', ')}}` : [name, ...texts].join(' ');
}

function datatype({ type, isNewtype, constructors, eq, ord }: Datatype): string {
  const instances = Object.entries({ Eq: eq, Ord: ord });
  const derived = instances.filter(([, methods]) => methods.length === 0).map(([name]) => name);
  const body = constructors.map(constructor).join(' | ');
  return [
    `${isNewtype ? 'newtype' : 'data'} ${type.text} = ${body} deriving (${derived.join(', ')})`,
    `instance Show ${type.text} where show _ = ""`,
    ...instances
      .filter(([, methods]) => methods.length > 0)
      .map(([name, methods]) => `instance ${name} ${type.text} where ${block(methods.flatMap(equations))}`),
  ].join('\n');
}

function definition(it: Definition): string {
  const context = /\bt\b/.test(it.type.text) ? 'forall t. Ord t => ' : '';
  return [`${it.name} :: ${context}${it.type.text}`, ...equations(it)].join('\n');
}

function property({ name, language, variables, premises, claim }: Property): string {
  const [conditions, sides] = [premises, claim].map((each) => each.map(printExpression));
  const isEquation = sides.length === 2;
  const [result, body] = {
    bool: ['Bool', sides.join(' == ')],
    quickcheck: [
      'Property',
      [...conditions, isEquation ? sides.join(' === ') : `property ${sides[0]}`].join(' ==> '),
    ],
    zeno: [
      'Prop',
      [
        ...conditions.map((each) => `givenBool ${each}`),
        isEquation ? `prove (${sides.join(' :=: ')})` : `proveBool ${sides[0]}`,
      ].join(' $ '),
    ],
  }[language];
  const signature = [...variables.map(({ type }) => type.text), result].join(' -> ');
  return `${name} :: ${signature}\n${[name, ...variables.map((each) => each.name)].join(' ')} = ${body}`;
}

/** The module `Sample`, with these properties and the functions that they reach. */
export function printProgram({ datatypes, functions }: Program, properties: readonly Property[]): string {
  let text = properties.map(property).join('\n');
  for (const each of functions.toReversed()) {
    const mentions = (name: string): boolean => new RegExp(`\\b${name}\\b`).test(text);
    // The two of a mutually recursive pair differ only in their last letter.
    if (mentions(`${each.name.slice(0, -1)}[a-z]`)) text = `${definition(each)}\n${text}`;
  }
  return [HEADER, ...datatypes.map(datatype), text, ''].join('\n');
}
