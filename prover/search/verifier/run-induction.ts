/** The induction on the commands of a run, which only joins lemmas and so is written down with no search. */
import { bodyAt, type Conjecture, conjecture, statementOf } from '../../trusted/logic/conjecture.ts';
import { and, implies } from '../../trusted/logic/formulas.ts';
import { substitute, substitution } from '../../trusted/logic/substitution.ts';
import { argsOf, type Term } from '../../trusted/logic/terms.ts';
import { sameItems } from '../../trusted/logic/types.ts';
import type { Invariant, Obligation } from '../conjectures/invariants/inference.ts';
import { afterwards, type Machine } from '../conjectures/invariants/machine.ts';
import type { Context } from '../context.ts';
import { type CaseProver, induct } from '../induction/principle.ts';
import { onTypes } from '../induction/structural.ts';
import { cite } from '../lemmas.ts';
import { after, assume, by, fix, hypothesis, type Proved } from '../proofs.ts';
import { type Fact, from } from './facts.ts';

export function lemmaOf({ assumed, claim }: Obligation): Conjecture {
  return conjecture([...assumed, ...claim.premises], claim.conclusion);
}

/** A lemma that has been kept, at its own variables. */
export function cited(lemma: Conjecture): Proved {
  return by(cite(statementOf(lemma), lemma.variables));
}

/**
 * Keeps the lemma that the claim holds from any state that meets the invariant, and gives its instance at the start.
 * It takes the proofs of the invariant's `end` and `unrolling`. That each conjunct is kept has to be a lemma already.
 */
export function keepInduction(
  context: Context,
  machine: Machine,
  { end, unrolling, conjuncts }: Invariant,
  atEnd: Proved,
  onTheWay: Proved,
): readonly Fact[] | undefined {
  const { claim, commands, command, params, fields, initial, guard, list } = machine;
  const general = conjecture([...conjuncts.keys(), ...claim.premises], claim.conclusion);
  const given = (formulas: readonly Term[]): Proved[] => formulas.map((each) => by(hypothesis(each)));
  const kept = [...conjuncts].map(([conjunct, obligation]) => {
    const lemma = obligation && lemmaOf(obligation);
    return lemma
      ? by(cite(statementOf(lemma), lemma.variables), given(lemma.premises))
      : by(hypothesis(conjunct));
  });
  const proveCase: CaseProver = ({ formula, variables, general: others, premises }) => {
    if (premises > 0 && !sameItems(variables, [command, commands])) return undefined;
    const [obligation, proved] = premises === 0 ? [end, atEnd] : [unrolling, onTheWay];
    const lemma = lemmaOf(obligation);
    const restrictions = obligation.claim.premises.slice(0, claim.premises.length);
    const hypotheses = premises === 0 ? [] : [argsOf(variables.reduce(bodyAt, formula))[0]];
    const terms = others.map((v) => afterwards(machine, v));
    const later = hypotheses.map((each) =>
      after(guard.map(assume), by({ ...hypothesis(each), terms }, kept)),
    );
    const moves = [
      ...variables.map(fix),
      ...hypotheses.map(assume),
      ...others.map(fix),
      ...[...conjuncts.keys(), ...restrictions].map(assume),
    ];
    const fact = { formula: implies(lemma.premises, lemma.conclusion), proved };
    return after(moves, from(fact, [...given([...obligation.assumed, ...restrictions]), ...later]));
  };
  const names = context.symbols
    .constructors(commands.type)
    .map((each) => (each === list.nil ? [] : [command.name, commands.name]));
  const scheme = { ...onTypes(commands, [commands.type]), fixed: params, names };
  const induction = induct(
    context,
    { scheme, hypotheses: general.premises, conclusion: general.conclusion },
    [],
    proveCase,
  );
  if (!induction) return undefined;
  const moves = [...general.variables.map(fix), ...general.premises.map(assume)];
  context.lemmas.keep(statementOf(general), after(moves, induction).proof);
  const atStart = (term: Term): Term => substitute(term, substitution(fields, initial));
  const proved = by(cite(statementOf(general), general.variables.map(atStart)));
  return [{ formula: atStart(implies(general.premises, general.conclusion)), proved }];
}

/** For a fold from the right: that its state meets the invariant, and so the claim. `close` proves a case of the induction. */
export function foldInduction(
  context: Context,
  { commands, command, params, fields, given, fold = [] }: Machine,
  { end, conjuncts }: Invariant,
  atEnd: Proved,
  close: (formula: Term) => Proved | undefined,
): readonly Fact[] | undefined {
  const atLast = (term: Term): Term => substitute(term, substitution(fields, fold));
  const conclusion = implies(given, atLast(and([...conjuncts.keys()])));
  const steps = [...conjuncts.values()].flatMap((obligation) => (obligation ? lemmaOf(obligation) : []));
  const proveCase: CaseProver = ({ formula, variables }) => {
    const at = (term: Term): Term => substitute(atLast(term), substitution([command, commands], variables));
    const used = variables.length === 0 ? [] : steps;
    const instances = used.map((lemma) => at(implies(lemma.premises, lemma.conclusion)));
    const own = implies(instances, variables.reduce(bodyAt, formula));
    const proved = close(own);
    const premises = used.map((lemma) => by(cite(statementOf(lemma), lemma.variables.map(at))));
    return proved && after(variables.map(fix), from({ formula: own, proved }, premises));
  };
  const scheme = { ...onTypes(commands, [commands.type]), fixed: params };
  const proved = induct(context, { scheme, hypotheses: [], conclusion }, [], proveCase);
  const last = lemmaOf(end);
  const [whole, claim] = [statementOf(last), implies(last.premises, last.conclusion)];
  const general = {
    kind: 'claim',
    formula: whole,
    proof: after(last.variables.map(fix), atEnd).proof,
  } as const;
  return (
    proved && [
      { formula: conclusion, proved },
      { formula: atLast(claim), proved: by({ fact: general, terms: last.variables.map(atLast) }) },
    ]
  );
}
