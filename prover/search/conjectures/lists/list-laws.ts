/** Reads the laws of lists off the stuck calls of an open branch. */
import type { FunctionEntry } from '../../../trusted/kernel/index.ts';
import { type Conjecture, conjecture, openUp } from '../../../trusted/logic/conjecture.ts';
import { and, equals, forall, implies } from '../../../trusted/logic/formulas.ts';
import { substitute } from '../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  headOf,
  lambda,
  literal,
  subterms,
  type Term,
  type Variable,
  variable,
} from '../../../trusted/logic/terms.ts';
import { arrow, BOOL, isArrow } from '../../../trusted/logic/types.ts';
import { isQuantified } from '../../conjecture.ts';
import type { Context } from '../../context.ts';
import { isInstance } from '../../matching.ts';
import { Namer } from '../../naming.ts';
import { simplified } from '../../simplifier.ts';
import type { EGraph, ENode } from '../../smt/egraph.ts';
import { inlined } from '../../unfolding.ts';
import { Abstraction } from '../contracts/abstraction.ts';
import type { Guess } from '../contracts/contracts.ts';
import { firstSurviving, survivesNarrowing } from '../plausibility.ts';
import { Frames } from './frames.ts';
import { congruence, fallibleMapping } from './mappings.ts';
import { pairwise } from './pairwise.ts';
import { listType, type ListType } from './list-type.ts';
import type { Vocabulary } from './vocabulary.ts';

/** A general call that waits for the list `xs`, and the other arguments that its recursion changes. */
interface Walk {
  readonly call: Term;
  readonly xs: Variable;
  readonly changing: readonly Term[];
}

export class ListLaws {
  readonly #context: Context;
  readonly #words: Vocabulary;
  /** By the kind of law and the call. */
  readonly #found = new Map<string, readonly Conjecture[]>();
  readonly #predicates = new Set<Term>();
  readonly #intermediates = new Set<Term>();

  constructor(context: Context, words: Vocabulary) {
    this.#context = context;
    this.#words = words;
  }

