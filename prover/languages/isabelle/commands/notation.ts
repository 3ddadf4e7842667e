/** Commands that give a constant another notation, take one away, or hide a name. */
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
    if (reader.command.keyword.text === 'no_notation') return entity && scope.removeNotation(entity, mixfix);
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
    (reader.command.keyword.text === 'hide_const' ? scope.constants : scope.types).delete(label);
    scope.doubtful.delete(label);
  }
}
