/** Locale expressions, such as `a: L x y + M where z = t for x y`. */
import { Unsupported } from '../../../trusted/statement.ts';
import { assign, assignment } from '../../inference/types.ts';
import type { Frame, Instance } from '../structures/frames.ts';
import type { LocalTyping } from '../structures/local-typing.ts';
import { visibleThrough } from '../structures/surroundings.ts';
import type { Reader } from '../syntax/reader.ts';
import { placeOf, SourceError } from '../syntax/source.ts';
import type { Token } from '../syntax/tokens.ts';
import type { Syntax } from '../syntax/tree.ts';
import { seesElement } from './elements.ts';
import type { SourceTheory } from './theory.ts';

/** An instance as it is written. Its terms cannot be parsed before the variables after `for` are fixed. */
export interface WrittenInstance extends Pick<Instance, 'frame' | 'prefix'> {
  readonly name: Token;
  /** For each parameter. Without a term, it stands for the variable of its name. */
  readonly terms: readonly (Token | undefined)[];
}

/** Reads up to the `for`, if there is one. */
export function readExpression(theory: SourceTheory, reader: Reader): readonly WrittenInstance[] {
  return reader.separated('+', () => (seesElement(reader) ? [] : [readInstance(theory, reader)])).flat();
}

function readInstance({ scope }: SourceTheory, reader: Reader): WrittenInstance {
  const isOptional = reader.sees('?', 1) && reader.sees(':', 2);
  const qualifier = isOptional || reader.sees(':', 1) ? reader.item('a prefix').text : '';
  if (isOptional) reader.expect('?');
  reader.accept(':');
  const name = reader.item('a locale');
  const frame = scope.locales.get(name.text)?.frame;
  if (!frame || frame.typeClass)
    throw new Unsupported(`${name.text} is no locale that can be used here`, placeOf(name));
  const terms = reader.accept('where') ? readNamed(reader, frame) : readPositional(reader);
  if (terms.length > frame.parameters.length)
    throw new SourceError(`${name.text} has fewer parameters`, name);
  return {
    frame,
    name,
    prefix: qualifier ? { name: qualifier, isOptional } : undefined,
    terms: frame.parameters.map((_, i) => terms[i]),
  };
}

function readPositional(reader: Reader): readonly (Token | undefined)[] {
  const terms: (Token | undefined)[] = [];
  while (reader.sees('_') || (reader.seesItem() && !seesElement(reader)))
    terms.push(reader.accept('_') ? undefined : reader.item('a term'));
  return terms;
}

function readNamed(reader: Reader, { parameters }: Frame): readonly (Token | undefined)[] {
  const given = reader.separated('and', () => {
    const name = reader.item('a parameter');
    if (!parameters.some(({ local }) => local.name === name.text))
      throw new SourceError(`${name.text} is no parameter of this locale`, name);
    reader.expect('=');
    return [name.text, reader.item('a term')] as const;
  });
  return parameters.map(({ local }) => new Map(given).get(local.name));
}

/** Types an instance's terms, and brings its names into sight for the rest of the command. */
export function typedInstance(theory: SourceTheory, typing: LocalTyping, written: WrittenInstance): Instance {
  const { frame, prefix, name: span, terms } = written;
  const variables = [...frame.sorts.keys()];
  const unknowns = variables.map(() => typing.unknown());
  const types = assignment(variables, unknowns);
  for (const [i, classes] of [...frame.sorts.values()].entries()) typing.require(unknowns[i], classes);
  for (const name of frame.classes) typing.classes.add(name);
  const values = frame.parameters.map(({ local }, i) => {
    if (!terms[i] && !typing.free.has(local.name))
      throw new Unsupported(`the parameter ${local.name} is given no term`, placeOf(span));
    const syntax: Syntax = terms[i] ? theory.parse(terms[i]) : { kind: 'name', name: local.name, span };
    return [local, typing.term(syntax, assign(local.type, types))] as const;
  });
  const { surroundings } = typing;
  const loose = [...typing.free.values()].find((local) => !surroundings.parameters.includes(local));
  if (loose) throw new Unsupported(`${loose.name} is not fixed in this locale expression`, placeOf(span));
  const instance = { frame, prefix, types, values: new Map(values) };
  surroundings.show(visibleThrough(theory.scope, instance), span);
  return instance;
}
