/** What a branch holds at one moment, as terms for unknowns to be matched with. */
import { Names } from '../../../trusted/logic/substitution.ts';
import { apply, argsOf, headOf, subterms, type Term } from '../../../trusted/logic/terms.ts';
import type { Type } from '../../../trusted/logic/types.ts';
import type { ENode } from '../../smt/egraph.ts';
import type { Branch } from './branch.ts';
import type { Inference, Sources } from './sources.ts';
import { TABLEAU } from './tuning.ts';

const closedParts = new WeakMap<Term, readonly Term[]>();

/** The subterms of a formula that mention none of its bound variables. Of `f a x`, that may be `f a`. */
export function closedPartsOf(formula: Term): readonly Term[] {
  let parts = closedParts.get(formula);
  if (!parts) {
    const all = [...subterms(formula)].flatMap((part) => {
      const open = argsOf(part).findIndex(({ loose }) => loose > 0);
      if (open < 0) return part.kind === 'constant' ? [] : [part];
      return open > 0 ? [apply(headOf(part), argsOf(part).slice(0, open))] : [];
    });
    closedParts.set(formula, (parts = [...new Set(all.filter(({ loose }) => loose === 0))]));
  }
  return parts;
}

export class Facts {
  /** The quantified formulas that are true. */
  readonly universals: readonly Term[];
  readonly #branch: Branch;
  readonly #live: ReadonlySet<ENode>;
  /** Later nodes are only tentative. */
  readonly #count: number;
  readonly #sources: Sources;
  readonly #inferences = new Map<Term, readonly Inference[]>();
  readonly #guesses = new Map<Type, readonly Term[]>();
  #inUniversals: readonly Term[] | undefined;

  /** `live` are the nodes that matter. */
  constructor(branch: Branch, sources: Sources, live: ReadonlySet<ENode>) {
    this.#branch = branch;
    this.#live = live;
    this.#sources = sources;
    this.#count = branch.graph.nodes.length;
    this.universals = branch.universals.map(({ term }) => term);
  }

  /** The formulas with this head that have this value. */
  known(head: Term, truth: boolean): readonly Term[] {
    return this.#nodes(head).flatMap((node) => (node.truth === truth && !node.twin ? [node.term] : []));
  }

  /** The ways to conclude a formula with this head. */
  concluding(head: Term): readonly Inference[] {
    if (!this.#inferences.has(head))
      this.#inferences.set(head, this.#sources.concluding(head, this.universals));
    return this.#inferences.get(head) as readonly Inference[];
  }

  /** The terms with this head and type, also within quantified formulas. */
  calls(head: Term, type: Type): readonly Term[] {
    const inGraph = this.#nodes(head).flatMap((node) =>
      this.#live.has(node) && !node.twin ? [node.term] : [],
    );
    const all = [...inGraph, ...this.#quantified().filter((term) => headOf(term) === head)];
    return [...new Set(all.filter((term) => term.type === type))];
  }

  /** The likeliest values of a type: the user's witnesses, then the terms at hand from the smallest up, then constants. */
  guesses(type: Type): readonly Term[] {
    if (!this.#guesses.has(type)) {
      const { graph, variables, context } = this.#branch;
      const hinted = this.#sources.witnesses.filter((term) =>
        term.variables.every((v) => variables.includes(v)),
      );
      const present = [...[...this.#live].map(({ term }) => term), ...this.#quantified(), ...variables]
        .filter((term) => term.type === type)
        .sort((a, b) => a.size - b.size);
      const constants = context.symbols.datatype(type) ? context.symbols.constructors(type) : [];
      const all = [...hinted, ...present, ...constants].filter((term) => term.type === type);
      const distinct = new Set(all.map((term) => graph.find(term)?.root.oldest.term ?? term));
      this.#guesses.set(
        type,
        distinct.size > 0
          ? [...distinct].slice(0, TABLEAU.guesses)
          : [new Names(variables).fresh('any', type)],
      );
    }
    return this.#guesses.get(type) as readonly Term[];
  }

  #nodes(head: Term): readonly ENode[] {
    return this.#branch.graph
      .headedBy(head)
      .filter(({ id, term }) => id < this.#count && headOf(term) === head);
  }

  #quantified(): readonly Term[] {
    return (this.#inUniversals ??= this.universals.flatMap(closedPartsOf));
  }
}
