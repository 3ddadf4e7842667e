/** Proves that every argument is in a function's domain, by well-founded induction on given measures. */
import {
  type CaseTree,
  type Derivation,
  domainOf,
  type FunctionEntry,
  type Goal,
  type Instance,
  type Measure,
  type Obligation,
  terminationOf,
  type Theorem,
} from '../../trusted/kernel/index.ts';
import { type Conjecture, openUp } from '../../trusted/logic/conjecture.ts';
import { constantOf } from '../../trusted/logic/declarations.ts';
import { implies } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import { apply, argsOf, type Constant, headOf, type Term, type Variable } from '../../trusted/logic/terms.ts';
import { recursIn } from '../moves.ts';
import { SHORT_CHAIN, tellingConditions } from '../branching.ts';
import type { Context } from '../context.ts';
import { by, hypothesis } from '../proofs.ts';

/** Proves `premises ⊢ conclusion`: that a call's measure is smaller, under the conditions of the call. */
export type DescentProver = (goal: Goal) => Derivation | undefined;

const HOLE: Derivation = { rule: 'stuck' };

class NoDescent extends Error {
  readonly call: number;

  constructor(call: number) {
    super();
    this.call = call;
  }
}

/** Gives `terminationOf` each function, or else the index of a call among the group's that was not shown to descend. */
export function proveTermination(
  context: Context,
  group: readonly FunctionEntry[],
  measures: readonly Measure[],
  descend: DescentProver,
): readonly Theorem[] | { readonly call: number } {
  // The same call is met once for each function of the group.
  const known = new Map<Term, Derivation | undefined>();
  const remembering: DescentProver = (goal) => {
    const key = implies(goal.hypotheses, goal.conclusion);
    known.set(key, known.get(key) ?? descend(goal));
    return known.get(key);
  };
  try {
    // Induction concludes about its first predicate, so each function takes that place in turn.
    return group.map(({ definition }, first) => {
      const order = [first, ...[...group.keys()].filter((member) => member !== first)];
      const proof = new Induction(context, group, order, remembering).proof(
        order.map((member) => measures[member]),
      );
      return context.theory.prove(terminationOf(definition), proof, context.lemmas.cited(proof));
    });
  } catch (error) {
    if (error instanceof NoDescent) return { call: error.call };
    throw error;
  }
}

/** Throughout, a goal's first hypotheses are those of the induction, one for each function in `order`. */
class Induction {
  readonly #context: Context;
  readonly #group: readonly FunctionEntry[];
  readonly #order: readonly number[];
  readonly #domains: readonly Constant[];
  readonly #descend: DescentProver;

  constructor(
    context: Context,
    group: readonly FunctionEntry[],
    order: readonly number[],
    descend: DescentProver,
  ) {
    this.#context = context;
    this.#group = group;
    this.#order = order;
    this.#domains = order.map((member) => constantOf(domainOf(group[member].definition)));
    this.#descend = descend;
  }

