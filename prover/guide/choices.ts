/** What can be done to a goal, by the texts that the user picks from. */
import type { Blocker } from '../search/blockers.ts';
import { isQuantified } from '../search/conjecture.ts';
import type { Context } from '../search/context.ts';
import type { Scheme } from '../search/induction/principle.ts';
import { schemes } from '../search/induction/schemes.ts';
import { onMeasure, structural } from '../search/induction/structural.ts';
import { Namer } from '../search/naming.ts';
import { replaceIn } from '../search/occurrences.ts';
import { formulasOf, groundFacts, type Sequent } from '../search/sequent.ts';
import { hasAtoms } from '../search/sketch.ts';
import { optionalSplits } from '../search/tactics/splitting.ts';
import type { Notation } from '../surface/surface.ts';
import { fieldsFor } from '../trusted/kernel/index.ts';
import { type Conjecture, conjecture } from '../trusted/logic/conjecture.ts';
import { Names } from '../trusted/logic/substitution.ts';
import { apply, subterms, type Term, type Variable } from '../trusted/logic/terms.ts';
import { BOOL, isArrow, uncurry } from '../trusted/logic/types.ts';

const MOST = 24;

/** The first of those with one text stands for them all. */
function byText<T>(items: readonly T[], text: (item: T) => string): ReadonlyMap<string, T> {
  const all = new Map<string, T>();
  for (const item of items) if (all.size < MOST && !all.has(text(item))) all.set(text(item), item);
  return all;
}

/** The goal with a new variable for the term. Hypotheses with quantifiers are left behind. */
export function generalised(sequent: Sequent, term: Term): readonly [Conjecture, Variable] {
  const v = new Namer(formulasOf(sequent)).fresh(undefined, term.type);
  const [conclusion, ...premises] = replaceIn([sequent.conclusion, ...groundFacts(sequent)], term, v);
  return [conjecture(premises, conclusion), v];
}

export class Choices {
  readonly #context: Context;
  readonly #notation: Notation;
  readonly #sequent: Sequent;
  /** Those of the conclusion first. */
  readonly #parts: readonly Term[];

  constructor(context: Context, notation: Notation, sequent: Sequent) {
    [this.#context, this.#notation, this.#sequent] = [context, notation, sequent];
    const formulas = formulasOf(sequent).filter((formula, i) => i === 0 || !isQuantified(formula));
    this.#parts = [...new Set(formulas.flatMap((formula) => [...subterms(formula)]))].filter(
      ({ loose }) => loose === 0,
    );
  }

  get inductions(): ReadonlyMap<string, Scheme> {
    const variables = this.#parts.filter((part) => part.kind === 'variable');
    const all = [...schemes(this.#context, this.#sequent), ...variables.flatMap((v) => this.#on(v))];
    return byText(all, ({ fact, args }) =>
      'constant' in fact ? `the calls of ${this.#text(apply(fact.constant, args))}` : this.#text(args[0]),
    );
  }

  get splits(): ReadonlyMap<string, Blocker> {
    const { symbols } = this.#context;
    const others = this.#parts
      .filter((part) => symbols.datatype(part.type) && symbols.headEntry(part)?.kind !== 'constructor')
      .filter((part) => !formulasOf(this.#sequent).includes(part))
      .toSorted((a, b) => a.size - b.size)
      .map((subject) => ({ subject, hints: [] }));
    return byText([...optionalSplits(this.#context, this.#sequent), ...others], ({ subject }) =>
      this.#text(subject),
    );
  }

  /** Those after which the goal survives testing come first. */
  get generalisations(): ReadonlyMap<string, Term> {
    const { symbols, tester } = this.#context;
    const terms = [...subterms(this.#sequent.conclusion)]
      .filter(
        ({ kind, loose, type }) => kind === 'application' && loose === 0 && type !== BOOL && !isArrow(type),
      )
      .filter((term) => symbols.headEntry(term)?.kind !== 'constructor')
      .slice(0, MOST);
    const survivors = (hasAtoms(this.#context, this.#sequent) ? [] : terms).filter((term) => {
      const [{ premises, conclusion }] = generalised(this.#sequent, term);
      return tester.test(premises, conclusion) !== 'false';
    });
    return byText([...survivors, ...terms], (term) => this.#text(term));
  }

  #on(v: Variable): readonly Scheme[] {
    const { symbols } = this.#context;
    if (symbols.sort(v.type)) return [onMeasure(v)];
    if (!symbols.datatype(v.type)) return [];
    const hints = symbols
      .constructors(v.type)
      .map((constructor) =>
        fieldsFor(constructor, uncurry(constructor.type).from, new Names([v])).map(({ name }) => name),
      );
    return structural(this.#context, { subject: v, hints });
  }

  #text(term: Term): string {
    return this.#notation.term(term).text;
  }
}
