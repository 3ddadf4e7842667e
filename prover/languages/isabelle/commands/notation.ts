/** Commands that change how later text is read: notation, hidden names and the default sort. */
import { Unsupported } from '../../../trusted/statement.ts';
import { isBuiltIn } from '../library/built-in.ts';
import type { NameSpace } from '../name-space.ts';
import { QUALIFIED_IN_MAIN, type Scope } from '../scope.ts';
import type { Entity, Notation } from '../entities.ts';
import { FOREIGN, FORM_DELIMITERS } from '../syntax/delimiters.ts';
import { delimitersOf, type Mixfix } from '../syntax/mixfix.ts';
import type { Reader } from '../syntax/reader.ts';
import { SourceError, placeOf, type Span } from '../syntax/source.ts';
import type { Token } from '../syntax/tokens.ts';
import type { SourceTheory } from './theory.ts';

/** `notation` and `no_notation`. A mode such as `(latex output)` is only about printing. */
export function changeNotation({ scope }: SourceTheory, reader: Reader): void {
  const isOutput = reader.bracketed('(')?.some(({ text }) => text === 'output');
  reader.separated('and', () => {
    const name = reader.item('a constant');
    const mixfix = reader.mixfix() ?? reader.fail('a notation');
    const entity = scope.constant(name.text);
    if (isOutput) return;
    if (reader.command.keyword.text === 'no_notation') return removeNotation(scope, entity, mixfix, name);
    if (!entity)
      throw (
        scope.doubt(name.text) ??
        (/^[\w']+$/.test(name.text)
          ? new SourceError(`there is no constant ${name.text}`, name)
          : new Unsupported(`the constant ${name.text} is not known`, placeOf(name)))
      );
    scope.addNotation(entity, mixfix);
    // What `Main` declares is shared by all programs, and is printed as it says.
    if (!entity.name.startsWith('Main.')) entity.mixfix ??= mixfix;
  });
}

/**
 * `no_notation`. Isabelle removes a notation only if its priorities and its layout match too. Without an `entity`, the
 * notation is looked for among `Main`'s, whose constants and layouts may differ in Isabelle. So a sign that may or may
 * not be removed is kept, which changes no term that can be read here. A word is different: once removed, it becomes a
 * variable.
 */
function removeNotation(scope: Scope, entity: Entity | undefined, mixfix: Mixfix, span: Span): void {
  const delimiters = delimitersOf(mixfix);
  const isAlike = (other: Notation): boolean =>
    (entity ? other.entity === entity : other.entity.name.startsWith('Main.')) &&
    delimitersOf(other.mixfix).join(' ') === delimiters.join(' ');
  const isWord = delimiters.some((each) => /^[A-Za-z]/.test(each));
  const isLaidOut = (other: Notation): boolean =>
    other.mixfix.template === mixfix.template || (!isWord && other.entity.name.startsWith('Main.'));
  const isSame = (other: Notation): boolean =>
    isAlike(other) && isLaidOut(other) && prioritiesOf(other.mixfix) === prioritiesOf(mixfix);
  const alike = scope.notations.filter(isAlike);
  const isForm = delimiters.every((each) => FORM_DELIMITERS.includes(each) && !FOREIGN.includes(each));
  if (alike.length > 0 ? !alike.some(isSame) : isForm)
    scope.suspects.add({
      delimiters,
      why: new Unsupported(`it is not known whether this removes “${delimiters.join(' ')}”`, placeOf(span)),
    });
  scope.removeNotations(isSame);
}

function prioritiesOf({ pieces, priority }: Mixfix): string {
  return [priority, ...pieces.flatMap((piece) => ('operand' in piece ? [piece.operand] : []))].join(' ');
}

/** `hide_const` and `hide_type`. All the names are looked up before any is hidden. `(open)` leaves the longer names. */
export function hideNames({ scope }: SourceTheory, reader: Reader): void {
  const isOpen = reader.bracketed('(') !== undefined;
  const names = reader.items('a name');
  const space = reader.command.keyword.text === 'hide_const' ? 'constants' : 'types';
  const hideAll = <T>(table: NameSpace<T>, meanings: readonly (T | undefined)[]): void => {
    for (const [i, name] of names.entries()) {
      const [meaning, label] = [meanings[i], name.text.replace(/^.*\./, '')];
      if (meaning) for (const each of isOpen ? [label] : table.names) table.hide(each, meaning);
      else hideUnknown(scope, space, name, label);
    }
  };
  if (space === 'constants') {
    const entities = names.map(({ text }) => scope.constant(text));
    hideAll(scope.constants, entities);
    // A built-in theory may define again what comes with one of its datatypes. To Isabelle, the two are one constant.
    for (const { name, label, span } of entities.flatMap((entity) => entity ?? [])) {
      const twin = scope.constants.get(label);
      const isOurs = name.startsWith('Main.') || isBuiltIn(span);
      if (isOurs && twin?.span.source === span.source) scope.constants.hide(label, twin);
    }
  } else
    hideAll(
      scope.types,
      names.map(({ text }) => scope.type(text)),
    );
}

/** Hides a name that is not known here. If it is qualified, it may still be what its short name `label` stands for. */
function hideUnknown(scope: Scope, space: 'constants' | 'types', name: Token, label: string): void {
  const why = new Unsupported(`it is not known whether this hides ${label}`, placeOf(name));
  const isSeen = scope[space].get(label) !== undefined;
  if (isSeen && QUALIFIED_IN_MAIN.test(name.text) && scope.main[space].get(label)) return;
  scope.unordered.set(label, why);
  if (isSeen && !QUALIFIED_IN_MAIN.test(name.text)) scope.obscure(space, label, why);
  else if (label === name.text && !scope[space].has(label) && scope.doubt(label) === scope.main.doubt(label))
    scope.doubtful.set(label, undefined);
}

/** `default_sort` */
export function setDefaultSort({ scope }: SourceTheory, reader: Reader): void {
  scope.defaultSort = readSort(reader).map((name) => scope.className(name));
}

/** The classes of `c`, `{c, d}` or `"{c, d}"`. `_` names none. */
export function readSort(reader: Reader): readonly string[] {
  if (reader.accept('_')) return [];
  if (!reader.accept('{')) return reader.item('a class').text.match(/[^\s{,}]+/g) ?? [];
  const classes = reader.sees('}') ? [] : reader.separated(',', () => reader.item('a class').text);
  reader.expect('}');
  return classes;
}
