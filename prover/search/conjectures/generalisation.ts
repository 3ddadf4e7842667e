/** Makes a conjecture as general as testing allows: a stronger claim has a stronger induction hypothesis. */
import { FALSE, operands, TRUE } from '../../trusted/logic/formulas.ts';
import { substitute } from '../../trusted/logic/substitution.ts';
import type { Term, Variable } from '../../trusted/logic/terms.ts';
import type { Context } from '../context.ts';
import { Namer } from '../naming.ts';
import { argumentsIn, replaceIn } from '../occurrences.ts';
import { tested } from './plausibility.ts';

/** A claim, and the values of its new variables at which it says what the goal needs. */
export interface Draft {
  readonly premises: readonly Term[];
  readonly conclusion: Term;
  readonly values: ReadonlyMap<Variable, Term>;
}

export class Generaliser {
  readonly #context: Context;
  readonly #goal: readonly Term[];
  readonly #mayCrash: boolean;

  /** `mayCrash`: the goal reaches a missing case on some test, so a claim may too. Otherwise such a claim is rejected, as it is seldom provable. */
  constructor(context: Context, goal: readonly Term[], mayCrash: boolean) {
    this.#context = context;
    this.#goal = goal;
    this.#mayCrash = mayCrash;
  }

  plausible({ premises, conclusion }: Draft): boolean {
    const result = tested(this.#context, premises, conclusion);
    return result !== 'false' && (result !== 'crashes' || this.#mayCrash);
  }

  /** Drops each premise that is not needed, the largest first. */
  dropPremises(draft: Draft): Draft {
    for (const premise of draft.premises.toSorted((a, b) => b.size - a.size)) {
      const fewer = { ...draft, premises: draft.premises.filter((other) => other !== premise) };
      if (this.plausible(fewer)) draft = fewer;
    }
    return draft;
  }

  /** Replaces each subterm whose form does not matter by a variable, the largest first. */
  abstractTerms(draft: Draft, transports = false): Draft {
    const tried = new Set<Term>([TRUE, FALSE]);
    for (;;) {
      const terms = argumentsIn([...draft.premises, draft.conclusion]);
      const [largest] = terms
        .filter((term) => term.kind !== 'variable' && !tried.has(term))
        .sort((a, b) => b.size - a.size);
      if (!largest) return draft;
      tried.add(largest);
      draft =
        this.#abstracted(draft, largest) ??
        (transports && !this.#context.without.has('transport')
          ? this.#transported(draft, largest)
          : undefined) ??
        draft;
    }
  }

  /**
   * `rev xs` may be any list only if what is said of `xs`, such as its length, is said of that list instead. The
   * lemma then applies once the two are shown to agree in that respect.
   */
  #transported(draft: Draft, term: Term): Draft | undefined {
    const [original, other] = term.variables.filter(({ type }) => type === term.type);
    if (
      !original ||
      other ||
      this.#context.symbols.headEntry(term)?.kind !== 'function' ||
      draft.values.has(original)
    )
      return undefined;
    const formulas = [...draft.premises, draft.conclusion];
    const v = new Namer([...formulas, ...this.#goal, ...draft.values.keys()]).fresh(original.name, term.type);
    const replaced = replaceIn(replaceIn(formulas, term, v), original, v);
    const values = new Map([...draft.values, [v, substitute(term, draft.values)]]);
    const general = { premises: replaced.slice(0, -1), conclusion: replaced[replaced.length - 1], values };
    const [left, right] = operands('=', general.conclusion) ?? [];
    const isTrivial = general.premises.includes(general.conclusion) || (left && left === right);
    return !isTrivial && this.plausible(general) ? general : undefined;
  }

  #abstracted(draft: Draft, term: Term): Draft | undefined {
    const formulas = [...draft.premises, draft.conclusion];
    const like = term.variables.find(({ type }) => type === term.type);
    const v = new Namer([...formulas, ...this.#goal, ...draft.values.keys()]).fresh(like?.name, term.type);
    const replaced = replaceIn(formulas, term, v);
    const values = new Map([...draft.values, [v, substitute(term, draft.values)]]);
    const general = { premises: replaced.slice(0, -1), conclusion: replaced[replaced.length - 1], values };
    return this.plausible(general) ? general : undefined;
  }
}
