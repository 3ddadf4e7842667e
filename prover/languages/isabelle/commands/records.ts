/**
 * `record`. As in Isabelle, each record adds a type `r_ext`, whose one constructor takes the new fields and then whatever
 * extends them, called `more`. A record with a parent is the parent's type, with its own in the place of `more`.
 */
import { Unsupported } from '../../../trusted/statement.ts';
import { assign, assignment, functionType, type Monotype, rigidsOf } from '../../inference/types.ts';
import type { Entity, TypeEntity } from '../entities.ts';
import type { Mixfix } from '../syntax/mixfix.ts';
import type { Reader } from '../syntax/reader.ts';
import { type Extension, noteField } from '../syntax/records.ts';
import { placeOf, SourceError } from '../syntax/source.ts';
import { contentOf, type Token } from '../syntax/tokens.ts';
import type { Syntax } from '../syntax/tree.ts';
import { parseType } from '../syntax/types.ts';
import { typeOf } from '../type-entities.ts';
import type { Typing } from '../typing.ts';
import { defineLater, expose, generated, Writer } from './generated.ts';
import type { SourceTheory } from './theory.ts';
import {
  acceptOverloaded,
  type Head,
  insistWithin,
  readHead,
  typeWithin,
  variableBeside,
} from './type-heads.ts';

/** The part of a record that one `record` command has added. */
interface Layer {
  readonly extension: Extension;
  /** The arguments of its type, without the last. */
  readonly args: readonly Monotype[];
  readonly fields: readonly Monotype[];
}

/** The layers of each record, from its first ancestor on, by the synonym that has its name. */
const RECORDS = new WeakMap<TypeEntity, readonly Layer[]>();

function nested(layers: readonly Layer[], more: Monotype): Monotype {
  return layers.reduceRight((inner, { extension, args }) => typeOf(extension.type, [...args, inner]), more);
}

function readParent(theory: SourceTheory, reader: Reader, typing: Typing, head: Head): readonly Layer[] {
  if (!reader.sees('+', 1)) return [];
  const token = reader.item('a record');
  reader.expect('+');
  const syntax = parseType(contentOf(token));
  insistWithin(typing.type(syntax), head.params, token);
  const parent = syntax.kind === 'named' ? theory.scope.type(syntax.name) : undefined;
  const layers = parent && RECORDS.get(parent);
  if (!layers || syntax.kind !== 'named') throw new SourceError('this is no record', token);
  const types = assignment(
    parent.params,
    syntax.args.map((arg) => typing.type(arg)),
  );
  const at = (all: readonly Monotype[]): readonly Monotype[] => all.map((each) => assign(each, types));
  return layers.map(({ extension, args, fields }) => ({ extension, args: at(args), fields: at(fields) }));
}

export function declareRecord(theory: SourceTheory, reader: Reader): void {
  acceptOverloaded(reader);
  const [typing, classes] = [theory.typing(), new Set<string>()];
  const [head] = readHead(reader, classes);
  const { label, span, params } = head;
  reader.expect('=');
  const inherited = readParent(theory, reader, typing, head);
  const written: { readonly name: Token; readonly type: Monotype; readonly mixfix: Mixfix | undefined }[] =
    [];
  do {
    const name = reader.item('a field');
    if (name.text === 'more' || written.some((each) => each.name.text === name.text))
      throw new SourceError(`${name.text} is a field already`, name);
    if (!reader.accept('∷')) reader.expect('::');
    written.push({ name, type: typeWithin(typing, reader.item('a type'), params), mixfix: reader.mixfix() });
  } while (!reader.atEnd);

  const why = new Unsupported(`this constant, which comes with ${label}, is not supported`, placeOf(span));
  theory.scope.addStems([label], why);
  const fields = written.map(({ type }) => type);
  const more = variableBeside(params, "'z");
  const args = params.filter((param) => fields.flatMap(rigidsOf).includes(param));
  const type = theory.declareType({ label: `${label}_ext`, span, params: [...args, more] });
  const constructor = theory.declare(
    type.label,
    span,
    functionType([...fields, more], typeOf(type, type.params)),
    {
      kind: 'constructor',
      datatype: type,
      index: 0,
    },
  );
  type.constructors.push(constructor);
  for (const name of [...typing.classes, ...[...classes].map((each) => theory.scope.className(each))])
    constructor.classes.add(name);
  const labels = written.map(({ name }) => name.text);
  const extension: Extension = { type, constructor, labels, synonyms: [] };
  const layers = [...inherited, { extension, args, fields }];
  const unit = typing.builtinType('unit');
  extension.synonyms.push(
    theory.declareType({ ...head, expansion: nested(layers, unit) }),
    theory.declareType({
      label: `${label}_scheme`,
      span,
      params: [...params, more],
      expansion: nested(layers, more),
    }),
  );
  RECORDS.set(extension.synonyms[0], layers);
  const operations = declareOperations(
    theory,
    label,
    layers,
    [...written.map(({ name }) => name), undefined],
    unit,
  );
  for (const [i, { mixfix }] of written.entries()) {
    const [selector, update] = operations[i];
    noteField(selector, update, extension);
    selector.mixfix = mixfix;
    if (mixfix) theory.scope.addNotation(selector, mixfix);
  }
}

/** Declares `make` and its like, and a selector and an update for each name, of which `undefined` is `more`. Gives those pairs. */
function declareOperations(
  theory: SourceTheory,
  record: string,
  layers: readonly Layer[],
  names: readonly (Token | undefined)[],
  unit: Monotype,
): readonly (readonly [Entity, Entity])[] {
  const own = layers.at(-1) as Layer;
  const { type: owner } = own.extension;
  const w = new Writer(theory.scope, owner.span);
  const more = owner.params.at(-1) as Monotype;
  const [scheme, fixed] = [nested(layers, more), nested(layers, unit)];
  let count = 0;
  const variables = layers.map(({ fields }) => fields.map(() => w.free(`x${++count}`)));
  const last = [...(variables.at(-1) as Syntax[]), w.free('more')];
  /** The record with these values for its own fields and for `more`. */
  const built = (values: readonly Syntax[]): Syntax =>
    layers
      .slice(0, -1)
      .reduceRight(
        (inner, { extension }, i) => w.call(extension.constructor, ...variables[i], inner),
        w.call(own.extension.constructor, ...values),
      );
  const closed = [...last.slice(0, -1), w.call('Unity')];
  const define = (
    label: string,
    type: Monotype,
    args: readonly Syntax[],
    value: Syntax,
    name?: Token,
  ): Entity => {
    const entity = expose(theory, record, generated(owner, label, type, name));
    defineLater(theory.scope, [entity], () => [w.equation(w.call(entity, ...args), value)]);
    return entity;
  };
  const all = layers.flatMap(({ fields }) => fields);
  define('make', functionType(all, fixed), variables.flat(), built(closed));
  const part = w.call(own.extension.constructor, ...closed);
  define('fields', functionType(own.fields, nested([own], unit)), last.slice(0, -1), part);
  define('extend', functionType([fixed, more], scheme), [built(closed), w.free('more')], built(last));
  define('truncate', functionType([scheme], fixed), [built(last)], built(closed));
  return names.map((name, i) => {
    const [label, type, change] = [name?.text ?? 'more', own.fields[i] ?? more, w.free('f')];
    const changed = built(last.with(i, w.call(change, last[i])));
    const signature = functionType([functionType([type], type), scheme], scheme);
    const update = define(`${label}_update`, signature, [change, built(last)], changed, name);
    return [define(label, functionType([scheme], type), [built(last)], last[i], name), update];
  });
}
