/**
 * A split on all the conditions of a long chain `if a then … else if b then … else …` at once. Splitting on one at a
 * time would simplify each condition against all those before it. Here a branch is first tried with only a few.
 */
import { caseAnalysis, type Step } from '../../trusted/kernel/index.ts';
import { FALSE, hasValue, operands, TRUE } from '../../trusted/logic/formulas.ts';
import { apply, argsOf, headName, headOf, type Term } from '../../trusted/logic/terms.ts';
import { BOOL } from '../../trusted/logic/types.ts';
import { conditionOf, isLongChain, tellingConditions } from '../branching.ts';
import { denied } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { type Known, orient } from '../facts.ts';
import { after, have, hypothesis, type Proved, rewrite, type Rewritten, without } from '../proofs.ts';
import { type Continuation, formulasOf, normalise, type Sequent } from '../sequent.ts';
import { Simplifier } from '../simplifier.ts';
import { SPLITTING } from '../tuning.ts';
import { unfold } from '../unfolding.ts';

export interface Chain {
  readonly conditional: Term;
  /** The recursive call that unfolds to the chain, where the goal does not have it yet. */
  readonly call?: { readonly term: Term; readonly unfolded: Rewritten };
}

/** A goal part of the way down a chain. `changed` are the hypotheses that have been rewritten since they were facts. */
interface Descent {
  readonly facts: readonly Known[];
  readonly changed: readonly Term[];
  readonly conclusion: Term;
}

type RewriteRule = (term: Term) => Rewritten | undefined;

/** The long chain that waits for a split on `subject`, if there is one. */
export function chainWaitingFor(context: Context, sequent: Sequent, subject: Term): Chain | undefined {
  if (subject.type !== BOOL) return undefined;
  const { symbols } = context;
  const isSubject = (condition?: Term): boolean =>
    !!condition && (denied(condition) ?? condition) === subject;
  const isLong = (term: Term): boolean => isLongChain(symbols, term);
  for (const term of formulasOf(sequent).flatMap((formula) => exposed(context, formula))) {
    if (isSubject(conditionOf(symbols, term)) && isLong(term)) return { conditional: term };
    const entry = symbols.headEntry(term);
    if (entry?.kind !== 'function' || entry.group.length === 0) continue;
    if (!context.recursion.shape(entry).hasLongChain) continue;
    const unfolded = withoutLets(context, unfold(context, term));
    const conditional = unfolded && exposed(context, unfolded.term).find(isLong);
    if (conditional && isSubject(new Simplifier(context, sequent.facts).guardOf(term)))
      return { conditional, call: { term, unfolded } };
  }
  return undefined;
}

/** Each branch goes to `quickly` with the telling conditions, and if that fails, to `next` with them all. */
export function splitChain(
  context: Context,
  sequent: Sequent,
  { conditional, call }: Chain,
  quickly: Continuation,
  next: Continuation,
): Proved | undefined {
  const { symbols } = context;

  function descend(goal: Descent, term: Term, given: readonly Term[]): Proved | undefined {
    const condition = conditionOf(symbols, term);
    if (!condition) return proveBranch(goal, given);
    const cases: Proved[] = [];
    for (const [index, value] of [FALSE, TRUE].entries()) {
      const formula = hasValue(condition, value);
      const decided: Step = { kind: value === TRUE ? 'known' : 'equation', instance: hypothesis(formula) };
      const steps: readonly Step[] = [{ kind: 'argument', index: 0, steps: [decided] }, { kind: 'compute' }];
      const choose: RewriteRule = (part) => {
        const analysis = caseAnalysis(symbols, part);
        return analysis?.subject === condition ? { term: analysis.branch(index, []), steps } : undefined;
      };
      const branch = (choose(term) as Rewritten).term;
      const proved = rewriting(context, goal, choose, (rest) => descend(rest, branch, [...given, formula]));
      if (!proved?.uses.has(formula)) return proved;
      cases.push({ proof: proved.proof, uses: without(proved.uses, formula) });
    }
    return {
      proof: { rule: 'cases', term: condition, branches: cases.map(({ proof }) => ({ fields: [], proof })) },
      uses: new Set(cases.flatMap(({ uses }) => [...uses])),
    };
  }

  function proveBranch({ facts, changed, conclusion }: Descent, given: readonly Term[]): Proved | undefined {
    // The latest condition says the most, and may make the earlier ones trivial.
    const attempt = (
      known: readonly Known[],
      conditions: readonly Term[],
      rest: Continuation,
    ): Proved | undefined =>
      normalise(
        context,
        { ...sequent, facts: known, conclusion },
        [...conditions.toReversed(), ...changed],
        rest,
      );
    const telling = tellingConditions(given);
    const quick = (): Proved | undefined =>
      context.effort.excusing(SPLITTING.branchSteps, () => attempt(facts, telling, quickly));
    const proved = call ? whileFolded(context, headOf(call.term), quick) : quick();
    if (proved) return proved;
    const normal = given.filter((condition) => excludesLiteral(condition) && !telling.includes(condition));
    const others = given.filter((condition) => !normal.includes(condition));
    return attempt([...facts, ...normal.map((condition) => orient(context, condition))], others, next);
  }

  const start = {
    facts: sequent.facts.filter(({ formula }) => !isVacuous(formula)),
    changed: [],
    conclusion: sequent.conclusion,
  };
  const unfoldCall: RewriteRule = (part) => (part === call?.term ? call.unfolded : undefined);
  return rewriting(context, start, unfoldCall, (goal) => descend(goal, conditional, []));
}

