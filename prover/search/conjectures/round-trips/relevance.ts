/** Which calls are worth a law of reading. Most functions on lists read no text, and are not to be tested for one. */
import { operate } from '../../../arithmetic/terms.ts';
import type { FunctionEntry } from '../../../trusted/kernel/index.ts';
import { conjecture } from '../../../trusted/logic/conjecture.ts';
import { and, equals, or } from '../../../trusted/logic/formulas.ts';
import { Names } from '../../../trusted/logic/substitution.ts';
import { apply, argsOf, headName, headOf, type Term } from '../../../trusted/logic/terms.ts';
import { BOOL, uncurry } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { ROUND_TRIPS } from '../../tuning.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { survivesNarrowing } from '../plausibility.ts';
import type { Reading } from './readings.ts';
import { type Site, tokensAhead } from './sites.ts';
import { listType } from '../lists/list-type.ts';
import { treesOf } from '../trees/tree-words.ts';
import { reachOf } from './streams.ts';

/** Whether the reader may get the value back, or some token means something to it or to the writer. */
export function isText(
  context: Context,
  { reader, writer, stream: { element: token }, rest }: Site,
): boolean {
  const { symbols, recursion } = context;
  // A list of trees is a forest, and no text.
  if (recursion.isRecursive(token) && !listType(symbols, token)) return false;
  // The elements of a tree, in a row, have laws of their own.
  const holds = ({ type }: Term): boolean =>
    symbols.constructors(type).some((each) => uncurry(each.type).from.includes(token));
  if (treesOf(context, writer).some(holds) && reachOf(symbols, writer).marks(token).length === 0)
    return false;
  // Such a function has been composed by a lemma, and is none of the program's.
  if (
    [reader.term, writer]
      .flatMap(argsOf)
      .some(({ kind, size }) => kind === 'lambda' && size > ROUND_TRIPS.functionSize)
  )
    return false;
  // What a reader leaves over is no text of a writer's.
  const isLeftOver =
    argsOf(writer).at(-1)?.type === writer.type &&
    reachOf(symbols, reader.symbol).functions.some((each) => headName(each) === headName(writer));
  if (isLeftOver) return false;
  const isGuard =
    reader.term.type === BOOL &&
    (writer.kind === 'variable' || reachOf(symbols, writer).functions.includes(reader.symbol));
  if (isGuard) return false;
  const results = [reader.term.type, ...recursion.partsOf(reader.term.type)];
  if (
    token.kind === 'variable' &&
    !results.some((type) => writer.variables.some((v) => v.type === type && type !== token))
  )
    return false;
  return (
    ((symbols.datatype(token)?.constructors.length ?? 0) > 1 && !recursion.isRecursive(token)) ||
    [reader.term, writer].some((each) => reachOf(symbols, each).literals(token).length > 0) ||
    (tokensAhead(rest).length > 0 && results.length > 1) ||
    writer.variables.some(({ type }) => results.includes(type) && recursion.isRecursive(type)) ||
    // The digits of a number.
    (results.includes(writer.variables[0]?.type) &&
      argsOf(writer).length > 0 &&
      argsOf(writer).every(({ type }) => symbols.sort(type)))
  );
}

/** Whether a reader takes each token by itself, as `filter p` does. Its law of `++` then leaves the rest to itself. */
export function isTokenwise(context: Context, words: Vocabulary, { call, input, stream }: Reading): boolean {
  const names = new Names([call]);
  const [xs, ys] = ['xs', 'ys'].map((name) => names.fresh(name, stream.type));
  const at = (list: Term): Term =>
    apply(
      headOf(call),
      argsOf(call).map((arg) => (arg === input ? list : arg)),
    );
  const [append, join] = [stream.type, call.type].map((type) => words.append(type));
  const parts = [at(xs), at(ys)];
  const wholes =
    call.type === BOOL
      ? [and(parts), or(parts)]
      : context.symbols.sort(call.type)
        ? [operate('add', parts[0], parts[1])]
        : join
          ? [apply(join, parts)]
          : [];
  // Tests seldom meet the escape that makes a reader look at two tokens at once.
  const { clauses } = context.symbols.headEntry(call) as FunctionEntry;
  const looksAhead = clauses.some(({ patterns }) =>
    patterns.some((each) => argsOf(each).at(-1)?.kind === 'application'),
  );
  return (
    !!append &&
    !looksAhead &&
    wholes.some((whole) =>
      survivesNarrowing(context, conjecture([], equals(at(apply(append, [xs, ys])), whole))),
    )
  );
}

/** Whether the reader, or what takes a text from it, waits for the first token, and nothing says what it will give. */
export function isPeekedAt({ reader, position, writer }: Site): boolean {
  const awaited = [reader.args[position].root, ...(reader.term.type === writer.type ? [reader.root] : [])];
  return (
    writer.kind !== 'variable' &&
    !reader.root.value &&
    awaited.some((text) => text.parents.some(({ blocker, root }) => blocker?.root === text && !root.value))
  );
}
