/** Commands that change how later text is read: notation, hidden names and the default sort. */
import type { NameSpace } from '../name-space.ts';
import type { Reader } from '../syntax/reader.ts';
import { Mistake } from '../syntax/source.ts';
import type { Theory } from './theory.ts';

/** `notation` and `no_notation`. A mode such as `(latex output)` is only about printing. */
export function changeNotation({ scope }: Theory, reader: Reader): void {
  const isOutput = reader.bracketed('(')?.some(({ text }) => text === 'output');
  reader.separated('and', () => {
    const name = reader.item('a constant');
    const mixfix = reader.mixfix() ?? reader.fail('a notation');
    const entity = scope.constant(name.text);
    if (isOutput) return;
    if (reader.command.keyword.text === 'no_notation') return scope.removeNotation(entity, mixfix);
    if (!entity)
      throw scope.doubtful.get(name.text) ?? new Mistake(`there is no constant ${name.text}`, name);
    scope.addNotation(entity, mixfix);
    // What `Main` declares is shared by all programs, and is printed as it says.
    if (!entity.name.startsWith('Main.')) entity.mixfix ??= mixfix;
  });
}

/** `hide_const` and `hide_type` */
export function hideNames({ scope }: Theory, reader: Reader): void {
  reader.bracketed('(');
  for (const { text } of reader.items('a name')) {
    const label = text.replace(/^.*\./, '');
    const hide = <T>(space: NameSpace<T>, meaning: T | undefined): void => {
      if (meaning) space.hide(label, meaning);
      else if (!space.has(label)) scope.doubtful.delete(label);
    };
    if (reader.command.keyword.text === 'hide_const') hide(scope.constants, scope.constant(text));
    else hide(scope.types, scope.type(text));
  }
}

/** `default_sort` */
export function setDefaultSort({ scope }: Theory, reader: Reader): void {
  scope.defaultSort = readSort(reader).map((name) => scope.className(name));
}

/** The classes of `c`, `{c, d}` or `"{c, d}"`. */
export function readSort(reader: Reader): readonly string[] {
  if (!reader.accept('{')) return reader.item('a class').text.match(/[^\s{,}]+/g) ?? [];
  const classes = reader.sees('}') ? [] : reader.separated(',', () => reader.item('a class').text);
  reader.expect('}');
  return classes;
}
