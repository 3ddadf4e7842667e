/** The left-hand sides worth finding an equation for: the tops of the calls that a goal is stuck on. */
import { substitute } from '../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  headOf,
  lambda,
  subterms,
  type Term,
  type Variable,
} from '../../../trusted/logic/terms.ts';
import { isArrow } from '../../../trusted/logic/types.ts';
import { isRecursiveCall } from '../../blockers.ts';
import { isQuantified } from '../../conjecture.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { formulasOf, type Sequent } from '../../sequent.ts';
import { SYNTHESIS } from '../../tuning.ts';

/** A term with some of its parts cut off. Each cut is a hole for the part that was there. */
interface Top {
  readonly symbols: number;
  readonly build: (hole: (part: Term) => Term) => Term;
}

/** Those with the fewest symbols first, and those of the conclusion before those of the hypotheses. */
export function patternsIn(context: Context, sequent: Sequent): readonly Term[] {
  const formulas = formulasOf(sequent).filter((formula) => !isQuantified(formula));
  const calls = [...new Set(formulas.flatMap((formula) => [...subterms(formula)].reverse()))].filter(
    (term) =>
      term.loose === 0 &&
      term.kind === 'application' &&
      !isArrow(term.type) &&
      isRecursiveCall(context, term),
  );
  const found = new Map<Term, { readonly pattern: Term; readonly rank: number }>();
  for (const call of calls) {
    const later = subterms(sequent.conclusion).has(call) ? 0 : 1.5;
    for (const { symbols, build } of topsOf(context, call, SYNTHESIS.patternSymbols).slice(
      0,
      SYNTHESIS.patternsOfCall,
    )) {
      // Equal parts become one variable or several: either may be what the equation needs.
      for (const pattern of [false, true].map((shared) => withHoles(build, shared))) {
        const key = lambda(pattern.variables, pattern);
        if (pattern.variables.length <= SYNTHESIS.patternVariables && !found.has(key))
          found.set(key, { pattern, rank: symbols + later });
      }
    }
  }
  return [...found.values()].sort((a, b) => a.rank - b.rank).map(({ pattern }) => pattern);
}

function withHoles(build: Top['build'], shared: boolean): Term {
  const names = new Namer([]);
  const holes = new Map<Term, Variable>();
  return build((part) => {
    const like = part.kind === 'variable' ? part : part.variables.find(({ type }) => type === part.type);
    const hole = (shared ? holes.get(part) : undefined) ?? names.fresh(like?.name, part.type);
    holes.set(part, hole);
    return hole;
  });
}

/** The ways to keep a term's head and at most so many symbols in all. */
function topsOf(context: Context, term: Term, most: number): readonly Top[] {
  const head = headOf(term);
  const entry = context.symbols.headEntry(term);
  if (most < 1 || term.kind === 'variable' || entry?.kind === 'case' || head.kind === 'variable') return [];
  if (term.kind === 'lambda') {
    const build: Top['build'] = (hole) => substitute(term, new Map(term.variables.map((v) => [v, hole(v)])));
    return [{ symbols: 1, build }];
  }
  let choices: readonly (readonly Top[])[] = [[]];
  const total = (tops: readonly Top[]): number => tops.reduce((sum, top) => sum + top.symbols, 1);
  for (const arg of argsOf(term)) {
    const options: readonly Top[] = [
      { symbols: 0, build: (hole) => hole(arg) },
      ...topsOf(context, arg, most - 1),
    ];
    choices = choices
      .flatMap((chosen) => options.map((option) => [...chosen, option]))
      .filter((tops) => total(tops) <= most);
  }
  return choices
    .map((tops): Top => ({
      symbols: total(tops),
      build: (hole) =>
        apply(
          head,
          tops.map((top) => top.build(hole)),
        ),
    }))
    .sort((a, b) => a.symbols - b.symbols);
}
