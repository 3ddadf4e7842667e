/** `class`, and the blocks that define overloaded constants: `instantiation` and `overloading`. */
import { Unsupported } from '../../../trusted/statement.ts';
import { assign, FUNCTION, leaves, rigidsOf, unknownsOf, variableName } from '../../inference/types.ts';
import { unify } from '../../inference/unification.ts';
import type { Entity, TypeEntity } from '../entities.ts';
import type { Scope } from '../scope.ts';
import { emptyFrame, type Frame, type Locale, type Slot } from '../structures/frames.ts';
import { mainClasses } from '../structures/main-classes.ts';
import { CLASS_VARIABLE, methodsOf } from '../structures/sorts.ts';
import { closed, rigidsIn, typesIn } from '../structures/typed-terms.ts';
import type { Command } from '../syntax/commands.ts';
import { Reader } from '../syntax/reader.ts';
import { placeOf, SourceError, type Span } from '../syntax/source.ts';
import { logicType } from '../translate/types.ts';
import { rigidNamed, typeOf, within } from '../typing.ts';
import { readElements, seesElement } from './elements.ts';
import { readSort } from './notation.ts';
import type { SourceTheory } from './theory.ts';

/** Within a class, `'a` is any type of it. `classes` are all that this may imply. */
export function classFrame(typeClass: string, classes: readonly string[]): Frame {
  return { ...emptyFrame(), sorts: new Map([[CLASS_VARIABLE, new Set([typeClass])]]), classes, typeClass };
}

function insistKnown({ structures }: Scope, classes: readonly string[], span: Span): void {
  const unknown = classes.find((name) => !structures.classes.has(name) && !mainClasses().has(name));
  if (unknown)
    throw new Unsupported(`the class ${unknown.replace(/^.*\./, '')} is not supported`, placeOf(span));
}

/** `class`. Its operations are overloaded constants, and its assumptions are premises at each type variable of it. */
export function openClass(theory: SourceTheory, reader: Reader): readonly Frame[] {
  const { scope, surroundings } = theory;
  const { structures } = scope;
  const name = reader.item('a name');
  const key = `${theory.name}.${name.text}`;
  const parents = (
    reader.accept('=') ? reader.separated('+', () => (seesElement(reader) ? [] : readSort(reader))) : []
  )
    .flat()
    .map((each) => scope.className(each));
  insistKnown(scope, parents, name);
  const methods: Entity[] = [];
  structures.classes.set(key, { parents, methods, assumptions: [], classes: [] });
  surroundings.enter(classFrame(key, [key, ...parents]), name);
  const typing = theory.typing();
  const stated = readElements(theory, reader, typing, (heading) => {
    const method = theory.declareHeading(heading, typing);
    methods.push(Object.assign(method, { isOverloaded: true, typeClass: key }));
    scope.constants.set(`${name.text}_class.${method.label}`, method);
  });
  // In the heading of a class, every type that is left open is the class's.
  for (const { type } of [...methods, ...stated.flatMap(within)])
    for (const each of unknownsOf(type)) unify(each, CLASS_VARIABLE);
  typing.generalise();
  const variables = [
    ...methods.map(({ type }) => rigidsOf(type)),
    ...stated.map((each) => [CLASS_VARIABLE, ...rigidsIn([each])]),
  ];
  if (variables.some((some) => some.length === 0 || some.some((each) => each !== CLASS_VARIABLE)))
    throw new Unsupported(`a class has the one type variable ${CLASS_VARIABLE.name}`, placeOf(name));
  // A sort that is written on its type variable names further parents.
  const written = [...(typing.sorts()().get(CLASS_VARIABLE) ?? [])].filter((each) => each !== key);
  insistKnown(scope, written, name);
  const classes = [...typing.classes];
  const assumptions = stated.map((each) => closed(scope, each));
  structures.classes.set(key, { parents: [...parents, ...written], methods, assumptions, classes });
  for (const each of [name.text, key]) structures.classKeys.set(each, key);
  const constants = new Set(methods.map(({ label }) => label));
  const locale: Locale = {
    name: name.text,
    constants,
    isOpen: true,
    parents: parents.filter((each) => each !== 'type').map((each) => scope.locales.get(each)),
  };
  const frame = (locale.frame = { ...classFrame(key, classes), locale });
  for (const each of [name.text, key]) scope.locales.set(each, locale);
  for (const method of methods) {
    method.sorts = () => frame.sorts;
    for (const each of classes) method.classes.add(each);
  }
  theory.obscure([`${name.text}_class`], name);
  return [frame, emptyFrame()];
}

interface WrittenArity {
  /** Undefined for a type that is not known. */
  readonly types: readonly (TypeEntity | undefined)[];
  readonly sorts: readonly (readonly string[])[];
  readonly classes: readonly string[];
}

