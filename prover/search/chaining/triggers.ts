/**
 * Forward chaining at a goal's terms. From the lemma `p x ==> q (f x)`, a goal that mentions `f a` gets the hypothesis
 * `q (f a)`, if `p a` can be shown. `f x` is the trigger.
 */
import { isDeclared } from '../../trusted/dependencies.ts';
import { openUp } from '../../trusted/logic/conjecture.ts';
import { operands, TRUE } from '../../trusted/logic/formulas.ts';
import { substitute, substituteTypes, type Substitution } from '../../trusted/logic/substitution.ts';
import { argsOf, headName, subterms, type Term, type Variable } from '../../trusted/logic/terms.ts';
import type { Type, TypeVariable } from '../../trusted/logic/types.ts';
import { isRecursiveCall } from '../blockers.ts';
import type { Context } from '../context.ts';
import { copyOf, type Match, match } from '../matching.ts';
import { reachedBy } from '../predicates/atoms.ts';
import { formulasOf, type Sequent } from '../sequent.ts';
import { Simplifier } from '../simplifier.ts';
import { FORWARD } from '../tuning.ts';
import { Chainer } from './backward.ts';
import { type Clause, lemmaAt, type Source, whole } from './clauses.ts';
import { type Consequence, consequenceOf, firstPremises } from './forward.ts';
import { isGround } from './unification.ts';

/** The conclusions of some lemmas at the goal's terms, other than those that simplification knows already. */
export function triggeredConsequences(
  context: Context,
  goal: Sequent,
  lemmas: readonly Term[],
  chainer: Chainer,
): readonly Consequence[] {
  if (goal.instances.length >= FORWARD.onBranch) return [];
  const calls = [...new Set(formulasOf(goal).flatMap((formula) => callsIn(context, formula)))];
  const simplifier = new Simplifier(context, goal.facts);
  const seen = new Set([TRUE, ...goal.instances]);
  const isNew = (formula: Term): boolean =>
    !seen.has(formula) && !seen.has(simplifier.normalise(formula).term);
  return lemmas.flatMap((statement) => {
    const found: Consequence[] = [];
    for (const { source, clause, values } of triggered(context, statement, calls)) {
      const conclusion = substitute(clause.conclusion, values);
      if (found.length === FORWARD.ofEach || (isGround(conclusion) && !isNew(conclusion))) continue;
      const [answer] =
        context.effort.atMost(FORWARD.triggeredSteps, () => {
          const [first] = chainer.answers(clause, FORWARD.depth, values);
          return [first];
        }) ?? [];
      const consequence = answer && consequenceOf(source.fact, clause, answer);
      if (!consequence || !isNew(consequence.formula)) continue;
      seen.add(consequence.formula);
      found.push(consequence);
    }
    return found;
  });
}

/**
 * The plain functions that some lemmas describe, as `valid t ==> valid (rebalance t)` describes `rebalance`: the
 * conclusion calls one on the lemma's variables. Unfolded, such a function multiplies the cases of a proof, and the
 * lemma no longer matches.
 */
export function describedBy(context: Context, lemmas: readonly Term[]): readonly string[] {
  return lemmas.flatMap((statement) => {
    const { variables, premises, conclusion } = openUp(statement);
    const tested = premises.flatMap((premise) => callsIn(context, premise)).map(headName);
    return callsIn(context, conclusion)
      .filter((call) => !isRecursiveCall(context, call) && !tested.includes(headName(call)))
      .filter(
        (call) =>
          argsOf(call).length === variables.length && variables.every((v) => argsOf(call).includes(v)),
      )
      .map((call) => headName(call) as string);
  });
}

/** Whether chaining may get more from a lemma than rewriting does: it is not a plain equation of recursive functions. */
export function isForChaining(context: Context, statement: Term): boolean {
  const { premises, conclusion } = openUp(statement);
  const isPlain = callsIn(context, conclusion).every((call) => isRecursiveCall(context, call));
  return premises.length > 0 || !operands('=', conclusion) || !isPlain;
}

/** The calls of the program's functions, predicates and unspecified constants. */
export function callsIn({ symbols }: Context, formula: Term): readonly Term[] {
  return [...subterms(formula)].filter((part) => {
    const entry = part.kind === 'application' && part.loose === 0 ? symbols.headEntry(part) : undefined;
    return entry && entry.kind !== 'constructor' && entry.kind !== 'case' && isDeclared(entry.name);
  });
}

/** A lemma at some types, and the values that a match of a trigger gives to its unknowns. */
interface Triggered {
  readonly source: Source;
  readonly clause: Clause;
  readonly values: Substitution;
}

/**
 * The triggers are the calls in the conclusion, as it is written or simplified, that hold most of its variables, and
 * the innermost calls that do. The other calls give values to the variables that are left, or else the premises do.
 */
function* triggered(context: Context, statement: Term, calls: readonly Term[]): Generator<Triggered> {
  const { conclusion } = firstPremises(whole(statement, 0));
  const forms = [conclusion, new Simplifier(context, []).normalise(conclusion).term];
  const patterns = [...new Set(forms.flatMap((form) => callsIn(context, form)))];
  const innermost = patterns.filter((call) => callsIn(context, call).length === 1);
  const triggers = [patterns, innermost].flatMap((some) => {
    const most = Math.max(1, ...some.map(({ variables }) => variables.length));
    return some.filter(({ variables }) => variables.length === most);
  });
  const extended = (found: Match, pattern: Term): readonly Match[] =>
    calls
      .filter((call) => headName(call) === headName(pattern))
      .flatMap((call) => {
        const copy = copyOf(found);
        return match(pattern, call, pattern.variables, copy) ? [copy] : [];
      });
  const completed = (found: Match): readonly Match[] => {
    const open = patterns.filter(({ variables }) => variables.some((v) => !found.terms.has(v)));
    const matches = open.map((pattern) => extended(found, pattern)).find(({ length }) => length > 0);
    return matches?.slice(0, FORWARD.ofEach).flatMap(completed) ?? [found];
  };
  for (const trigger of new Set(triggers))
    for (const found of extended({ terms: new Map(), types: new Map() }, trigger).flatMap(completed)) {
      const types = found.types as ReadonlyMap<TypeVariable, Type>;
      const source = lemmaAt(statement, types);
      const values = [...found.terms].map(
        ([v, term]) => [substituteTypes(v, types) as Variable, term] as const,
      );
      yield { source, clause: firstPremises(whole(source.formula, 0)), values: new Map(values) };
    }
}

/** Those of the functions that a goal reaches. One that it calls itself is what it is about, and has to be unfolded. */
export function foldable(lemmas: readonly Term[]): (context: Context, goal: Sequent) => readonly Term[] {
  return (context, { conclusion }) => {
    const own = callsIn(context, openUp(conclusion).conclusion).map(headName);
    const names = describedBy(context, lemmas).filter((name) => !own.includes(name));
    return reachedBy(context.symbols, conclusion).filter(({ name }) => names.includes(name));
  };
}
