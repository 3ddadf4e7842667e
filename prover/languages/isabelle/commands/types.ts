/** Datatypes and type synonyms. */
import { Unsupported } from '../../../trusted/statement.ts';
import { functionType } from '../../inference/types.ts';
import type { Reader } from '../syntax/reader.ts';
import { SourceError, placeOf } from '../syntax/source.ts';
import type { Token } from '../syntax/tokens.ts';
import { typeOf } from '../type-entities.ts';
import { type Alternative, declareCaseFunction, defineSelectors, defineSize } from './derived.ts';
import { declareFunctors } from './functors.ts';
import type { SourceTheory } from './theory.ts';
import { insistOnNoNotation, readHead, typeWithin } from './type-heads.ts';

/** `type_synonym` and `types` */
export function declareSynonyms(theory: SourceTheory, reader: Reader): void {
  do {
    const [head] = readHead(reader);
    reader.expect('=');
    const expansion = typeWithin(theory.typing(), reader.item('a type'), head.params);
    insistOnNoNotation(reader, head.span);
    theory.declareType({ ...head, expansion });
  } while (!reader.atEnd);
}

/** `typedecl`. Those of `Main` are built in, and one of the user's becomes a type variable of the logic. */
export function declareOpaqueType(theory: SourceTheory, reader: Reader): void {
  const [head] = readHead(reader);
  const isKnown = theory.scope.main === theory.scope || head.params.length === 0;
  const unsupported = new Unsupported('a typedecl with parameters is not supported', placeOf(head.span));
  theory.declareType(isKnown ? head : { ...head, unsupported });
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

/** `map: f rel: r` */
function readChosenNames(reader: Reader): ReadonlyMap<string, string> {
  const names = new Map<string, string>();
  for (let role = reader.label(); role; role = reader.label())
    names.set(role.text, reader.item('a name').text);
  return names;
}

export function declareDatatypes(theory: SourceTheory, reader: Reader): void {
  const hasOptions =
    reader.sees('(') && reader.peek(1)?.kind === 'name' && !reader.sees(':', 2) && !reader.sees('dead', 1);
  const options = (hasOptions ? reader.bracketed('(') : undefined)?.map(({ text }) => text) ?? [];
  // Without its plugin, `size` is for the theory to define.
  const hasSize = !options.includes('plugins');
  const [typing, classes] = [theory.typing(), new Set<string>()];
  const written = reader.separated('and', () => {
    const [head, marks] = readHead(reader, classes);
    reader.expect('=');
    const alternatives = reader.separated('|', () => readAlternative(reader));
    // `for map: f` names a function that comes with the type.
    const chosen = reader.accept('for') ? readChosenNames(reader) : new Map<string, string>();
    theory.obscure(
      [...chosen.values(), ...marks.flatMap(({ collector }) => collector?.text ?? [])],
      head.span,
    );
    if (reader.sees('where'))
      throw new Unsupported('this part of a datatype is not supported', placeOf(reader.peek() as Token));
    return { head, marks, chosen, alternatives };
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
    const { alternatives } = written[i];
    defineSelectors(
      theory,
      datatype,
      alternatives,
      options.includes('discs_sels') || alternatives.some(isSelected),
    );
    declareCaseFunction(theory, datatype);
    for (const each of theory.pending.slice(earlier))
      theory.scope.constants.set(`${label}.${each.label}`, each);
    if (hasSize && datatypes.length === 1 && theory.scope.main !== theory.scope) defineSize(theory, datatype);
  }
  declareFunctors(theory, datatypes, written);
}
