/** Sums, products, maxima and the like that bind a variable: `∑i = 1..n. f i`, `∏x ← xs. f x`, `MAX x ∈ A. f x`. */
import { BINDER, type Grammar, type Stop } from './grammar.ts';
import { IN_MULTISET, ofMultiset } from './multisets.ts';
import type { Span } from './source.ts';
import type { Syntax } from './tree.ts';

/** The signs and words of sums and products, with the constant of `Main` that each is over a set. */
const FOLDS: ReadonlyMap<string, string> = new Map(
  Object.entries({ '∑': 'sum', SUM: 'sum', '∏': 'prod', PROD: 'prod' }),
);
/** The words that apply a constant of `Main` to an image. */
const BOUNDS: ReadonlyMap<string, string> = new Map(
  Object.entries({ MAX: 'Max', MIN: 'Min', SUP: 'Sup', INF: 'Inf' }),
);

/**
 * Reads one if it begins here. The words are no delimiters, since an older theory may define them. And `∑` and `∏` may
 * also stand before a set, as notations.
 */
export function readBigOperator(grammar: Grammar, stop: Stop): Syntax | undefined {
  const { words, scope } = grammar.parser;
  const { kind, text } = words.next;
  const [fold, bound] = [FOLDS.get(text), BOUNDS.get(text)];
  if (!fold && !bound) return undefined;
  if (kind === 'name' && (scope.constant(text) || scope.doubt(text) !== scope.main.doubt(text)))
    return undefined;
  const read = (): Syntax => {
    const span = words.take();
    const [pattern, extra] = grammar.patterns();
    if (extra) words.fail(undefined);
    const over = fold ? foldOver(grammar, fold, pattern, span) : boundOver(grammar, bound as string, span);
    words.expect('.');
    return over({ kind: 'lambda', pattern, body: grammar.parser.term(BINDER, stop), span });
  };
  return kind === 'name' ? words.attempt(read) : read();
}

/** Makes the whole form of the function that it binds. */
type Over = (fn: Syntax) => Syntax;

function boundOver({ parser, main }: Grammar, name: string, span: Span): Over {
  const range = parser.words.accept('∈') ? parser.until('.') : main('UNIV', [], span);
  return (fn) => main(name, [main('image', [fn, range], span)], span);
}

function foldOver(grammar: Grammar, name: string, pattern: Syntax, span: Span): Over {
  const { parser, main } = grammar;
  if (parser.words.accept('←', '<-')) {
    const list = parser.until('.');
    return (fn) => main(`${name}_list`, [main('map', [fn, list], span)], span);
  }
  if (parser.words.accept(...IN_MULTISET)) {
    const multiset = parser.until('.');
    return (fn) =>
      ofMultiset(parser, `${name}_mset`, [ofMultiset(parser, 'image_mset', [fn, multiset], span)], span);
  }
  const set = setOf(grammar, pattern, span);
  return (fn) => main(name, [fn, set], span);
}

/** What follows the variable: `∈ A`, `< n`, `≤ n`, `= m..n`, `= m..<n` or `| P`. */
function setOf({ parser, main }: Grammar, pattern: Syntax, span: Span): Syntax {
  const { words } = parser;
  if (words.accept('∈', ':')) return parser.until('.');
  if (words.accept('<')) return main('lessThan', [parser.until('.')], span);
  if (words.accept('≤', '<=')) return main('atMost', [parser.until('.')], span);
  if (words.accept('|'))
    return main('Collect', [{ kind: 'lambda', pattern, body: parser.until('.'), span }], span);
  words.expect('=');
  const from = parser.until('..', '..<');
  const interval = words.accept('..<') ? 'atLeastLessThan' : (words.expect('..'), 'atLeastAtMost');
  return main(interval, [from, parser.until('.')], span);
}
