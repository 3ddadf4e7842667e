/**
 * The words in which laws about lists are stated: `all`, `++` and `length`. They are the program's own functions,
 * recognised by their types and by tests, so that a law connects with what the program says.
 */
import { constantOf, type Signature } from '../../../trusted/logic/declarations.ts';
import { and, equals, not, or } from '../../../trusted/logic/formulas.ts';
import {
  apply,
  argsOf,
  type Constant,
  headOf,
  literal,
  type Term,
  variable,
} from '../../../trusted/logic/terms.ts';
import { arrow, BOOL, isArrow, type Type, type TypeVariable, uncurry } from '../../../trusted/logic/types.ts';
import { operate } from '../../../arithmetic/terms.ts';
import type { Context } from '../../context.ts';
import { matchType } from '../../matching.ts';
import { reachedBy } from '../../predicates/atoms.ts';
import { Terminator } from '../../termination/terminator.ts';
import { type Reach, reachOf } from '../containers/calls.ts';
import { Observers } from '../containers/observers.ts';
import { ContainerTypes } from '../containers/types.ts';
import { tested } from '../plausibility.ts';
import {
  defineColumn,
  defineLength,
  defineMember,
  definePairwise,
  defineTotal,
  defineWithKey,
} from './measures.ts';
import { defineAppend, listType, type ListType } from './list-type.ts';

export class Vocabulary {
  readonly #context: Context;
  readonly #formula: Term;
  readonly #names: readonly string[];
  /** By the type that was asked for, which no two of the words share. */
  readonly #found = new Map<Type, Term | undefined>();
  readonly #invented = new Set<Term>();
  #reach: Reach | undefined;

  /** The words are looked for among the functions that the formula reaches. */
  constructor(context: Context, formula: Term) {
    this.#context = context;
    this.#formula = formula;
    this.#names = [...new Set(reachedBy(context.symbols, formula).map(({ name }) => name))];
  }

  /** The recursive calls and the other applications under the formula. */
  get reach(): Reach {
    return (this.#reach ??= reachOf(this.#context.symbols, this.#formula));
  }

  /** The functions that can have a type. */
  functions(wanted: Type): readonly Term[] {
    return this.#instances(({ type }, types) => matchType(type, wanted, { terms: new Map(), types }));
  }

  /** The functions that take a value of a type, and nothing else, to a list. */
  views(from: Type): readonly Term[] {
    return this.#instances(
      ({ type }, types) =>
        isArrow(type) &&
        type.args[0].kind === 'named' &&
        matchType(type.args[0], from, { terms: new Map(), types }),
    ).filter(({ type }) => isArrow(type) && listType(this.#context.symbols, type.args[1]));
  }

  /** That a predicate holds of each element of a list or a tree. If the program cannot say that, the prover defines it. */
  all(predicate: Term, whole: Term): Term {
    const { symbols } = this.#context;
    const own = this.#allOf(whole.type);
    if (own) return apply(own, [predicate, whole]);
    const containers = new ContainerTypes(symbols, uncurry(predicate.type).from[0], this.reach.terms);
    const terminator = new Terminator(this.#context, () => false);
    const formula = new Observers(symbols, containers, terminator).all(predicate, whole);
    this.#invented.add(headOf(formula));
    return formula;
  }

  isAll(term: Term): boolean {
    const [predicate, whole] = argsOf(term);
    if (!whole || term.type !== BOOL || !isArrow(predicate.type)) return false;
    return this.#invented.has(headOf(term)) || headOf(term) === this.#allOf(whole.type);
  }

  /** For a list type. If the program has no `++`, the prover defines it. */
  join(left: Term, right: Term): Term {
    const { type } = left;
    const append = this.append(type) ?? defineAppend(this.#context, type);
    this.#found.set(arrow([type, type], type), append);
    return apply(append, [left, right]);
  }

  /** The program's, or the one that `join` has defined. */
  append(type: Type): Term | undefined {
    const [xs, ys] = [variable('xs', type), variable('ys', type)];
    return this.#find(type, arrow([type, type], type), (f, { element, nil, onto }) => {
      const x = variable('x', element);
      return [
        equals(apply(f, [nil, ys]), ys),
        equals(apply(f, [onto(x, xs), ys]), onto(x, apply(f, [xs, ys]))),
      ];
    });
  }

  length(type: Type, number: Type): Term | undefined {
    const xs = variable('xs', type);
    return this.#find(type, arrow([type], number), (f, { element, nil, onto }) => [
      equals(apply(f, [nil]), literal(0n, number)),
      equals(
        apply(f, [onto(variable('x', element), xs)]),
        operate('add', apply(f, [xs]), literal(1n, number)),
      ),
    ]);
  }

