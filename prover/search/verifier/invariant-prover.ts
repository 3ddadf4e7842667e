/**
 * Proves a goal about a state machine by an inductive invariant. That a command keeps a conjunct is a small lemma, by
 * cases on the command. One induction on the commands joins those lemmas, and has no need to look into the step.
 */
import type { Branch } from '../../trusted/kernel/index.ts';
import { type Conjecture, conjecture, statementOf } from '../../trusted/logic/conjecture.ts';
import { equals, forall, implies } from '../../trusted/logic/formulas.ts';
import { substitute } from '../../trusted/logic/substitution.ts';
import { apply, type Term, type Variable } from '../../trusted/logic/terms.ts';
import { uncurry } from '../../trusted/logic/types.ts';
import { ElementLaws } from '../conjectures/invariants/elements/element-laws.ts';
import {
  type Inference,
  inferenceFor,
  type Invariant,
  type Obligation,
} from '../conjectures/invariants/inference.ts';
import { splitAtJoin } from '../conjectures/invariants/joined-runs.ts';
import { earlierRun, exposed } from '../conjectures/invariants/loops.ts';
import type { Machine } from '../conjectures/invariants/machine.ts';
import { machinesIn } from '../conjectures/invariants/reading.ts';
import { listType } from '../conjectures/lists/list-type.ts';
import type { Vocabulary } from '../conjectures/lists/vocabulary.ts';
import type { Context } from '../context.ts';
import { Namer } from '../naming.ts';
import { replaceIn } from '../occurrences.ts';
import { after, fix, type Proved, replace } from '../proofs.ts';
import { concludeFrom, type Fact } from './facts.ts';
import { cited, foldInduction, keepInduction, lemmaOf } from './run-induction.ts';
import { type Services, StepProver } from './step-prover.ts';

type Closer = (formula: Term) => Proved | undefined;

export class InvariantProver {
  readonly #context: Context;
  /** It has no lemmas. */
  readonly #bare: Context;
  readonly #words: Vocabulary;
  readonly #services: Services;
  readonly #prover: StepProver;
  /** By a goal and its commands, the ways to read it as a machine. */
  readonly #machines = new Map<string, readonly Machine[]>();
  readonly #inferences = new Map<Machine, Inference | undefined>();

  constructor(context: Context, bare: Context, words: Vocabulary, services: Services) {
    this.#context = context;
    this.#bare = bare;
    this.#words = words;
    this.#services = services;
    this.#prover = new StepProver(context, new ElementLaws(bare, words), services);
  }

