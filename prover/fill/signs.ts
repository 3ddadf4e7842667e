/** Reads off a step of a derivation what Isabelle's automation will need for it. */
import { sourcesOf } from '../arithmetic/sources.ts';
import {
  type Bound,
  caseAnalysis,
  type Derivation,
  type Goal,
  type Refutation,
  type Step,
  type Symbols,
} from '../trusted/kernel/index.ts';
import { argsOf, type Constant, headName, headOf, subterms, type Term } from '../trusted/logic/terms.ts';
import { BOOL } from '../trusted/logic/types.ts';
import type { Split, Trait, Use } from './sketch.ts';

export function traitsIn(terms: readonly Term[]): readonly Trait[] {
  const parts = terms.flatMap((term) => [...subterms(term)]).filter((part) => argsOf(part).length === 2);
  const isProduct = (part: Term): boolean =>
    headName(part) === 'multiply' && argsOf(part).every(({ kind }) => kind !== 'literal');
  return [
    ...(parts.some(isProduct) ? (['products'] as const) : []),
    ...(parts.some((part) => /^(?:divide|modulo)$/.test(headName(part) ?? ''))
      ? (['division'] as const)
      : []),
  ];
}

/** Whether a certificate multiplies two inequalities, which no method of Isabelle's does. */
function multiplies(part: Refutation | Bound): boolean {
  if (part.kind === 'cases') return part.branches.some(multiplies);
  if (part.kind === 'absurd') return multiplies(part.bound);
  return part.kind === 'sum' ? multiplies(part.left) || multiplies(part.right) : part.kind !== 'given';
}

export function traitsOf(
  step: (Derivation & { readonly rule: 'arithmetic' }) | (Step & { readonly kind: 'ring' }),
): readonly Use[] {
  const traits: readonly Trait[] =
    'result' in step
      ? traitsIn([step.result])
      : [
          ...(multiplies(step.refutation) ? (['nonlinear'] as const) : []),
          ...traitsIn([...sourcesOf(step.refutation)].map(({ term }) => term)),
        ];
  return traits.map((trait) => ({ kind: 'trait', trait }));
}

/** What in a goal waits for the value of a term. */
export function blockageOf(
  symbols: Symbols,
  { hypotheses, conclusion }: Goal,
  term: Term,
): Pick<Split, 'isAnalysed' | 'isConcluded' | 'waiting'> {
  const parts = new Set<Term>();
  for (const formula of [...hypotheses, conclusion]) subterms(formula, parts);
  const holds = (arg: Term): boolean =>
    arg === term || (symbols.headEntry(arg)?.kind === 'constructor' && argsOf(arg).some(holds));
  const waiting = [...parts].flatMap((part) => {
    const entry = symbols.headEntry(part);
    if (entry?.kind !== 'function') return [];
    const isMatched = (i: number): boolean =>
      entry.clauses.some(({ patterns }) => patterns[i]?.kind !== 'variable');
    return argsOf(part).flatMap((arg, i) =>
      holds(arg) && isMatched(i) ? [[headOf(part) as Constant, i] as const] : [],
    );
  });
  const isAnalysed = [...parts].some((part) => caseAnalysis(symbols, part)?.subject === term);
  return { isAnalysed, isConcluded: term.type === BOOL && subterms(conclusion).has(term), waiting };
}
