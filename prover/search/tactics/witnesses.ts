/** Witnesses: a claim that something exists becomes the hypothesis that nothing does, which some term contradicts. */
import { operate } from '../../arithmetic/terms.ts';
import { openUp } from '../../trusted/logic/conjecture.ts';
import { FALSE, implies } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import { apply, literal, subterms, type Term } from '../../trusted/logic/terms.ts';
import { type Type, uncurry } from '../../trusted/logic/types.ts';
import { solutions } from '../arithmetic/solving.ts';
import { isQuantified } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { formulasOf, type Sequent } from '../sequent.ts';
import { WITNESSES } from '../tuning.ts';
import { specialise, withInstances } from './instances.ts';
import type { Tactic } from './tactic.ts';

export function wantsWitness(_: Context, sequent: Sequent): boolean {
  return sequent.conclusion === FALSE && formulasOf(sequent).some(isDenial);
}

/** Tries what solves an equation, the goal's own terms, and those one constructor or one unit away from them. */
export const tryWitnesses: Tactic = function* (context, sequent) {
  if (!wantsWitness(context, sequent) || context.without.has('witnesses')) return;
  const formulas = formulasOf(sequent);
  const present = [...new Set(formulas.flatMap((formula) => [...subterms(formula)]))]
    .filter(({ loose }) => loose === 0)
    .sort((a, b) => a.size - b.size);
  for (const denial of formulas.filter(isDenial)) {
    const { variables, premises, conclusion } = openUp(denial, new Names(formulas));
    const solved = solutions(context, variables, implies(premises, conclusion));
    const columns = variables.map((each) =>
      [solved.get(each) ?? [], candidates(context, each.type, present)].flat(),
    );
    for (const terms of tuples(columns)) {
      const found = specialise(denial, terms);
      if (!sequent.instances.includes(found.formula)) yield withInstances(context, sequent, [found]);
    }
  }
};

/** Whether a hypothesis says that no value has some property, which is how a claim that one exists is denied. */
function isDenial(formula: Term): boolean {
  if (!isQuantified(formula)) return false;
  const { conclusion } = openUp(formula);
  return (
    conclusion === FALSE ||
    (conclusion.kind === 'application' && conclusion.args[1] === FALSE && !isQuantified(conclusion.args[0]))
  );
}

function candidates({ symbols }: Context, type: Type, present: readonly Term[]): readonly Term[] {
  const ofType = (wanted: Type): readonly Term[] => present.filter((term) => term.type === wanted);
  const variables = (wanted: Type): readonly Term[] =>
    ofType(wanted).filter(({ kind }) => kind === 'variable');
  const built = symbols.sort(type)
    ? [
        literal(0n, type),
        ...variables(type).flatMap((v) =>
          (['add', 'subtract'] as const).map((name) => operate(name, v, literal(1n, type))),
        ),
      ]
    : (symbols.datatype(type) ? symbols.constructors(type) : []).flatMap((constructor) =>
        tuples(uncurry(constructor.type).from.map(variables)).map((fields) => apply(constructor, fields)),
      );
  return [...new Set([...variables(type), ...built, ...ofType(type)])].slice(0, WITNESSES.terms);
}

/** The first few ways to take one term from each column, those with the earliest terms first. */
function tuples(columns: readonly (readonly Term[])[]): readonly (readonly Term[])[] {
  let all: { readonly terms: readonly Term[]; readonly depth: number }[] = [{ terms: [], depth: 0 }];
  for (const column of columns)
    all = all
      .flatMap(({ terms, depth }) => column.map((term, i) => ({ terms: [...terms, term], depth: depth + i })))
      .sort((a, b) => a.depth - b.depth)
      .slice(0, WITNESSES.tuples);
  return all.map(({ terms }) => terms);
}
