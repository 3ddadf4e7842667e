/**
 * What a parser's result says of its input, in the goal's terms: `term ts = Just (e, rest)` gives
 * `numbers ts = leaves e ++ numbers rest`. Each of the mutual parsers gets such a claim, for one induction along them.
 */
import { operate } from '../../../arithmetic/terms.ts';
import type { FunctionEntry } from '../../../trusted/kernel/index.ts';
import { type Conjecture, conjecture } from '../../../trusted/logic/conjecture.ts';
import { and, equals } from '../../../trusted/logic/formulas.ts';
import { Names } from '../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  type Constant,
  lambda,
  subterms,
  type Term,
  type Variable,
} from '../../../trusted/logic/terms.ts';
import { BOOL, isArrow, type Type, uncurry } from '../../../trusted/logic/types.ts';
import { isRecursiveCall } from '../../blockers.ts';
import { negation } from '../../conjecture.ts';
import type { Context } from '../../context.ts';
import type { EGraph, ENode } from '../../smt/egraph.ts';
import { isLogical } from '../../smt/triggers.ts';
import { patternsOf } from '../../termination/remainders.ts';
import { generalCall } from '../../termination/size-laws.ts';
import { ROUND_TRIPS } from '../../tuning.ts';
import { compared } from '../contracts/atoms.ts';
import type { Guess } from '../contracts/contracts.ts';
import { survivesNarrowing } from '../plausibility.ts';
import { listType, type ListType } from '../lists/list-type.ts';
import { Reach } from './streams.ts';

/** `call = Just (value, rest)`, where the call's arguments are the input and some states. */
interface Success {
  readonly call: Term;
  readonly premise: Term;
  readonly input: Variable;
  readonly states: readonly Variable[];
  readonly value: Variable;
  readonly rest: Variable;
}

/** For the parsers under a call that has succeeded in a branch, on an input of which nothing is known. */
export function resultLaws(context: Context, graph: EGraph, parser: ENode, goal: Reach): readonly Guess[] {
  const { symbols } = context;
  const pair =
    parser.root.value?.args.length === 1 ? parser.root.value.args[0].root.value : parser.root.value;
  const input = parser.args.findLast(
    ({ term }) => listType(symbols, term.type) && pair?.args.some((field) => field.term.type === term.type),
  );
  const value = pair?.args.find((field) => field.term.type !== input?.term.type);
  if (!input || !value || pair?.args.length !== 2 || input.root.oldest.term.kind !== 'variable') return [];
  const stream = listType(symbols, input.term.type) as ListType;
  const [ofValue, ofInput] = [value, input].map((node) => observersOf(graph, node, parser));
  const reach = new Reach(symbols, parser.symbol);
  const successes = reach.functions.flatMap((head) => successOf(context, head as Constant, stream) ?? []);
  const whole = lambda([input.root.oldest.term], input.root.oldest.term);
  const claimsOf = (observer: Term, success: Success): readonly Conjecture[] => {
    const before = success.states.flatMap((state) => viewsOf(context, observer, state).slice(0, 1));
    return viewsOf(context, observer, success.value).flatMap((seen) =>
      [whole, ...ofInput].flatMap((measure) =>
        claimsFor(context, success, { seen, before, measure }, goal, reach.marks(stream.element)),
      ),
    );
  };
  return ofValue.flatMap((observer) => {
    const all = successes.map((success) => claimsOf(observer, success));
    const firsts = all.map((claims) => claims.findIndex((each) => survivesNarrowing(context, each)));
    // Tests seldom reach the inner parsers, whose bound is as weak as that of the parsers which they call back.
    const weakest = symbols.sort(uncurry(observer.type).to) ? Math.max(...firsts) : 0;
    return successes.flatMap(({ call }, i) => {
      const law = firsts[i] >= 0 && (all[i][Math.max(firsts[i], weakest)] ?? all[i][firsts[i]]);
      return law ? { conjecture: law, call } : [];
    });
  });
}

