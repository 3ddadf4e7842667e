/** What an open branch has around a target: the terms that a law may mention, and the facts that may be its premises. */
import { operands } from '../../../trusted/logic/formulas.ts';
import { subterms, type Variable } from '../../../trusted/logic/terms.ts';
import { BOOL, isArrow } from '../../../trusted/logic/types.ts';
import { denied } from '../../conjecture.ts';
import type { Context } from '../../context.ts';
import { ENode } from '../../smt/egraph.ts';
import type { OpenBranch } from '../../smt/solver.ts';
import { CONTRACTS } from '../../tuning.ts';
import { inlined } from '../../unfolding.ts';
import { Abstraction, callsOn, type Feature } from './abstraction.ts';
import { areDifferent, areEqual, areOrdered, type Atom, compared, isTrue } from './atoms.ts';
import type { Target } from './targets.ts';

export interface Surroundings {
  readonly target: Target;
  /** But for functions. */
  readonly variables: readonly Feature[];
  readonly features: readonly Feature[];
  /** What holds of those in the branch. */
  readonly facts: readonly Atom[];
  /** The facts that are about one value of a recursive type. Few random inputs meet them. */
  readonly invariants: readonly Atom[];
}

export function surroundingsOf(context: Context, branch: OpenBranch, target: Target): Surroundings {
  const { symbols, tester, recursion, solver } = context;
  const { term, call, spine, counterparts } = target;
  const abstraction = target.abstraction.copy();
  const isKeptByCall = term.type === BOOL && spine.size > 1 && counterparts.length > 0;
  if (!isKeptByCall) addNeighbours(context, target, abstraction);
  const variables = abstraction.variables.filter((each) => !isArrow(each.term.type));
  const isUseful = ({ term: each }: Feature): boolean =>
    (each.variables.length > 0 || each.type === term.type) &&
    !tester.evaluator.needsSearch(each) &&
    !subterms(inlined(symbols, each)).has(call);
  const features = abstraction.features(spine).filter(isUseful).slice(0, CONTRACTS.features);
  const numbers = [...variables, ...features.filter((each) => counterparts.includes(each.term))].filter(
    (each) => context.symbols.sort(each.term.type) && each.term !== term,
  );
  const all = [
    ...comparisons(branch, numbers),
    ...truths(features),
    ...equations(context, [...variables, ...features]),
  ];
  const facts = [...new Map(all.map((atom) => [atom.formula, atom])).values()];
  const invariants = facts.filter(
    ({ formula }) =>
      !denied(formula) &&
      !solver.understands(formula) &&
      formula.variables.filter(({ type }) => recursion.isRecursive(type)).length === 1,
  );
  return { target, variables, features, facts, invariants };
}

/** Other calls on the same values may bear on the target, and so their further arguments become variables too. */
function addNeighbours({ recursion, symbols }: Context, target: Target, abstraction: Abstraction): void {
  const { spine, call, term } = target;
  const isSmall = (node: ENode): boolean => !recursion.isRecursive(node.term.type);
  const subjects = abstraction.variables
    .filter((each) => !isSmall(each.node) && call.variables.includes(each.term as Variable))
    .map(({ node }) => node);
  const smallParts = (arg: ENode): readonly ENode[] =>
    subjects.includes(arg.root) ? [] : isSmall(arg) ? [arg] : (arg.root.value?.args.filter(isSmall) ?? []);
  for (const node of subjects.flatMap(callsOn)) {
    const { value } = node.root;
    if (spine.has(node) || node.expansion || (!value && node.term.type !== term.type)) continue;
    const isSameFunction = node.symbol === target.node.symbol && spine.size === 1;
    const extend = (some: Abstraction): Abstraction => {
      for (const each of isSameFunction ? node.args : node.args.flatMap(smallParts)) some.generalised(each);
      if (value && isSmall(node) && !symbols.sort(node.term.type)) some.shape(node);
      return some;
    };
    if (extend(abstraction.copy()).variables.length <= CONTRACTS.variables) extend(abstraction);
  }
}

/** Those that arithmetic can show. */
function comparisons({ arithmetic }: OpenBranch, numbers: readonly Feature[]): readonly Atom[] {
  return numbers.flatMap((a) =>
    numbers.flatMap((b) => {
      if (a === b || a.term.type !== b.term.type) return [];
      const entailed = (['atMost', 'less'] as const).filter((name) =>
        arithmetic.entails((x, y) => compared(name, x, y), a.node, b.node),
      );
      const atoms = entailed.map((name) => areOrdered(name, a.term, b.term));
      return entailed.includes('less') ? [areDifferent(a.term, b.term), ...atoms] : atoms;
    }),
  );
}

/** An equation that only gives a variable its old value back is left out. */
function truths(features: readonly Feature[]): readonly Atom[] {
  return features.flatMap(({ term, node: { truth } }) => {
    const [a, b] = (truth && operands('=', term)) || [];
    const isIdle =
      a && (a === b || (term.variables.length === 1 && [a, b].some(({ kind }) => kind === 'variable')));
    return truth === undefined || term.variables.length === 0 || isIdle ? [] : isTrue(term, truth);
  });
}

/** What the stuck calls are known to equal: an earlier term, or a constructor term. */
function equations({ symbols }: Context, all: readonly Feature[]): readonly Atom[] {
  return all.flatMap(({ term, node }, i) => {
    if (symbols.headEntry(term)?.kind !== 'function' || term.type === BOOL || node.expansion) return [];
    const { value } = node.root;
    const other = all.find(
      (each, j) =>
        j !== i && each.node.root === node.root && !each.node.expansion && (j < i || each.node === value),
    );
    return other ? areEqual(term, other.term) : value?.term.size === 1 ? areEqual(term, value.term) : [];
  });
}
