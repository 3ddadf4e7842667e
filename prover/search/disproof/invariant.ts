/**
 * What does not follow from the rules of a predicate, shown by rule induction. The invariant lists some calls, each
 * with what holds whenever it does. Since the calls may lead to one another, it also rules out cycles.
 */
import type { Derivation, Instance, Step, Theory } from '../../trusted/kernel/index.ts';
import { type Conjecture, openUp } from '../../trusted/logic/conjecture.ts';
import { constantOf } from '../../trusted/logic/declarations.ts';
import { and, equals, forall, implies, operands } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  type Constant,
  headOf,
  lambda,
  type Term,
  type Variable,
  variable,
} from '../../trusted/logic/terms.ts';
import { uncurry } from '../../trusted/logic/types.ts';
import { isQuantified } from '../conjecture.ts';
import { BOTH, conjunctOf, law } from '../laws.ts';
import { hypothesis, TRIVIAL } from '../proofs.ts';
import { applying, atHead, claim, given, opening, REFLEXIVITY } from './derivations.ts';

/** `∀ variables. atom ⟹ consequence` */
export interface Entry {
  readonly variables: readonly Variable[];
  readonly atom: Term;
  readonly consequence: Term;
}

/** Proves a conclusion from the premises of a rule, and from those of its induction hypotheses that have no quantifier. */
export type CaseProver = (
  premises: readonly Term[],
  hypotheses: readonly Term[],
  conclusion: Term,
) => Derivation | undefined;

const MOST_ENTRIES = 80;

export function statementOf({ variables, atom, consequence }: Entry): Term {
  return forall(variables, implies([atom], consequence));
}

export class Invariant {
  readonly #predicates: readonly Term[];
  /** For each predicate of the group, a variable that stands for its invariant until all the entries are known. */
  readonly #standIns: readonly Variable[];
  readonly #principle: Instance;
  readonly #cases: readonly Conjecture[];
  readonly #entries: Entry[];

