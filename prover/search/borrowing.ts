/**
 * Makes rewrite rules of lemmas that were stated for a reader. `fastRev xs == rev xs` as it stands would replace
 * `rev` by a function that unfolds again, and `p && q` would match nothing. Such a lemma is only cited, and its
 * consequences in normal form do the rewriting.
 */
import type { Context } from './context.ts';
import { BOTH, conjunctOf, law } from './laws.ts';
import { cite } from './lemmas.ts';
import { hypothesis, type Rewritten, TRIVIAL } from './proofs.ts';
import { Diverged, Simplifier } from './simplifier.ts';
import { inventedIn } from './termination/sizes.ts';
import type { Derivation, Instance, Step } from '../trusted/kernel/index.ts';
import { openUp } from '../trusted/logic/conjecture.ts';
import { conjuncts, equals, forall, implies, operands, TRUE } from '../trusted/logic/formulas.ts';
import { headName, subterms, type Term, type Variable } from '../trusted/logic/terms.ts';
import { Rejection } from '../trusted/logic/types.ts';
import type { Proofs, Proven } from './proven.ts';

/** `learn` has the kernel check derivations in the context's theory, and keeps those that hold. */
export function borrow(context: Context, lent: Proofs, learn: (proofs: Proofs) => void): void {
  const { lemmas } = context;
  // All are put in normal form before any is a rule, so that each is kept as its author meant it.
  const entries = lent.flatMap((entry): Proofs => {
    if (entry.inert || lemmas.get(entry.statement)) return [entry];
    const rules = restated(context, entry.statement);
    return rules ? [{ ...entry, inert: true }, ...rules] : [entry];
  });
  learn(entries);
  // One rule may rewrite the left side of another, which would then never match.
  for (const { statement, inert } of new Map(entries.map((entry) => [entry.statement, entry])).values()) {
    if (inert || !lemmas.get(statement)) continue;
    learn(lemmas.withholding(statement, () => restated(context, statement)) ?? []);
  }
}

/** What is to rewrite in place of a lemma. Undefined if the lemma will do as it is. */
function restated(context: Context, statement: Term): Proofs | undefined {
  if (inventedIn(statement).length > 0 || !isStatedIn(context, statement)) return undefined;
  const { variables, premises, conclusion } = openUp(statement);
  let normal: Rewritten;
  try {
    normal = normalForm(context, new Simplifier(context, []), implies(premises, conclusion));
  } catch (error) {
    if (error instanceof Diverged) return [];
    throw error;
  }
  const source = { ...cite(statement, variables), steps: normal.steps };
  const rules = partsOf(normal.term, source).flatMap((part) =>
    part.conclusion === TRUE || mayLoop(context, part.conclusion) ? [] : [proven(variables, part)],
  );
  return rules.length === 1 && rules[0].statement === statement ? undefined : rules;
}

/** Another reading may have other types and constants. The kernel proves nothing of those, however trivial. */
function isStatedIn({ theory }: Context, statement: Term): boolean {
  try {
    theory.prove(implies([statement], TRUE), { rule: 'assume', next: TRIVIAL });
    return true;
  } catch (error) {
    if (error instanceof Rejection) return false;
    throw error;
  }
}

/**
 * An equation of numbers keeps its sides, which the normal form of the whole would merge. It keeps its arithmetic
 * too, unless a call in it has changed.
 */
function normalForm(context: Context, simplifier: Simplifier, formula: Term): Rewritten {
  const whole = simplifier.normalise(formula);
  const [step, sides] = ['implies', '='].map((name) => operands(name, formula));
  const parts = step ?? (sides && context.symbols.sort(sides[0].type) ? sides : undefined);
  if (!parts || whole.term === TRUE) return whole;
  const [left, right] = [simplifier.normalise(parts[0]), normalForm(context, simplifier, parts[1])];
  const term = step ? implies([left.term], right.term) : equals(left.term, right.term);
  const isCall = (part: Term): boolean => context.symbols.headEntry(part)?.kind === 'function';
  const kept = subterms(term);
  if (!step && [...subterms(formula)].every((part) => !isCall(part) || kept.has(part)))
    return { term: formula, steps: [] };
  return {
    term,
    steps: [left, right].flatMap(({ steps }, index): Step[] =>
      steps.length > 0 ? [{ kind: 'argument', index, steps }] : [],
    ),
  };
}

/** A derivation of `conclusion` from the hypotheses `premises`. */
interface Part {
  readonly premises: readonly Term[];
  readonly conclusion: Term;
  readonly proof: Derivation;
}

/** Takes apart `formula`, which `instance` gives, until no premise or conclusion is a conjunction. */
function partsOf(formula: Term, instance: Instance): readonly Part[] {
  const [step, both] = ['implies', 'and'].map((name) => operands(name, formula));
  if (!step && !both) return [{ premises: [], conclusion: formula, proof: { rule: 'apply', instance } }];
  const known = hypothesis(formula);
  const premises = step ? conjuncts(step[0]).filter((premise) => premise !== TRUE) : [];
  const parts = step
    ? partsOf(step[1], { ...known, proofs: [byConjuncts(step[0])] })
    : conjuncts(formula).flatMap((part) => partsOf(part, conjunctOf(formula, part, known)));
  return parts.map((part) => ({
    premises: [...premises, ...part.premises],
    conclusion: part.conclusion,
    proof: { rule: 'have', instance, next: part.proof },
  }));
}

function byConjuncts(formula: Term): Derivation {
  const parts = operands('and', formula);
  const single: Instance = formula === TRUE ? { fact: { kind: 'truth' } } : hypothesis(formula);
  return { rule: 'apply', instance: parts ? law(BOTH, parts, parts.map(byConjuncts)) : single };
}

/** A variable that the part has lost stays free in the derivation, where any value will do for it. */
function proven(variables: readonly Variable[], { premises, conclusion, proof }: Part): Proven {
  const formula = implies(premises, conclusion);
  const used = variables.filter((each) => formula.variables.includes(each));
  const assumed = premises.reduce((next): Derivation => ({ rule: 'assume', next }), proof);
  return {
    statement: forall(used, formula),
    proof: used.reduceRight((next, variable): Derivation => ({ rule: 'fix', variable, next }), assumed),
  };
}

/**
 * The path order puts a function without recursion below those with it, even below those that it calls. So an
 * equation may be used towards a call that unfolds to where it came from.
 */
function mayLoop({ symbols, order }: Context, conclusion: Term): boolean {
  const sides = operands('=', conclusion) ?? [];
  return sides.some((left, i) => {
    if (order.alwaysGreater(sides[1 - i], left)) return false;
    const hidden = new Set<Term>();
    const unfold = (part: Term): void => {
      const entry = part.kind === 'constant' ? symbols.headEntry(part) : undefined;
      if (entry?.kind === 'function' && entry.group.length === 0) subterms(entry.definition.body, hidden);
    };
    for (const part of subterms(sides[1 - i])) unfold(part);
    for (const part of hidden) unfold(part);
    const head = symbols.headEntry(left);
    const isRecursive = head?.kind === 'function' && head.group.length > 0;
    return isRecursive && [...hidden].some((part) => headName(part) === head.name);
  });
}
