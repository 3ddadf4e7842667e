/**
 * The summary of a function that makes trees from trees: which invariants it keeps, where the elements of its result
 * come from, and how they are bounded. It is found at once for each form of the result and each part of that, as a
 * proof along the function's recursion needs all those claims together.
 */
import { type Conjecture, conjecture } from '../../../trusted/logic/conjecture.ts';
import { and, equals } from '../../../trusted/logic/formulas.ts';
import { apply, lambda, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { arrow, BOOL, isArrow, type Type, uncurry } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { CONTRACTS } from '../../tuning.ts';
import { type Atom, compared, isTrue } from '../contracts/atoms.ts';
import { Table } from '../contracts/table.ts';
import { listType, type ListType } from '../lists/list-type.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { firstSurviving, survivesNarrowing, tested } from '../plausibility.ts';
import { type Elements, elementsOf, invariantsOf, keysOf } from './tree-words.ts';

/** One form of a call's result, such as `Just (least, rest)`: the premise that it has that form, and its parts. */
interface Outcome {
  readonly given: readonly Term[];
  readonly parts: readonly Term[];
}

/** Claims of which the first that holds is taken, under the fewest of the premises. */
interface Question {
  readonly claims: readonly Term[];
  readonly premises: readonly Term[];
}

export function summaryOf(
  context: Context,
  words: Vocabulary,
  call: Term,
  tree: Type,
): readonly Conjecture[] {
  const summary = new Summary(context, words, call, tree);
  return outcomesOf(context, call).flatMap((outcome) => summary.of(outcome));
}

function outcomesOf({ symbols, recursion }: Context, call: Term): readonly Outcome[] {
  const namer = new Namer([call]);
  const patterns = (type: Type): readonly Term[] =>
    !recursion.holdsRecursive(type) || recursion.isRecursive(type)
      ? [namer.fresh(undefined, type)]
      : symbols
          .constructors(type)
          .flatMap((constructor) =>
            uncurry(constructor.type).from.reduce<readonly Term[]>(
              (heads, field) => patterns(field).flatMap((each) => heads.map((head) => apply(head, [each]))),
              [constructor],
            ),
          );
  if (recursion.isRecursive(call.type)) return [{ given: [], parts: [call] }];
  return patterns(call.type)
    .slice(0, CONTRACTS.outcomes)
    .map((pattern) => ({ given: [equals(call, pattern)], parts: pattern.variables }));
}

class Summary {
  readonly #context: Context;
  readonly #words: Vocabulary;
  readonly #call: Term;
  readonly #tree: Type;
  readonly #trees: readonly Variable[];
  readonly #invariants: readonly Term[];
  readonly #elements: Elements | undefined;

  constructor(context: Context, words: Vocabulary, call: Term, tree: Type) {
    this.#context = context;
    this.#words = words;
    this.#call = call;
    this.#tree = tree;
    this.#trees = call.variables.filter(({ type }) => type === tree);
    this.#invariants = invariantsOf(context, words, tree);
    this.#elements = elementsOf(context, words, tree);
  }

  of(outcome: Outcome): readonly Conjecture[] {
    const { given, parts } = outcome;
    const trees = parts.filter(({ type }) => type === this.#tree);
    const forests = this.#call.variables.filter(
      ({ type }) => listType(this.#context.symbols, type)?.element === this.#tree,
    );
    const valid = this.#invariants.flatMap((each) => [
      ...this.#trees.map((tree) => apply(each, [tree])),
      ...forests.map((forest) => this.#words.all(each, forest)),
    ]);
    const apart = this.#separations();
    const sequence = this.#concatenation(outcome);
    const questions = [
      ...this.#invariants.flatMap((each) =>
        trees.map((tree) => ({ claims: [apply(each, [tree])], premises: [...valid, ...apart] })),
      ),
      ...trees.flatMap((tree) => this.#bounds(tree, outcome).map((claims) => ({ claims, premises: valid }))),
    ];
    return [
      ...(sequence ? [sequence] : this.#origins(outcome)),
      ...trees.flatMap((tree) => this.#segment(given, tree, valid)),
      ...this.#answers(given, questions, [[], valid]),
    ];
  }

  #answers(
    given: readonly Term[],
    questions: readonly Question[],
    samples: readonly (readonly Term[])[],
  ): readonly Conjecture[] {
    if (questions.length === 0) return [];
    const atoms = (formulas: readonly Term[]): readonly Atom[] => formulas.map((each) => isTrue(each));
    const all = questions.flatMap(({ claims, premises }) => [...claims, ...premises]);
    const table = new Table(this.#context, given, atoms(all));
    for (const premises of samples) table.sample(premises);
    return questions.flatMap(({ claims, premises }) => {
      for (const claim of claims) {
        const found = table.premisesFor(isTrue(claim), atoms(premises), CONTRACTS.premises);
        if (found && !this.#forcesLeaf(found)) return conjecture([...given, ...found], claim);
      }
      return [];
    });
  }

  /** Bounds on both sides of one number are met by the empty tree alone. */
  #forcesLeaf(premises: readonly Term[]): boolean {
    const leaf = this.#context.symbols.constructors(this.#tree).find(({ type }) => !isArrow(type));
    return (
      !!leaf &&
      premises.length > 1 &&
      this.#trees.some((tree) => tested(this.#context, premises, equals(tree, leaf)) !== 'false')
    );
  }

  /** That it keeps the elements in their order: `cut k t = (l, r) ⟹ keys t = keys l ++ keys r`. */
  #concatenation({ given, parts }: Outcome): Conjecture | undefined {
    const { view, type } = this.#elements ?? {};
    if (!view) return undefined;
    const { nil, onto } = listType(this.#context.symbols, uncurry(view.type).to) as ListType;
    const listed = (terms: readonly Term[]): Term =>
      terms.reduceRight((rest, each) => {
        if (each.type !== this.#tree) return each.type === type ? onto(each, rest) : rest;
        return rest === nil ? apply(view, [each]) : this.#words.join(apply(view, [each]), rest);
      }, nil);
    const sides = (from: readonly Term[], to: readonly Term[]): readonly [Term, Term] =>
      given.length > 0 ? [listed(from), listed(to)] : [listed(to), listed(from)];
    return [this.#trees, this.#call.variables]
      .flatMap((from) =>
        [parts, parts.toReversed()].map((to) => conjecture(given, equals(...sides(from, to)))),
      )
      .find((claim) => survivesNarrowing(this.#context, claim));
  }

  /** That a tree of the result holds the elements to one side of a position: `cut i t = (l, r) ⟹ items l = take i (items t)`. */
  #segment(given: readonly Term[], part: Term, valid: readonly Term[]): readonly Conjecture[] {
    const view = this.#elements?.view;
    const [whole, other] = this.#trees;
    if (!view || !whole || other) return [];
    const [own, all] = [part, whole].map((tree) => apply(view, [tree]));
    const segments = this.#call.variables
      .filter(({ type }) => this.#context.symbols.sort(type))
      .flatMap((i) =>
        this.#words.functions(arrow([i.type, all.type], all.type)).map((f) => apply(f, [i, all])),
      );
    return firstSurviving(
      this.#context,
      segments.flatMap((segment) =>
        [[], valid].map((premises) => conjecture([...given, ...premises], equals(own, segment))),
      ),
    );
  }

  /** That what holds of the arguments' elements holds of the result's, and perhaps conversely. */
  #origins({ given, parts }: Outcome): readonly Conjecture[] {
    const elements = this.#elements;
    if (!elements) return [];
    const p = new Namer([this.#call, ...parts]).fresh('p', arrow([elements.type], BOOL));
    const of = (terms: readonly Term[]): readonly Term[] =>
      terms.flatMap((each) => {
        if (each.type === this.#tree) return elements.all(p, each);
        if (each.type === elements.type) return apply(p, [each]);
        return listType(this.#context.symbols, each.type)?.element === elements.type
          ? this.#words.all(p, each)
          : [];
      });
    const [premises, claims] = [of([...this.#call.variables, ...this.#assembled(elements.type)]), of(parts)];
    const sources = given.length === 0 ? [premises, of(this.#trees)] : [];
    const equation = firstSurviving(
      this.#context,
      claims.flatMap((claim) => sources.map((some) => conjecture([], equals(claim, and(some))))),
    );
    if (equation.length > 0) return equation;
    const converse = [...claims, ...of(this.#call.variables.filter(({ type }) => type === elements.type))];
    const questions = [
      ...claims.map((claim) => ({ claims: [claim], premises })),
      ...of(this.#trees).map((claim) => ({ claims: [claim], premises: converse })),
    ];
    return this.#answers(given, questions, [[], premises]);
  }

  /** The element that the arguments make up, as a key and a value do. */
  #assembled(type: Type): readonly Term[] {
    const { symbols, recursion } = this.#context;
    if (!recursion.isRecord(type)) return [];
    const [constructor] = symbols.constructors(type);
    const unused = [...this.#call.variables];
    const fields = uncurry(constructor.type).from.flatMap((field) => {
      const index = unused.findIndex((each) => each.type === field);
      return index < 0 ? [] : unused.splice(index, 1);
    });
    const element = apply(constructor, fields);
    return isArrow(element.type) ? [] : [element];
  }

  /** For each number at hand and each side of it, that the keys of a tree lie there. The strict bound comes first. */
  #bounds(tree: Term, { parts }: Outcome): readonly (readonly Term[])[] {
    return [...this.#call.variables, ...parts].flatMap((pivot) => this.#sidesOf(pivot, tree));
  }

  #sidesOf(pivot: Term, tree: Term): readonly (readonly Term[])[] {
    const elements = this.#elements;
    if (!elements) return [];
    const x = new Namer([pivot, tree]).fresh('x', elements.type);
    const own = pivot.type === x.type ? keysOf(this.#context, pivot) : undefined;
    return keysOf(this.#context, x).flatMap((key, i) => {
      const number = own?.[i] ?? pivot;
      if (number.type !== key.type) return [];
      return [
        [key, number],
        [number, key],
      ].map(([a, b]) =>
        (['less', 'atMost'] as const).map((name) => elements.all(lambda([x], compared(name, a, b)), tree)),
      );
    });
  }

  /** That the trees which it is given lie to one side of each other, or of an element. The weaker come first. */
  #separations(): readonly Term[] {
    const elements = this.#elements;
    const [first, second] = this.#trees;
    if (!elements || !first) return [];
    const x = new Namer([this.#call]).fresh('x', elements.type);
    const around = this.#trees.flatMap((tree) =>
      this.#call.variables.flatMap((pivot) => this.#sidesOf(pivot, tree)),
    );
    const between = (second ? this.#sidesOf(x, second) : []).map((claims) =>
      claims.map((each) => elements.all(lambda([x], each), first)),
    );
    return [...around, ...between].flatMap((claims) => claims.toReversed());
  }
}
