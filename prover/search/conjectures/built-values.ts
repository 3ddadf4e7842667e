/**
 * A claim about a value that was built in some way, as a generator builds `foldr insert Leaf xs`, follows from the claim
 * for all values that have its invariants. Those are the program's own predicates that tests find it to meet.
 */
import { caseAnalysis, compute, type Symbols } from '../../trusted/kernel/index.ts';
import { type Conjecture, conjecture } from '../../trusted/logic/conjecture.ts';
import { conjuncts, implies, operands } from '../../trusted/logic/formulas.ts';
import { apply, argsOf, headName, subterms, type Term, type Variable } from '../../trusted/logic/terms.ts';
import { arrow, BOOL } from '../../trusted/logic/types.ts';
import { isRecursiveCall } from '../blockers.ts';
import type { Context } from '../context.ts';
import { Namer } from '../naming.ts';
import { replaceIn } from '../occurrences.ts';
import { isConstructed } from '../predicates/atoms.ts';
import { inlined } from '../unfolding.ts';
import type { Vocabulary } from './lists/vocabulary.ts';
import { survivesNarrowing, tested } from './plausibility.ts';
import type { Reduction } from './reduction.ts';

/** A built value, and what the goal calls it. */
interface Built {
  readonly value: Term;
  readonly name: string | undefined;
}

/** The values that a formula names by `let`, and that a recursion makes. */
export function builtValuesIn(context: Context, formula: Term): readonly Built[] {
  const { symbols, recursion } = context;
  const isBuilt = (value: Term): boolean =>
    value.loose === 0 &&
    value.variables.length > 0 &&
    recursion.holdsRecursive(value.type) &&
    [...subterms(inlined(symbols, value, true))].some((part) => isRecursiveCall(context, part));
  // A generator often belongs to a wrapper, and the predicates to what is in it.
  const partsOf = (value: Term, name: string | undefined): readonly Built[] =>
    isConstructed(symbols, value) && recursion.isRecord(value.type) && argsOf(value).length === 1
      ? partsOf(argsOf(value)[0], name)
      : isBuilt(value)
        ? [{ value, name }]
        : [];
  return [...subterms(formula)].flatMap((part) => {
    const [value, body] = headName(part) === 'let' ? argsOf(part) : [];
    return body ? partsOf(value, body.kind === 'lambda' ? body.hint : undefined) : [];
  });
}

export function byInvariantsOfValues(
  context: Context,
  words: Vocabulary,
  goal: Conjecture,
): Reduction | undefined {
  const built = builtValuesIn(context, implies(goal.premises, goal.conclusion));
  if (built.length === 0) return undefined;
  const namer = new Namer(goal.variables);
  const values = new Map(
    built.map(({ value, name }): [Variable, Term] => [namer.fresh(name, value.type), value]),
  );
  const whole = [...values].reduce(
    (formula, [v, value]) => replaceIn([formula], value, v)[0],
    implies(goal.premises, goal.conclusion),
  );
  const { premises, conclusion } = unnamed(context.symbols, whole);
  // The premises that say how the values may be built.
  const sources = built
    .flatMap(({ value }) => value.variables)
    .filter((v) => !conclusion.variables.includes(v));
  const given = premises.filter(
    ({ variables }) => variables.some((v) => sources.includes(v)) && !variables.some((v) => values.has(v)),
  );
  const own = premises.filter((each) => !given.includes(each));

  const lemmaFor = (predicate: Term, value: Term): Conjecture =>
    conjecture(
      given.filter(({ variables }) => variables.some((v) => value.variables.includes(v))),
      apply(predicate, [value]),
    );
  const invariants = [...values].flatMap(([v, value]) =>
    words
      .functions(arrow([v.type], BOOL))
      .map((predicate) => ({ premise: apply(predicate, [v]), lemma: lemmaFor(predicate, value) }))
      .filter(({ lemma }) => tested(context, lemma.premises, lemma.conclusion) === 'holds'),
  );
  const under = (some: typeof invariants): Conjecture =>
    conjecture([...some.map(({ premise }) => premise), ...own], conclusion);
  if (invariants.length === 0 || !survivesNarrowing(context, under(invariants))) return undefined;
  // The predicates of one type stand or fall together, as an induction will need of each value what it needs of one.
  // One is always kept: a claim that holds without it is still easier with it, and is tried without it elsewhere.
  const needed = [...new Set(invariants.map(({ premise }) => headName(premise)))].reduce((kept, name) => {
    const others = kept.filter(({ premise }) => headName(premise) !== name);
    return others.length > 0 && survivesNarrowing(context, under(others)) ? others : kept;
  }, invariants);
  const general = under(needed);
  if (general.premises.includes(conclusion)) return undefined;
  return {
    lemmas: [...needed.map(({ lemma }) => lemma), general].map((each) => ({ conjecture: each })),
    main: { lemma: general, values },
  };
}

/** A formula's premises and conclusion, without the `let`s that only rename or wrap a variable. */
function unnamed(symbols: Symbols, formula: Term): Pick<Conjecture, 'premises' | 'conclusion'> {
  const [value, body] = headName(formula) === 'let' ? argsOf(formula) : [];
  const isName = (term: Term): boolean =>
    term.kind === 'variable' || (isConstructed(symbols, term) && argsOf(term).every(isName));
  if (value && isName(value)) return unnamed(symbols, apply(body, [value]));
  const branch = caseAnalysis(symbols, formula) && compute(symbols, formula);
  if (branch) return unnamed(symbols, branch);
  const [premise, rest] = operands('implies', formula) ?? [];
  if (!premise) return { premises: [], conclusion: formula };
  const { premises, conclusion } = unnamed(symbols, rest);
  return { premises: [...conjuncts(premise), ...premises], conclusion };
}
