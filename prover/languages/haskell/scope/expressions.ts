/** From the syntax tree to the core language: names are resolved and sugar is removed. */
import type { Place } from '../../../report.ts';
import { components } from '../../../trusted/components.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import {
  applied,
  type Binding,
  type Clause,
  type Expression,
  type Guard,
  type Locals,
  newBinding,
  parametersOf,
  type Pattern,
  reference,
} from '../core.ts';
import { SourceError } from '../errors.ts';
import { arityOf } from '../syntax/equations.ts';
import * as syntax from '../syntax/tree.ts';
import { unquantify } from '../syntax/types.ts';
import { attachFixities, attachParts, attachSignatures, type Defined, sourcesOf } from './bindings.ts';
import { associate } from './fixity.ts';
import { fractionalLiteral, usesFractions } from './fractions.ts';
import {
  asWrapper,
  meaningless,
  showsLabel,
  takesAction,
  takesPercentage,
  valuesIn,
  withoutFractions,
} from './labels.ts';
import { insistStandard, isOverloadedList, overloadedList } from './overloading.ts';
import { isPartial, resolvePartialSignature } from './partial-signatures.ts';
import { isWild, resolvePattern } from './patterns.ts';
import { positional, selection, update } from './records.ts';
import type { Scope } from './scope.ts';
import { resolveSignature } from './signatures.ts';
import { clause, expand, leftSection, prelude } from './sugar.ts';
import { mentionsOuterVariable, resolveType, scopeVariables } from './types.ts';

/**
 * Resolves the body of a binding in the scope `outer`. The pattern of a pattern binding is resolved in `around`, which
 * lacks the other names of its `let`.
 */
export function resolveBody({ binding, source }: Defined, outer: Scope, around: Scope = outer): void {
  const scope = (source.whole ? around : outer).nested(binding);
  const { dialect, shadowed } = scope.module;
  const { clauses, signature, stated, place } = source;
  const earlier = shadowed.size;
  if (source.pattern) binding.pattern = pattern(source.pattern, around.nested(binding));
  scopeVariables(signature, binding.signature, scope);
  const equations = (inner: Scope): Expression => match(binding.label, clauses, inner, place);
  binding.body = stated ? annotated(stated, equations, scope, place) : equations(scope);
  const hasContext = stated !== undefined && unquantify(stated).context.length > 0;
  const simple = clauses[0].patterns.length === 0 && !binding.signature && !binding.synonym && !hasContext;
  binding.restricted = simple && (dialect.state('MonomorphismRestriction') ?? 'perhaps');
  binding.mayShadow = shadowed.size > earlier;
}

function annotated(
  type: syntax.Type,
  resolve: (scope: Scope) => Expression,
  outer: Scope,
  place: Place,
): Expression {
  const scope = outer.nested();
  if (isPartial(type)) {
    const scheme = resolvePartialSignature(type, scope);
    return { kind: 'annotated', inner: resolve(scope), scheme, isPartial: true, place };
  }
  const scheme = resolveSignature(type, outer);
  scopeVariables(type, scheme, scope);
  return { kind: 'annotated', inner: resolve(scope), scheme, place };
}

export function patternVariables(source: syntax.Expression, scope: Scope): syntax.Name[] {
  const parameters = parametersOf(pattern(source, scope.nested()));
  return parameters.map(({ label, place }) => ({ text: label, place: place ?? source.place }));
}

function pattern(source: syntax.Expression, scope: Scope): Pattern {
  return resolvePattern(source, scope, expression);
}

