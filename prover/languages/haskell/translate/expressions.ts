/** Typed Haskell as terms of the logic. Classes are specialised away, and local functions are lifted. */
import type { Place } from '../../../report.ts';
import type { FunctionDefinition } from '../../../trusted/logic/declarations.ts';
import {
  apply,
  type Constant,
  constant,
  headName,
  literal,
  type Term,
} from '../../../trusted/logic/terms.ts';
import { arrow, type Type, uncurry } from '../../../trusted/logic/types.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import { instantiateAt } from '../../inference/schemes.ts';
import { assignment, isUnknownType, type Monotype, rigidsOf, spine } from '../../inference/types.ts';
import type { Pattern } from '../../patterns/matcher.ts';
import { COERCE, listOf, ORDERINGS, packed, preludeName, unpacked } from '../builtins.ts';
import type { Binding, Constructor, Expression, ExpressionOf, Instance, Method, Value } from '../core.ts';
import { insistUsable, schemeOf } from '../failures.ts';
import { fieldsOf } from '../modules/datatypes.ts';
import { mentionsProposition, QUANTIFY } from '../modules/propositions.ts';
import { isOpaque } from '../opaque-types.ts';
import { showConstraint, typeKey } from '../typing/display.ts';
import { instanceAt } from '../typing/instances.ts';
import { insistNoAction } from './actions.ts';
import { Clauses } from './clauses.ts';
import { coercion } from './coercions.ts';
import { comparesSizes, insistLawfulKeys, insistShapeless, modelBinding, ORDER } from './containers.ts';
import { Definition, Family, isPatternFailure, LITERALLY } from './definition.ts';
import { oneOf } from './disjunctions.ts';
import { isStructural } from './equality.ts';
import { insistForceable, isPropertyType } from './forcing.ts';
import { capturedBy, type Frame, isPartialRecursion, logicalType, newFrame } from './frame.ts';
import { borrowed } from './generators/borrowed.ts';
import { closureCall, higherRankCall } from './higher-rank.ts';
import { givesProperty, hidesRecursion, isInlined } from './inlining.ts';
import { labelled } from './labels.ts';
import { floatingLiteral, lookingAt } from './opaque-values.ts';
import { primitive, unspecifiedConstant } from './primitives.ts';
import { copyFor, ground } from './specialisation.ts';
import { ignoresInstances, saturatedWrapper, wrapperCall } from './test-settings.ts';
import { placed, type HaskellTheory } from './theory.ts';
import { typeParams } from './types.ts';
import { insistBoxedArguments } from './unboxed-tuples.ts';
import { agreesWithDefault, definitionFor, isRough } from './variants.ts';

/** A global name at ground types, with its arguments. */
interface Use {
  readonly typeArgs: readonly Monotype[];
  readonly args: readonly Term[];
  /** None within the library. */
  readonly place: Place | undefined;
  readonly instance?: Instance;
}

/** The term for `source` applied to `args`, which are pushed as far inside as they can go. */
function expression(source: Expression, args: readonly Term[], frame: Frame): Term {
  const wrapper = wrapperCall(source);
  if (wrapper) return labelled(wrapper, expression(wrapper.plain, args, frame), expression, frame);
  switch (source.kind) {
    case 'variable': {
      const saturated = saturatedWrapper(source);
      return saturated ? expression(saturated, args, frame) : variable(source, args, frame);
    }
    case 'literal':
      return literal(source.value, logicalType(source.type, frame));
    case 'list': {
      const type = logicalType(listOf(source.element as Monotype), frame);
      const [nil, cons] = frame.definition.theory.types.constructorsOf(type);
      const items = source.items.map((item) => expression(item, [], frame));
      return items.reduceRight((tail, head) => apply(cons, [head, tail]), nil);
    }
    case 'application': {
      if (source.schemes) return higherRankCall(source, args, frame, expression);
      const { fn } = source;
      const given = source.args.map((arg) => expression(arg, [], frame));
      insistBoxedArguments(fn, given);
      return expression(fn, [...given, ...args], frame);
    }
    case 'match':
      return new Clauses(expression, frame).match(source, args);
    case 'annotated': {
      const own = assignment(source.scheme.variables, groundArgs(source, frame));
      return expression(source.inner, args, { ...frame, types: new Map([...frame.types, ...own]) });
    }
  }
}

