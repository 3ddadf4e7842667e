/** Rule induction: on the derivation of a hypothesis by the rules of an inductive predicate. */
import { Names } from '../../trusted/logic/substitution.ts';
import { argsOf, type Constant, headOf, type Term } from '../../trusted/logic/terms.ts';
import type { Context } from '../context.ts';
import { atomsIn, isAtom, isParameter, isRecursive, isTuple, ownRules } from '../predicates/atoms.ts';
import { formulasOf, hypothesesOf, type Sequent } from '../sequent.ts';
import { pinning, type Scheme } from './principle.ts';

/** One for each hypothesis that is an atom of a recursive predicate. Those on variables come first. */
export function ruleSchemes(context: Context, goal: Sequent): readonly Scheme[] {
  const { symbols } = context;
  const isOpen = (term: Term): boolean =>
    term.kind === 'variable' || (isTuple(symbols, term) && argsOf(term).every(isOpen));
  const score = (atom: Term): number =>
    2 * Number(argsOf(atom).every((arg, i) => isOpen(arg) || isParameter(symbols, atom, i))) +
    Number(atom.variables.some((v) => goal.conclusion.variables.includes(v)));
  return hypothesesOf(goal)
    .filter((formula) => isAtom(symbols, formula) && isRecursive(symbols, formula))
    .sort((a, b) => score(b) - score(a))
    .map((atom) => onDerivation(context, atom, formulasOf(goal)));
}

/** `formulas` are those of the goal. What any of their predicates only passes on, such as a closure's relation, is fixed. */
export function onDerivation({ symbols }: Context, atom: Term, formulas: readonly Term[]): Scheme {
  const args = argsOf(atom);
  const fixed = formulas
    .flatMap((formula) => atomsIn(symbols, formula))
    .filter((each) => isRecursive(symbols, each))
    .flatMap((each) => argsOf(each).filter((_, i) => isParameter(symbols, each, i)))
    .flatMap(({ variables }) => variables);
  const names = ownRules(symbols, atom).map(({ variables, conclusion }) =>
    variables.map((v) => {
      const position = argsOf(conclusion).indexOf(v);
      const arg = isParameter(symbols, atom, position) ? args[position] : v;
      return arg.kind === 'variable' ? arg.name : v.name;
    }),
  );
  const fact = { kind: 'rule-induction', constant: headOf(atom) as Constant } as const;
  return { fact, ...pinning(args, new Names(formulas)), fixed, names };
}
