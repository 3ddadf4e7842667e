/** Reads the output of a build that failed. */

export interface TheoryError {
  /** In `Zeno.thy`. */
  readonly line: number;
  readonly message: string;
}

const PREFIX = /^\*\*\* ?/;
const POSITION = /\(line (\d+) of "(?:[^"]*[/\\])?Zeno\.thy"\)/;
const LAST_LINE = /^At command /;

/** The command was cut short, which says nothing of its proof. */
const EXHAUSTION =
  /^(exception )?(Interrupt|Timeout|Out of memory|Run out of store|Unable to increase stack)/i;

const LINES_SHOWN = 8;

function messages(output: readonly string[]): string[][] {
  const found: string[][] = [[]];
  for (const line of output) {
    const text = line.replace(PREFIX, '');
    if (text !== line) found[found.length - 1].push(text);
    if (text === line || LAST_LINE.test(text)) found.push([]);
  }
  return found.filter((lines) => lines.length > 0);
}

/** The folder is left out of each position, as it is a temporary one. */
function abridge(lines: readonly string[]): string {
  const shown =
    lines.length > LINES_SHOWN ? [...lines.slice(0, LINES_SHOWN - 2), '…', ...lines.slice(-1)] : lines;
  return shown.map((line) => line.replace(POSITION, '(line $1 of Zeno.thy)')).join('\n');
}

/** A message may mention other places, and then ends with that of the command which failed. */
export function theoryErrors(output: readonly string[]): readonly TheoryError[] {
  return messages(output).flatMap((lines) => {
    const position = POSITION.exec(lines.find((line) => LAST_LINE.test(line)) ?? lines.join('\n'));
    if (!position || EXHAUSTION.test(lines[0])) return [];
    return [{ line: Number(position[1]), message: abridge(lines) }];
  });
}

/** Why a build failed: Isabelle's errors, or else the last lines of its output. */
export function causeOfFailure(output: readonly string[]): string {
  const errors = messages(output).flat();
  return abridge(errors.length > 0 ? errors : output.filter((line) => line.trim() !== '').slice(-3));
}