  proof(measures: readonly Measure[]): Derivation {
    const instance: Instance = { fact: { kind: 'measure-induction', measures }, terms: this.#domains };
    return this.#applying(instance, measures.length, [], (goal, i) => {
      const member = this.#order[i];
      const { definition, tree } = this.#group[member];
      return this.#opening(
        goal,
        definition.params,
        measures.map(() => true),
        (step) => this.#byClauses(step, member, tree),
      );
    });
  }

  #byClauses(goal: Goal, member: number, tree: CaseTree): Derivation {
    if (tree.kind === 'clause') {
      const index = this.#group
        .slice(0, member)
        .reduce((sum, { clauses }) => sum + clauses.length, tree.index);
      return this.#clause(goal, member, index);
    }
    const { subject } = tree;
    const constructors = this.#context.symbols.constructors(subject.type);
    const holes = tree.branches.map(({ fields }) => ({ fields, proof: HOLE }));
    const branches = this.#subgoals(goal, { rule: 'cases', term: subject, branches: holes }).map(
      (branch, i) => {
        const { fields, tree: inner } = tree.branches[i];
        const value = apply(constructors[i], fields);
        const wrap = (next: Derivation): Derivation => ({
          rule: 'substitute',
          variable: subject,
          value,
          next,
        });
        return { fields, proof: this.#through(branch, wrap, (rest) => this.#byClauses(rest, member, inner)) };
      },
    );
    return { rule: 'cases', term: subject, branches };
  }

  /** Calls come inner first, and each may rely on those inside it being in the domain. */
  #clause(goal: Goal, member: number, index: number): Derivation {
    const rules = this.#context.recursion.rules(this.#group[member]);
    const { variables, premises } = rules[index];
    const first = rules.slice(0, index).reduce((sum, rule) => sum + rule.premises.length, 0);
    const fact = { kind: 'introduction', constant: headOf(goal.conclusion) as Constant, index } as const;
    const calls = premises.map((formula) => openUp(formula, new Names([...variables, ...goal.hypotheses])));
    const functions = this.#group.map(({ definition }) => definition);
    const nested = premises.map((formula) => recursIn(formula, functions));
    const proofs = premises.map((formula, i) => {
      const earlier = nested[i] ? premises.slice(0, i) : [];
      const own = { hypotheses: [...goal.hypotheses, ...earlier], conclusion: formula };
      return this.#call(own, calls[i], earlier, first + i);
    });
    const introduce = (proofs: readonly Derivation[]): Derivation => ({
      rule: 'apply',
      instance: { fact, terms: variables, proofs },
    });
    if (!nested.includes(true)) return introduce(proofs);
    return premises.reduceRight<Derivation>(
      (next, formula, i) => ({
        rule: 'have',
        instance: { fact: { kind: 'claim', formula, proof: proofs[i] } },
        next,
      }),
      introduce(premises.map((premise) => by(hypothesis(premise)).proof)),
    );
  }

  /** A call far down a chain of conditions is first tried with only a few of them. */
  #call(
    goal: Goal,
    { variables, premises, conclusion }: Conjecture,
    earlier: readonly Term[],
    call: number,
  ): Derivation {
    const given = (conditions: readonly Term[]): Derivation => {
      const kept = premises.map((premise) => conditions.includes(premise));
      return this.#opening(goal, variables, kept, ({ hypotheses }) => {
        const general = hypotheses[this.#domains.indexOf(headOf(conclusion) as Constant)];
        return this.#applying(
          { ...hypothesis(general), terms: argsOf(conclusion) },
          1,
          hypotheses,
          (descent) => {
            const proof = this.#descend({
              hypotheses: [...conditions, ...earlier],
              conclusion: descent.conclusion,
            });
            if (!proof) throw new NoDescent(call);
            return proof;
          },
        );
      });
    };
    try {
      if (premises.length > SHORT_CHAIN) return given(tellingConditions(premises));
    } catch (error) {
      if (!(error instanceof NoDescent)) throw error;
    }
    return given(premises);
  }

  /** Fixes the variables, assumes each leading premise that is `kept`, and drops the others. */
  #opening(
    goal: Goal,
    variables: readonly Variable[],
    kept: readonly boolean[],
    next: (goal: Goal) => Derivation,
  ): Derivation {
    const premise = (rest: Derivation, isKept: boolean): Derivation => {
      if (isKept) return { rule: 'assume', next: rest };
      return rest.rule === 'weaken'
        ? { ...rest, count: rest.count + 1 }
        : { rule: 'weaken', count: 1, next: rest };
    };
    const wrap = (rest: Derivation): Derivation =>
      variables.reduceRight(
        (inner, variable): Derivation => ({ rule: 'fix', variable, next: inner }),
        kept.reduceRight(premise, rest),
      );
    return this.#through(goal, wrap, next);
  }

  /** Follows a chain of rules to the goal that it leaves, and puts the proof of that goal at its end. */
  #through(goal: Goal, wrap: (rest: Derivation) => Derivation, next: (goal: Goal) => Derivation): Derivation {
    let current: Obligation = { ...goal, proof: wrap(HOLE) };
    while (current.proof !== HOLE) current = this.#subgoals(current, current.proof).at(-1) as Obligation;
    return wrap(next(current));
  }

  #applying(
    instance: Instance,
    premises: number,
    hypotheses: readonly Term[],
    prove: (goal: Goal, index: number) => Derivation,
  ): Derivation {
    const owed: Obligation[] = [];
    this.#context.theory
      .rules([])
      .instance({ ...instance, proofs: Array(premises).fill(HOLE) }, hypotheses, owed);
    return { rule: 'apply', instance: { ...instance, proofs: owed.map(prove) } };
  }

  #subgoals(goal: Goal, proof: Derivation): readonly Obligation[] {
    const owed: Obligation[] = [];
    this.#context.theory.rules([]).follow({ ...goal, proof }, owed);
    return owed;
  }
}