/** The hypothesis of a strong induction at the very value of its case. Each branch would evaluate its calls anew. */
function isVacuous(formula: Term): boolean {
  const [premise] = operands('implies', formula) ?? [];
  const [smaller, larger] = (premise && operands('below', premise)) ?? [];
  return smaller !== undefined && smaller === larger;
}

/** `x ≠ 3` is in normal form already, and simplifying it by the others of its kind would gain nothing. */
function excludesLiteral(condition: Term): boolean {
  const [left, right] = operands('=', denied(condition) ?? FALSE) ?? [];
  return left?.kind === 'variable' && right.kind === 'literal';
}

/** A recursive call on a literal would otherwise be evaluated, though the induction hypothesis speaks of it. */
function whileFolded<T>({ opaque }: Context, fn: Term, work: () => T): T {
  opaque.add(fn);
  try {
    return work();
  } finally {
    opaque.delete(fn);
  }
}

/** Rewrites the conclusion and the hypotheses by a rule, and proves what is left by `next`. */
function rewriting(
  context: Context,
  goal: Descent,
  rule: RewriteRule,
  next: (goal: Descent) => Proved | undefined,
): Proved | undefined {
  const facts = goal.facts.filter(({ formula }) => rewritten(context, formula, rule).term === formula);
  const kept = new Set(facts);
  const touched = goal.facts.filter((fact) => !kept.has(fact)).map(({ formula }) => formula);
  const hypotheses = [...goal.changed, ...touched].map((from) => ({
    from,
    ...rewritten(context, from, rule),
  }));
  const conclusion = rewritten(context, goal.conclusion, rule);
  const proved = next({ facts, changed: hypotheses.map(({ term }) => term), conclusion: conclusion.term });
  const moves = hypotheses.flatMap(({ from, term, steps }) =>
    term === from ? [] : [have({ ...hypothesis(from), steps }, term)],
  );
  return proved && after([...moves, rewrite(conclusion.steps)], proved);
}

/** Applies a rule to the outermost exposed parts that it fits. */
function rewritten(context: Context, term: Term, rule: RewriteRule): Rewritten {
  const whole = rule(term);
  if (whole || term.kind !== 'application') return whole ?? { term, steps: [] };
  const parts = exposedArguments(context, term).map((arg) => rewritten(context, arg, rule));
  const steps = parts.flatMap(({ steps }, index): Step[] =>
    steps.length > 0 ? [{ kind: 'argument', index, steps }] : [],
  );
  if (steps.length === 0) return { term, steps };
  return {
    term: apply(
      term.head,
      term.args.map((arg, i) => parts[i]?.term ?? arg),
    ),
    steps,
  };
}

/** The term and its parts, but for those in a branch or under a binder. */
function exposed(context: Context, term: Term): readonly Term[] {
  return [term, ...exposedArguments(context, term).flatMap((arg) => exposed(context, arg))];
}

function exposedArguments({ symbols }: Context, term: Term): readonly Term[] {
  return symbols.headEntry(term)?.kind === 'case' ? argsOf(term).slice(0, 1) : argsOf(term);
}

/** The guards of a clause stand under the bindings of its `where`. */
function withoutLets(context: Context, start: Rewritten | undefined): Rewritten | undefined {
  const body = start && headName(start.term) === 'let' ? unfold(context, start.term) : undefined;
  return start && body
    ? withoutLets(context, { term: body.term, steps: [...start.steps, ...body.steps] })
    : start;
}