/** The outermost functions that the branch applies to a value alone. A predicate is as the goal needs it. */
function observersOf(graph: EGraph, subject: ENode, parser: ENode): readonly Term[] {
  const calls = graph.nodes.filter(({ term, entry, depth, symbol }) => {
    const [v, other] = term.variables;
    const isPlain = entry?.kind === 'function' && !isLogical(entry) && !isArrow(term.type) && depth < 1;
    return (
      isPlain &&
      v &&
      !other &&
      graph.find(v)?.root === subject.root &&
      symbol !== parser.symbol &&
      !graph.nodes.some((each) => each.root === parser.root && subterms(term).has(each.term))
    );
  });
  const isOutermost = (node: ENode): boolean =>
    !calls.some((other) => other.id < node.id && other.root === node.root) &&
    !calls.some((other) => other.args.some(({ root }) => root === node.root));
  return calls
    .filter(isOutermost)
    .slice(0, ROUND_TRIPS.observers)
    .map(({ term, truth }) =>
      lambda(
        term.variables,
        truth === true && subject.term.type !== parser.args.at(-1)?.term.type ? negation(term) : term,
      ),
    );
}

function successOf(context: Context, head: Constant, stream: ListType): Success | undefined {
  if (!isRecursiveCall(context, head)) return undefined;
  const call = generalCall(context.symbols.headEntry(head) as FunctionEntry, head);
  const params = argsOf(call) as readonly Variable[];
  const input = params.findLast(({ type }) => type === stream.type);
  const pattern = patternsOf(context, call.type, new Names([call])).find(
    ({ variables }) => variables.length === 2,
  );
  const rest = pattern?.variables.findLast(({ type }) => type === stream.type);
  const value = pattern?.variables.find((each) => each !== rest);
  if (!input || !pattern || !rest || !value) return undefined;
  return {
    call,
    premise: equals(call, pattern),
    input,
    states: params.filter((each) => each !== input),
    value,
    rest,
  };
}

/** An observer at a value, or what it makes of a part that has the value's type: `concatMap leaves kids`. */
function viewsOf({ symbols }: Context, observer: Term, value: Variable): readonly Term[] {
  const [domain, result] = (observer.type as Type & { readonly args: readonly Type[] }).args;
  if (domain === value.type) return [apply(observer, [value])];
  const isView = ({ type, variables, loose }: Term): boolean =>
    type === result && loose === 0 && variables.length === 1 && variables[0].type === value.type;
  const bodies = new Reach(symbols, observer).functions.flatMap(
    (each) => (symbols.headEntry(each) as FunctionEntry).clauses,
  );
  const parts = bodies.flatMap(({ body }) => [...subterms(body)].reverse()).filter(isView);
  const around = symbols.datatype(domain)
    ? symbols
        .constructors(domain)
        .filter(({ type }) => isArrow(type) && type.args[0] === value.type && type.args[1] === domain)
    : [];
  return [
    ...parts.slice(0, 1).map((part) => apply(lambda(part.variables, part), [value])),
    ...around.map((constructor) => apply(observer, [apply(constructor, [value])])),
  ];
}

/** What an observer sees of the value, and of the states before the call; and a function of the input. */
interface Observations {
  readonly seen: Term;
  readonly before: readonly Term[];
  readonly measure: Term;
}

/** The strongest first. */
function claimsFor(
  context: Context,
  { premise, input, rest }: Success,
  { seen, before, measure }: Observations,
  goal: Reach,
  marks: readonly Term[],
): readonly Conjecture[] {
  const [given, left] = [input, rest].map((each) => apply(measure, [each]));
  const { type } = seen;
  if (type === BOOL)
    return given === input
      ? [conjecture([premise], seen), conjecture([premise, ...before], seen)]
      : given.type === BOOL
        ? [conjecture([premise, ...before, given], and([seen, left]))]
        : [];
  if (given.type !== type) return [];
  if (context.symbols.sort(type)) {
    const sum = (terms: readonly Term[]): Term => terms.reduce((a, b) => operate('add', a, b));
    const [after, total] = [sum([seen, left]), sum([...before, given])];
    const bounds = [equals(after, total), compared('atMost', after, total), compared('atMost', total, after)];
    return bounds.map((each) => conjecture([premise], each));
  }
  const [append, list] = [goal.append(type), listType(context.symbols, type)];
  if (!append || !list) return [];
  const joined = (terms: readonly Term[]): Term =>
    terms.reduceRight((tail, head) => apply(append, [head, tail]));
  const ends = [left, ...(given === input ? marks.map((mark) => apply(list.cons, [mark, left])) : [])];
  return ends.map((end) => conjecture([premise], equals(joined([...before, given]), joined([seen, end]))));
}
