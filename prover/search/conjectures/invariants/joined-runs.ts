/** A run over two joined lists of commands is a run over the second, from the state that the first leaves. */
import type { FunctionEntry } from '../../../trusted/kernel/index.ts';
import { type Conjecture, conjecture, openUp } from '../../../trusted/logic/conjecture.ts';
import { caseOf, equals, implies } from '../../../trusted/logic/formulas.ts';
import { Names, substitute, substitution } from '../../../trusted/logic/substitution.ts';
import { apply, argsOf, headOf, lambda, subterms, type Term } from '../../../trusted/logic/terms.ts';
import { isArrow, uncurry } from '../../../trusted/logic/types.ts';
import { isRecursiveCall } from '../../blockers.ts';
import type { Context } from '../../context.ts';
import { replaceIn } from '../../occurrences.ts';
import { listType } from '../lists/list-type.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { tested } from '../plausibility.ts';
import { exposed } from './loops.ts';

/** The law for one loop, and what it makes of a call. */
interface Sequencing {
  readonly law: Conjecture;
  readonly inTurn: Term;
}

/** A goal with one run after another where it had joined lists, and the law by which that is the same. */
export interface SplitGoal {
  readonly law: Conjecture;
  readonly goal: Conjecture;
}

/** The argument of the call at `list` joins two lists. If the loop's result is optional, it goes on only after a success. */
export function sequencingOf(context: Context, call: Term, list: number): Sequencing | undefined {
  const { symbols, recursion } = context;
  const [own, { type }] = [argsOf(call), call];
  const { constant } = recursion.shape(symbols.headEntry(call) as FunctionEntry);
  const [state, other] = [...own.keys()].filter((i) => i !== list && constant[i] === false);
  if (state === undefined || other !== undefined) return undefined;
  const isPlain = type === own[state].type;
  if (!isPlain && (!symbols.datatype(type) || recursion.isRecursive(type))) return undefined;

  const names = new Names([call]);
  const [xs, ys] = ['xs', 'ys'].map((name) => names.fresh(name, own[list].type));
  const params = own.map((arg, i) =>
    isArrow(arg.type) || i === list ? undefined : names.fresh('s', arg.type),
  );
  const args = own.map((arg, i) => params[i] ?? arg);
  const run = (from: Term, over: Term): Term => apply(headOf(call), args.with(state, from).with(list, over));
  const start = args[state];
  const branch = (constructor: Term): Term => {
    const fields = uncurry(constructor.type).from.map((field) => names.fresh('s', field));
    const goesOn = fields.length === 1 && fields[0].type === start.type;
    return lambda(fields, goesOn ? run(fields[0], ys) : apply(constructor, fields));
  };
  const rest = isPlain
    ? run(run(start, xs), ys)
    : caseOf(run(start, xs), symbols.constructors(type).map(branch), type);
  const law = equals(run(start, apply(headOf(own[list]), [xs, ys])), rest);
  if (tested(context, [], law) !== 'holds') return undefined;
  const values = substitution(
    [xs, ys, ...params.filter((each) => each !== undefined)],
    [...argsOf(own[list]), ...own.filter((_, i) => params[i])],
  );
  return { law: conjecture([], law), inTurn: substitute(rest, values) };
}

/** For a goal such as `safe (run (before ++ Stop : after))`. */
export function splitAtJoin(context: Context, words: Vocabulary, goal: Conjecture): SplitGoal | undefined {
  const formula = goal.variables
    .filter(({ type }) => listType(context.symbols, type))
    .reduce((whole, commands) => exposed(context, whole, commands), implies(goal.premises, goal.conclusion));
  const isJoin = (arg: Term): boolean => argsOf(arg).length === 2 && headOf(arg) === words.append(arg.type);
  for (const call of subterms(formula)) {
    const list = call.loose === 0 && isRecursiveCall(context, call) ? argsOf(call).findIndex(isJoin) : -1;
    const found = list < 0 || isJoin(call) ? undefined : sequencingOf(context, call, list);
    if (!found) continue;
    const { premises, conclusion } = openUp(replaceIn([formula], call, found.inTurn)[0]);
    return { law: found.law, goal: conjecture(premises, conclusion) };
  }
  return undefined;
}
