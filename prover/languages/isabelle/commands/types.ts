/** Datatypes and type synonyms. */
import { Unsupported } from '../../../trusted/statement.ts';
import { functionType, type Monotype, type Rigid, rigidsOf } from '../../inference/types.ts';
import type { Reader } from '../syntax/reader.ts';
import { SourceError, placeOf, type Span } from '../syntax/source.ts';
import { contentOf, type Token } from '../syntax/tokens.ts';
import { parseType } from '../syntax/types.ts';
import { rigidNamed, typeOf, type Typing } from '../typing.ts';
import { type Alternative, defineSelectors, defineSize } from './derived.ts';
import { readSort } from './notation.ts';
import type { SourceTheory } from './theory.ts';

/** `('a, 'b) name`. The classes that it names are added to `classes`. */
function readHead(
  theory: SourceTheory,
  reader: Reader,
  classes = new Set<string>(),
): {
  readonly label: string;
  readonly span: Span;
  readonly params: readonly Rigid[];
} {
  const written =
    reader.bracketed('(') ?? (reader.peek()?.kind === 'variable' ? [reader.item('a type variable')] : []);
  if (written.length === 1 && reader.accept('::')) for (const name of readSort(reader)) classes.add(name);
  for (const [i, { kind, text }] of written.entries())
    if (['name', 'quoted'].includes(kind) && text !== 'dead' && written[i + 1]?.text !== ':')
      for (const name of text.match(/[^\s{,}]+/g) ?? []) classes.add(name);
  // `(elements: 'a) t` names the function that collects them.
  for (const collector of written.filter((_, i) => written[i + 1]?.text === ':'))
    theory.obscure([collector.text], collector);
  const name = reader.item('the name of a type');
  const params = written.filter(({ kind }) => kind === 'variable').map(({ text }) => rigidNamed(text));
  if (new Set(params).size < params.length) throw new SourceError('a type variable is repeated', name);
  insistOnNoNotation(reader, name);
  return { label: name.text, span: name, params };
}

function insistOnNoNotation(reader: Reader, name: Span): void {
  if (reader.mixfix()) throw new Unsupported('notation for types is not supported', placeOf(name));
}

function typeWithin(typing: Typing, token: Token, params: readonly Rigid[]): Monotype {
  const type = typing.type(parseType(contentOf(token)));
  const loose = rigidsOf(type).find((each) => !params.includes(each));
  if (loose) throw new SourceError(`${loose.name} is not a parameter of the type`, token);
  return type;
}

/** `type_synonym` and `types` */
export function declareSynonyms(theory: SourceTheory, reader: Reader): void {
  do {
    const head = readHead(theory, reader);
    reader.expect('=');
    const expansion = typeWithin(theory.typing(), reader.item('a type'), head.params);
    insistOnNoNotation(reader, head.span);
    theory.declareType({ ...head, expansion });
  } while (!reader.atEnd);
}

/** `typedecl`. Such a type is unsupported, except in `Main`, whose declared types are built in. */
export function declareOpaqueType(theory: SourceTheory, reader: Reader): void {
  const head = readHead(theory, reader);
  const unsupported = new Unsupported(`nothing is known of the type ${head.label}`, placeOf(head.span));
  theory.declareType(theory.scope.main === theory.scope ? head : { ...head, unsupported });
}

function readAlternative(reader: Reader): Alternative {
  const test = reader.label();
  const name = reader.item('a constructor');
  const fields: Alternative['fields'][number][] = [];
  while (reader.seesItem() || (reader.sees('(') && reader.sees(':', 2))) {
    const selector = reader.accept('(') ? reader.label() : undefined;
    fields.push({ selector, type: reader.item('a type') });
    if (selector) reader.expect(')');
  }
  return { name, test, fields, mixfix: reader.mixfix() };
}

function namesAfterLabels(reader: Reader): readonly Token[] {
  const names: Token[] = [];
  while (reader.label()) names.push(reader.item('a name'));
  return names;
}

export function declareDatatypes(theory: SourceTheory, reader: Reader): void {
  const hasOptions =
    reader.sees('(') && reader.peek(1)?.kind === 'name' && !reader.sees(':', 2) && !reader.sees('dead', 1);
  // Without its plugin, `size` is for the theory to define.
  const hasSize = !(hasOptions && reader.bracketed('(')?.some(({ text }) => text === 'plugins'));
  const [typing, classes] = [theory.typing(), new Set<string>()];
  const written = reader.separated('and', () => {
    const head = readHead(theory, reader, classes);
    reader.expect('=');
    const alternatives = reader.separated('|', () => readAlternative(reader));
    // `for map: f` names a function that comes with the type.
    const given = reader.accept('for') ? namesAfterLabels(reader) : [];
    for (const name of given) theory.obscure([name.text], name);
    if (reader.sees('where'))
      throw new Unsupported('this part of a datatype is not supported', placeOf(reader.peek() as Token));
    return { head, alternatives };
  });
  for (const name of classes) typing.classes.add(theory.scope.className(name));
  // Constants such as `Rep_t` and `un_C` are for Isabelle's own use.
  for (const { head, alternatives } of written)
    theory.scope.addStems(
      [head.label, ...alternatives.map(({ name }) => name.text)],
      new Unsupported(`this constant, which comes with ${head.label}, is not supported`),
    );
  const datatypes = written.map(({ head }) => theory.declareType(head));
  for (const [i, datatype] of datatypes.entries()) {
    const { label, params, constructors } = datatype;
    for (const [index, { name, fields, mixfix }] of written[i].alternatives.entries()) {
      if (constructors.some((each) => each.label === name.text))
        throw new SourceError(`${name.text} is declared twice`, name);
      const type = functionType(
        fields.map((field) => typeWithin(typing, field.type, params)),
        typeOf(datatype, params),
      );
      constructors.push(
        theory.declare(name.text, name, type, { kind: 'constructor', datatype, index }, mixfix),
      );
      theory.scope.constants.set(`${label}.${name.text}`, constructors[index]);
    }
    for (const constructor of constructors) for (const name of typing.classes) constructor.classes.add(name);
    theory.obscure(
      ['map', 'set', 'set1', 'set2', 'rel', 'pred', 'case', 'rec', 'size'].map(
        (prefix) => `${prefix}_${label}`,
      ),
      datatype.span,
    );
    // Tests such as `is_C` are made once any selector is.
    const isSelected = ({ test, fields }: Alternative): boolean =>
      !!test || fields.some(({ selector }) => selector);
    if (hasOptions || written.some(({ alternatives }) => alternatives.some(isSelected)))
      theory.obscure(
        constructors.map((each) => `is_${each.label}`),
        datatype.span,
      );
    const earlier = theory.pending.length;
    defineSelectors(theory, datatype, written[i].alternatives);
    for (const each of theory.pending.slice(earlier))
      theory.scope.constants.set(`${label}.${each.label}`, each);
    if (hasSize && datatypes.length === 1 && theory.scope.main !== theory.scope) defineSize(theory, datatype);
  }
}
