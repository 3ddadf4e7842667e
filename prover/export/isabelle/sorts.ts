/** Integer sorts. One without bounds is `int`, the natural numbers are `nat`, and one that wraps around is a type of its own. */
import type { IntegerSort } from '../../trusted/logic/declarations.ts';
import type { Type } from '../../trusted/logic/types.ts';
import { type Document, Unexportable } from './document.ts';
import { applied, atLeast, ATOM, integer, type Shown, word } from './layout.ts';
import { defined } from './prelude.ts';
import { labelOf, type Vocabulary } from './vocabulary.ts';

export type Sort =
  | { readonly kind: 'int'; readonly name: string }
  | { readonly kind: 'nat'; readonly name: string }
  | { readonly kind: 'wrapping'; readonly name: string; readonly min: bigint; readonly max: bigint };

export type Wrapping = Sort & { readonly kind: 'wrapping' };

export function sortOf({ symbols, types }: Vocabulary, type: Type): Sort {
  const sort = symbols.sort(type);
  if (!sort) throw new Unexportable('it calculates in a type that is not one of numbers');
  const name = types.get(type.name) as string;
  if (sort.range?.max === undefined) return sort.range ? { kind: 'nat', name } : { kind: 'int', name };
  return { kind: 'wrapping', name, min: sort.range.min, max: sort.range.max };
}

/** The integer that a number of the sort is. */
export function valueOf({ kind, name }: Sort, number: Shown): Shown {
  return kind === 'int' ? number : applied(word(kind === 'nat' ? 'int' : `Rep_${name}`), [number]);
}

/** An integer, fitted to the sort. */
function fitted({ kind, name }: Sort, value: Shown): Shown {
  return kind === 'int' ? value : applied(word(kind === 'nat' ? 'nat' : `to_${name}`), [value]);
}

export function converted(from: Sort, to: Sort, number: Shown): Shown {
  return from.name === to.name ? number : fitted(to, valueOf(from, number));
}

export function numeral(sort: Sort, value: bigint): Shown {
  return sort.kind === 'wrapping' ? fitted(sort, integer(value)) : integer(value);
}

export function bounds({ min, max }: Wrapping): {
  readonly min: string;
  readonly max: string;
  readonly count: string;
} {
  return { min: atLeast(ATOM, integer(min)), max: `${max}`, count: `${max - min + 1n}` };
}

export function declareSort(vocabulary: Vocabulary, { name, range }: IntegerSort): void {
  if (range?.max === undefined) {
    if (range && range.min !== 0n)
      throw new Unexportable(`${labelOf(vocabulary, `type ${name}`)} has a bound other than 0`);
    return void vocabulary.types.set(name, range ? 'nat' : 'int');
  }
  const { document } = vocabulary;
  const { min, max } = range;
  const own = document.once(`sort ${name} ${min} ${max}`, () => {
    const own = document.names.sort(labelOf(vocabulary, `type ${name}`));
    return [own, definition(document, { kind: 'wrapping', name: own, min, max })];
  });
  vocabulary.types.set(name, own);
}

/** Each operation is that of the integers, and then wraps around. */
function definition(document: Document, sort: Wrapping): readonly string[] {
  const { name: T } = sort;
  const { min, max, count } = bounds(sort);
  const [ediv, emod] = [defined(document, 'ediv'), defined(document, 'emod')];
  const operations = [
    ...['+', '-', '*'].map((sign) => `a ${sign} b = to_${T} (Rep_${T} a ${sign} Rep_${T} b)`),
    `a div b = to_${T} (${ediv} (Rep_${T} a) (Rep_${T} b))`,
    `a mod b = to_${T} (${emod} (Rep_${T} a) (Rep_${T} b))`,
    ...['<', '≤'].map((sign) => `a ${sign} b ⟷ Rep_${T} a ${sign} Rep_${T} b`),
  ];
  return [
    `typedef ${T} = "{${min}..${max} :: int}"`,
    '  by (rule exI[of _ 0]) simp',
    '',
    `definition to_${T} :: "int ⇒ ${T}" where "to_${T} n = Abs_${T} ((n - ${min}) mod ${count} + ${min})" for n`,
    '',
    `instantiation ${T} :: "{plus, minus, modulo, ord}"`,
    'begin',
    ...operations.map((equation) => `definition "${equation}" for a b`),
    'instance ..',
    'end',
  ];
}
