/** Gathers the tools of a goal into what its method is given. */
import type { Symbols } from '../trusted/kernel/index.ts';
import { argsOf, headName, subterms, type Term } from '../trusted/logic/terms.ts';
import { sameItems, type Type } from '../trusted/logic/types.ts';
import type { Kit } from './methods.ts';
import type { Names } from './phrasing.ts';
import type { Setting, Tool } from './setting.ts';
import { allUses, type Sketch, type Use } from './sketch.ts';
import type { Tools } from './tools.ts';

/** What a goal has at hand. */
export interface Scope {
  readonly names: Names;
  /** The names of its assumptions. */
  readonly facts: readonly string[];
  /** The tool for a use of an induction hypothesis, if the hypothesis is not among `facts`. */
  readonly hypothesis?: (use: Use & { readonly kind: 'hypothesis' }) => Tool;
}

/** What holds of all the goals of one proof. */
export interface Common {
  readonly traits: readonly string[];
  /** The names of the assumptions of its locale and its classes. */
  readonly ambient: readonly string[];
  /** The types of what its conclusion says to exist. */
  readonly sought: readonly Type[];
}

function hasSum(term: Term): boolean {
  return [...subterms(term)].some(
    (part) =>
      /^(?:add|multiply)$/.test(headName(part) ?? '') &&
      argsOf(part).filter(({ kind }) => kind !== 'literal').length > 1,
  );
}

const distinct = <T>(items: readonly T[]): T[] => [...new Set(items)];

export class Kits {
  /** The new lemmas that have been cited. */
  readonly needs = new Set<string>();
  /** Why what has been written cannot be relied on. */
  readonly doubts = new Set<string>();
  readonly tools: Tools;
  readonly common: Common;
  readonly #setting: Setting;
  readonly #symbols: Symbols;

  constructor(setting: Setting, symbols: Symbols, tools: Tools, common: Common) {
    this.tools = tools;
    this.common = common;
    this.#setting = setting;
    this.#symbols = symbols;
  }

  toolsOf(sketch: Sketch, { hypothesis }: Scope): readonly Tool[] {
    return allUses(sketch).flatMap((use) =>
      use.kind === 'hypothesis' ? (hypothesis?.(use) ?? []) : this.tools.of(use),
    );
  }

  /** With `isGiven`, the witnesses are given before the method. */
  kitFor(
    sketch: Sketch,
    scope: Scope,
    isGiven = false,
  ): { readonly kit: Kit; readonly instances: readonly string[] } {
    const { simp, split, del } = this.tools.common;
    const lists = {
      simp: [] as string[],
      intro: [] as string[],
      elim: [] as string[],
      metis: [] as string[],
      fact: [] as string[],
    };
    const hasRules =
      allUses(sketch).some(({ kind }) => kind === 'rule') || this.common.traits.includes('logic');
    const traits = new Set(this.common.traits);
    for (const tool of this.toolsOf(sketch, scope)) {
      if (tool.kind === 'trait') traits.add(tool.trait);
      else if (tool.kind === 'need') this.needs.add(tool.name);
      else if (tool.kind === 'doubt') this.doubts.add(tool.why);
      else if (tool.kind === 'witness') {
        const text = this.#setting.phrasing.argument(tool.term, scope.names);
        const isBuilt = tool.term.kind === 'application' && !this.#symbols.sort(tool.term.type);
        if (text !== undefined && tool.term.kind !== 'variable' && tool.term.kind !== 'lambda' && !isGiven)
          lists.intro.push(`exI[of _ ${text}]`);
        else if ((text === undefined && isBuilt && !hasRules) || (tool.term.kind === 'lambda' && !isGiven))
          this.doubts.add('it builds a witness that the automation does not find');
      } else if (tool.kind !== 'instance') lists[tool.kind].push(tool.name);
      else {
        const text = this.tools.instance(tool, scope.names);
        if (text === undefined) traits.add('quantifiers');
        // The prover may have the summands in another order than Isabelle.
        else if (tool.terms.some((term) => term && hasSum(term))) traits.add('products');
        lists[text === undefined ? tool.otherwise : 'fact'].push(
          text ?? this.tools.partialInstance(tool, scope.names),
        );
      }
    }
    if (lists.fact.length > 0) traits.add('instances');
    const [intro, elim, metis] = [lists.intro, lists.elim, lists.metis].map(distinct);
    // A chained fact keeps its type variables, so the simplifier could not use a law of a class that way.
    const { ambient } = this.common;
    const hasLaws = traits.has('laws');
    const kit = {
      simp: distinct([
        ...lists.simp,
        ...(hasLaws ? ambient : []),
        ...simp,
        ...(traits.has('functions') ? ['fun_eq_iff'] : []),
      ]),
      split,
      del,
      intro,
      elim,
      metis,
      traits,
    };
    return { kit, instances: distinct([...(hasLaws ? [] : ambient), ...lists.fact]) };
  }

  /** A term for each thing that the conclusion says to exist, if the sketch has just those and they are not all variables. */
  witnesses(sketch: Sketch, scope: Scope): readonly string[] {
    const { sought } = this.common;
    const terms = distinct(
      this.toolsOf(sketch, scope).flatMap((tool) =>
        tool.kind === 'witness' && sought.includes(tool.term.type) ? tool.term : [],
      ),
    );
    const texts = terms.flatMap(
      (term) => this.#setting.phrasing.argument(term, scope.names, this.common.traits.includes('sets')) ?? [],
    );
    const fits =
      texts.length === terms.length &&
      sameItems(
        terms.map(({ type }) => type),
        sought,
      );
    return fits && terms.some(({ kind }) => kind !== 'variable') ? texts : [];
  }
}
