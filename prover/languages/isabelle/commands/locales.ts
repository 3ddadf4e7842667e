/** `locale`, `experiment` and `context`, and the interpretations of locales. */
import { ifSupported, Unsupported } from '../../../trusted/statement.ts';
import { functionType, rigidsOf } from '../../inference/types.ts';
import type { Entity, Typed } from '../entities.ts';
import { QUALIFIED_IN_MAIN, type Scope } from '../scope.ts';
import { emptyFrame, type Frame, type Instance, type Locale, type Member } from '../structures/frames.ts';
import type { LocalTyping } from '../structures/local-typing.ts';
import { mainClasses } from '../structures/main-classes.ts';
import { constraintsIn, solved } from '../structures/sorts.ts';
import { type Visible, visibleThrough } from '../structures/surroundings.ts';
import { instantiated, joined, rigidsIn, variableOf } from '../structures/typed-terms.ts';
import type { Reader } from '../syntax/reader.ts';
import { placeOf, type Span } from '../syntax/source.ts';
import type { Token } from '../syntax/tokens.ts';
import { freeIn } from '../translate/predicates.ts';
import { within } from '../typing.ts';
import { classFrame } from './classes.ts';
import { FrameBuilder, seesElement } from './elements.ts';
import { IN_ORDER, insistOnOwnVariables } from './functions.ts';
import { readHeadings, readPropositions } from './lemmas.ts';
import { readExpression, typedInstance } from './locale-expressions.ts';
import { open } from './targets.ts';
import type { SourceTheory } from './theory.ts';

/** The frames within a locale or a class. The second holds what lasts only to the end of the block. */
export function framesOf(scope: Scope, name: Token): readonly Frame[] {
  if (name.text === '-') return [];
  const isMain = !scope.locales.has(name.text) && mainClasses().has(name.text);
  const frame = isMain ? classFrame(name.text, [name.text]) : scope.locales.get(name.text)?.frame;
  if (!frame) throw new Unsupported(`the locale or class ${name.text} is not supported`, placeOf(name));
  return [frame, emptyFrame()];
}

/** `context` */
export function openContext(theory: SourceTheory, reader: Reader): readonly Frame[] {
  if (reader.sees('begin')) return [emptyFrame()];
  if (seesElement(reader)) return [new FrameBuilder(theory).finish(reader)];
  return framesOf(theory.scope, reader.item('a locale'));
}

/** `experiment`, a locale that has no name. */
export function openExperiment(theory: SourceTheory, reader: Reader): readonly Frame[] {
  const locale: Locale = { name: '', constants: new Set(), parents: [], isOpen: false };
  return [{ ...new FrameBuilder(theory).finish(reader), locale }, emptyFrame()];
}

/** `locale` */
export function openLocale(theory: SourceTheory, reader: Reader): readonly Frame[] {
  const { scope } = theory;
  const name = reader.item('a name');
  const builder = new FrameBuilder(theory);
  const written = reader.accept('=') ? readExpression(theory, reader) : [];
  for (const { frame, terms, name: span } of written)
    for (const [i, { local, mixfix }] of frame.parameters.entries())
      if (!terms[i] && !builder.typing.free.has(local.name))
        builder.fix({ name: { ...span, text: local.name }, type: undefined, mixfix });
  if (reader.accept('for')) for (const heading of readHeadings(theory, reader)) builder.fix(heading);
  reader.accept('+');
  const instances = written.map((each) => typedInstance(theory, builder.typing, each));
  for (const { frame, types, values } of instances) {
    builder.assumptions.push(...frame.assumptions.map((each) => instantiated(each, types, values)));
    builder.leadingTypes.push(...[...values.values()].map(({ type }) => type));
  }
  const locale: Locale = { name: name.text, constants: new Set(), parents: [], isOpen: false };
  const frame = (locale.frame = { ...builder.finish(reader, termsOf(instances)), locale });
  include(scope, frame, instances, name);
  for (const key of [name.text, `${theory.name}.${name.text}`]) scope.locales.set(key, locale);
  if (frame.assumptions.length > 0) definePredicate(theory, name, frame);
  return [frame, emptyFrame()];
}

/** The predicate that has a locale's name takes the parameters that its assumptions speak of. */
function definePredicate(theory: SourceTheory, name: Token, frame: Frame): void {
  const value = joined(theory.scope, 'conj', frame.assumptions);
  const used = frame.parameters.map(({ local }) => local).filter((local) => freeIn(value).includes(local));
  const type = functionType(
    used.map((local) => local.type),
    value.type,
  );
  theory.obscure([`${name.text}_axioms`], name);
  // Isabelle gives it an argument for any other type variable.
  if (rigidsIn([value]).some((each) => !rigidsOf(type).includes(each)))
    return theory.obscure([name.text], name);
  const entity = theory.declare(name.text, name, type, { kind: 'declared' });
  const equations = [
    { conditions: [], patterns: used.map((each) => variableOf(each, name)), value, span: name },
  ];
  entity.meaning = { kind: 'function', equations, group: [entity], ...IN_ORDER, measures: [] };
  entity.sorts = () => frame.sorts;
  for (const each of frame.classes) entity.classes.add(each);
}

function termsOf(instances: readonly Instance[]): readonly Typed[] {
  return instances.flatMap(({ values }) => [...values.values()]);
}

function unprefixed(instances: readonly Instance[]): readonly (Locale | undefined)[] {
  return instances.filter(({ prefix }) => !prefix || prefix.isOptional).map(({ frame }) => frame.locale);
}