function groundArgs({ typeArgs = [] }: { typeArgs?: readonly Monotype[] }, frame: Frame): Monotype[] {
  return typeArgs.map((type) => ground(type, frame.types));
}

function variable(source: ExpressionOf<'variable'>, args: readonly Term[], frame: Frame): Term {
  const { target } = source;
  if (target.kind === 'parameter' && target.scheme) return closureCall(source, args, frame, expression);
  const value = frame.values.get(target);
  if (value) return apply(value, args);
  const place = frame.owner.place && (source.place.file ? source.place : frame.owner.place);
  const use: Use = { typeArgs: groundArgs(source, frame), args, place, instance: source.instance };
  switch (target.kind) {
    case 'constructor':
      return placed(place, () => constructorCall(target, use, frame));
    case 'method':
      return placed(place, () => methodCall(target, use, frame));
    case 'binding':
      return placed(place, () =>
        target.local ? liftedCall(target, use, frame) : globalCall(borrowed(target), use, frame),
      );
    case 'parameter':
      throw new Unsupported(`${target.label} is used before its pattern has matched`, place);
  }
}

function typeAt(
  entity: Binding | Constructor | Method,
  typeArgs: readonly Monotype[],
  theory: HaskellTheory,
): Type {
  const { variables, type } = schemeOf(entity);
  return theory.types.logical(ground(type, assignment(variables, typeArgs)));
}

function constructorCall(constructor: Constructor, { typeArgs, args }: Use, { definition }: Frame): Term {
  const { theory } = definition;
  const type = typeAt(constructor, typeArgs, theory);
  const types = assignment(schemeOf(constructor).variables, typeArgs);
  for (const i of constructor.strict ?? [])
    insistForceable(ground(fieldsOf(constructor)[i], types), definition);
  if (!constructor.primitive)
    return apply(theory.types.constructorsOf(uncurry(type).to)[constructor.index], args);
  if (typeArgs.some(mentionsProposition)) throw new Unsupported('an equation of properties has no meaning');
  insistNoAction(typeArgs);
  return primitive(constructor.primitive, type, args);
}

function methodCall(method: Method, use: Use, frame: Frame): Term {
  if (ignoresInstances(method)) return globalCall(method.default as Binding, use, frame);
  const { theory } = frame.definition;
  if (method.name === COERCE) {
    const { binding, typeArgs } = coercion(use.typeArgs[0], use.typeArgs[1], theory.root);
    return globalCall(binding, { ...use, typeArgs }, frame);
  }
  const { instances } = theory.root;
  const { length } = method.class.variables;
  const [type, others] = [packed(use.typeArgs.slice(0, length)), use.typeArgs.slice(length)];
  const isSame = method.name === preludeName('==') && isStructural(type, method.class, instances);
  if (isSame && !(frame.definition.family.literal && comparesSizes(type, theory))) {
    return primitive('same', typeAt(method, use.typeArgs, theory), use.args);
  }
  const constraint = { class: method.class, type };
  const selected = instances.select(constraint) ?? (use.instance && instanceAt(use.instance, type));
  if (selected ? isUnknownType(type) : isOpaque(type)) throw lookingAt(type, method);
  if (!selected) {
    if (unpacked(type).some((each) => spine(each).head.kind === 'rigid'))
      return apply(unspecifiedMethod(method, use.typeArgs, theory), use.args);
    throw new Unsupported(
      `which instance ${showConstraint(constraint)} applies depends on where the call is written`,
    );
  }
  const { instance } = selected;
  instance.elaborate?.();
  insistUsable(instance);
  // The library's instances ignore the message of `fail`, unless they pass it on, and an empty one reads better.
  if (
    !instance.place &&
    selected.context.length === 0 &&
    method.label === 'fail' &&
    use.args.length > 0 &&
    isPatternFailure(headName(use.args[0]))
  )
    use = { ...use, args: [theory.types.constructorsOf(use.args[0].type)[0], ...use.args.slice(1)] };
  const own = instance.methods.get(method);
  if (own && !(instance.derived && agreesWithDefault(method, type, instances))) {
    const term = globalCall(own, { ...use, typeArgs: [...selected.typeArgs, ...others] }, frame);
    if (use.place && ORDERINGS.includes(method.label)) theory.writtenWith.set(term, method.label);
    return term;
  }
  // Few of base's instances have the default `stimes`, so those of the library have to say so.
  if (method.default && (instance.place || method.name !== preludeName('stimes')))
    return globalCall(method.default, use, frame);
  throw new Unsupported(`${method.label} has no definition for ${instance.label}`, instance.place);
}

