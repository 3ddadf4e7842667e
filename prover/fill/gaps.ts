/** Where a lemma's `sorry` stands, and how a proof is fitted in there. */
import type { Gap, ProofText } from '../filling.ts';
import { beginsLine, type Command, unfinishedStepOf } from '../languages/isabelle/syntax/commands.ts';
import { placeOf } from '../languages/isabelle/syntax/source.ts';
import { spelledAs } from '../languages/isabelle/syntax/symbols.ts';
import type { Read } from '../languages/isabelle/theories.ts';
import { placesIn } from '../surface/isabelle/writing/places.ts';
import { splitLines } from '../surface/writing/lines.ts';
import { endOfWords } from './script.ts';

const isAdmitted = ({ keyword }: Command): boolean =>
  keyword.text === 'sorry' || keyword.text === '\\<proof>';

export function hasSorry({ proof }: Command): boolean {
  return proof.some(isAdmitted);
}

/** Whether its last step is a `sorry` that ends the whole proof. */
export function endsInSorry(command: Command): boolean {
  const { proof } = command;
  const isOpen =
    proof.length === 1 || unfinishedStepOf({ ...command, proof: proof.slice(0, -1) }) !== undefined;
  return proof.length > 0 && isAdmitted(proof[proof.length - 1]) && isOpen && !unfinishedStepOf(command);
}

export class Fitting {
  readonly place: Pick<Gap, 'start' | 'end' | 'above'>;
  readonly #text: string;
  /** The user's steps before the `sorry`, as they are written, with the space after them. */
  readonly #steps: string;
  readonly #margin: string;
  readonly #isOnNewLine: boolean;
  /** The white space before a `sorry` that begins its line. */
  readonly #lead: string | undefined;

  constructor(command: Command, read: Read, text: string) {
    const { keyword, tokens, proof } = command;
    const [first, last] = [proof[0].keyword, proof[proof.length - 1].keyword];
    const [start, sorry] = [placeOf(first), placeOf(last)];
    const lines = splitLines(text);
    const [above] = placesIn(read, text, placeOf(keyword), []);
    const { line, column, text: frame } = above('\0');
    const [before, after] = frame.split('\0');
    const whole = lines.slice(start.line - 1, sorry.line).join('\n');
    const end = whole.length - (lines[sorry.line - 1].length - sorry.column + 1);
    this.place = {
      start: { line: start.line, column: start.column },
      end: keyword.source.position(endOfWords(proof[proof.length - 1])),
      above: { line, column, before, after },
    };
    this.#text = text;
    this.#steps = whole.slice(start.column - 1, end);
    this.#margin = /^[ \t]*/.exec(lines[placeOf(keyword).line - 1])?.[0] ?? '';
    this.#isOnNewLine = beginsLine(first, tokens.at(-1) ?? keyword);

    if (this.#isOnNewLine && proof.length === 1 && !lines[start.line - 1].slice(0, start.column - 1).trim())
      this.#lead = lines[start.line - 1].slice(0, start.column - 1);
  }

  /** The candidates as they would stand there. An unfinished script is gone on with, or else kept as a comment. */
  fitted(candidates: readonly ProofText[]): readonly ProofText[] {
    const steps = this.#steps;
    if (!steps) return candidates.map((each) => ({ ...each, text: this.#placed(each.text) }));
    const continued = candidates
      .filter(({ text }) => /^ {2}(?:using .*)?by (?!\((?:induction|cases))[^\n]*$/.test(text))
      .map((each) => ({ ...each, text: steps + this.#spelled(each.text.trim()), isReliable: false }));
    const isQuotable = !/\(\*\)/.test(steps);
    const afresh = candidates.map((each) => ({
      ...each,
      text: `(* ${steps.trimEnd()} *)\n${this.#shifted(each.text, this.#margin)}`,
    }));
    return [...continued, ...(isQuotable ? afresh : [])];
  }

  #placed(proof: string): string {
    const isBlock = !proof.startsWith(' ');
    if (this.#lead === undefined)
      return !this.#isOnNewLine && proof.length < 40 && !proof.includes('\n')
        ? this.#spelled(proof.trim())
        : `\n${this.#shifted(proof, this.#margin)}`;
    return this.#shifted(proof, isBlock ? this.#lead : this.#lead.replace(/ {1,2}$/, '')).trimStart();
  }

  #shifted(proof: string, margin: string): string {
    return this.#spelled(proof.replace(/^/gm, margin));
  }

  #spelled(proof: string): string {
    return spelledAs(this.#text, proof);
  }
}
