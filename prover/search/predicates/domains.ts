/** Partial functions, whose equations hold on their domains. */
import {
  domainOf,
  type Fact,
  type FunctionEntry,
  type Step,
  type Symbols,
} from '../../trusted/kernel/index.ts';
import { openUp } from '../../trusted/logic/conjecture.ts';
import { constantOf } from '../../trusted/logic/declarations.ts';
import { forall } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  type Constant,
  headName,
  headOf,
  subterms,
  type Term,
} from '../../trusted/logic/terms.ts';
import { uncurry } from '../../trusted/logic/types.ts';
import type { Context } from '../context.ts';
import { stepsAt } from '../occurrences.ts';
import { after, assume, by, fix, have, hypothesis, type Proved, rewrite } from '../proofs.ts';
import { select } from '../recursion.ts';
import { formulasOf, normalise, type Continuation, type Sequent } from '../sequent.ts';
import { groupOf, hypothesesOf, rulesOf } from './atoms.ts';

/** The function that a predicate is the domain of. */
export function functionOf(symbols: Symbols, predicate: Term): FunctionEntry | undefined {
  const [, name] = /^domain (.*)$/.exec(headName(predicate) ?? '') ?? [];
  const entry = name === undefined ? undefined : symbols.entry(name);
  return entry?.kind === 'function' ? entry : undefined;
}

export function isDomain(symbols: Symbols, atom: Term): boolean {
  return functionOf(symbols, atom) !== undefined;
}

/** The lemma that a predicate holds everywhere, if it is the domain of a function that terminates. */
export function learnTotality({ symbols, theory, lemmas }: Context, predicate: Constant): void {
  const { definition } = functionOf(symbols, predicate) ?? {};
  if (!definition || !theory.terminates(definition.name)) return;
  const at = (name: string): Constant =>
    constantOf(symbols.entry(name) ?? domainOf(definition), predicate.typeArgs);
  const names = new Names();
  const params = uncurry(predicate.type).from.map((type, i) => names.fresh(definition.params[i].name, type));
  const cases = rulesOf(symbols, predicate).map((_, index) => {
    const fact: Fact = { kind: 'introduction', constant: predicate, index };
    const { variables, premises } = openUp(theory.rules([]).instance({ fact }, [], []));
    const given = premises.map((premise) => by(hypothesis(premise)));
    return after([...variables.map(fix), ...premises.map(assume)], by({ fact, terms: variables }, given));
  });
  const fact: Fact = { kind: 'recursion-induction', constant: at(definition.name) };
  const proved = by({ fact, terms: [...groupOf(symbols, predicate).map(at), ...params] }, cases);
  lemmas.add(forall(params, apply(predicate, params)), after(params.map(fix), proved).proof);
}

export interface PartialCall {
  readonly call: Term;
  /** That the call is in its function's domain. */
  readonly domain: Term;
  /** Its equations hold whether or not it is. */
  readonly isTail: boolean;
}

export function partialCalls({ symbols, theory }: Context, sequent: Sequent): readonly PartialCall[] {
  const parts = new Set(formulasOf(sequent).flatMap((formula) => [...subterms(formula)]));
  return [...parts].flatMap((call) => {
    const entry = symbols.headEntry(call);
    if (entry?.kind !== 'function' || call.loose > 0 || theory.terminates(entry.name)) return [];
    if (argsOf(call).length !== entry.definition.params.length) return [];
    const predicate = constantOf(domainOf(entry.definition), (headOf(call) as Constant).typeArgs);
    return [
      { call, domain: apply(predicate, argsOf(call)), isTail: entry.definition.tailRecursive === true },
    ];
  });
}

/** Unfolds a call throughout a goal, which must have its domain as a hypothesis unless the call `isTail`. */
export function byUnfolding(
  context: Context,
  sequent: Sequent,
  { call, domain, isTail }: PartialCall,
  next: Continuation,
): Proved | undefined {
  const entry = context.symbols.headEntry(call) as FunctionEntry;
  const selection = select(context.symbols, entry, argsOf(call));
  if (selection?.kind !== 'clause') return undefined;
  const { index, values } = selection;
  const isGuarded = !isTail || hypothesesOf(sequent).includes(domain);
  const step: Step = {
    kind: 'equation',
    instance: {
      fact: { kind: isGuarded ? 'equation' : 'tail-equation', constant: headOf(call) as Constant, index },
      terms: entry.clauses[index].variables.map((v) => values.get(v) as Term),
      proofs: isGuarded ? [by(hypothesis(domain)).proof] : [],
    },
  };
  const rules = context.theory.rules([]);
  const [goal, ...changed] = [
    sequent.conclusion,
    ...hypothesesOf(sequent).filter((f) => subterms(f).has(call)),
  ].map((formula) => {
    const steps = stepsAt(formula, call, step);
    return { formula, steps, result: rules.steps(steps, formula, [domain], []) };
  });
  const facts = sequent.facts.filter((fact) => !changed.some(({ formula }) => formula === fact.formula));
  const added = changed.map(({ result }) => result);
  const proved = normalise(context, { ...sequent, facts, conclusion: goal.result }, added, next);
  const moves = changed.map(({ formula, steps, result }) => have({ ...hypothesis(formula), steps }, result));
  return proved && after([...moves, rewrite(goal.steps)], proved);
}