/** The constant for a method at a type variable. */
export function unspecifiedMethod(
  method: Method,
  typeArgs: readonly Monotype[],
  theory: HaskellTheory,
): Constant {
  const copy = copyFor(schemeOf(method), typeArgs);
  const name = `${method.name} of ${copy.types.map(typeKey).join()}`;
  const type = typeAt(method, copy.types, theory);
  theory.register(name, {
    entity: method,
    label: method.label,
    place: method.place,
    copy,
    draft: () => ({ kind: 'unspecified', name, typeParams: typeParams(copy.params), type, crashes: false }),
  });
  const args = copy.typeArgs.map((arg) => theory.types.logical(arg));
  return constant(name, args, typeAt(method, typeArgs, theory));
}

/**
 * A method at ground types, as a closed term. The local functions and crashes that it needs are named within `family`.
 */
export function methodTerm(
  method: Method,
  typeArgs: readonly Monotype[],
  family: Family,
  owner: Binding,
  theory: HaskellTheory,
): Term {
  const frame = newFrame(new Definition(theory, family), owner, new Map());
  return methodCall(method, { typeArgs, args: [], place: owner.place }, frame);
}

function globalCall(written: Binding, use: Use, frame: Frame): Term {
  const { typeArgs, args } = use;
  const { definition, inlining } = frame;
  const binding = definitionFor(
    written,
    typeArgs,
    args,
    definition.theory.root.instances,
    definition.family.literal,
  );
  binding.elaborate?.();
  insistUsable(binding);
  insistShapeless(binding, typeArgs, definition.theory);
  if (isRough(binding)) definition.theory.rough.add(definition.family.name);
  if (binding.primitive) return primitiveCall(binding, use, frame);
  const scheme = schemeOf(binding);
  const key = `${binding.name}@${typeArgs.map(typeKey).join()}`;
  const inlines =
    isInlined(binding, instantiateAt(scheme, typeArgs).type, args.length) ||
    hidesRecursion(binding, args, frame.owner, definition.family.name);
  if (inlining.includes(key) || !inlines) {
    return apply(
      functionAt(binding, typeArgs, definition.theory, use.place, definition.family.literal),
      args,
    );
  }
  const inner = newFrame(definition, binding, assignment(scheme.variables, typeArgs));
  return expression(binding.body as Expression, args, { ...inner, inlining: [...inlining, key] });
}

function primitiveCall(binding: Binding, { typeArgs, args, place }: Use, { definition, owner }: Frame): Term {
  const type = typeAt(binding, typeArgs, definition.theory);
  const name = binding.primitive as string;
  if (name === 'oneOf') return apply(oneOf(binding, definition.theory), args);
  if (name === 'equals') insistNoAction(typeArgs);
  if (name === 'seq') insistForceable(typeArgs[0], definition);
  if (name === 'keyOrder' || name === 'knownOrder')
    return apply(keyOrder(typeArgs[0], name === 'keyOrder', definition.theory), args);
  if (name === 'patternFailure') return definition.patternFailure(type);
  if (name === 'unspecified')
    return (
      floatingLiteral(args, type, definition.theory) ??
      apply(unspecifiedConstant(binding, type, definition.theory), args)
    );
  if (name !== 'error' && name !== 'undefined') return primitive(name, type, args);
  const message =
    name === 'error' && args.length > 0 ? definition.theory.printer.term(args[0], definition.theory) : '';
  const label = `${owner.label} calls ${name}${message.startsWith('"') ? ` ${message}` : ''}`;
  const { from, to } = uncurry(type);
  return definition.crash(label, place, arrow(from.slice(args.length), to));
}

/**
 * The constant for a top-level function at ground types. A failure inside the library, which has no places, is reported
 * at `reachedAt`.
 */
