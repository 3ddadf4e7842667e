/** The forms that come with the built-in `Multiset`: `{#a, b#}`, its comprehensions, and binders over `x ∈# M`. */
import { isOfMultisets } from '../library/built-in.ts';
import type { Grammar, Parser } from './grammar.ts';
import type { Span } from './source.ts';
import { applied, type Syntax } from './tree.ts';

export const IN_MULTISET = ['∈#', ':#'];

/** A constant of `Multiset`, applied. The form does not match if the theory has no such constant. */
export function ofMultiset(
  { scope, words }: Parser,
  name: string,
  args: readonly Syntax[],
  span: Span,
): Syntax {
  const entity = scope.constant(`Multiset.${name}`);
  if (!entity || !isOfMultisets(entity.span)) return words.fail(undefined);
  return applied({ kind: 'constant', entity, span }, args, span);
}

/** Reads `∈# M.` if it is there, and gives the set of the elements of `M`. */
export function readMultisetRange(parser: Parser): Syntax | undefined {
  const { words } = parser;
  const span = words.next;
  if (!words.accept(...IN_MULTISET)) return undefined;
  const range = parser.until('.');
  words.expect('.');
  return ofMultiset(parser, 'set_mset', [range], span);
}

/** Reads `{#a, b#}`, `{#x ∈# M. P#}`, `{#e. x ∈# M#}` or `{#e | x ∈# M. P#}`, if one begins here. */
export function readMultiset({ parser, patterns }: Grammar): Syntax | undefined {
  const { words } = parser;
  const span = words.next;
  if (!words.accept('{#')) return undefined;
  const call = (name: string, ...args: readonly Syntax[]): Syntax => ofMultiset(parser, name, args, span);
  const lambda = (pattern: Syntax, body: Syntax): Syntax => ({ kind: 'lambda', pattern, body, span });
  const before = (delimiter: string): Syntax => {
    const term = parser.until(delimiter);
    words.expect(delimiter);
    return term;
  };
  const variable = (): Syntax => {
    const [pattern, extra] = patterns();
    if (extra) words.fail(undefined);
    words.expect(...IN_MULTISET);
    return pattern;
  };
  const filtered = (pattern: Syntax): Syntax => {
    const range = before('.');
    return call('filter_mset', lambda(pattern, before('#}')), range);
  };
  const image = (separator: string, range: (pattern: Syntax) => Syntax): Syntax => {
    const value = before(separator);
    const pattern = variable();
    return call('image_mset', lambda(pattern, value), range(pattern));
  };
  const listed = (): Syntax => {
    const items = words.separated(',', () => parser.until(',', '#}'));
    words.expect('#}');
    return items.reduceRight((rest, item) => call('add_mset', item, rest), call('empty_mset'));
  };
  return (
    words.attempt(listed) ??
    words.attempt(() => filtered(variable())) ??
    words.attempt(() => image('.', () => before('#}'))) ??
    image('|', filtered)
  );
}
