/** What an open branch would like to know: the results of its stuck calls, as the functions around them see those. */
import { caseAnalysis, type FunctionEntry } from '../../../trusted/kernel/index.ts';
import { equals } from '../../../trusted/logic/formulas.ts';
import { substituteTypes } from '../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  type Constant,
  headName,
  headOf,
  lambda,
  subterms,
  type Term,
  type Variable,
} from '../../../trusted/logic/terms.ts';
import { BOOL, isArrow, type Type, typeSubstitution, uncurry } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { reachedBy } from '../../predicates/atoms.ts';
import { EGraph, ENode } from '../../smt/egraph.ts';
import { CONTRACTS } from '../../tuning.ts';
import { flattens } from '../trees/tree-words.ts';
import { Abstraction, callsOn } from './abstraction.ts';

/** A general term whose value is unknown in the branch, such as `height (insert x t)`. */
export interface Target {
  readonly term: Term;
  readonly node: ENode;
  /** The stuck call within it. */
  readonly call: Term;
  /** Where the term is about a field of the call's result, the equation that names it: `parse s = Just (t, rest)`. */
  readonly premises: readonly Term[];
  /** The term with something else in the place of the result: an argument of the call, say. */
  readonly counterparts: readonly Term[];
  readonly abstraction: Abstraction;
  /** The nodes from the call up to the term. */
  readonly spine: ReadonlySet<ENode>;
}

/** The call itself is the last of its targets, as what is done with its result tells more. */
export function targetsOf(context: Context, graph: EGraph, stuck: ENode): readonly Target[] {
  const abstraction = new Abstraction(context, graph);
  const entry = stuck.entry as FunctionEntry;
  const {
    constant = [],
    matched = [],
    calls = [],
  } = entry.group.length === 0 ? {} : context.recursion.shape(entry);
  const isCounted = (i: number): boolean =>
    calls.some(({ patterns, conditions }) => conditions.some((each) => subterms(each).has(patterns[i])));
  const call = abstraction.call(stuck, (arg, i) => {
    const value = arg.root.value?.term;
    return value?.size === 1 &&
      (constant[i] || flattens(context, stuck.term) || (value.kind === 'literal' && isCounted(i)))
      ? value
      : undefined;
  });
  // Arguments that happen to be equal in the branch would make a law too narrow for any induction.
  if (!isLinear(call)) return [];
  // What a loop adds to its accumulator is what it gives when that starts empty.
  const [empty] = context.recursion.isRecursive(call.type)
    ? context.symbols.constructors(call.type).filter(({ type }) => !isArrow(type))
    : [];
  const afresh = argsOf(call).flatMap((arg, i) =>
    empty && arg.type === call.type && constant[i] === false && !matched[i]
      ? apply(headOf(call), argsOf(call).with(i, empty))
      : [],
  );
  const others = (type: Type): readonly Term[] =>
    [...call.variables, ...afresh].filter((each) => each.type === type);
  const start: Target = {
    term: call,
    node: stuck,
    call,
    premises: [],
    counterparts: others(call.type),
    abstraction,
    spine: new Set([stuck]),
  };

  const named = abstraction.copy();
  const shape = stuck.root.value && named.shape(stuck);
  const fields = named.variables.filter(
    ({ term }) => !call.variables.includes(term as Variable) && shape?.kind === 'application',
  );
  const parts = fields.map(({ term, node }): Target => {
    const premises = [equals(call, shape as Term)];
    return { ...start, term, node, premises, counterparts: others(term.type), abstraction: named };
  });
  const direct = observations(context, start, 1);
  // The selectors of a record name its fields well enough.
  const isSelected =
    direct.length > 0 &&
    context.symbols.datatype(call.type)?.constructors.length === 1 &&
    direct.length >= parts.length;
  return [
    ...direct,
    ...(isSelected ? [] : [...parts.flatMap((each) => observations(context, each, 1)), ...parts]),
    start,
  ];
}

/** Those of a plain function that is folded. The counterpart is what it gives where it has nothing to do. */
export function helperTargets(
  context: Context,
  graph: EGraph,
  node: ENode,
): readonly (Target & { readonly plain: Term })[] {
  const abstraction = new Abstraction(context, graph);
  const call = abstraction.call(node);
  if (!isLinear(call)) return [];
  const counterparts = plainResults(context, call).filter(({ type }) => type === call.type);
  return observations(
    context,
    { term: call, node, call, premises: [], counterparts, abstraction, spine: new Set([node]) },
    1,
  ).map((each) => ({ ...each, plain: counterparts[0] }));
}