function include({ structures }: Scope, frame: Frame, instances: readonly Instance[], span: Span): void {
  const isLoose = ({ types }: Instance): boolean =>
    [...types.values()].flatMap(rigidsOf).some((each) => !frame.sorts.has(each));
  if (frame.locale && instances.some(isLoose))
    throw new Unsupported('this instance of a locale has a type variable that is not fixed', placeOf(span));
  frame.locale?.parents.push(...unprefixed(instances));
  structures.inclusions = [...structures.inclusions, ...instances.map((instance) => ({ frame, instance }))];
}

/**
 * `interpretation`, `global_interpretation` and `sublocale`. They give names to the locale's constants. That the terms
 * meet its assumptions is for a proof to show, and no proof is believed: so it is no fact here.
 */
export function interpretLocale(theory: SourceTheory, reader: Reader): void {
  const { scope, surroundings } = theory;
  const { frames } = surroundings;
  const { keyword, proof } = reader.command;
  if (proof.at(-1)?.keyword.text === 'oops')
    throw new Unsupported(`the proof of this ${keyword.text} ends in “oops”`, placeOf(keyword));
  const typing = theory.typing();
  const instances = readExpression(theory, reader).map((each) => typedInstance(theory, typing, each));
  typing.generalise();
  const frame = keyword.text === 'sublocale' ? frames[0] : frames.at(-1);
  const isInPlace =
    keyword.text === 'interpretation' ||
    (keyword.text === 'sublocale' ? frame?.locale && !frame.typeClass && frames.length === 2 : !frame);
  const hasOwnTypes = rigidsIn(termsOf(instances)).some((each) => !surroundings.fixedTypes.includes(each));
  if (!isInPlace || (frame && hasOwnTypes))
    throw new Unsupported(`this ${keyword.text} is not supported here`, placeOf(keyword));
  const why = new Unsupported('this constant of an interpreted locale is not supported', placeOf(keyword));
  const visible = instances.flatMap((each) => visibleThrough(scope, each));
  const taken = instances.find(({ prefix }) => prefix && QUALIFIED_IN_MAIN.test(`${prefix.name}.x`));
  if (taken) throw new Unsupported('this prefix is the name of a theory of Main', placeOf(keyword));
  if (frame) include(scope, frame, instances, keyword);
  // Whatever is added to an open locale later is in sight too.
  if ((!frame || frame.locale?.isOpen) && !open(scope, unprefixed(instances), why)) throw why;
  if (!frame) for (const each of visible) abbreviate(theory, typing, each, why, keyword);
  if (!frame && reader.accept('defines'))
    reader.separated('and', () => defineByInterpretation(theory, reader));
  // Each equation says that two terms are equal, so it changes how a constant is written and not what it is.
  if (reader.accept('rewrites')) readPropositions(theory, reader);
}

/** `notation` within a locale or a context. It lasts as a definition there would. */
export function notateLocally(theory: SourceTheory, reader: Reader): void {
  const { scope, surroundings } = theory;
  const { frames, typeClass } = surroundings;
  if (reader.bracketed('(')?.some(({ text }) => text === 'output'))
    return void reader.separated('and', () => [reader.item('a constant'), reader.mixfix()]);
  const frame = frames.length === 2 && frames[0].locale ? frames[0] : frames[frames.length - 1];
  const members = reader.separated('and', (): Member => {
    const name = reader.item('a constant');
    const mixfix = reader.mixfix() ?? reader.fail('a notation');
    const [local, entity] = [
      surroundings.parameters.findLast((each) => each.name === name.text),
      scope.constant(name.text),
    ];
    const view = entity && surroundings.views.get(entity);
    const value = local ? variableOf(local, name) : view?.generic.length === 0 ? view.value : undefined;
    if (!value || typeClass || frame.locale?.isOpen)
      throw new Unsupported('this notation is not supported here', placeOf(name));
    return { frame, label: undefined, mixfix, value };
  });
  scope.structures.members = [...scope.structures.members, ...members];
}

/** `name :: type (mixfix) = term`, after `defines`. */
function defineByInterpretation(theory: SourceTheory, reader: Reader): void {
  reader.label();
  const heading = theory.heading(reader);
  reader.expect('=');
  const typing = theory.typing();
  // The new name may be that of the constant which it stands for, so the term is read first.
  const value = typing.term(theory.parse(reader.item('a term')));
  const entity = theory.declareHeading(heading, typing);
  typing.expect(value, entity.type);
  typing.generalise([entity.type]);
  if (typing.free.size > 0)
    throw new Unsupported('this term has a variable that is not fixed', placeOf(value.span));
  insistOnOwnVariables([entity], [value]);
  entity.meaning = { kind: 'abbreviation', value, size: within(value).length };
  typing.classify(entity);
}

/** Declares a member of an interpreted locale as an abbreviation of the theory. */
function abbreviate(
  theory: SourceTheory,
  typing: LocalTyping,
  member: Visible,
  why: Unsupported,
  span: Span,
): void {
  const { scope } = theory;
  const { names, mixfix, view } = member;
  if (names.length === 0 && !mixfix) return;
  const entity = ifSupported((): Entity => {
    if (view instanceof Unsupported) throw view;
    const { value } = view;
    if (rigidsIn([value]).some((each) => !rigidsOf(value.type).includes(each))) throw why;
    const meaning = { kind: 'abbreviation', value, size: within(value).length } as const;
    const declared = theory.declare(names[0] ?? '', span, value.type, meaning, mixfix);
    for (const name of [...typing.classes]) declared.classes.add(name);
    for (const part of within(value))
      if (part.kind === 'constant') for (const name of part.entity.classes) declared.classes.add(name);
    const sorts = solved(scope.structures, scope.structures.arities, constraintsIn([value]));
    declared.sorts = () => sorts;
    return declared;
  });
  for (const name of names)
    if (entity) scope.constants.set(name, entity);
    else scope.obscure('constants', name, view instanceof Unsupported ? view : why);
}