  /** Those of a joined list come before those of its parts. */
  about(graph: EGraph, stuck: readonly ENode[]): readonly Guess[] {
    const [context, words] = [this.#context, this.#words];
    const lists = [...new Set(stuck.flatMap((node) => [node, ...node.args]))]
      .filter(({ term }) => listType(context.symbols, term.type))
      .sort((a, b) => b.args.length - a.args.length);
    const ofPairs = lists.flatMap((list) => this.#pairwise(graph, list));
    const calls = stuck.filter(({ term }) => !this.isIntermediate(term));
    const bridges = this.#ofMembers(graph, calls);
    const laws = calls.flatMap((node) => [
      ...this.#ofJoined(graph, node),
      ...this.#ofElements(graph, node),
      ...this.#ofAccumulator(node),
      ...this.#ofEmptyEnd(node),
      ...this.#once('fallible', node.symbol, () => fallibleMapping(context, words, node.symbol)),
      ...calls.flatMap((other) => [...congruence(node, other), ...this.#ofHalves(node, other)]),
    ]);
    return [
      ...ofPairs,
      ...[...stuck.flatMap((node) => this.#ofSpentCounter(node)), ...laws, ...bridges].map((each) => ({
        conjecture: each,
      })),
      ...(bridges.length > 0 || calls.some(({ term, truth }) => truth && words.isAll(term))
        ? this.#aboutIdleParts(graph, calls)
        : []),
    ];
  }

  /**
   * Whether a term is a step towards a pairwise predicate, as `drop 1 xs` is in `and (zipWith (<) xs (drop 1 xs))`.
   * It needs no law of its own.
   */
  isIntermediate(term: Term): boolean {
    return [...this.#intermediates].some((each) => isInstance(term, each));
  }

  /** They restate calls by `all`, which pays where something is known of all elements. */
  #aboutIdleParts(graph: EGraph, calls: readonly ENode[]): readonly Guess[] {
    return calls.flatMap((node) => {
      // One such as `any` has its own law of monotonicity, and is not to be restated by another.
      const isQuantifier = node.term.type === BOOL && node.args.some(({ term }) => isArrow(term.type));
      const walk = isQuantifier || this.#isJoin(node) ? undefined : this.#walkOf(graph, node);
      if (!walk) return [];
      // A running minimum passes over many elements. A fold that builds a structure seldom does.
      const starts = argsOf(walk.call).filter((arg) => arg !== walk.xs && arg.type === node.term.type);
      const builds = starts.length > 0 && this.#context.recursion.holdsRecursive(node.term.type);
      if (builds || !walk.changing.every((arg) => starts.includes(arg))) return [];
      const laws = this.#once('idle', walk.call, () => this.#frames(walk).idle());
      return laws.map((each) => ({ conjecture: each }));
    });
  }

  #pairwise(graph: EGraph, list: ENode): readonly Guess[] {
    // Where one such predicate is made of another, the laws of that one will do.
    const isNew = (term: Term): boolean => {
      const parts = [...subterms(inlined(this.#context.symbols, term))];
      return [...this.#predicates].every(
        (known) => known === term || !parts.some((part) => isInstance(part, known)),
      );
    };
    const found = pairwise(this.#context, this.#words, graph, list, isNew);
    if (found) this.#predicates.add(found.predicate);
    for (const part of found ? subterms(inlined(this.#context.symbols, found.predicate)) : [])
      if (
        part.variables.length > 0 &&
        part.kind === 'application' &&
        listType(this.#context.symbols, part.type)
      )
        this.#intermediates.add(part);
    return found?.laws ?? [];
  }

  /** Where the program joins lists, they are looked for before a branch needs them. */
  #ofJoined(graph: EGraph, node: ENode): readonly Conjecture[] {
    const walk = node.blocker && this.#words.append(node.blocker.term.type) && this.#walkOf(graph, node);
    if (!walk) return [];
    const { call, xs, changing } = walk;
    const [counter, other] = changing;
    return this.#once('joined', call, () => {
      if (this.#isJoin(node)) return [associativity(node.symbol, xs)];
      if (!counter) return this.#frames(walk).joined();
      const isCounted = !other && counter.kind === 'variable' && this.#context.symbols.sort(counter.type);
      return isCounted ? this.#frames(walk).counted(counter) : [];
    });
  }

  /** Where a branch knows `∀y ∈ set xs. P y` of a list that some call waits for, the laws that say the same by `all`. */
  #ofMembers(graph: EGraph, calls: readonly ENode[]): readonly Conjecture[] {
    const context = this.#context;
    const types = new Set(calls.map(({ blocker }) => blocker?.term.type));
    const tests = graph.nodes
      .filter(({ term, truth }) => truth && isQuantified(term))
      .flatMap(({ term }) => openUp(inlined(context.symbols, term)).premises.slice(0, 1))
      .filter((test) => argsOf(test).length === 2 && headOf(test).kind === 'constant');
    return tests.flatMap((test) => {
      const params = argsOf(test).map(({ type }) => variable(types.has(type) ? 'xs' : 'y', type));
      const [xs, y] = ['xs', 'y'].map((name) => params.find((each) => each.name === name));
      if (!xs || !y || listType(context.symbols, xs.type)?.element !== y.type) return [];
      const [member, p] = [apply(headOf(test), params), variable('p', arrow([y.type], BOOL))];
      return this.#once('members', member, () => {
        const [all, holds] = [this.#words.all(p, xs), apply(p, [y])];
        const used = conjecture([all, member], holds);
        return survivesNarrowing(context, used)
          ? [used, conjecture([forall([y], implies([member], holds))], all)]
          : [];
      });
    });
  }

  /** A function that counts down along a list, and has reached 0, may still wait for the list: `drop 0 xs = xs`. */
  #ofSpentCounter({ symbol, args, blocker, term }: ENode): readonly Conjecture[] {
    const list = blocker?.term.type === term.type && listType(this.#context.symbols, term.type);
    const counter = args.find((arg) => this.#context.symbols.sort(arg.term.type));
    const zero = counter && literal(0n, counter.term.type);
    if (!list || args.length !== 2 || !zero || counter.root.value?.term !== zero) return [];
    const xs = variable('xs', term.type);
    const call = apply(
      symbol,
      args.map((arg) => (arg === counter ? zero : xs)),
    );
    const laws = [xs, list.nil].map((result) => conjecture([], equals(call, result)));
    return this.#once('spent', call, () => firstSurviving(this.#context, laws));
  }

  /** Two calls that cut one list in two: `dropWhile p xs = rest ⟹ xs = takeWhile p xs ++ rest`. */
  #ofHalves(front: ENode, back: ENode): readonly Conjecture[] {
    const { type } = front.term;
    const isPair =
      front.symbol !== back.symbol && front.symbol.type === back.symbol.type && front.args.length === 2;
    if (
      !isPair ||
      !listType(this.#context.symbols, type) ||
      front.args.some(({ root }, i) => root !== back.args[i].root)
    )
      return [];
    const namer = new Namer([]);
    const params = front.args.map(({ term }) => namer.fresh(undefined, term.type));
    const [whole, rest] = [params.find((each) => each.type === type), namer.fresh('rest', type)];
    if (!whole) return [];
    const [left, right] = [front, back].map(({ symbol }) => apply(symbol, params));
    const law = conjecture([equals(right, rest)], equals(whole, this.#words.join(left, rest)));
    return this.#once('halves', equals(left, right), () => firstSurviving(this.#context, [law]));
  }

  #ofEmptyEnd(node: ENode): readonly Conjecture[] {
    const end = this.#isJoin(node) ? node.args[1].root.value : undefined;
    const xs = variable('xs', node.term.type);
    return end?.args.length === 0 ? [conjecture([], equals(apply(node.symbol, [xs, end.term]), xs))] : [];
  }

  /** `all p (map f xs) = all (p . f) xs`, or else `all p xs ⟹ all p (take n xs)`. `node` is the outer call. */
  #ofElements(graph: EGraph, node: ENode): readonly Conjecture[] {
    const [context, words] = [this.#context, this.#words];
    const makers = words.isAll(node.term) ? [...node.args[1].root.members()] : [];
    return makers.flatMap((maker) => {
      const walk = this.#isJoin(maker) ? undefined : this.#walkOf(graph, maker);
      if (!walk) return [];
      const { call, xs } = walk;
      return this.#once('elements', call, () => {
        const { element, nil, onto } = listType(context.symbols, xs.type) as ListType;
        const namer = new Namer([call]);
        const [p, x] = [namer.fresh('p', node.args[0].term.type), namer.fresh('x', element)];
        const of = (list: Term): Term => words.all(p, substitute(call, new Map([[xs, list]])));
        const each = lambda([x], simplified(context, of(onto(x, nil))));
        const parts = simplified(context, and([of(nil), words.all(each, xs)]));
        const own = call.type === xs.type ? [words.all(p, xs)] : [];
        const claims = [
          ...[...own, ...(call.variables.some((v) => v !== xs && v.type === xs.type) ? [] : [parts])].map(
            (formula) => conjecture([], equals(of(xs), formula)),
          ),
          ...own.map((formula) => conjecture([formula], of(xs))),
        ];
        return firstSurviving(context, claims);
      });
    });
  }

  /** A loop that puts its results before an accumulator: `go t rest = go t [] ++ rest`. */
  #ofAccumulator({ symbol, args, term, entry }: ENode): readonly Conjecture[] {
    const { symbols, recursion } = this.#context;
    const { matched, constant, inspected } = recursion.shape(entry as FunctionEntry);
    const index = args.findIndex(
      (arg, i) => arg.term.type === term.type && constant[i] === false && !matched[i] && i !== inspected,
    );
    const { nil } = listType(symbols, term.type) ?? {};
    if (index < 0 || !nil || args[index].root.value?.term === nil) return [];
    const namer = new Namer([]);
    const params: readonly Term[] = args.map((arg, i) =>
      isArrow(arg.term.type) && arg.term.variables.length === 0
        ? arg.term
        : namer.fresh((entry as FunctionEntry).definition.params[i]?.name, arg.term.type),
    );
    const call = apply(symbol, params);
    const law = conjecture(
      [],
      equals(call, this.#words.join(apply(symbol, params.with(index, nil)), params[index])),
    );
    return this.#once('accumulator', call, () => firstSurviving(this.#context, [law]));
  }

  /** The list may be the tail of an argument. A predicate that the call is given becomes a variable, so that one law serves them all. */
  #walkOf(graph: EGraph, node: ENode): Walk | undefined {
    const { symbols, recursion } = this.#context;
    const { entry, args, blocker } = node;
    const list = blocker && listType(symbols, blocker.term.type);
    if (!list || list.element === BOOL || entry?.kind !== 'function' || entry.group.length === 0)
      return undefined;
    const isAwaited = ({ root }: ENode): boolean => root === blocker.root;
    const index = args.findIndex((arg) => isAwaited(arg) || arg.root.value?.args.some(isAwaited));
    const abstraction = new Abstraction(this.#context, graph);
    const predicate = arrow([list.element], BOOL);
    const call = abstraction.call(node, (arg, i) => {
      if (arg.term.type === predicate) return variable(`p${i || ''}`, predicate);
      return i === index && !isAwaited(arg) ? abstraction.call(arg.root.value as ENode) : undefined;
    });
    const xs = abstraction.generalised(blocker) as Variable;
    if (index < 0 || argsOf(call).some((arg, i) => i !== index && arg.variables.includes(xs)))
      return undefined;
    const { constant } = recursion.shape(entry);
    return { call, xs, changing: argsOf(call).filter((_, i) => i !== index && constant[i] === false) };
  }

  #isJoin({ symbol, term, args }: ENode): boolean {
    return args.length === 2 && symbol === this.#words.append(term.type);
  }

  #frames({ call, xs }: Walk): Frames {
    return new Frames(this.#context, this.#words, call, xs);
  }

  #once(kind: string, call: Term, find: () => readonly Conjecture[]): readonly Conjecture[] {
    const key = `${kind} ${lambda(call.variables, call).id}`;
    const laws = this.#found.get(key) ?? find();
    this.#found.set(key, laws);
    return laws;
  }
}

function associativity(append: Term, { type }: Term): Conjecture {
  const [xs, ys, zs] = ['xs', 'ys', 'zs'].map((name) => variable(name, type));
  const join = (a: Term, b: Term): Term => apply(append, [a, b]);
  return conjecture([], equals(join(join(xs, ys), zs), join(xs, join(ys, zs))));
}