  /** The length of a list, as a number of some sort. If the program has no such function, the prover defines it. */
  size(whole: Term, number: Type): Term {
    const length = this.length(whole.type, number) ?? defineLength(this.#context, whole.type, number);
    this.#found.set(length.type, length);
    return apply(length, [whole]);
  }

  /** The sum of a number over the elements of a list. The prover defines it. */
  total(weight: Term, whole: Term): Term {
    return apply(defineTotal(this.#context, whole.type, uncurry(weight.type).to), [weight, whole]);
  }

  /** That a value is an element of a list. If the program cannot say that, the prover defines it. */
  member(y: Term, whole: Term): Term {
    const head = this.memberOf(whole.type) ?? defineMember(this.#context, whole.type);
    this.#found.set(head.type, head);
    return apply(head, [y, whole]);
  }

  /** The program's, or the one that `member` has defined. */
  memberOf(type: Type): Term | undefined {
    const { element } = listType(this.#context.symbols, type) ?? {};
    if (!element) return undefined;
    const [a, x, xs] = [variable('a', element), variable('x', element), variable('xs', type)];
    return this.#find(type, arrow([element, type], BOOL), (f, { nil, onto }) => [
      not(apply(f, [a, nil])),
      equals(apply(f, [a, onto(x, xs)]), or([equals(a, x), apply(f, [a, xs])])),
    ]);
  }

  /** That each element of a list is related to all the later ones. The prover defines it. */
  pairwise(relation: Term, whole: Term): Term {
    const type = arrow([relation.type, whole.type], BOOL);
    const all = (predicate: Term, rest: Term): Term => this.all(predicate, rest);
    const head = this.#found.get(type) ?? definePairwise(this.#context, whole.type, all);
    this.#found.set(type, head);
    return apply(head, [relation, whole]);
  }

  /** Defines one of the prover's measures that a stored proof mentions. */
  restore({ name, type }: Constant): void {
    const { from, to } = uncurry(type);
    const [first, second] = from.map((each, i) => variable(`x${i}`, each));
    const [, stem, index] = /^(column|withKey)(\d)/.exec(name) ?? [];
    if (stem === 'column') defineColumn(this.#context, first.type, Number(index), to);
    else if (stem) defineWithKey(this.#context, to, Number(index));
    else if (!second) defineLength(this.#context, first.type, to);
    else if (to !== BOOL) defineTotal(this.#context, second.type, to);
    else if (name.startsWith('member')) defineMember(this.#context, second.type);
    else this.pairwise(first, second);
  }

  /** The functions that fit, at the types which that gives to their parameters. */
  #instances(fits: (entry: Signature, types: Map<TypeVariable, Type>) => boolean): readonly Term[] {
    return this.#names.flatMap((name) => {
      const entry = this.#context.symbols.entry(name);
      const types = new Map<TypeVariable, Type>();
      if (entry?.kind !== 'function' || !fits(entry, types)) return [];
      return constantOf(
        entry,
        entry.typeParams.map((each) => types.get(each) ?? each),
      );
    });
  }

  #allOf(type: Type): Term | undefined {
    const { element } = listType(this.#context.symbols, type) ?? {};
    if (!element) return undefined;
    const [p, x, xs] = [variable('p', arrow([element], BOOL)), variable('x', element), variable('xs', type)];
    return this.#find(type, arrow([p.type, type], BOOL), (f, { nil, onto }) => [
      apply(f, [p, nil]),
      equals(apply(f, [p, onto(x, xs)]), and([apply(p, [x]), apply(f, [p, xs])])),
    ]);
  }

  /** The first function that can have the wanted type, and that passes tests of the clauses which would define the word. */
  #find(type: Type, wanted: Type, clauses: (f: Term, list: ListType) => readonly Term[]): Term | undefined {
    const context = this.#context;
    const list = listType(context.symbols, type);
    if (!list || this.#found.has(wanted)) return this.#found.get(wanted);
    const found = this.functions(wanted).find((f) => tested(context, [], and(clauses(f, list))) === 'holds');
    this.#found.set(wanted, found);
    return found;
  }
}
