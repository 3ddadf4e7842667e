/** Where a lemma can be added to a theory. */
import { beginsLine, type Command, unfinishedStepOf } from '../../../languages/isabelle/syntax/commands.ts';
import { placeOf } from '../../../languages/isabelle/syntax/source.ts';
import type { Token } from '../../../languages/isabelle/syntax/tokens.ts';
import type { Read } from '../../../languages/isabelle/theories.ts';
import type { Edit, Place, Position } from '../../../report.ts';
import { isAtOrBefore, linesAbove, paragraphBefore, splitLines } from '../../writing/lines.ts';

export type Placement = (lemma: string) => Edit;

/** These belong to the command after them. */
const PREAMBLES = ['text', 'private', 'qualified'];

/**
 * The places to try, in order: above the lemma at `above`, before the theory's `end`, and directly after the last of
 * the `definitions`. The last serves when later commands hide those definitions or cannot be read.
 */
export function placesIn(
  { name, outline, isEnded }: Read,
  text: string,
  above: Place | undefined,
  definitions: readonly Place[],
): readonly Placement[] {
  const lines = splitLines(text);
  const commands = outline.map(({ command }) => command);
  const indexAt = (position: Position): number =>
    commands.findLastIndex(({ keyword }) => isAtOrBefore(placeOf(keyword), position));

  function before(index: number): readonly Placement[] {
    if (index === commands.length) return [(lemma) => paragraphBefore(lines, Infinity, lemma)];
    const { keyword } = commands[index];
    const previous = index > 0 ? lastTokenOf(commands[index - 1]) : name;
    const { line, column } = placeOf(keyword);
    const inline: Placement = (lemma) => ({ line, column, text: `\n\n${lemma}\n\n` });
    if (lines[line - 1].slice(0, column - 1).trim() || !beginsLine(keyword, previous)) return [inline];
    // The first command may follow the rest of the header, which is no comment.
    const starts =
      index > 0 && keyword.text !== 'end' ? linesAbove(lines, line, placeOf(previous).end.line) : [line];
    return starts.map((start) => (lemma) => paragraphBefore(lines, start, lemma));
  }

  function withPreamble(index: number): number {
    return PREAMBLES.includes(commands[index - 1]?.keyword.text) ? withPreamble(index - 1) : index;
  }

  const defined = Math.max(-1, ...definitions.filter(({ file }) => file === name.source.path).map(indexAt));
  const afterDefinitions = (deepest: number): number =>
    outline.findIndex(
      ({ command, depth }, i) => i > defined && depth <= deepest && command.keyword.text !== 'termination',
    );
  const indices = [
    ...(above ? [withPreamble(indexAt(above)), indexAt(above)] : []),
    commands.length - Number(isEnded),
    afterDefinitions(0),
    afterDefinitions(Infinity),
  ];
  const isInProof = (index: number): boolean =>
    index > 0 && unfinishedStepOf(commands[index - 1]) !== undefined;
  return [...new Set(indices)]
    .filter((index) => index >= 0)
    .toSorted((a, b) => Number(isInProof(a)) - Number(isInProof(b)))
    .flatMap(before);
}

function lastTokenOf({ keyword, tokens, proof }: Command): Token {
  return proof.length > 0 ? lastTokenOf(proof[proof.length - 1]) : (tokens.at(-1) ?? keyword);
}
