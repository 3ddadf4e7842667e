/** The terms that an invariant is made of: what the goal and the step compute from a state, and what they ask of it. */
import { caseAnalysis, fieldsFor } from '../../../trusted/kernel/index.ts';
import { COMPARISONS, conjuncts, implies, operands } from '../../../trusted/logic/formulas.ts';
import { Names, substitute } from '../../../trusted/logic/substitution.ts';
import { apply, argsOf, headName, subterms, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { BOOL, isArrow, uncurry } from '../../../trusted/logic/types.ts';
import { isRecursiveCall } from '../../blockers.ts';
import type { Context } from '../../context.ts';
import { replaceIn } from '../../occurrences.ts';
import { simplified } from '../../simplifier.ts';
import { INVARIANTS } from '../../tuning.ts';
import { bodyOf, CONNECTIVES, inlined } from '../../unfolding.ts';
import { listType } from '../lists/list-type.ts';
import { loopAt } from './loops.ts';
import { asPairwise } from './elements/pairwise-forms.ts';
import { claimFor, type Machine } from './machine.ts';

export interface Features {
  /** What the goal says of a state when no commands are left. */
  readonly goals: readonly Term[];
  /** Terms of the fields and parameters alone. */
  readonly terms: readonly Term[];
  /** Tests and lookups with one more variable, such as a command's argument: `n <= roof`, `lookup k table`. */
  readonly templates: readonly Term[];
  /** The sides of the comparisons that the program makes, and the sums that it forms of several fields. */
  readonly compared: readonly (readonly Term[])[];
  readonly sums: readonly Term[];
  readonly literals: readonly Term[];
}

export function featuresOf(context: Context, machine: Machine): Features {
  const { symbols } = context;
  const { params, fields, ghosts, words, list, next, guard, given, command, commands } = machine;
  const own: readonly Term[] = [...params, ...fields];
  const [last, single] = [list.nil, list.onto(command, list.nil)].map((some) => {
    const { premises, conclusion } = claimFor(machine, some);
    const claim = implies(premises, conclusion);
    // The simplifier would not go into the branches of a case analysis that is blocked.
    const ended = [...subterms(claim)].filter((part) => part.loose === 0 && argsOf(part).includes(some));
    const replacements = [
      ...ended.map((part) => [part, simplified(context, part)]),
      ...ghosts.flatMap((ghost) => {
        const nil = listType(symbols, ghost.type)?.nil;
        return nil ? [[words.join(ghost, nil), ghost]] : [];
      }),
    ];
    const replaced = (formula: Term): Term =>
      replacements.reduce((whole, [old, value]) => replaceIn([whole], old, value)[0], formula);
    return asPairwise(context, words, replaced(simplified(context, replaced(claim))));
  });

  const found = new Set([
    ...own,
    ...partsUnder(context, [last, ...given, ...guard, ...next, single], [...own, command, commands]),
  ]);
  // What a further run from the state gives is for an invariant of that run to say.
  const later = params.filter(({ type }) => listType(symbols, type));
  const isLoop = (call: Term): boolean =>
    later.some((commands) => loopAt(context, call, commands)) &&
    !listType(symbols, call.type) &&
    (call.loose > 0 || call.variables.some((v) => fields.includes(v)));
  const isRun = (term: Term): boolean => [...subterms(term)].some(isLoop);
  const all = [...found].filter(
    (term) => term.size <= INVARIANTS.featureSize && !term.variables.includes(commands) && !isRun(term),
  );
  const foreign = ({ variables }: Term): number => variables.filter((v) => !own.includes(v)).length;
  const isMeasured = (term: Term): boolean => {
    const kind = symbols.headEntry(term)?.kind;
    return own.includes(term) || kind === 'function' || (kind === 'primitive' && term.type === BOOL);
  };
  const closed = all.filter((term) => term.variables.length > 0 && foreign(term) === 0);
  const templates = all.filter((term) => foreign(term) === 1 && isMeasured(term));
  // What the step asks about a command's argument may be asked about a parameter of the goal.
  const asked = templates.flatMap((template) => {
    const hole = template.variables.find((v) => !own.includes(v)) as Variable;
    const isQuery =
      isRecursiveCall(context, template) && template.type !== hole.type && !listType(symbols, template.type);
    return params.flatMap((v) =>
      isQuery && v.type === hole.type ? substitute(template, new Map([[hole, v]])) : [],
    );
  });
  return {
    goals: conjuncts(last).filter((each) => !isRun(each)),
    terms: [...new Set([...closed, ...asked])].filter(isMeasured),
    templates,
    compared: closed.flatMap((term) =>
      COMPARISONS.map((name) => operands(name, term)).filter((sides) => sides !== undefined),
    ),
    sums: closed.filter((term) => headName(term) === 'add' && term.variables.length > 1),
    literals: all.filter(({ kind }) => kind === 'literal'),
  };
}

/**
 * What is computed on the way to some terms' values: their subterms in all branches, and those of the plain functions
 * that they call. A bound variable becomes a new one, which is none of the `taken`.
 */
export function partsUnder(
  context: Context,
  terms: readonly Term[],
  taken: readonly Term[] = [],
): readonly Term[] {
  const { symbols, effort } = context;
  const [seen, found] = [new Set<Term>(), new Set<Term>()];
  function visit(whole: Term): void {
    if (seen.has(whole) || seen.size > INVARIANTS.visited) return;
    effort.spend(1);
    const term = inlined(symbols, whole);
    seen.add(whole).add(term);
    const names = (): Names => new Names([term, ...taken]);
    if (isArrow(term.type))
      return visit(apply(term, [names().fresh(term.kind === 'lambda' ? term.hint : 'x', term.type.args[0])]));
    const analysis = caseAnalysis(symbols, term);
    if (analysis) {
      visit(analysis.subject);
      for (const [i, { type }] of symbols.constructors(analysis.subject.type).entries())
        visit(analysis.branch(i, fieldsFor(analysis.branches[i], uncurry(type).from, names())));
      return;
    }
    const isConnective = ['not', ...CONNECTIVES].includes(headName(term) as string);
    if (!isConnective) found.add(term);
    const body = !isConnective && !isRecursiveCall(context, term) && bodyOf(symbols, term);
    for (const part of body ? [body] : argsOf(term)) visit(part);
  }
  terms.forEach(visit);
  return [...found];
}
