/** Writes a lemma into a script, as a question between `push` and `pop`, so that no other question sees it. */
import { variableName } from '../../languages/inference/types.ts';
import {
  ABS,
  declaredSort,
  type Environment,
  isDeclaredSort,
  isReserved,
  sortLabel,
  sortParameter,
} from '../../languages/smtlib/environment.ts';
import { goalOf } from '../../languages/smtlib/goal.ts';
import type { Script } from '../../languages/smtlib/script.ts';
import { type Expression, form, parseLeniently } from '../../languages/smtlib/syntax.ts';
import type { Edit, Place, Position } from '../../report.ts';
import { forall, implies } from '../../trusted/logic/formulas.ts';
import { typeVariablesOf } from '../../trusted/logic/substitution.ts';
import { subterms } from '../../trusted/logic/terms.ts';
import type { Type, TypeVariable } from '../../trusted/logic/types.ts';
import { isAtOrBefore, linesAbove, paragraphBefore, splitLines } from '../writing/lines.ts';
import {
  freeName,
  plainName,
  variableNamer,
  withTypeVariables,
  withVariableNames,
} from '../writing/names.ts';
import type { Lemma, Writer } from '../writing/writer.ts';
import { showClaim } from './notation.ts';

/** After one of these, a definition may be out of force, or a goal in force. */
const BOUNDARIES = ['push', 'pop', 'check-sat', 'check-sat-assuming', 'reset', 'reset-assertions'];

export function writerOf(script: Script, path: string, text: string): Writer {
  const { environment } = script;
  return {
    libraryType: () => undefined,
    functionsAt: (_, name) => (name === ABS.name ? [ABS] : []),
    drafts(lemma, { name, above }) {
      const { expressions } = parseLeniently(path, text);
      const exit = expressions.findIndex((command) => form('exit', command));
      const keyword = ['prove', 'assert-not'].find((word) =>
        expressions.some((command) => form(word, command)),
      );
      const label = plainName(name);
      const question = [
        ...(label ? [`; ${label}`] : []),
        '(push 1)',
        ...goalFor(lemma, environment, keyword),
        '(pop 1)',
      ];
      const end = exit < 0 ? expressions.length : exit;
      return placesFor(lemma, script, expressions.slice(0, end), above).map((index) => [
        [editBefore(expressions, index, splitLines(text), question.join('\n'))],
      ]);
    },
  };
}

/** `keyword` is TIP's command for a goal, if the script uses one. */
function goalFor(given: Lemma, environment: Environment, keyword: string | undefined): readonly string[] {
  const labels = new Set([...environment.origins.values()].map(({ label }) => label));
  const isFree = (name: string): boolean =>
    !labels.has(name) && !isReserved(name) && !environment.sorts.has(name);
  const stemOf = (name: string): string =>
    /^[a-z][\w-]*$/i.test(name) ? name : name.replace(/\W+|^\d+/g, '') || 'x';
  const namer = variableNamer(stemOf, isFree);
  const declared = declaredSortsFor(given, environment);
  const { variables, premises, conclusion } = withTypeVariables(
    withVariableNames(given, namer),
    (old, i) =>
      declared.get(old) ?? sortParameter(freeName(variableName(i), (name) => !environment.sorts.has(name))),
  );
  const body = implies(premises, conclusion);
  const params = typeVariablesOf(forall(variables, body)).filter((type) => !isDeclaredSort(type));
  const claim = showClaim(variables, body, environment, namer);
  if (!keyword && params.length === 0) return [`(assert (not ${claim}))`, '(check-sat)'];
  const goal = params.length > 0 ? `(par (${params.map(sortLabel).join(' ')}) ${claim})` : claim;
  return keyword === 'assert-not' ? [`(assert-not ${goal})`, '(check-sat)'] : [`(prove ${goal})`];
}

/** The type variables of the lemma that have to be uninterpreted sorts, as its functions or datatypes are over those. */
function declaredSortsFor(
  { premises, conclusion }: Lemma,
  environment: Environment,
): ReadonlyMap<Type, TypeVariable> {
  const formula = implies(premises, conclusion);
  const sorts = [...environment.sorts.keys()].map(declaredSort);
  const own = typeVariablesOf(formula).filter((type) => sorts.includes(type));
  const given = [...subterms(formula)].flatMap((part) => {
    if (part.kind !== 'constant') return [];
    const params = environment.operatorNamed(part.name)?.typeParams ?? [];
    return params.flatMap((param, i) => (isDeclaredSort(param) ? [[part.typeArgs[i], param] as const] : []));
  });
  return new Map([...own.map((type) => [type, type] as const), ...given]);
}

/**
 * The indices of the commands before which the lemma could stand. All that it mentions has to be declared and defined
 * there, and no goal or premise of a goal may be in force.
 */
function placesFor(
  { variables, premises, conclusion }: Lemma,
  { environment, checks, context }: Script,
  commands: readonly Expression[],
  above: Place | undefined,
): readonly number[] {
  const indexAt = (position: Position): number =>
    commands.findLastIndex(({ place }) => isAtOrBefore(place, position));
  const typeNames = (type: Type): readonly string[] =>
    type.kind === 'named' ? [type.name, ...type.args.flatMap(typeNames)] : [];
  const names = [...subterms(forall(variables, implies(premises, conclusion)))].flatMap((part) => [
    ...(part.kind === 'constant' ? [part.name] : []),
    ...typeNames(part.type),
  ]);
  const declarations = names.flatMap((name) => environment.origin(name).place ?? []);
  const start =
    Math.max(
      commands.findIndex((each) => form('set-logic', each)),
      ...declarations.map(indexAt),
    ) + 1;

  const goals = checks.flatMap((check) => goalOf(check) ?? []).map(({ place }) => indexAt(place));
  const premisesOfGoals = [...checks, context]
    .flatMap(({ levels }) => levels.flat())
    .filter(
      ({ quantifier, mentions }) =>
        quantifier !== 'forall' && mentions.some((name) => isOpenConstant(name, environment)),
    )
    .map(({ place }) => indexAt(place));
  const boundaries = commands.flatMap((command, i) =>
    BOUNDARIES.some((word) => form(word, command)) ? [i] : [],
  );
  const firstOf = (indices: readonly number[]): number =>
    indices.reduce((first, index) => (index >= start ? Math.min(first, index) : first), commands.length);
  // A lemma for a goal goes before the `push` of that goal's level.
  const preferred = above
    ? commands.slice(0, indexAt(above)).findLastIndex((command) => form('push', command))
    : commands.length;
  return [
    ...new Set([
      ...(preferred >= start ? [preferred] : []),
      firstOf([...goals, ...boundaries]),
      firstOf([...goals, ...boundaries, ...premisesOfGoals]),
      start,
    ]),
  ];
}

function isOpenConstant(name: string, environment: Environment): boolean {
  const operator = environment.operatorNamed(name);
  return operator?.role.kind === 'declared' && operator.arity === 0;
}

function editBefore(
  commands: readonly Expression[],
  index: number,
  lines: readonly string[],
  text: string,
): Edit {
  if (index === commands.length) return paragraphBefore(lines, Infinity, text);
  const { line, column } = commands[index].place;
  const previous = index > 0 ? commands[index - 1].place.end.line : 0;
  if (previous === line) return { line, column, text: `\n${text}\n` };
  return paragraphBefore(lines, linesAbove(lines, line, previous)[0], text);
}