/** Reads `t and u :: (sort, sort) sort`, and records that the types have this arity. */
function readArity(scope: Scope, reader: Reader): WrittenArity {
  const sort = (): readonly string[] => readSort(reader).map((name) => scope.className(name));
  const types = reader.separated('and', () => scope.type(reader.item('a type').text));
  reader.expect('::');
  const sorts = reader.accept('(') ? reader.separated(',', sort) : [];
  if (sorts.length > 0) reader.expect(')');
  const classes = sort();
  const names = types.flatMap((type) => (type ? [constructorOf(type)] : []));
  const { structures } = scope;
  structures.arities = [
    ...structures.arities,
    ...names.map((constructorName) => ({ constructorName, sorts, classes })),
  ];
  return { types, sorts, classes };
}

function constructorOf({ name }: TypeEntity): string {
  return name === 'Main.fun' ? FUNCTION.name : name;
}

/**
 * `instance t :: (sort) class` bears on the sorts that are inferred. That the type meets the assumptions of the class is for
 * its proof to show, and so is no fact here.
 */
export function noteInstance(scope: Scope, command: Command): void {
  if (!command.tokens.some(({ text }) => text === '::')) return;
  try {
    readArity(scope, new Reader(command));
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
  }
}

/** `instantiation` */
export function openInstantiation({ scope }: SourceTheory, reader: Reader): readonly Frame[] {
  const { types, sorts, classes } = readArity(scope, reader);
  insistKnown(scope, classes, reader.span);
  const variables = sorts.map((_, i) => rigidNamed(`'${variableName(i)}`));
  const slots = types.flatMap((entity): readonly Slot[] => {
    if (entity?.unsupported) throw entity.unsupported;
    const at =
      entity?.params.length === sorts.length && !entity.expansion ? typeOf(entity, variables) : undefined;
    if (!entity || !at || logicType(at).kind === 'variable')
      throw new Unsupported('an instance at this type is not supported', placeOf(reader.span));
    return methodsOf(scope, classes).map((method) => ({
      label: `${method.label}_${entity.label}`,
      method,
      type: assign(method.type, new Map([[CLASS_VARIABLE, at]])),
      constructorName: constructorOf(entity),
    }));
  });
  const fixed = new Map(variables.map((each, i) => [each, new Set(sorts[i])]));
  return [{ ...emptyFrame(), sorts: fixed, classes: sorts.flat(), slots }];
}

/** `overloading f_nat ≡ "f :: nat ⇒ nat" …`, of constants that the user has declared with `consts`. */
export function openOverloading(theory: SourceTheory, reader: Reader): readonly Frame[] {
  const typing = theory.typing();
  const slots: Slot[] = [];
  do {
    const name = reader.item('a name');
    if (!reader.accept('==')) reader.expect('≡');
    const use = typing.term(theory.parse(reader.item('a constant')));
    const method = use.kind === 'constant' ? use.entity : undefined;
    if (
      method?.meaning.kind !== 'declared' ||
      method.name.startsWith('Main.') ||
      method.typeClass ||
      reader.sees('(')
    )
      throw new Unsupported('this overloading is not supported', placeOf(name));
    slots.push({ label: name.text, method, type: use.type });
    reader.accept('and');
  } while (!reader.sees('begin'));
  typing.generalise();
  for (const { method, type } of slots) {
    const parts = [...typesIn(method.type, type).values()].flatMap(leaves);
    // The logic has one type for sets and predicates, and takes a type of which nothing is known for a variable.
    const isBlurred = (part: (typeof parts)[number]): boolean =>
      part.kind === 'constant' &&
      (part === FUNCTION || part.name === 'Main.set' || logicType(part).kind === 'variable');
    if (parts.some(isBlurred))
      throw new Unsupported('an overloading at this type is not supported', placeOf(reader.span));
  }
  for (const { method } of slots) method.isOverloaded = true;
  const sorts = typing.sorts()();
  const fixed = slots.flatMap(({ type }) => rigidsOf(type));
  return [
    {
      ...emptyFrame(),
      sorts: new Map(fixed.map((each) => [each, sorts.get(each) ?? new Set()])),
      classes: [...typing.classes],
      slots,
    },
  ];
}

/** `hide_class`. The name may then be that of an earlier class, which is not known if the hidden one is the user's. */
export function hideClasses({ scope }: SourceTheory, reader: Reader): void {
  reader.bracketed('(');
  for (const { text } of reader.items('a class')) {
    const label = text.replace(/^.*\./, '');
    if (scope.structures.classKeys.has(label)) scope.structures.classKeys.set(label, `hidden.${label}`);
  }
}
