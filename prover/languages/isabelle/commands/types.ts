/** Datatypes, with their selectors and sizes, and type synonyms. */
import {
  functionType,
  type Monotype,
  type Rigid,
  rigidsOf,
  spine,
  splitArrows,
} from '../../inference/types.ts';
import { sameType } from '../../inference/unification.ts';
import { Unsupported } from '../../program.ts';
import type { Entity, TypeEntity } from '../scope.ts';
import type { Mixfix } from '../syntax/mixfix.ts';
import type { Reader } from '../syntax/reader.ts';
import { Mistake, placeOf, type Span } from '../syntax/source.ts';
import { contentOf, type Token } from '../syntax/tokens.ts';
import { applied, type Syntax } from '../syntax/tree.ts';
import { parseType } from '../syntax/types.ts';
import { rigidNamed, typeOf, type Typing } from '../typing.ts';
import { define, IN_ORDER } from './functions.ts';
import { readSort } from './notation.ts';
import type { Theory } from './theory.ts';

interface Alternative {
  readonly name: Token;
  readonly test: Token | undefined;
  readonly fields: readonly { readonly selector: Token | undefined; readonly type: Token }[];
  readonly mixfix: Mixfix | undefined;
}

/** `('a, 'b) name`. The classes that it names are added to `classes`. */
function readHead(
  theory: Theory,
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
  if (new Set(params).size < params.length) throw new Mistake('a type variable is repeated', name);
  if (reader.mixfix()) throw new Unsupported('notation for types is not supported', placeOf(name));
  return { label: name.text, span: name, params };
}

function typeWithin(typing: Typing, token: Token, params: readonly Rigid[]): Monotype {
  const type = typing.type(parseType(contentOf(token)));
  const loose = rigidsOf(type).find((each) => !params.includes(each));
  if (loose) throw new Mistake(`${loose.name} is not a parameter of the type`, token);
  return type;
}

/** `type_synonym` and `types` */
export function declareSynonyms(theory: Theory, reader: Reader): void {
  do {
    const head = readHead(theory, reader);
    reader.expect('=');
    theory.declareType({
      ...head,
      expansion: typeWithin(theory.typing(), reader.item('a type'), head.params),
    });
  } while (!reader.atEnd);
}