export function functionAt(
  binding: Binding,
  typeArgs: readonly Monotype[],
  theory: HaskellTheory,
  reachedAt?: Place,
  literal: boolean = false,
): Constant {
  const scheme = schemeOf(binding);
  const isApart = literal && binding.name !== QUANTIFY;
  // The literal reading has to see where a polymorphic function forces a property.
  const copy = copyFor(scheme, typeArgs, isApart ? isPropertyType : undefined);
  const name = binding.name + copy.suffix + (isApart ? LITERALLY : '');
  const draft = (): FunctionDefinition => {
    binding.elaborate?.();
    insistUsable(binding);
    const definition = new Definition(theory, new Family(name, typeParams(copy.params), literal));
    return define(name, binding, newFrame(definition, binding, assignment(scheme.variables, copy.types)));
  };
  const { label, place } = binding;
  theory.register(name, {
    entity: binding.method ?? binding,
    label,
    place,
    isRough: isRough(binding),
    draft: () => placed(place ?? reachedAt, draft),
  });
  const args = copy.typeArgs.map((arg) => theory.types.logical(arg));
  return constant(name, args, typeAt(binding, typeArgs, theory));
}

/** A local function takes the values that it captures as its first arguments, and has a copy for each type. */
function liftedCall(binding: Binding, { typeArgs, args }: Use, frame: Frame): Term {
  const { theory, family } = frame.definition;
  const scheme = schemeOf(binding);
  const types = new Map([...(frame.declared.get(binding) ?? []), ...assignment(scheme.variables, typeArgs)]);
  if (isPartialRecursion(binding)) return expression(binding.body as Expression, args, { ...frame, types });
  const { body } = binding;
  const isAlias = body?.kind === 'variable' && body.target.kind === 'binding' && !body.target.local;
  if (isAlias && givesProperty(ground(scheme.type, types)))
    return expression(body, args, { ...frame, types });
  const name = family.liftedName(binding, [...types.values()].map(typeKey).join());
  const captured = new Map(capturedBy(binding).map((value) => [value, frame.values.get(value) as Term]));
  const inner: Frame = {
    ...newFrame(new Definition(theory, family), frame.owner, types),
    declared: new Map(frame.declared),
  };
  const place = frame.owner.place && binding.place;
  theory.register(name, {
    entity: binding,
    label: binding.label,
    place,
    draft: () => define(name, binding, inner, captured),
  });
  const from = [...captured.values()].map((term) => term.type);
  const type = arrow(from, logicalType(scheme.type, inner));
  return apply(constant(name, family.typeParams, type), [...captured.values(), ...args]);
}

/** Defines a function with a parameter for every argument of its type, however many its equations name. */
export function define(
  name: string,
  binding: Binding,
  frame: Frame,
  captured: ReadonlyMap<Value, Term> = new Map(),
): FunctionDefinition {
  const { definition } = frame;
  const body = binding.body as Expression;
  const values = [...captured.keys()];
  const named = values.map(({ label }): Pattern[] => [
    { kind: 'named', name: label, inner: { kind: 'wildcard' }, bind: () => undefined },
  ]);
  const types = [
    ...[...captured.values()].map((term) => term.type),
    ...uncurry(logicalType(schemeOf(binding).type, frame)).from,
  ];
  return definition.withInputs(
    types,
    [...named, ...new Clauses(expression, frame).columns(body)],
    (params) => {
      values.forEach((value, i) => frame.values.set(value, params[i]));
      const { typeParams } = definition.family;
      return {
        kind: 'function',
        name,
        typeParams,
        params,
        body: expression(body, params.slice(values.length), frame),
      };
    },
  );
}

/** The order of keys at a type. `isGiven` says that the caller has an `Ord` constraint for it. */
export function keyOrder(type: Monotype, isGiven: boolean, theory: HaskellTheory): Constant {
  if (!isGiven && rigidsOf(type).length > 0)
    throw new Unsupported(
      'a function that needs its keys in order has no meaning at a type variable; give the keys a type',
    );
  insistLawfulKeys(type, theory);
  return functionAt(modelBinding(ORDER, 'precedes'), [type], theory);
}