  /**
   * Says whether the goal is now a lemma. If it is cut off, the next call takes it up again. The commands of a run are
   * looked for among the `inputs`.
   */
  prove(goal: Conjecture, inputs: readonly Variable[] = goal.variables): boolean {
    const { lemmas, symbols } = this.#context;
    const lists = inputs.filter((v) => goal.variables.includes(v) && listType(symbols, v.type));
    const others = (commands: Variable): readonly Variable[] => lists.filter((v) => v !== commands);
    return (
      lemmas.get(statementOf(goal)) !== undefined ||
      lists.some((v) =>
        this.#machinesIn(goal, v).some((machine) => this.#byInvariant(goal, machine, others(v))),
      ) ||
      lists.some((v) => this.#afterEarlierRun(goal, v)) ||
      this.#inTurn(goal)
    );
  }

  /** Whether the goal is about what one would call a state machine, so that an invariant is the likeliest proof. */
  isTypical(goal: Conjecture): boolean {
    const lists = goal.variables.filter(({ type }) => listType(this.#context.symbols, type));
    if (lists.some((v) => this.#machinesIn(goal, v).some((machine) => machine.isTypical))) return true;
    const split = splitAtJoin(this.#bare, this.#words, goal);
    return split !== undefined && this.isTypical(split.goal);
  }

  #machinesIn(goal: Conjecture, commands: Variable): readonly Machine[] {
    if (this.#context.without.has('invariants')) return [];
    const key = `${implies(goal.premises, goal.conclusion).id} ${commands.id}`;
    const machines = this.#machines.get(key) ?? [...machinesIn(this.#bare, this.#words, goal, commands)];
    this.#machines.set(key, machines);
    return machines;
  }

  /** A run that comes after this one has its commands among the `later`. */
  #byInvariant(goal: Conjecture, machine: Machine, later: readonly Variable[]): boolean {
    if (!this.#inferences.has(machine)) this.#inferences.set(machine, inferenceFor(this.#bare, machine));
    const inference = this.#inferences.get(machine);
    if (!inference) return false;
    for (let invariant = inference.infer(); invariant; invariant = inference.infer()) {
      const conjuncts = [...invariant.conjuncts];
      if (
        !conjuncts.every(([conjunct, kept]) => !kept || this.#settles(inference, invariant, conjunct, kept))
      )
        continue;
      const [end, unrolling] = [invariant.end, invariant.unrolling].map(lemmaOf);
      const atEnd = this.prove(end, later) ? cited(end) : this.#closed(end);
      const onTheWay = atEnd && this.#closed(unrolling);
      if (!onTheWay) return false;
      const facts = machine.fold
        ? foldInduction(this.#context, machine, invariant, atEnd, (formula) =>
            this.#prover.close(formula, goal),
          )
        : keepInduction(this.#context, machine, invariant, atEnd, onTheWay);
      return facts !== undefined && this.#conclude(goal, facts);
    }
    return false;
  }

  /** By cases on the result of an earlier run, so that the state which it leaves has a name. */
  #afterEarlierRun(goal: Conjecture, commands: Variable): boolean {
    const conclusion = exposed(this.#bare, goal.conclusion, commands);
    const result = earlierRun(this.#bare, conclusion, commands);
    if (!result) return false;
    const cases: Fact[] = [];
    for (const constructor of this.#context.symbols.constructors(result.type)) {
      const namer = new Namer(goal.variables);
      const fields = uncurry(constructor.type).from.map((type) => namer.fresh('s', type));
      const value = apply(constructor, fields);
      const lemma = conjecture(
        [...goal.premises, equals(result, value)],
        replaceIn([conclusion], result, value)[0],
      );
      const proved = this.prove(lemma, [commands]) ? cited(lemma) : this.#closed(lemma);
      if (!proved) return false;
      cases.push({
        formula: forall(fields, implies(lemma.premises, lemma.conclusion)),
        proved: after(fields.map(fix), proved),
      });
    }
    return this.#conclude(goal, cases);
  }

  /** From the same goal with one run after another, where it has a run over joined lists. */
  #inTurn(goal: Conjecture): boolean {
    const split = splitAtJoin(this.#bare, this.#words, goal);
    if (!split || !this.prove(split.goal) || !this.#services.establish(split.law)) return false;
    const { premises, conclusion } = split.goal;
    return this.#conclude(goal, [{ formula: implies(premises, conclusion), proved: cited(split.goal) }]);
  }

  #closed(lemma: Conjecture): Proved | undefined {
    return this.#prover.close(implies(lemma.premises, lemma.conclusion), lemma);
  }

  #conclude(goal: Conjecture, facts: readonly Fact[]): boolean {
    return concludeFrom(this.#context, goal, facts, (formula) => this.#prover.close(formula, goal));
  }

  /**
   * Proves that a conjunct is kept, or else has the inference change it. Contracts are dear, and so come after the
   * search for a missing premise: by more tests, and by the solver with more facts.
   */
  #settles(inference: Inference, invariant: Invariant, conjunct: Term, obligation: Obligation): boolean {
    const { lemmas } = this.#context;
    const lemma = lemmaOf(obligation);
    if (lemmas.get(statementOf(lemma))) return true;
    const prove = (close: Closer): Proved | undefined =>
      this.#byCases([inference.machine.command], implies(lemma.premises, lemma.conclusion), close);
    const quick = prove((formula) => this.#prover.byLaws(formula));
    if (!quick && inference.reconsider(conjunct, obligation)) return false;
    const suggestions = quick ? [] : inference.suggestions(obligation, invariant);
    const needed = new Set<Term>();
    const sketched = (formula: Term): Proved | undefined => {
      const proved = this.#prover.byLaws(formula) ?? this.#prover.sketch(formula, suggestions);
      for (const each of proved?.uses ?? []) needed.add(each);
      return proved;
    };
    if (suggestions.length > 0 && prove(sketched) && needed.size > 0) {
      inference.amend(obligation, [...needed]);
      return false;
    }
    const proved = quick ?? prove((formula) => this.#prover.close(formula, lemma));
    if (proved) lemmas.keep(statementOf(lemma), after(lemma.variables.map(fix), proved).proof);
    else inference.drop(conjunct);
    return proved !== undefined;
  }

  /** A command that is a tuple has the cases of its parts. */
  #byCases([command, ...others]: readonly Variable[], formula: Term, close: Closer): Proved | undefined {
    const { symbols, recursion } = this.#context;
    if (!command) return close(formula);
    if (
      !symbols.datatype(command.type) ||
      recursion.isRecursive(command.type) ||
      !formula.variables.includes(command)
    )
      return this.#byCases(others, formula, close);
    const [constructors, branches] = [symbols.constructors(command.type), [] as Branch[]];
    for (const constructor of constructors) {
      const namer = new Namer([formula]);
      const fields = uncurry(constructor.type).from.map((type) => namer.fresh('x', type));
      const value = apply(constructor, fields);
      const parts = constructors.length === 1 ? [...fields, ...others] : others;
      const proved = this.#byCases(parts, substitute(formula, new Map([[command, value]])), close);
      if (!proved) return undefined;
      branches.push({ fields, proof: replace(command, value, [])(proved).proof });
    }
    return { proof: { rule: 'cases', term: command, branches }, uses: new Set() };
  }
}