function observations(context: Context, inner: Target, level: number): readonly Target[] {
  const { symbols, recursion } = context;
  if (level > CONTRACTS.observers || inner.term.type === BOOL || symbols.sort(inner.term.type)) return [];
  // What is done with an optional result is a case analysis, and the cases have targets of their own.
  if (!recursion.isRecursive(inner.term.type) && !recursion.isRecord(inner.term.type)) return [];
  const { root } = inner.node;
  // A result that is known to be empty shares its class with every other, and so with calls that never look at it.
  if (root.value?.args.length === 0) return [];
  const isWrapper = ({ entry, args, twin, term }: ENode): boolean =>
    entry?.kind === 'constructor' && !twin && args.length === 1 && recursion.isRecord(term.type);
  const outer = [
    ...callsOn(root).slice(0, CONTRACTS.observersOfValue),
    ...new Set(root.parents.filter(isWrapper)),
  ];
  context.effort.spend(outer.length);
  return outer.flatMap((node) => {
    if (
      [...inner.spine].some(
        ({ symbol }) => symbol === node.symbol && symbol === headOf(inner.call) && node.args.length > 2,
      ) ||
      inner.spine.has(node) ||
      node.replacement ||
      isAbbreviation(context, node)
    )
      return [];
    const abstraction = inner.abstraction.copy();
    const around = (hole: Term): Term =>
      abstraction.call(node, (arg) =>
        arg.root === root ? hole : arg.term.kind === 'literal' ? arg.term : undefined,
      );
    const spine = new Set([...inner.spine, node]);
    const target = {
      ...inner,
      term: around(inner.term),
      node,
      counterparts: inner.counterparts.map(around),
      abstraction,
      spine,
    };
    if (node.args.filter((arg) => arg.root === root).length > 1) return [];
    // A call that joins the result with another of its kind is of interest only to a function that is stuck on it.
    const joins =
      inner.term.type === node.term.type &&
      node.args.some(
        (arg) =>
          arg.root !== root && recursion.isRecursive(arg.term.type) && arg.term.type === node.term.type,
      );
    if (isWrapper(node)) return observations(context, target, level);
    if (!joins) return [target, ...observations(context, target, level + 1)];
    return (level > 1 ? [] : observations(context, target, CONTRACTS.observers)).filter(
      ({ node: observer, term }) =>
        observer.blocker?.root === node.root && term.type !== BOOL && node.blocker?.root === root,
    );
  });
}

function isLinear(call: Term): boolean {
  const leaves = (term: Term): readonly Term[] =>
    term.kind === 'variable' ? [term] : isArrow(term.type) ? [] : argsOf(term).flatMap(leaves);
  return new Set(leaves(call)).size === leaves(call).length;
}

function isAbbreviation({ symbols }: Context, { entry, expansion }: ENode): boolean {
  if (!expansion) return false;
  const { group, tree, definition } = entry as FunctionEntry;
  if (group.length > 0) return false;
  return tree.kind === 'clause'
    ? !caseAnalysis(symbols, definition.body)
    : tree.branches.length === 1 && expansion.args.length > 0;
}

/** What a plain function gives in those of its branches that need no field of an argument: often the argument as it is. */
function plainResults({ symbols }: Context, call: Term): readonly Term[] {
  const leaves = (term: Term): readonly Term[] => {
    const analysis = caseAnalysis(symbols, term);
    if (headName(term) === 'let') return leaves(apply(argsOf(term)[1], [argsOf(term)[0]]));
    if (!analysis) return term.kind === 'lambda' ? leaves(term.body) : term.loose === 0 ? [term] : [];
    return analysis.branches.flatMap((branch) =>
      branch.loose === 0 || branch.kind === 'lambda' ? leaves(branch) : [],
    );
  };
  const { definition } = symbols.headEntry(call) as FunctionEntry;
  const types = typeSubstitution(definition.typeParams, (headOf(call) as Constant).typeArgs);
  const body = apply(substituteTypes(lambda(definition.params, definition.body), types), argsOf(call));
  const [smallest] = leaves(body)
    .filter(({ variables }) => variables.length === call.variables.length)
    .sort((a, b) => a.size - b.size);
  return [...new Set([...(smallest ? [smallest] : []), ...call.variables])];
}

/** The plain functions under a term that build a recursive value in many ways, as one that rebalances a tree does. */
export function helpersUnder(context: Context, term: Term): readonly string[] {
  const { symbols, recursion } = context;
  return reachedBy(symbols, term)
    .filter((each) => {
      const entry = symbols.headEntry(each);
      const { from, to } = uncurry(each.type);
      const keepsType = recursion.isRecursive(to) && from.includes(to) && !from.some(isArrow);
      return (
        entry?.kind === 'function' &&
        entry.group.length === 0 &&
        keepsType &&
        !entry.clauses.some(({ body }) => symbols.headEntry(body)?.kind === 'unspecified') &&
        [...subterms(entry.definition.body)].some((part) => isChoice(context, part)) &&
        branchesOf(context, each) >= CONTRACTS.branches
      );
    })
    .map(({ name }) => name);
}

/** Of the plain function at the head of a term, with those of the plain functions by which it builds its result. */
export function branchesOf(context: Context, term: Term): number {
  const { symbols, recursion } = context;
  return [...subterms((symbols.headEntry(term) as FunctionEntry).definition.body)].reduce((sum, part) => {
    const inner = part.kind === 'constant' ? symbols.headEntry(part) : undefined;
    const isBuilder =
      inner?.kind === 'function' && inner.group.length === 0 && recursion.isRecursive(uncurry(part.type).to);
    return sum + (isBuilder ? branchesOf(context, part) - 1 : Number(isChoice(context, part)));
  }, 1);
}

function isChoice({ symbols }: Context, term: Term): boolean {
  return (caseAnalysis(symbols, term)?.branches.length ?? 0) > 1;
}

/** Whether a goal reaches a target's functions other than by way of the function that makes the value which they observe. */
export function isAskedFor(
  { symbols, recursion, effort }: Context,
  { spine, call, term }: Target,
  goal: Term,
): boolean {
  const makesValue = (constant: Term, { group }: FunctionEntry): boolean => {
    const { from, to } = uncurry(constant.type);
    return term === call
      ? group.length > 0 && from.includes(to) && recursion.isRecursive(to)
      : headName(constant) === headName(call);
  };
  const parts = subterms(goal);
  for (const part of parts) {
    const entry = part.kind === 'constant' ? symbols.headEntry(part) : undefined;
    if (entry?.kind === 'function' && !makesValue(part, entry)) subterms(entry.definition.body, parts);
  }
  effort.spend(parts.size >> 4);
  const names = new Set([...parts].map(headName));
  return [...spine].every(({ entry }) => entry?.kind !== 'function' || names.has(entry.name));
}
