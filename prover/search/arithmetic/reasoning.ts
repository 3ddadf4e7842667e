/** What the hypotheses of a goal, and the lemmas about its atoms, tell about integers. */
import { sourcesOf } from '../../arithmetic/sources.ts';
import { operate } from '../../arithmetic/terms.ts';
import type { Derivation, Instance } from '../../trusted/kernel/index.ts';
import { equals, FALSE, operands, TRUE } from '../../trusted/logic/formulas.ts';
import { headName, literal, type Term } from '../../trusted/logic/terms.ts';
import { denied } from '../conjecture.ts';
import type { Context } from '../context.ts';
import type { Rewritten } from '../proofs.ts';
import { SIMPLIFIER } from '../tuning.ts';

/** An instance of a lemma that bounds an atom. */
export interface Bounding {
  readonly instance: Instance;
  readonly formula: Term;
}

export class Reasoning {
  readonly #context: Context;
  readonly #hypotheses: readonly Term[];
  readonly #boundsOn: (atom: Term) => readonly Bounding[];
  readonly #bounds = new Map<Term, readonly Bounding[]>();

  constructor(context: Context, facts: readonly Term[], boundsOn: (atom: Term) => readonly Bounding[]) {
    this.#context = context;
    this.#hypotheses = facts.filter((formula) => context.solver.understands(formula));
    this.#boundsOn = boundsOn;
  }

  /** Rewrites a comparison or an equation to `True` or `False`, if one of them follows. */
  decide(formula: Term): Rewritten | undefined {
    if (denied(formula) || !this.#context.solver.understands(formula)) return undefined;
    const holds = this.prove(formula);
    if (holds) return { term: TRUE, steps: [{ kind: 'known', instance: holds }] };
    const fails = this.prove(equals(formula, FALSE));
    return fails && { term: FALSE, steps: [{ kind: 'equation', instance: fails }] };
  }

  prove(formula: Term): Instance | undefined {
    const { solver } = this.#context;
    const { hypotheses, bounds } = this.#relevant(formula);
    const solution = solver.solve([...hypotheses, ...bounds.map((bound) => bound.formula)], formula);
    if (solution.kind !== 'refuted') return undefined;
    const used = [...sourcesOf(solution.refutation)].map(({ term }) => term);
    const proof = bounds
      .filter((bound) => used.includes(bound.formula))
      .reduce<Derivation>((next, { instance }) => ({ rule: 'have', instance, next }), {
        rule: 'arithmetic',
        refutation: solution.refutation,
      });
    return { fact: { kind: 'claim', formula, proof } };
  }

  /** The equations that hold because a new constraint leaves one of them no room: `x = y` from `x ≤ y ≤ x`. */
  squeezed(): readonly Bounding[] {
    return this.#hypotheses
      .flatMap((hypothesis) => {
        const comparison = denied(hypothesis) ?? hypothesis;
        const [a, b] = operands('less', comparison) ?? operands('atMost', comparison) ?? [];
        if (!a || this.#hypotheses.length < 2) return [];
        const strict = (headName(comparison) === 'less') === (comparison === hypothesis);
        const [low, high] = comparison === hypothesis ? [a, b] : [b, a];
        // Two unknowns that are one apart are better left as they are.
        if (strict && low.kind !== 'literal' && high.kind !== 'literal') return [];
        const one = literal(1n, a.type);
        const formula = !strict
          ? equals(low, high)
          : low.kind === 'literal'
            ? equals(high, operate('add', low, one))
            : equals(low, operate('subtract', high, one));
        const instance = this.prove(formula);
        return instance ? [{ instance, formula }] : [];
      })
      .slice(0, 1);
  }

  /** The hypotheses and the bounds from lemmas that are connected to a formula by way of shared atoms. */
  #relevant(formula: Term): { readonly hypotheses: readonly Term[]; readonly bounds: readonly Bounding[] } {
    const { solver } = this.#context;
    const atoms = new Map(solver.atomsOf(formula).map((atom) => [atom, 0]));
    const [hypotheses, bounds] = [new Set<Term>(), new Map<Term, Bounding>()];
    const reach = (found: Term, round: number): void => {
      for (const atom of solver.atomsOf(found)) if (!atoms.has(atom)) atoms.set(atom, round);
    };
    for (const [atom, round] of atoms) {
      for (const hypothesis of this.#hypotheses) {
        if (hypotheses.has(hypothesis) || !solver.atomsOf(hypothesis).includes(atom)) continue;
        hypotheses.add(hypothesis);
        reach(hypothesis, round);
      }
      if (round === SIMPLIFIER.boundRounds) continue;
      if (!this.#bounds.has(atom)) {
        // Finding the bounds may come back to this atom.
        this.#bounds.set(atom, []);
        this.#bounds.set(atom, this.#boundsOn(atom));
      }
      for (const bound of this.#bounds.get(atom) as readonly Bounding[]) {
        bounds.set(bound.formula, bound);
        reach(bound.formula, round + 1);
      }
    }
    return { hypotheses: [...hypotheses], bounds: [...bounds.values()] };
  }
}
