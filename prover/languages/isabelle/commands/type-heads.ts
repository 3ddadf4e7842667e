/** What the commands that declare a type have in common: its name and parameters, and the types that may mention those. */
import { Unsupported } from '../../../trusted/statement.ts';
import { type Monotype, type Rigid, rigidsOf } from '../../inference/types.ts';
import { isPlain } from '../structures/frames.ts';
import type { Reader } from '../syntax/reader.ts';
import { placeOf, SourceError, type Span } from '../syntax/source.ts';
import { contentOf, type Token } from '../syntax/tokens.ts';
import { parseType } from '../syntax/types.ts';
import { rigidNamed } from '../type-entities.ts';
import type { Typing } from '../typing.ts';
import { readSort } from './notation.ts';
import type { SourceTheory } from './theory.ts';

export interface Head {
  readonly label: string;
  readonly span: Span;
  readonly params: readonly Rigid[];
}

/** What a datatype says of one of its parameters. */
export interface Marks {
  /** `(dead 'a)`: the functions that come with the type leave it alone. */
  readonly isDead: boolean;
  /** `(elements: 'a)` names the function that collects its values. */
  readonly collector: Token | undefined;
}

/** `('a, 'b) name`. The classes that it names are added to `classes`. */
export function readHead(reader: Reader, classes = new Set<string>()): readonly [Head, readonly Marks[]] {
  const written =
    reader.bracketed('(') ?? (reader.peek()?.kind === 'variable' ? [reader.item('a type variable')] : []);
  if (written.length === 1 && reader.accept('::')) for (const name of readSort(reader)) classes.add(name);
  for (const [i, { kind, text }] of written.entries())
    if (['name', 'quoted'].includes(kind) && text !== 'dead' && written[i + 1]?.text !== ':')
      for (const name of text.match(/[^\s{,}]+/g) ?? []) classes.add(name);
  const name = reader.item('the name of a type');
  const places = written.flatMap(({ kind }, i) => (kind === 'variable' ? [i] : []));
  const params = places.map((i) => rigidNamed(written[i].text));
  if (new Set(params).size < params.length) throw new SourceError('a type variable is repeated', name);
  insistOnNoNotation(reader, name);
  const marks = places.map((i) => ({
    isDead: written[i - 1]?.text === 'dead',
    collector: written[i - 1]?.text === ':' ? written[i - 2] : undefined,
  }));
  return [{ label: name.text, span: name, params }, marks];
}

export function insistOnNoNotation(reader: Reader, name: Span): void {
  if (reader.mixfix()) throw new Unsupported('notation for types is not supported', placeOf(name));
}

export function insistWithin(type: Monotype, params: readonly Rigid[], span: Span): Monotype {
  const loose = rigidsOf(type).find((each) => !params.includes(each));
  if (loose) throw new SourceError(`${loose.name} is not a parameter of the type`, span);
  return type;
}

export function typeWithin(typing: Typing, token: Token, params: readonly Rigid[]): Monotype {
  return insistWithin(typing.type(parseType(contentOf(token))), params, token);
}

/** A type variable like `name` that is none of the `taken` ones. */
export function variableBeside(taken: readonly Rigid[], name: string): Rigid {
  return taken.includes(rigidNamed(name)) ? variableBeside(taken, `${name}'`) : rigidNamed(name);
}

/** For a command that may stand in an `instantiation`, and in no block that has variables or assumptions. */
export function insistOutsideLocales({ surroundings }: SourceTheory, { command: { keyword } }: Reader): void {
  if (!surroundings.frames.every((frame) => isPlain(frame) || frame.slots))
    throw new Unsupported(`${keyword.text} is not supported in a locale or a context`, placeOf(keyword));
}

/** Takes `(overloaded)`, and says whether it was there. */
export function acceptOverloaded(reader: Reader): boolean {
  return reader.sees('overloaded', 1) && reader.bracketed('(') !== undefined;
}
