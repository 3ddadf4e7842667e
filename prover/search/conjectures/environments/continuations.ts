/**
 * The correctness of a compiler, for any code that follows and any state of the machine:
 * `exec (compile e ++ rest) stack = exec rest (eval e : stack)`. A goal as a rule states it for none, and an empty stack.
 */
import { conjecture, type Conjecture } from '../../../trusted/logic/conjecture.ts';
import { and, equals, implies, operands } from '../../../trusted/logic/formulas.ts';
import { substitute } from '../../../trusted/logic/substitution.ts';
import { apply, argsOf, headOf, subterms, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { arrow, isArrow } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { isConstructed, isOperation, isTuple, reachedBy } from '../../predicates/atoms.ts';
import type { EGraph } from '../../smt/egraph.ts';
import { Abstraction } from '../contracts/abstraction.ts';
import { listType } from '../lists/list-type.ts';
import { survivesNarrowing } from '../plausibility.ts';
import { dependenceOn } from './clauses.ts';
import { Outcomes } from './outcomes.ts';
import { leastOf } from './syntax.ts';
import { type StuckTraversal, subjectOf, type Traversal, traversalsIn } from './traversals.ts';

/** The law, and then any corollary by which the clause follows from it. */
export function withAnyContinuation(
  context: Context,
  clause: Conjecture,
  subject: Variable,
): readonly Conjecture[] {
  const { symbols, recursion } = context;
  const isDerived = dependenceOn(context, clause, subject);
  const isCode = (term: Term): boolean =>
    isDerived(term) && term.type !== subject.type && recursion.isRecursive(term.type);
  const formula = implies(clause.premises, clause.conclusion);
  const machine = traversalsIn(context, formula, isCode).find(({ changing }) => changing.length > 0);
  if (!machine) return [];
  const [namer, given] = [new Namer([formula]), subjectOf(machine)];
  const rest = namer.fresh('rest', given.type);
  const code = continued(context, given, rest, formula);

  // The compiler's success is needed. That the source is in scope, say, follows from it.
  const premises = clause.premises.filter((premise) => {
    const [, result] = operands('=', premise) ?? [];
    return (
      result &&
      isConstructed(symbols, result) &&
      result.variables.length > 0 &&
      !subterms(premise).has(machine.call)
    );
  });
  const results = traversalsIn(context, formula, (arg) => arg === subject)
    .filter(({ call }) => !subterms(machine.call).has(call))
    .map(({ call }) => premises.map(argsOf).find(([named]) => named === call)?.[1] ?? call)
    .filter(({ type }) => type !== rest.type && !recursion.partsOf(type).has(rest.type));
  if (!code || results.length === 0) return [];
  const shown = [...subterms(clause.conclusion)].filter(
    (part) =>
      part.loose === 0 &&
      !subterms(part).has(machine.call) &&
      results.some((each) => subterms(part).has(each)),
  );

  for (const state of statesFor(context, machine, namer)) {
    const run = (instructions: Term): Term =>
      apply(headOf(machine.call), state.with(machine.subject, instructions));
    const outcomes = new Outcomes(context, { ...machine, call: run(code) }, rest, namer);
    const outcome = outcomes.outcome(premises, [...new Set([...results, ...shown])], results);
    const law = outcome && conjecture(premises, equals(run(code), outcome));
    if (!law || !survivesNarrowing(context, law)) continue;
    const nil = argsOf(code)[0] === given && listType(symbols, rest.type)?.nil;
    if (!nil) return [law];
    // No goal has the term `code ++ []` that would call for the law, so its instance there is stated as well.
    const [ended, atEnd] = [code, outcome].map((each) => substitute(each, new Map([[rest, nil]])));
    return [law, conjecture([...premises, equals(ended, given)], equals(run(given), atEnd))];
  }
  return [];
}

/** The machine's arguments with a variable for each constant of its state, and then for all but one. */
function statesFor(
  { symbols }: Context,
  { call, changing }: Traversal,
  namer: Namer,
): readonly (readonly Term[])[] {
  const general = (state: Term): Term => {
    if (isTuple(symbols, state)) return apply(headOf(state), argsOf(state).map(general));
    return state.variables.length === 0 && !isArrow(state.type) ? namer.fresh('stack', state.type) : state;
  };
  const args = argsOf(call);
  const states = args.map((arg, i) => (changing.includes(i) ? general(arg) : arg));
  const kept = changing.length > 1 ? changing.filter((i) => states[i] !== args[i]) : [];
  return [states, ...kept.map((i) => states.with(i, args[i]))];
}

/**
 * The law for a machine that is stuck on the code of a part of the program, as that for statements is on the code of an
 * expression. The `walks` of the branch have the compiler and the evaluator of that part among them.
 */
export function continuationAt(
  context: Context,
  graph: EGraph,
  machine: StuckTraversal,
  walks: readonly StuckTraversal[],
): readonly Conjecture[] {
  const { symbols, recursion } = context;
  const { type } = machine.source.term;
  const joins = [...machine.source.members()].filter(({ term }) => isOperation(symbols, term));
  const starts = [machine.source, ...joins.map(({ args }) => args[0].root)];
  return walks.flatMap(({ node: compiler, source }) => {
    const fields = recursion.isRecursive(compiler.term.type) ? [] : (compiler.root.value?.args ?? []);
    const code = [compiler, ...fields].find(({ root }) => starts.includes(root));
    if (!code || source.term.type === type) return [];
    const evaluators = walks.filter((each) => each.node.symbol !== compiler.symbol && each.source === source);
    return evaluators.flatMap((evaluator) => {
      const abstraction = new Abstraction(context, graph);
      const compiled = abstraction.call(compiler, ({ term }) =>
        term.type === type ? leastOf(context, type) : undefined,
      );
      const premises = code === compiler ? [] : [equals(compiled, abstraction.shape(compiler))];
      const own = code === compiler ? compiled : abstraction.generalised(code);
      const run = abstraction.call(machine.node, (_, i) => (i === machine.subject ? own : undefined));
      // Only the calls of this clause matter, and not what it says of them.
      const clause = conjecture(
        premises,
        and([run, abstraction.call(evaluator.node)].map((call) => equals(call, call))),
      );
      return withAnyContinuation(context, clause, abstraction.generalised(source) as Variable).slice(0, 1);
    });
  });
}

/** Compiled code with `rest` after it, in the place of what the compiler is given or what its code is joined with. */
function continued(context: Context, code: Term, rest: Variable, formula: Term): Term | undefined {
  const { symbols } = context;
  const args = argsOf(code);
  const end = args.findIndex(({ type }) => type === rest.type);
  if (end >= 0 && !isOperation(symbols, code))
    return args[end].variables.length === 0 ? apply(headOf(code), args.with(end, rest)) : undefined;
  if (end >= 0) return args[1].variables.length === 0 ? apply(headOf(code), [args[0], rest]) : undefined;
  const join = reachedBy(symbols, formula).find(
    ({ type }) => type === arrow([rest.type, rest.type], rest.type),
  );
  return join && apply(join, [code, rest]);
}
