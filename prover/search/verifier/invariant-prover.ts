/**
 * Proves a goal about a state machine by an inductive invariant. That a command keeps a conjunct is a small lemma, by
 * cases on the command. One induction on the commands joins those lemmas, and has no need to look into the step.
 */
import type { Branch } from '../../trusted/kernel/index.ts';
import { bodyAt, type Conjecture, conjecture, statementOf } from '../../trusted/logic/conjecture.ts';
import { implies } from '../../trusted/logic/formulas.ts';
import { substitute, substitution } from '../../trusted/logic/substitution.ts';
import { apply, argsOf, type Term, type Variable } from '../../trusted/logic/terms.ts';
import { uncurry } from '../../trusted/logic/types.ts';
import { ElementLaws } from '../conjectures/invariants/elements/element-laws.ts';
import { Inference, type Invariant, type Obligation } from '../conjectures/invariants/inference.ts';
import { afterwards, type Machine, machinesIn } from '../conjectures/invariants/machine.ts';
import type { Vocabulary } from '../conjectures/lists/vocabulary.ts';
import type { Context } from '../context.ts';
import { type CaseProver, induct } from '../induction/principle.ts';
import { onTypes } from '../induction/structural.ts';
import { cite } from '../lemmas.ts';
import { Namer } from '../naming.ts';
import { after, assume, by, fix, hypothesis, type Proved, replace } from '../proofs.ts';
import { type Services, StepProver } from './step-prover.ts';

export class InvariantProver {
  readonly #context: Context;
  /** It has no lemmas. */
  readonly #bare: Context;
  readonly #words: Vocabulary;
  readonly #prover: StepProver;
  /** For a goal, one for each way to read it as a machine. */
  readonly #inferences = new Map<Term, readonly Inference[]>();

  constructor(context: Context, bare: Context, words: Vocabulary, services: Services) {
    this.#context = context;
    this.#bare = bare;
    this.#words = words;
    this.#prover = new StepProver(context, new ElementLaws(bare, words), services);
  }

