/** `coerce` at two ground types, as a function that takes the value apart and builds it again with the other newtypes. */
import type { Place } from '../../../report.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import {
  asFunction,
  assign,
  assignment,
  functionType,
  type Monotype,
  rigid,
  rigidsOf,
  spine,
  variableName,
} from '../../inference/types.ts';
import { sameType } from '../../inference/unification.ts';
import { COERCE, datatypeOf, LIST } from '../builtins.ts';
import {
  applied,
  type Binding,
  type Clause,
  type Constructor,
  type Expression,
  newBinding,
  newParameter,
  type Pattern,
  plainClause,
  reference,
  variablePattern,
} from '../core.ts';
import { insistUsable } from '../failures.ts';
import { fieldsOf } from '../modules/datatypes.ts';
import type { Module } from '../modules/module.ts';
import { settingOf } from '../modules/setting.ts';
import { Checker } from '../typing/checker.ts';
import { showTypes, typeKey } from '../typing/display.ts';

const NOWHERE: Place = { file: '', line: 1, column: 1, end: { line: 1, column: 1 } };

/** The modules whose types, such as `Gen`, have constructors that the translation gives a meaning of its own. */
const TESTING_LIBRARY = /^(Test|Hedgehog)\./;

/** The function from one type to the other, and its type arguments at these types. */
export function coercion(
  from: Monotype,
  to: Monotype,
  root: Module,
): { binding: Binding; typeArgs: Monotype[] } {
  const typeArgs = [...new Set([from, to].flatMap(rigidsOf))];
  const variables = typeArgs.map((_, i) => rigid(variableName(i)));
  const [source, target] = [from, to].map((type) => assign(type, assignment(typeArgs, variables)));
  const name = `${COERCE} from ${typeKey(source)} to ${typeKey(target)}`;
  const binding = newBinding({ name, label: 'coerce', place: undefined }, false);
  const signature = { variables, context: [], type: functionType([source], target) };
  binding.scheme = binding.signature = signature;
  binding.elaborate = () => {
    const clauses = clausesFor(source, target, root);
    binding.body = {
      kind: 'match',
      what: 'coerce',
      arity: clauses[0].patterns.length,
      clauses,
      place: NOWHERE,
    };
    new Checker(settingOf(root)).checkAgainst(binding.body, signature);
    binding.elaborate = undefined;
  };
  return { binding, typeArgs };
}

function clausesFor(from: Monotype, to: Monotype, root: Module): Clause[] {
  const fn = (source: Monotype, target: Monotype): Expression => {
    const { binding, typeArgs } = coercion(source, target, root);
    return { ...reference(binding, NOWHERE), written: typeArgs };
  };
  const coerced = (value: Expression, source: Monotype, target: Monotype): Expression =>
    sameType(source, target) ? value : applied(fn(source, target), [value], NOWHERE);
  const [x, y] = ['x', 'y'].map(variable);
  if (sameType(from, to)) return [plainClause([x.pattern], x.value)];
  const [given, wanted] = [from, to].map(asFunction);
  if (given && wanted) {
    const result = applied(x.value, [coerced(y.value, wanted[0], given[0])], NOWHERE);
    return [plainClause([x.pattern, y.pattern], coerced(result, given[1], wanted[1]))];
  }

  const [source, target] = [from, to].map(datatypeOf);
  for (const each of [source, target]) if (each) insistUsable(each);
  const [[element], [other]] = [from, to].map((type) => spine(type).args.slice(-1));
  const isGenerator = source?.label === 'Gen' && TESTING_LIBRARY.test(source.name) && !source.place;
  if (source === target && (source === LIST || isGenerator)) {
    const fmap = reference(root.scope.preludeBinding('fmap'), NOWHERE);
    return [plainClause([x.pattern], applied(fmap, [fn(element, other), x.value], NOWHERE))];
  }
  if (source?.newtype && !source.role) {
    const [constructor] = source.constructors;
    return [
      plainClause([built(constructor, [x.pattern])], coerced(x.value, fieldsAt(constructor, from)[0], to)),
    ];
  }
  if (target?.newtype && !target.role) {
    const [constructor] = target.constructors;
    const inner = coerced(x.value, from, fieldsAt(constructor, to)[0]);
    return [plainClause([x.pattern], applied(reference(constructor, NOWHERE), [inner], NOWHERE))];
  }
  if (source !== target || !source?.constructors.length || source.role)
    throw new Unsupported(`a coercion from ${showTypes([from, to]).join(' to ')} is not covered`);
  return source.constructors.map((constructor) => {
    const [before, after] = [from, to].map((type) => fieldsAt(constructor, type));
    const fields = before.map((_, i) => variable(`x${i + 1}`));
    const values = fields.map(({ value }, i) => coerced(value, before[i], after[i]));
    const pattern = built(
      constructor,
      fields.map((field) => field.pattern),
    );
    return plainClause([pattern], applied(reference(constructor, NOWHERE), values, NOWHERE));
  });
}

function variable(label: string): { pattern: Pattern; value: Expression } {
  const parameter = newParameter(label, NOWHERE);
  return { pattern: variablePattern(parameter, NOWHERE), value: reference(parameter, NOWHERE) };
}

function built(constructor: Constructor, fields: readonly Pattern[]): Pattern {
  return { kind: 'constructor', constructor, fields, place: NOWHERE };
}

function fieldsAt(constructor: Constructor, type: Monotype): Monotype[] {
  const { datatype, scheme, label } = constructor;
  if (scheme?.variables.length !== datatype.params.length)
    throw new Unsupported(`a coercion under ${label}, which hides a type, is not covered`);
  return fieldsOf(constructor).map((field) => assign(field, assignment(datatype.params, spine(type).args)));
}