/** Only `Main` knows what its own are. */
export function declareOpaqueType(theory: Theory, reader: Reader): void {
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

export function declareDatatypes(theory: Theory, reader: Reader): void {
  const hasOptions =
    reader.sees('(') && reader.peek(1)?.kind === 'name' && !reader.sees(':', 2) && !reader.sees('dead', 1);
  // Without its plugin, `size` is for the theory to define.
  const hasSize = !(hasOptions && reader.bracketed('(')?.some(({ text }) => text === 'plugins'));
  const [typing, classes] = [theory.typing(), new Set<string>()];
  const written = reader.separated('and', () => {
    const head = readHead(theory, reader, classes);
    reader.expect('=');
    const alternatives = reader.separated('|', () => readAlternative(reader));
    if (reader.sees('for') || reader.sees('where'))
      throw new Unsupported('this part of a datatype is not supported', placeOf(reader.peek() as Token));
    return { head, alternatives };
  });
  for (const name of classes) typing.classes.add(theory.scope.className(name));
  const datatypes = written.map(({ head }) => theory.declareType(head));
  for (const [i, datatype] of datatypes.entries()) {
    const { label, params, constructors } = datatype;
    for (const [index, { name, fields, mixfix }] of written[i].alternatives.entries()) {
      if (constructors.some((each) => each.label === name.text))
        throw new Mistake(`${name.text} is declared twice`, name);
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
    const generated = [
      ...['map', 'set', 'set1', 'set2', 'rel', 'pred', 'case', 'rec', 'size'].map(
        (prefix) => `${prefix}_${label}`,
      ),
      ...constructors.flatMap((each) => [
        `is_${each.label}`,
        ...['', 1, 2, 3].map((n) => `un_${each.label}${n}`),
      ]),
    ];
    for (const name of generated) {
      const why = new Unsupported(`${name} is not supported`, placeOf(datatype.span));
      // `is_C` and `un_C` are made only on request, and so need not hide a constant.
      if (name.endsWith(`_${label}`)) theory.scope.obscure('constants', name, why);
      else theory.scope.doubtful.set(name, why);
    }
    defineSelectors(theory, datatype, written[i].alternatives);
    if (hasSize && datatypes.length === 1 && theory.scope.main !== theory.scope) defineSize(theory, datatype);
  }
}

const nameAt = (name: string, span: Span): Syntax => ({ kind: 'name', name, span });

/** Defines a function by what it gives for some constructors, in terms of their fields. */
function byCases(
  theory: Theory,
  datatype: TypeEntity,
  label: string,
  span: Span,
  value: (index: number, fields: readonly Syntax[], self: Syntax) => Syntax | undefined,
): Entity {
  const typing = theory.typing();
  const entity = theory.declare(
    label,
    span,
    functionType([typeOf(datatype, datatype.params)], typing.unknown()),
    { kind: 'declared' },
  );
  const self: Syntax = { kind: 'constant', entity, span };
  const equations = datatype.constructors.flatMap((constructor, index) => {
    const fields = splitArrows(constructor.type).from.map((_, i) => nameAt(`?x${i + 1}`, span));
    const result = value(index, fields, self);
    return result
      ? [
          theory.builtin(
            'eq',
            [applied(self, [applied({ kind: 'constant', entity: constructor, span }, fields)]), result],
            span,
          ),
        ]
      : [];
  });
  typing.defining.add(entity);
  return define(typing, equations, IN_ORDER)[0];
}

function defineSelectors(theory: Theory, datatype: TypeEntity, alternatives: readonly Alternative[]): void {
  const selectors = alternatives.flatMap(({ fields }) => fields.flatMap(({ selector }) => selector ?? []));
  for (const selector of selectors.filter(
    ({ text }, i) => selectors.findIndex((each) => each.text === text) === i,
  ))
    byCases(
      theory,
      datatype,
      selector.text,
      selector,
      (index, fields) =>
        fields[alternatives[index].fields.findIndex((field) => field.selector?.text === selector.text)],
    );
  for (const [own, { test }] of alternatives.entries())
    if (test)
      byCases(theory, datatype, test.text, test, (index) =>
        theory.builtin(index === own ? 'True' : 'False', [], test),
      );
}

/**
 * Only where the type recurs directly or through lists. The constructors that do not recur all have one size: since
 * after 2000, it is 1 if any of them holds a type variable.
 */
function defineSize(theory: Theory, datatype: TypeEntity): void {
  const { span, params, constructors, label } = datatype;
  const self = typeOf(datatype, params);
  const list = theory.typing().builtinType('list', [self]);
  const fields = constructors.map(({ type }) => splitArrows(type).from);
  const recurs = (field: Monotype): boolean => sameType(field, self) || sameType(field, list);
  const isPlain = (field: Monotype): boolean =>
    spine(field).head.kind === 'rigid' || (rigidsOf(field).length === 0 && spine(field).args.length === 0);
  if (!fields.flat().some(recurs) || !fields.flat().every((field) => recurs(field) || isPlain(field))) return;
  const leavesCount =
    !theory.isOld && fields.some((own) => !own.some(recurs) && own.flatMap(rigidsOf).length > 0);
  const size = byCases(theory, datatype, `size#${label}`, span, (index, values, own) => {
    const parts = fields[index].flatMap((field, i) =>
      sameType(field, self)
        ? [applied(own, [values[i]])]
        : recurs(field)
          ? [theory.builtin('size_list', [own, values[i]], span)]
          : [],
    );
    const counts = parts.length > 0 || leavesCount;
    const start: Syntax = {
      kind: 'typed',
      term: { kind: 'number', value: counts ? 1n : 0n, span },
      type: { kind: 'named', name: 'nat', args: [], builtin: true, span },
      span,
    };
    return parts.reduceRight((sum, part) => theory.builtin('plus', [part, sum], span), start);
  });
  datatype.size = size;
  if (!fields.flat().some((field) => sameType(field, list))) return;
  // As of 2007, the size of the list has a name of its own.
  const typing = theory.typing();
  const entity = theory.declare(`${label}_list_size`, span, typing.unknown(), { kind: 'declared' });
  const xs = nameAt('?xs', span);
  typing.defining.add(entity);
  const right = theory.builtin('size_list', [{ kind: 'constant', entity: size, span }, xs], span);
  define(
    typing,
    [theory.builtin('eq', [applied({ kind: 'constant', entity, span }, [xs]), right], span)],
    IN_ORDER,
  );
}
