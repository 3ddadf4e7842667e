/** Reads an expression as a pattern, and brings its variables into a scope. */
import type { Place } from '../../../report.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import { unknown } from '../../inference/types.ts';
import { CONS, NIL, tuple } from '../builtins.ts';
import {
  type Constructor,
  type Expression,
  newParameter,
  type Parameter,
  type Pattern,
  reference,
  variablePattern,
} from '../core.ts';
import { plural, SourceError } from '../errors.ts';
import * as syntax from '../syntax/tree.ts';
import { associate } from './fixity.ts';
import { withoutFunctionSynonym } from './function-patterns.ts';
import { insistStandard, isOverloadedList, overloadedListPattern } from './overloading.ts';
import { positional } from './records.ts';
import { GENERATED, PRELUDE, type Scope } from './scope.ts';
import { freeTypeVariables, resolveType } from './types.ts';

export function resolvePattern(
  whole: syntax.Expression,
  scope: Scope,
  resolve: (expression: syntax.Expression, scope: Scope) => Expression,
): Pattern {
  function pattern(source: syntax.Expression): Pattern {
    const { place } = source;
    insistStandard(source, scope.module.dialect);
    if (isOverloadedList(source, scope.module.dialect)) return pattern(overloadedListPattern(source));
    switch (source.kind) {
      case 'wildcard':
        return { kind: 'wildcard', place };
      case 'name':
        if (syntax.isConstructorName(source.name.text)) return applied(source.name, [], place);
        return variablePattern(bind(source.name), source.name.place);
      case 'as':
        return {
          kind: 'named',
          parameter: bind(source.name),
          inner: pattern(source.inner),
          place: source.name.place,
        };
      case 'integer':
      case 'fraction':
      case 'character':
      case 'string':
        return literal(source);
      case 'application':
        if (source.fn.kind !== 'name') break;
        if (source.fn.name.qualifier === PRELUDE && source.args[0].kind === 'integer') {
          // GHC makes one test for `0` and `-0` in adjacent equations, though an instance may tell them apart.
          if (source.args[0].value === 0n) throw new Unsupported('the pattern -0 is not covered', place);
          return literal(source);
        }
        if (source.fn.name.text === '+') scope.module.dialect.insistOff('NPlusKPatterns', place);
        if (source.args[0].kind === 'fraction' && source.fn.name.qualifier === PRELUDE)
          throw new Unsupported('a negative fraction as a pattern is not covered', place);
        if (source.args[0].kind === 'beyond') return pattern(source.args[0]);
        return applied(source.fn.name, source.args, place);
      case 'operators':
        return pattern(associate(source.items, scope));
      case 'parentheses':
        return pattern(source.inner);
      case 'lazy':
      case 'bang':
        return { kind: source.kind, inner: pattern(source.inner), place };
      case 'tuple':
        if (!source.items.every((item) => item !== undefined)) break;
        return built(tuple(source.items.length).constructors[0], source.items.map(pattern), place);
      case 'list':
        return source.items
          .map(pattern)
          .reduceRight((tail, head) => built(CONS, [head, tail], place), built(NIL, [], place));
      case 'record': {
        if (source.subject.kind !== 'name') break;
        const constructor = scope.dataConstructor(source.subject.name);
        const fields = positional(constructor, source, (label) => isWild(label, constructor, scope, place));
        const written = source.fields.map(({ value }) => fields.indexOf(value));
        const order = [...new Set([...written, ...fields.keys()])];
        const patterns: Pattern[] = [];
        for (const i of order) patterns[i] = pattern(fields[i] ?? { kind: 'wildcard', place });
        return built(constructor, patterns, place, order);
      }
      case 'annotated':
        for (const { text } of freeTypeVariables([source.type], scope)) {
          scope.typeVariables.set(text, unknown(Infinity));
        }
        return {
          kind: 'annotated',
          type: resolveType(source.type, scope),
          inner: pattern(source.inner),
          place,
        };
      case 'view':
        return { kind: 'view', view: resolve(source.view, scope), inner: pattern(source.inner), place };
      case 'typeArgument':
        throw new Unsupported('a type argument in a pattern is not covered', place);
      case 'beyond':
        throw new Unsupported(`${source.what} has no meaning in the logic`, place);
    }
    throw new SourceError('This is not a pattern', place);
  }

  /** A constructor or a pattern synonym, with its arguments. */
  function applied(name: syntax.Name, args: readonly syntax.Expression[], place: Place): Pattern {
    const head = syntax.isConstructorName(name.text) ? scope.value(name) : undefined;
    const synonym = head?.kind === 'binding' ? head.synonym : undefined;
    if (!synonym) return withoutFunctionSynonym(built(scope.dataConstructor(name), args.map(pattern), place));
    const { matcher, arity } = synonym;
    if (args.length !== arity)
      throw new SourceError(
        `The pattern ${name.text} takes ${plural(arity, 'argument')}, but has ${args.length} here`,
        place,
      );
    scope.use(matcher);
    const fields = args.map(pattern);
    const inner = arity === 1 ? fields[0] : built(tuple(arity).constructors[0], fields, place);
    return { kind: 'view', view: reference(matcher, name.place), inner, synonym, place };
  }

  function bind(name: syntax.Name): Parameter {
    const { text, qualifier, place } = name;
    if (qualifier && qualifier !== GENERATED)
      throw new SourceError('A pattern cannot bind a qualified name', place);
    if (scope.values.has(syntax.written(name))) throw new SourceError(`${text} is bound twice`, place);
    const parameter = newParameter(text, place);
    scope.values.set(syntax.written(name), parameter);
    return parameter;
  }

  function literal(value: syntax.Expression): Pattern {
    const { place } = value;
    return {
      kind: 'literal',
      equals: { kind: 'variable', target: scope.value({ text: '==', qualifier: PRELUDE, place }), place },
      value: resolve(value, scope),
      place,
    };
  }

  return pattern(whole);
}

/** Whether a record wildcard `..` includes the field. It includes those whose selectors are in scope. */
export function isWild(label: string, { selectors }: Constructor, { module }: Scope, place: Place): boolean {
  if (selectors.some((selector) => selector?.label === label && module.values.has(selector))) return true;
  if (module.values.isOpen)
    throw new Unsupported(`it is not known whether the field ${label} is in scope`, place);
  return false;
}

function built(
  constructor: Constructor,
  fields: readonly Pattern[],
  place: Place,
  order?: readonly number[],
): Pattern {
  const { label, selectors, datatype, scheme } = constructor;
  if (fields.length !== selectors.length) {
    const wanted = plural(selectors.length, 'argument');
    throw new SourceError(`The constructor ${label} takes ${wanted}, but has ${fields.length} here`, place);
  }
  if (datatype.role || scheme?.variables.length !== datatype.params.length) {
    throw new Unsupported(`matching on ${label}, which hides a type, has no meaning in the logic`, place);
  }
  return { kind: 'constructor', constructor, fields, order, place };
}
