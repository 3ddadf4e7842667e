/**
 * Reads the equations of `Main`'s functions when they are first needed. A theory uses few of them, and to read them all
 * would be a large part of the time that an easy file takes.
 */
import { define, IN_ORDER } from '../commands/functions.ts';
import type { SourceTheory } from '../commands/theory.ts';
import type { Entity, Meaning } from '../entities.ts';
import type { Command } from '../syntax/commands.ts';
import { Reader } from '../syntax/reader.ts';

/** What `Main` hides at its end cannot be written afterwards. */
const HIDDEN_LATER = /_at_|euclidean_|UNION|INTER/;

/**
 * Declares the constant of a `definition` or a `fun` that gives its type, and leaves its `meaning` to be worked out on
 * demand, in the scope of the whole of `Main`. Gives nothing for any other command, which has to be carried out at once.
 */
export function deferred(theory: SourceTheory, command: Command): Entity | undefined {
  const { keyword, tokens } = command;
  const isPlain = ['definition', 'fun'].includes(keyword.text) && tokens[1].text === '::';
  if (!isPlain || tokens.some(({ text }) => HIDDEN_LATER.test(text))) return undefined;
  const [reader, typing] = [new Reader(command), theory.typing()];
  const entity = theory.declareHeading(theory.heading(reader), typing);
  const declared = entity.meaning;
  const get = (): Meaning => {
    Object.defineProperty(entity, 'meaning', { value: declared, writable: true });
    reader.expect('where');
    const equations = reader.separated('|', () => theory.parse(reader.item('an equation')));
    reader.finish();
    define(typing, equations, IN_ORDER);
    return entity.meaning;
  };
  return Object.defineProperty(entity, 'meaning', { get, configurable: true });
}
