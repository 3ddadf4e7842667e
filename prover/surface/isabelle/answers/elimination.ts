/** Rules of case analysis, in general and for given arguments. */
import { constructionOf } from './overlaps.ts';
import { equal, freeIn, made, type Name, type Phrase, rule, substitute } from './phrases.ts';

/** One way for the analysed terms to be: equal to `values`, for some `variables` that meet the `conditions`. */
export interface Case {
  readonly variables: readonly Name[];
  readonly values: readonly Phrase[];
  readonly conditions: readonly Phrase[];
}

type Pair = readonly [Phrase, Phrase];

function eliminating(given: readonly Phrase[], cases: readonly Omit<Case, 'values'>[]): Phrase {
  const goal = made('P');
  return rule(
    [...given, ...cases.map(({ variables, conditions }) => rule(conditions, goal, variables))],
    goal,
  );
}

export function elimination(
  given: readonly Phrase[],
  subjects: readonly Phrase[],
  cases: readonly Case[],
): Phrase {
  return eliminating(
    given,
    cases.map(({ variables, values, conditions }) => ({
      variables,
      conditions: [...values.map((value, i) => equal(subjects[i], value)), ...conditions],
    })),
  );
}

/**
 * The inversion rule for `given`: case analysis without the cases whose constructors clash with the subjects', and with
 * the remaining equations solved.
 */
export function inversion(given: Phrase, subjects: readonly Phrase[], cases: readonly Case[]): Phrase {
  return eliminating(
    [given],
    cases.flatMap((each) => solved(subjects, each) ?? []),
  );
}

function solved(
  subjects: readonly Phrase[],
  { variables, values, conditions }: Case,
): Omit<Case, 'values'> | undefined {
  let open = values.map((value, i): Pair => [subjects[i], value]);
  let kept: Pair[] = [];
  while (open.length > 0) {
    const [[left, right], ...rest] = open;
    const [a, b] = [constructionOf(left), constructionOf(right)];
    const solution = solutionOf(right, left, variables) ?? solutionOf(left, right, variables);
    open = rest;
    if (solution) {
      const replace = (phrase: Phrase): Phrase => substitute(phrase, solution);
      open = [...kept, ...rest].map(([first, second]) => [replace(first), replace(second)]);
      kept = [];
      conditions = conditions.map(replace);
    } else if (left.kind === 'number' && right.kind === 'number') {
      if (left.value !== right.value) return undefined;
    } else if (a && b && a.name !== b.name) {
      return undefined;
    } else if (a && b) open = [...a.fields.map((field, i): Pair => [field, b.fields[i]]), ...rest];
    else if (left.kind !== 'variable' || right.kind !== 'variable' || left.local !== right.local)
      kept.push(right.kind === 'variable' && left.kind !== 'variable' ? [right, left] : [left, right]);
  }
  const all = [...kept.map(([left, right]) => equal(left, right)), ...conditions];
  const used = freeIn(all);
  return { variables: variables.filter((local) => used.includes(local)), conditions: all };
}

function solutionOf(
  unknown: Phrase,
  value: Phrase,
  variables: readonly Name[],
): ReadonlyMap<Name, Phrase> | undefined {
  const isOpen = unknown.kind === 'variable' && variables.includes(unknown.local);
  return isOpen && !freeIn([value]).includes(unknown.local) ? new Map([[unknown.local, value]]) : undefined;
}
