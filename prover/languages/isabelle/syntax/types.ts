/** Parses types. */
import type { Span } from './source.ts';
import type { TypeSyntax } from './tree.ts';
import { Words } from './words.ts';

/** The type that each symbol stands for, from the loosest to the tightest. All associate to the right. */
const OPERATORS: readonly Readonly<Record<string, string>>[] = [
  { '⇒': 'fun', '=>': 'fun', '⇀': 'map', '~=>': 'map' },
  { '+': 'sum' },
  { '×': 'prod', '*': 'prod' },
];

/** The brackets of a record, and the ways to write the rest of its fields. */
export const RECORD_BRACKETS: ReadonlyMap<string, string> = new Map([
  ['⦇', '⦈'],
  ['(|', '|)'],
]);
export const MORE = ['…', '...'];

export const TYPE_DELIMITERS: readonly string[] = [
  ...OPERATORS.flatMap((each) => Object.keys(each)),
  ...'()[]{},',
  '::',
  ...[...RECORD_BRACKETS].flat(),
  ...MORE,
];

export function parseType(span: Span): TypeSyntax {
  const delimiters = TYPE_DELIMITERS.toSorted((a, b) => b.length - a.length);
  const words = new Words(span, { delimiters, starred: [] });
  return words.whole(() => readType(words));
}

export function readType(words: Words, level = 0): TypeSyntax {
  if (level === OPERATORS.length) return readApplied(words);
  const start = words.at;
  const left = readType(words, level + 1);
  if (!words.sees(...Object.keys(OPERATORS[level]))) return left;
  const name = OPERATORS[level][words.take().text];
  const right = readType(words, level);
  return { kind: 'named', name, args: [left, right], builtin: true, span: words.since(start) };
}

function readApplied(words: Words): TypeSyntax {
  const start = words.at;
  let args = readOperands(words);
  while (words.next.kind === 'name' || args.length !== 1) {
    if (words.next.kind !== 'name') words.fail('a type');
    const { text } = words.take();
    args = [{ kind: 'named', name: text, args, span: words.since(start) }];
  }
  return args[0];
}

function readOperands(words: Words): readonly TypeSyntax[] {
  const start = words.at;
  if (words.next.kind === 'variable') {
    const name = words.take().text.replace('?', '');
    return [
      {
        kind: 'variable',
        name,
        classes: words.accept('::') ? readSort(words) : [],
        span: words.since(start),
      },
    ];
  }
  if (words.next.text === '_') {
    const span = words.take();
    return [{ kind: 'any', classes: words.accept('::') ? readSort(words) : [], span }];
  }
  if (words.sees(...RECORD_BRACKETS.keys())) return [readRecordType(words)];
  const opened = words.accept('(') ? ')' : words.accept('[') ? ']' : undefined;
  if (!opened) return [];
  const types = words.separated(',', () => readType(words));
  words.expect(opened);
  if (opened === ')') return types;
  words.expect('⇒', '=>');
  const result = readType(words);
  const span = words.since(start);
  return [
    types.reduceRight(
      (to, from): TypeSyntax => ({ kind: 'named', name: 'fun', args: [from, to], builtin: true, span }),
      result,
    ),
  ];
}

function readRecordType(words: Words): TypeSyntax {
  const start = words.at;
  const close = RECORD_BRACKETS.get(words.take().text) as string;
  const [fields, args]: [string[], TypeSyntax[]] = [[], []];
  do {
    if (words.next.kind === 'name') fields.push(words.take().text);
    else if (fields.length === 0 || !words.accept(...MORE)) words.fail('a field');
    words.expect('::');
    args.push(readType(words));
  } while (args.length === fields.length && words.accept(','));
  words.expect(close);
  const span = words.since(start);
  if (args.length === fields.length)
    args.push({ kind: 'named', name: 'unit', args: [], builtin: true, span });
  return { kind: 'named', name: fields[0], fields, args, span };
}

function readSort(words: Words): readonly string[] {
  const name = (): string => (words.next.kind === 'name' ? words.take().text : words.fail('a class'));
  if (words.accept('{}')) return [];
  if (!words.accept('{')) return [name()];
  const classes = words.sees('}') ? [] : words.separated(',', name);
  words.expect('}');
  return classes;
}
