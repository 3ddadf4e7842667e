/**
 * The laws of a class come as premises without variables. The search takes them for axioms, so that they rewrite, and so
 * that a lemma can be conjectured, tested and proved without them. Once the goal is proved, each lemma under it is
 * proved again with the laws that it used as premises. So the theorem assumes nothing.
 */
import type { Derivation, Instance } from '../trusted/kernel/index.ts';
import { type Conjecture, openUp, statementOf } from '../trusted/logic/conjecture.ts';
import { forall, implies, operands } from '../trusted/logic/formulas.ts';
import { substituteTypes, typeVariablesOf } from '../trusted/logic/substitution.ts';
import { subterms, type Term, type Variable } from '../trusted/logic/terms.ts';
import { Rejection, type Type, typeSubstitution, type TypeVariable } from '../trusted/logic/types.ts';
import { isQuantified } from './conjecture.ts';
import type { Context } from './context.ts';
import { applying, claim, given, opening } from './disproof/derivations.ts';
import { cite, type LemmaBase } from './lemmas.ts';
import { match } from './matching.ts';
import { hypothesis } from './proofs.ts';
import type { Proofs } from './proven.ts';

/** A derivation that takes laws from its hypotheses, and those laws. */
interface Discharged {
  readonly proof: Derivation;
  readonly laws: readonly Term[];
}

/** The leading premises of a formula that are laws, and the rest. */
function lawsOf(formula: Term): { readonly laws: readonly Term[]; readonly rest: Term } {
  const [premise, conclusion] = operands('implies', formula) ?? [];
  if (!premise || premise.variables.length > 0 || !isQuantified(premise)) return { laws: [], rest: formula };
  const { laws, rest } = lawsOf(conclusion);
  return { laws: [premise, ...laws], rest };
}

export class ClassLaws {
  /** The goal without its laws. */
  readonly bare: Conjecture;
  readonly #lemmas: LemmaBase;
  readonly #goal: Conjecture;
  readonly #laws: readonly Term[];
  readonly #discharged = new Map<Term, Discharged>();
  #isTried = false;

  /** Undefined unless the goal's first premise is a law of operations that each type has its own of. */
  static of({ symbols, lemmas }: Context, goal: Conjecture): ClassLaws | undefined {
    const [first] = lawsOf(implies(goal.premises, goal.conclusion)).laws;
    const isMethod = (part: Term): boolean =>
      part.kind === 'constant' &&
      part.typeArgs.length > 0 &&
      symbols.entry(part.name)?.kind === 'unspecified';
    return first && [...subterms(first)].some(isMethod) ? new ClassLaws(lemmas, goal) : undefined;
  }

  private constructor(lemmas: LemmaBase, goal: Conjecture) {
    const { laws, rest } = lawsOf(implies(goal.premises, goal.conclusion));
    this.bare = { variables: goal.variables, premises: [], conclusion: rest };
    this.#lemmas = lemmas;
    this.#goal = goal;
    this.#laws = laws;
    for (const formula of laws) lemmas.assume({ formula, kind: 'axiom', text: 'a law of the class' });
  }

  /** Lemmas from elsewhere. One that has some of the laws as premises is followed by the same without them. */
  adapted(proofs: Proofs): Proofs {
    return proofs.flatMap((proven): Proofs => {
      const { variables, premises, conclusion } = openUp(proven.statement);
      const { laws, rest } = lawsOf(implies(premises, conclusion));
      const known = laws.flatMap((law) => this.#cited(law) ?? []);
      if (laws.length === 0 || known.length < laws.length) return [proven];
      const proof = opening(variables, 0, applying({ ...cite(proven.statement, variables), proofs: known }));
      return [
        { ...proven, inert: true },
        { ...proven, statement: forall(variables, rest), proof },
      ];
    });
  }

  /** Proves the goal, if the bare one is a lemma. That fails where a law was used at a type that the goal does not give it for. */
  conclude(): void {
    const bare = this.#lemmas.get(statementOf(this.bare));
    if (!bare || this.#isTried) return;
    this.#isTried = true;
    try {
      const { proof } = this.#discharge(bare.proof);
      this.#lemmas.keep(statementOf(this.#goal), this.#underLaws(proof, []));
    } catch (error) {
      if (!(error instanceof Rejection)) throw error;
    }
  }

  /** The goal has its laws after its variables. */
  #underLaws(proof: Derivation, fixed: readonly Variable[]): Derivation {
    const { variables } = this.#goal;
    if (fixed.length === variables.length) return opening(fixed, this.#laws.length, proof);
    if (proof.rule === 'fix') return this.#underLaws(proof.next, [...fixed, proof.variable]);
    const general = claim(statementOf(this.bare), opening(fixed, 0, proof));
    return opening(variables, this.#laws.length, applying({ ...general, terms: variables }));
  }

  #cited(premise: Term): Derivation | undefined {
    for (const statement of this.#laws) {
      const found = new Map<TypeVariable, Type>();
      if (!match(statement, premise, [], { terms: new Map(), types: found })) continue;
      const types = typeVariablesOf(statement).map((type) => found.get(type) ?? type);
      return applying({ fact: { kind: 'lemma', statement, types } });
    }
    return undefined;
  }

  #discharge(whole: Derivation): Discharged {
    const laws = new Set<Term>();
    const copies = new Map<object, unknown>();
    const copy = (part: unknown): unknown => {
      if (typeof part !== 'object' || part === null || 'id' in part) return part;
      if (!copies.has(part)) {
        const own = Array.isArray(part)
          ? part.map(copy)
          : Object.fromEntries(Object.entries(part).map(([key, inner]) => [key, copy(inner)]));
        copies.set(part, 'fact' in own ? this.#restated(own as unknown as Instance, laws) : own);
      }
      return copies.get(part);
    };
    return { proof: copy(whole) as Derivation, laws: [...laws] };
  }

  /** An instance of a law or of a lemma that rests on some, from the hypotheses. Those go into `used`. */
  #restated(instance: Instance, used: Set<Term>): Instance {
    const { fact } = instance;
    if (fact.kind !== 'lemma') return instance;
    const types = typeSubstitution(typeVariablesOf(fact.statement), fact.types);
    const here = (law: Term): Term => {
      const formula = substituteTypes(law, types);
      used.add(formula);
      return formula;
    };
    if (this.#laws.includes(fact.statement)) return { ...instance, ...hypothesis(here(fact.statement)) };
    const lemma = this.#lemmas.get(fact.statement);
    if (!lemma?.theorem.assumptions.some(({ formula }) => this.#laws.includes(formula))) return instance;
    const { proof, laws } = this.#discharged.get(fact.statement) ?? this.#discharge(lemma.proof);
    this.#discharged.set(fact.statement, { proof, laws });
    const statement = implies(laws, fact.statement);
    this.#lemmas.keep(statement, opening([], laws.length, proof));
    return {
      ...instance,
      fact: { ...fact, statement, types: typeVariablesOf(statement).map((type) => types.get(type) ?? type) },
      proofs: [...laws.map((law) => given(here(law))), ...(instance.proofs ?? [])],
    };
  }
}
