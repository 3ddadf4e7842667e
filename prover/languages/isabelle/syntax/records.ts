/** The notation of records: `⦇x = a, y = b, … = m⦈`, the update `r⦇x := a⦈`, and the type `⦇x :: t, … :: u⦈`. */
import { Unsupported } from '../../../trusted/statement.ts';
import { assign, type Monotype, type Rigid, spine, splitArrows } from '../../inference/types.ts';
import { matchType } from '../../inference/unification.ts';
import type { Entity, TypeEntity } from '../entities.ts';
import type { Scope } from '../scope.ts';
import { entityOf, typeOf } from '../type-entities.ts';
import type { Parser } from './grammar.ts';
import { placeOf, SourceError, type Span } from './source.ts';
import { applied, type Syntax } from './tree.ts';
import { MORE, RECORD_BRACKETS } from './types.ts';
import type { Word } from './words.ts';

export const RECORD_UPDATE = 900;

/** The fields that one `record` command has added. */
export interface Extension {
  readonly type: TypeEntity;
  /** It takes the fields, and then what extends them. */
  readonly constructor: Entity;
  readonly labels: readonly string[];
  /** The record's synonyms, with `unit` for `more` and with a last parameter for it. */
  readonly synonyms: TypeEntity[];
}

/** By each selector, and by the constructor. */
const EXTENSIONS = new WeakMap<Entity, Extension>();
const UPDATES = new WeakMap<Entity, string>();

export function noteField(selector: Entity, update: Entity, extension: Extension): void {
  EXTENSIONS.set(selector, extension).set(extension.constructor, extension);
  UPDATES.set(update, selector.label);
}

/** The field that a constant updates. */
export function updatedBy(entity: Entity | undefined): string | undefined {
  return entity && UPDATES.get(entity);
}

/** A record's type as its synonym, if it has one. */
export function byRecordName(type: Monotype): Monotype | undefined {
  const extensionAt = (part: Monotype): Extension | undefined =>
    extensionOf(entityOf(spine(part).head)?.constructors[0]);
  let last: Extension | undefined;
  for (let part = type; extensionAt(part); part = spine(part).args.at(-1) as Monotype)
    last = extensionAt(part);
  for (const synonym of last?.synonyms ?? []) {
    const found = new Map<Rigid, Monotype>();
    if (matchType(synonym.expansion as Monotype, type, found))
      return assign(typeOf(synonym, synonym.params), found);
  }
  return undefined;
}

export function extensionOf(entity: Entity | undefined): Extension | undefined {
  return entity && EXTENSIONS.get(entity);
}

/** Throws `Unsupported` if the name may belong to a record that is left out. */
function constantNamed(scope: Scope, name: string, span: Span): Entity | undefined {
  const entity = scope.constant(name);
  const doubt = entity ? undefined : scope.doubt(name);
  if (doubt && doubt !== scope.main.doubt(name))
    throw new Unsupported(doubt.message, doubt.place ?? placeOf(span));
  return entity;
}

/** Nests the fields' values, each run of them in its extension. The first name of a run says which one that is. */
function assembled<T>(
  scope: Scope,
  fields: readonly (readonly [name: string, value: T])[],
  more: T,
  span: Span,
  make: (extension: Extension, parts: readonly T[]) => T,
): T {
  if (fields.length === 0) return more;
  const extension = extensionOf(constantNamed(scope, fields[0][0], span));
  if (!extension) throw new SourceError(`${fields[0][0]} is no field of a record`, span);
  const { labels } = extension;
  if (labels.some((label, i) => fields[i]?.[0].replace(/^.*\./, '') !== label))
    throw new SourceError(`expected the fields ${labels.join(', ')}, in this order`, span);
  const rest = assembled(scope, fields.slice(labels.length), more, span, make);
  return make(extension, [...fields.slice(0, labels.length).map(([, value]) => value), rest]);
}

/** `types` has one more than `names`, for what extends the fields. */
export function recordType(
  scope: Scope,
  names: readonly string[],
  types: readonly Monotype[],
  span: Span,
): Monotype {
  const fields = names.map((name, i) => [name, types[i]] as const);
  return assembled(scope, fields, types[names.length], span, ({ constructor }, parts) => {
    const [{ from, to }, found] = [splitArrows(constructor.type), new Map<Rigid, Monotype>()];
    if (!from.every((field, i) => matchType(field, parts[i], found)))
      throw new SourceError('these are not the types of the fields', span);
    return assign(to, found);
  });
}

function readName({ words }: Parser): Word {
  return words.next.kind === 'name' ? words.take() : words.fail('a field');
}

/** The bracket that closes the one which comes next. */
function open({ words }: Parser): string {
  return (
    RECORD_BRACKETS.get(words.next.kind === 'delimiter' ? words.take().text : '') ?? words.fail(undefined)
  );
}

export function readRecord(parser: Parser): Syntax {
  const { words, scope } = parser;
  const start = words.at;
  const close = open(parser);
  // A notation of the theory's may have the same brackets.
  if (!extensionOf(constantNamed(scope, words.next.text, words.next))) words.fail('a field');
  const fields: (readonly [string, Syntax])[] = [];
  let more: Syntax | undefined;
  do {
    const name = words.accept(...MORE) ? undefined : readName(parser).text;
    words.expect('=');
    if (name) fields.push([name, parser.term(0)]);
    else more = parser.term(0);
  } while (!more && words.accept(','));
  words.expect(close);
  const span = words.since(start);
  more ??= { kind: 'constant', entity: scope.builtin('Unity'), span };
  return assembled(scope, fields, more, span, ({ constructor }, parts) =>
    applied({ kind: 'constant', entity: constructor, span }, parts, span),
  );
}

/** `r⦇x := a⦈` stands for `x_update (λ_. a) r`. The record has been read, from `start` on. */
export function readUpdates(parser: Parser, record: Syntax, start: number): Syntax {
  const { words, scope } = parser;
  const close = open(parser);
  const changes = words.separated(',', () => {
    const name = readName(parser);
    words.expect(':=');
    return [name, parser.term(0)] as const;
  });
  words.expect(close);
  const span = words.since(start);
  return changes.reduce((before, [name, body]) => {
    const entity = constantNamed(scope, `${name.text}_update`, name);
    if (!entity) throw new SourceError(`${name.text} is no field of a record`, name);
    const change: Syntax = { kind: 'lambda', pattern: { kind: 'name', name: '_', span }, body, span };
    return applied({ kind: 'constant', entity, span: name }, [change, before], span);
  }, record);
}
