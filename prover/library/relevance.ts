/** Which lemmas speak of what a goal reaches. */
import type { Declaration } from '../trusted/dependencies.ts';
import { domainOf } from '../trusted/kernel/index.ts';
import { caseName } from '../trusted/logic/formulas.ts';
import { subterms, type Term } from '../trusted/logic/terms.ts';

const mentioned = new WeakMap<Term, readonly string[]>();

/** The program's constants in a formula. Their names have a dot, and those of the logic have none. */
export function constantsOf(formula: Term): readonly string[] {
  let names = mentioned.get(formula);
  if (!names) {
    const all = [...subterms(formula)].flatMap((part) => (part.kind === 'constant' ? [part.name] : []));
    mentioned.set(formula, (names = all.filter((name) => name.includes('.'))));
  }
  return names;
}

export class Scope {
  /** Predicates are among them. */
  readonly functions: ReadonlySet<string>;
  readonly #constants: ReadonlySet<string>;

  constructor(reached: readonly Declaration[]) {
    this.functions = new Set(
      reached.flatMap(({ kind, name }) => (kind === 'function' || kind === 'predicate' ? [name] : [])),
    );
    this.#constants = new Set(
      reached.flatMap((each) =>
        each.kind === 'datatype'
          ? [caseName(each.name), ...each.constructors.map(({ name }) => name)]
          : [each.name, ...(each.kind === 'function' ? [domainOf(each).name] : [])],
      ),
    );
  }

  /** Whether the formula mentions nothing else. */
  covers(formula: Term): boolean {
    return constantsOf(formula).every((name) => this.#constants.has(name));
  }

  /** Whether it also mentions one of the functions, and so says something that the logic does not know. */
  concerns(formula: Term): boolean {
    return this.covers(formula) && constantsOf(formula).some((name) => this.functions.has(name));
  }

  overlaps(functions: Iterable<string>): boolean {
    return [...functions].some((name) => this.functions.has(name));
  }
}