  /** The stand-ins are named after `tag`. The variables of the rules differ from those of `context`. */
  constructor(theory: Theory, root: Entry, tag: number, context: readonly Term[]) {
    const constant = headOf(root.atom) as Constant;
    const entry = theory.symbols.entry(constant.name);
    const { group, rules } = entry?.kind === 'predicate' ? entry : { group: [], rules: [] };
    this.#predicates = group.map((member) => constantOf(member, constant.typeArgs));
    this.#standIns = this.#predicates.map(({ type }, i) => variable(`#${tag}.${i}`, type));
    this.#principle = { fact: { kind: 'rule-induction', constant }, terms: this.#standIns };
    this.#entries = [root];
    let rest = theory.rules([]).instance(this.#principle, [], []);
    this.#cases = rules.map(() => {
      const [first, others] = operands('implies', rest) as readonly Term[];
      rest = others;
      return openUp(first, new Names([root.atom, ...context]));
    });
  }

  /** The induction hypothesis that would come with an atom. */
  hypothesisFor(atom: Term): Term | undefined {
    const index = this.#predicates.indexOf(headOf(atom));
    return index < 0 ? undefined : apply(this.#standIns[index], argsOf(atom));
  }

  /** The entry's consequence, from the induction hypothesis for its atom. The entry becomes part of the invariant. */
  use(entry: Entry): Instance {
    if (!this.#entries.some((other) => statementOf(other) === statementOf(entry))) this.#entries.push(entry);
    const proofs = [given(this.hypothesisFor(entry.atom) as Term)];
    return { ...hypothesis(this.#meaning(entry)), terms: entry.variables, proofs };
  }

  /** A derivation of the first entry's statement. */
  prove(proveCase: CaseProver): Derivation | undefined {
    const parts = this.#cases.map(() => [] as (readonly [Term, Derivation])[]);
    const isHypothesis = (premise: Term): boolean =>
      this.#standIns.some((v) => premise.variables.includes(v));
    for (const entry of this.#entries) {
      if (this.#entries.length > MOST_ENTRIES) return undefined;
      for (const [i, { premises, conclusion }] of this.#cases.entries()) {
        if (headOf(conclusion) !== headOf(this.hypothesisFor(entry.atom) as Term)) continue;
        const goal = apply(conjunctFor(entry), argsOf(conclusion));
        const hypotheses = premises.filter((premise) => isHypothesis(premise) && !isQuantified(premise));
        const proof = proveCase(
          premises.filter((premise) => !isHypothesis(premise)),
          hypotheses,
          goal,
        );
        if (!proof) return undefined;
        parts[i].push([goal, proof]);
      }
    }
    return this.#assemble(parts.map(conjoined));
  }

  /** What the invariant says of an entry's atom. */
  #meaning(entry: Entry): Term {
    return statementOf({ ...entry, atom: this.hypothesisFor(entry.atom) as Term });
  }

  #assemble(proofs: readonly Derivation[]): Derivation {
    const [root] = this.#entries;
    const invariants = this.#predicates.map((predicate) => {
      const xs = parametersOf(predicate);
      const own = this.#entries.filter(({ atom }) => headOf(atom) === predicate);
      return lambda(xs, and(own.map((entry) => apply(conjunctFor(entry), xs))));
    });
    const definitions = this.#standIns.map((standIn, i) => equals(standIn, invariants[i]));
    const indexOf = (formula: Term): number => this.#standIns.indexOf(headOf(formula) as Variable);
    const unfolding = (formula: Term): readonly Step[] => [atHead(hypothesis(definitions[indexOf(formula)]))];

    const meanings = this.#entries.map((entry) => {
      const held = this.hypothesisFor(entry.atom) as Term;
      const args = argsOf(held);
      const [whole, part] = [invariants[indexOf(held)], conjunctFor(entry)].map((fn) => apply(fn, args));
      const instance = conjunctOf(whole, part, { ...hypothesis(held), steps: unfolding(held) });
      const next = applying({
        ...hypothesis(part),
        terms: entry.variables,
        proofs: args.map(() => REFLEXIVITY),
      });
      return claim(this.#meaning(entry), opening(entry.variables, 1, { rule: 'have', instance, next }));
    });
    const cases = this.#cases.map(({ variables, premises, conclusion }, i) =>
      opening(variables, premises.length, { rule: 'rewrite', steps: unfolding(conclusion), next: proofs[i] }),
    );
    const induction = applying({
      ...this.#principle,
      terms: [...this.#standIns, ...argsOf(root.atom)],
      proofs: [...cases, given(root.atom)],
    });
    const body = meanings.reduceRight<Derivation>(
      (next, instance) => ({ rule: 'have', instance, next }),
      opening(root.variables, 1, applying({ ...this.use(root), proofs: [induction] })),
    );
    const general = forall(this.#standIns, implies(definitions, statementOf(root)));
    return applying({
      ...claim(general, opening(this.#standIns, definitions.length, body)),
      terms: invariants,
      proofs: definitions.map(() => REFLEXIVITY),
    });
  }
}

function parametersOf(predicate: Term): readonly Variable[] {
  return uncurry(predicate.type).from.map((type, i) => variable(`#x${i}`, type));
}

/** `λxs. ∀ variables. xs = the atom's arguments ⟹ consequence` */
function conjunctFor({ variables, atom, consequence }: Entry): Term {
  const xs = parametersOf(headOf(atom));
  const equations = argsOf(atom).map((arg, i) => equals(xs[i], arg));
  return lambda(xs, forall(variables, implies(equations, consequence)));
}

function conjoined(parts: readonly (readonly [Term, Derivation])[]): Derivation {
  if (parts.length <= 1) return parts[0]?.[1] ?? TRIVIAL;
  const [[formula, proof], ...rest] = parts;
  return applying(law(BOTH, [formula, and(rest.map(([other]) => other))], [proof, conjoined(rest)]));
}
