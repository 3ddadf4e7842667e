/** What becomes of a definition within frames: a constant of the theory, and a member of each frame. */
import { Unsupported } from '../../../trusted/statement.ts';
import { functionType } from '../../inference/types.ts';
import { insistOnOwnVariables } from '../commands/functions.ts';
import { declareIn } from '../commands/targets.ts';
import type { SourceTheory } from '../commands/theory.ts';
import type { Entity, Local, Typed } from '../entities.ts';
import type { Scope } from '../scope.ts';
import { placeOf, type Span } from '../syntax/source.ts';
import { definitionOf } from '../translate/constants.ts';
import { within } from '../typing.ts';
import type { Frame, Member } from './frames.ts';
import { callOf, lambdaOf, overwrite, variableOf } from './typed-terms.ts';

/**
 * Makes constants that were defined together take the parameters that they depend on as their first arguments, as Isabelle
 * does. Returns those parameters.
 */
function abstract(theory: SourceTheory, group: readonly Entity[]): readonly Local[] {
  const { parameters, assumptions, typeClass } = theory.surroundings;
  const parts = group.flatMap(definitionOf).flatMap(within);
  const used = parameters.filter((local) =>
    parts.some((part) => part.kind === 'variable' && part.local === local),
  );
  const from = used.map(({ type }) => type);
  const argumentsAt = ({ span }: Pick<Typed, 'span'>): Typed[] =>
    used.map((local) => variableOf(local, span));
  for (const entity of group) {
    const { meaning } = entity;
    entity.type = functionType(from, entity.type);
    if (meaning.kind === 'abbreviation')
      entity.meaning = { ...meaning, value: lambdaOf(used, meaning.value) };
    if (meaning.kind === 'function')
      entity.meaning = {
        ...meaning,
        equations: meaning.equations.map((each) => ({
          ...each,
          patterns: [...argumentsAt(each), ...each.patterns],
        })),
        isUnderAssumptions: assumptions.length > 0 || typeClass !== undefined,
      };
  }
  for (const use of used.length > 0 ? parts : [])
    if (use.kind === 'constant' && group.includes(use.entity))
      overwrite(use, callOf(use.entity, argumentsAt(use), use.span), theory.uses);
  insistOnOwnVariables(group, group.flatMap(definitionOf));
  return used;
}

/**
 * Follows a command that has defined `theory.pending` within frames. A private constant is a member of the innermost one
 * alone.
 */
export function exportDefinitions(theory: SourceTheory, isPrivate: boolean, command: Span): void {
  const why = new Unsupported(
    'this constant of a locale or an instance is not supported here',
    placeOf(command),
  );
  const { scope, pending, surroundings } = theory;
  const { frames, slots, typeClass } = surroundings;
  const used = pending.length > 0 ? abstract(theory, pending) : [];
  const locale = frames.find((frame) => frame.locale)?.locale;
  for (const entity of pending) {
    const { label, mixfix, span } = entity;
    const slot = slots.find((each) => each.label === label);
    const isQualified = locale !== undefined && !typeClass;
    const isNotationLocal = isQualified || used.length > 0 || slot !== undefined;
    if (isNotationLocal) {
      scope.removeNotations((notation) => notation.entity === entity);
      entity.mixfix = undefined;
    }
    if (isQualified || slot)
      for (const key of [label, `${theory.name}.${label}`]) scope.constants.hide(key, entity);
    if (typeClass) {
      entity.typeClass = typeClass;
      locale?.constants.add(label);
    } else if (locale?.name) {
      declareIn(scope, locale, [label], why);
      for (const key of [locale.name, `${theory.name}.${locale.name}`])
        scope.constants.set(`${key}.${label}`, entity);
      Object.assign(entity, { label: `${locale.name}.${label}` });
    }
    if (slot) {
      const { method } = slot;
      const isDigit = ['Main.zero', 'Main.one'].includes(method.name);
      Object.assign(entity, {
        implements: method,
        mixfix: method.mixfix,
        label: isDigit ? label : method.label,
      });
      // Once it is defined, its own name is a variable's again.
      theory.doubt([label], () => why);
      continue;
    }
    const given: Local[] = [];
    const members = frames.flatMap((frame, i): readonly Member[] => {
      given.push(...frame.parameters.map(({ local }) => local));
      const args = used.filter((local) => given.includes(local)).map((local) => variableOf(local, span));
      const isLast = i === frames.length - 1;
      // A class's constants are in sight anyway, and at every type of the class.
      if (typeClass && args.length === 0) return [];
      const value = isPrivate && !isLast ? why : callOf(entity, args, span);
      const hasNotation = isNotationLocal && args.length === used.length;
      return [{ frame, label, mixfix: hasNotation ? mixfix : undefined, value }];
    });
    // The notation is that of the outermost member which can have it. Two would be rivals.
    const first = members.find((member) => member.mixfix && !(isPrivate && member.value === why));
    add(
      scope,
      members.map((member) => (member === first ? member : { ...member, mixfix: undefined })),
    );
  }
}

/** Follows a command that was skipped within frames, where its names hide any others. */
export function leaveOut(
  scope: Scope,
  frames: readonly Frame[],
  labels: readonly string[],
  why: Unsupported,
): void {
  add(
    scope,
    frames.flatMap((frame) => labels.map((label) => ({ frame, label, mixfix: undefined, value: why }))),
  );
  if (frames.some(({ locale }) => locale)) scope.addStems(labels, why);
}

function add({ structures }: Scope, members: readonly Member[]): void {
  structures.members = [...structures.members, ...members];
}