function expression(source: syntax.Expression, scope: Scope): Expression {
  const { place } = source;
  insistStandard(source, scope.module.dialect);
  if (isOverloadedList(source, scope.module.dialect)) return expression(overloadedList(source), scope);
  const resolve = (part: syntax.Expression): Expression => expression(part, scope);
  const character = (value: bigint): Expression => {
    return { kind: 'literal', value, type: scope.module.preludeType('Char'), place };
  };
  switch (source.kind) {
    case 'name':
      return reference(scope.value(source.name), place);
    case 'integer': {
      const exact: Expression = { ...source, kind: 'literal', type: scope.module.preludeType('Integer') };
      return applied(resolve(prelude('fromInteger', [], place)), [exact], place);
    }
    case 'fraction':
      return fractionalLiteral(source, scope);
    case 'character':
      return character(source.value);
    case 'string': {
      const items = source.codes.map((code) => character(BigInt(code)));
      const text: Expression = { kind: 'list', items, element: scope.module.preludeType('Char'), place };
      const isOverloaded = scope.module.dialect.has('OverloadedStrings', place);
      return isOverloaded ? applied(resolve(prelude('fromString', [], place)), [text], place) : text;
    }
    case 'list':
      return { kind: 'list', items: source.items.map(resolve), place };
    case 'application':
      return application(source, scope);
    case 'operators':
      return resolve(associate(source.items, scope));
    case 'parentheses':
      return resolve(source.inner);
    case 'lambda':
      return match('a lambda', source.clauses, scope, place);
    case 'case':
      return applied(
        match('a case expression', source.clauses, scope, place),
        [resolve(source.subject)],
        place,
      );
    case 'let':
      return match('a let', [{ ...clause([], source.body), where: source.declarations }], scope, place);
    case 'if': {
      const yes: syntax.Alternative = {
        guards: [{ kind: 'expression', value: source.condition }],
        body: source.yes,
      };
      return resolve({ kind: 'multiWayIf', alternatives: [yes, { guards: [], body: source.no }], place });
    }
    case 'multiWayIf':
      return match(
        'an if',
        [{ patterns: [], alternatives: source.alternatives, where: [], place }],
        scope,
        place,
      );
    case 'annotated':
      return annotated(source.type, (inner) => expression(source.inner, inner), scope, place);
    case 'record': {
      const { subject } = source;
      if (subject.kind !== 'name' || !syntax.isConstructorName(subject.name.text)) {
        return update(source, scope, resolve);
      }
      const constructor = scope.dataConstructor(subject.name);
      const fields = positional(
        constructor,
        source,
        (label) => scope.hasLocal(label) && isWild(label, constructor, scope, place),
      );
      const lacking = constructor.datatype.newtype ? undefined : constructor.strict?.find((i) => !fields[i]);
      if (lacking !== undefined) {
        const field = constructor.selectors[lacking]?.label ?? lacking + 1;
        throw new SourceError(`${constructor.label} needs a value for its strict field ${field}`, place);
      }
      const values = fields.map((field) => resolve(field ?? prelude('undefined', [], place)));
      return applied(reference(constructor, place), values, place);
    }
    case 'selection':
      return selection(source, scope);
    case 'leftSection':
      return resolve(leftSection(source, scope.module.dialect.may('PostfixOperators')));
    case 'rightSection':
    case 'tuple':
    case 'range':
    case 'do':
    case 'comprehension':
      return resolve(expand(source, (each) => pattern(each, scope.nested())));
    case 'beyond':
      throw new Unsupported(`${source.what} has no meaning in the logic`, place);
    case 'typeArgument':
      throw new SourceError('A type argument must follow the name of a function', place);
    case 'wildcard':
    case 'as':
    case 'lazy':
    case 'bang':
    case 'view':
      throw new SourceError('This is a pattern, where an expression is expected', place);
  }
}

function application({ fn, args, place }: syntax.ExpressionOf<'application'>, scope: Scope): Expression {
  let head = expression(fn, scope);
  const values: Expression[] = [];
  for (const arg of args) {
    if (head.kind === 'variable' && takesPercentage(head, values.length))
      head = { ...head, unread: valuesIn(arg, scope) };
    if (arg.kind !== 'typeArgument') values.push(argument(head, values.length, arg, scope));
    else if (head.kind === 'variable' && values.length === 0)
      head = { ...head, written: [...(head.written ?? []), resolveType(arg.type, scope)] };
    else throw new Unsupported('a type argument that does not follow a name is not covered', arg.place);
  }
  return applied(head, values, place);
}