  /** Says whether the goal is now a lemma. If it is cut off, the next call takes it up again. */
  prove(goal: Conjecture): boolean {
    const statement = statementOf(goal);
    if (this.#context.lemmas.get(statement)) return true;
    const inferences =
      this.#inferences.get(statement) ??
      [...machinesIn(this.#bare, this.#words, goal)].map((machine) => new Inference(this.#bare, machine));
    this.#inferences.set(statement, inferences);
    return inferences.some((inference) => {
      for (let invariant = inference.infer(); invariant; invariant = inference.infer()) {
        const { machine } = inference;
        const [weak, obligation] =
          [...invariant.conjuncts].find(([, kept]) => kept && !this.#keeps(machine, kept)) ?? [];
        if (!weak || !obligation) return this.#conclude(goal, machine, invariant);
        inference.reconsider(weak, obligation);
      }
      return false;
    });
  }

  #keeps({ command }: Machine, obligation: Obligation): boolean {
    const { lemmas } = this.#context;
    const lemma = lemmaOf(obligation);
    if (lemmas.get(statementOf(lemma))) return true;
    const formula = implies(lemma.premises, lemma.conclusion);
    const proved = this.#byCases([command], formula, lemma);
    if (proved) lemmas.keep(statementOf(lemma), after(lemma.variables.map(fix), proved).proof);
    return proved !== undefined;
  }

  /** A command that is a tuple has the cases of its parts. */
  #byCases([command, ...others]: readonly Variable[], formula: Term, lemma: Conjecture): Proved | undefined {
    const { symbols, recursion } = this.#context;
    if (!command) return this.#prover.close(formula, lemma);
    if (
      !symbols.datatype(command.type) ||
      recursion.isRecursive(command.type) ||
      !formula.variables.includes(command)
    )
      return this.#byCases(others, formula, lemma);
    const [constructors, branches] = [symbols.constructors(command.type), [] as Branch[]];
    for (const constructor of constructors) {
      const namer = new Namer([formula]);
      const fields = uncurry(constructor.type).from.map((type) => namer.fresh('x', type));
      const value = apply(constructor, fields);
      const parts = constructors.length === 1 ? [...fields, ...others] : others;
      const proved = this.#byCases(parts, substitute(formula, new Map([[command, value]])), lemma);
      if (!proved) return undefined;
      branches.push({ fields, proof: replace(command, value, [])(proved).proof });
    }
    return { proof: { rule: 'cases', term: command, branches }, uses: new Set() };
  }

  /** The claim from any state that meets the invariant, and then the goal. */
  #conclude(goal: Conjecture, machine: Machine, invariant: Invariant): boolean {
    const { lemmas } = this.#context;
    const { claim, fields, initial } = machine;
    const general = conjecture([...invariant.conjuncts.keys(), ...claim.premises], claim.conclusion);
    const induction = this.#byInduction(machine, invariant, general);
    if (!induction) return false;
    const moves = [...general.variables.map(fix), ...general.premises.map(assume)];
    lemmas.keep(statementOf(general), after(moves, induction).proof);

    const atStart = (term: Term): Term => substitute(term, substitution(fields, initial));
    const instance = atStart(implies(general.premises, general.conclusion));
    const formula = implies([instance, ...goal.premises], goal.conclusion);
    const proved = this.#prover.close(formula, goal);
    if (!proved) return false;
    const whole = from(formula, proved, [by(cite(statementOf(general), general.variables.map(atStart)))]);
    lemmas.keep(statementOf(goal), after(goal.variables.map(fix), whole).proof);
    return true;
  }

  #byInduction(machine: Machine, invariant: Invariant, general: Conjecture): Proved | undefined {
    const { commands, command, params, guard, list } = machine;
    const { end, unrolling, conjuncts } = invariant;
    const given = (formulas: readonly Term[]): Proved[] => formulas.map((each) => by(hypothesis(each)));
    const kept = ([conjunct, obligation]: readonly [Term, Obligation | undefined]): Proved => {
      if (!obligation) return by(hypothesis(conjunct));
      const lemma = lemmaOf(obligation);
      return by(cite(statementOf(lemma), lemma.variables), given(lemma.premises));
    };
    const proveCase: CaseProver = ({ formula, variables, general: others, premises }) => {
      const { assumed, claim } = premises === 0 ? end : unrolling;
      const lemma = lemmaOf({ assumed, claim });
      const own = implies(lemma.premises, lemma.conclusion);
      const isRun = premises === 0 && this.prove(lemma);
      const proved = isRun ? by(cite(statementOf(lemma), lemma.variables)) : this.#prover.close(own, lemma);
      if (!proved) return undefined;
      const restrictions = claim.premises.slice(0, machine.claim.premises.length);
      const hypotheses = premises === 0 ? [] : [argsOf(variables.reduce(bodyAt, formula))[0]];
      const later = hypotheses.map((each) => {
        const terms = others.map((v) => afterwards(machine, v));
        return after(guard.map(assume), by({ ...hypothesis(each), terms }, [...conjuncts].map(kept)));
      });
      const moves = [
        ...variables.map(fix),
        ...hypotheses.map(assume),
        ...others.map(fix),
        ...[...conjuncts.keys(), ...restrictions].map(assume),
      ];
      return after(moves, from(own, proved, [...given([...assumed, ...restrictions]), ...later]));
    };
    const names = this.#context.symbols
      .constructors(commands.type)
      .map((each) => (each === list.nil ? [] : [command.name, commands.name]));
    const scheme = { ...onTypes(commands, [commands.type]), fixed: params, names };
    return induct(
      this.#context,
      { scheme, hypotheses: general.premises, conclusion: general.conclusion },
      [],
      proveCase,
    );
  }
}

function lemmaOf({ assumed, claim }: Obligation): Conjecture {
  return conjecture([...assumed, ...claim.premises], claim.conclusion);
}

/** What follows from a proved implication and proofs of its first premises. */
function from(formula: Term, { proof }: Proved, premises: readonly Proved[]): Proved {
  return by({ fact: { kind: 'claim', formula, proof } }, premises);
}