/** Resolves an argument. If it is only a test's label or setting, an unsupported one is replaced by a placeholder. */
function argument(fn: Expression, position: number, source: syntax.Expression, scope: Scope): Expression {
  if (!asWrapper(fn)?.ignored[position]) return expression(source, scope);
  try {
    // In `collect [x, 2.5]`, the fraction decides the type of `x`.
    const plain = showsLabel(fn) && valuesIn(source, scope).length > 0 ? source : withoutFractions(source);
    const resolved = expression(plain, scope);
    if (!takesAction(fn) && !usesFractions(plain, scope)) return resolved;
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
  }
  const standIn = expression(meaningless(fn, source.place), scope);
  return standIn.kind === 'variable' ? { ...standIn, unread: valuesIn(source, scope) } : standIn;
}

function match(what: string, sources: readonly syntax.Clause[], outer: Scope, place: Place): Expression {
  const arity = arityOf(what, sources);
  const clauses = sources.map((source): Clause => {
    const bound = outer.nested();
    const patterns = source.patterns.map((each) => pattern(each, bound));
    const [where, scope] = source.where.length > 0 ? locals(source.where, bound) : [undefined, bound];
    return { patterns, where, alternatives: source.alternatives.map((each) => alternative(each, scope)) };
  });
  const [first] = clauses;
  const plain = arity === 0 && !first.where && first.alternatives[0].guards.length === 0;
  return plain ? first.alternatives[0].body : { kind: 'match', what, arity, clauses, place };
}

function alternative(source: syntax.Alternative, scope: Scope): Clause['alternatives'][number] {
  const guards = source.guards.map((statement): Guard => {
    if (statement.kind === 'expression')
      return { kind: 'condition', value: expression(statement.value, scope) };
    const outer = scope;
    if (statement.kind === 'let') {
      const [bound, inner] = locals(statement.declarations, outer);
      scope = inner;
      return { kind: 'let', locals: bound };
    }
    scope = outer.nested();
    return {
      kind: 'pattern',
      value: expression(statement.value, outer),
      pattern: pattern(statement.pattern, scope),
    };
  });
  return { guards, body: expression(source.body, scope) };
}

/** The bindings, and the scope that has them. */
function locals(declarations: readonly syntax.Declaration[], outer: Scope): [Locals, Scope] {
  const around = outer.nested();
  const scope = around.nested();
  const raise = (error: SourceError): never => {
    throw error;
  };
  const sources = sourcesOf(declarations, (each) => patternVariables(each, around));
  const defined = sources.map((source): Defined => {
    const { text, place } = source.name;
    if (scope.values.has(syntax.written(source.name)))
      throw new SourceError(`${text} is defined twice`, place);
    const binding = newBinding({ name: text, label: text, place: source.place }, true);
    (source.pattern ? around : scope).values.set(syntax.written(source.name), binding);
    return { binding, source };
  });
  attachParts(defined);
  attachSignatures(declarations, sources, raise);
  attachFixities(declarations, (text) => scope.values.get(text), raise);
  for (const each of defined) {
    const { binding, source } = each;
    if (source.signature) {
      binding.scheme = binding.signature = resolveSignature(source.signature, scope);
      binding.hasOpenSignature = mentionsOuterVariable(source.signature, binding.signature);
    }
    resolveBody(each, scope, around);
  }
  const bindings = defined.map(({ binding }) => binding);
  const needs = (binding: Binding): Binding[] => bindings.filter((other) => binding.uses.has(other));
  const groups = components(bindings, needs);
  for (const group of groups) {
    for (const binding of group) binding.recursive = group.length > 1 || binding.uses.has(binding);
  }
  const forced = defined.filter(({ source }) => source.forced);
  return [{ groups, forced: forced.map(({ binding, source }) => reference(binding, source.place)) }, scope];
}
