/** The two output streams. Colour and progress appear only on a terminal. */

export interface Stream {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

const COLOURS = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, magenta: 35, cyan: 36 };

export type Colour = keyof typeof COLOURS;

/** Text whose parts may be coloured. Only `Terminal` turns it into escape sequences. */
export type Line = readonly (string | readonly [Colour, string])[];

/** Control characters, and those that reorder or break a line. */
const UNSAFE = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;

/** Replaces each character that could control a terminal by one that cannot, so that columns stay where they were. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (character) => (character === '\t' ? ' ' : '\ufffd'));
}

export function plainLines(text: string): Line[] {
  return text
    .trimEnd()
    .split('\n')
    .map((line) => [line]);
}

function escapeInJson(character: string): string {
  return character === '\n' ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export class Terminal {
  readonly #out: Stream;
  readonly #err: Stream;
  readonly #environment: NodeJS.ProcessEnv;
  #progress = '';

  constructor(out: Stream, err: Stream, environment: NodeJS.ProcessEnv) {
    this.#out = out;
    this.#err = err;
    this.#environment = environment;
  }

  /** The width of standard output, if it is a terminal. */
  get columns(): number | undefined {
    return (this.#out.isTTY && this.#out.columns) || undefined;
  }

  /** A terminal that prints everything on standard error, for when standard output holds something else. */
  toStandardError(): Terminal {
    return new Terminal(this.#err, this.#err, this.#environment);
  }

  print(lines: readonly Line[]): void {
    this.#write(this.#out, lines);
  }

  warn(lines: readonly Line[]): void {
    this.#write(this.#err, lines);
  }

  /** With no `indent`, it takes one line. */
  json(document: unknown, indent = 2): void {
    this.progress('');
    this.#out.write(`${JSON.stringify(document, null, indent).replace(UNSAFE, escapeInJson)}\n`);
  }

  /** Keeps one changing line below the output. The empty text removes it. */
  progress(text: string): void {
    // Where the report is piped, its reader may be writing to this same terminal.
    if (!this.#isLive(this.#err) || !this.#isLive(this.#out) || text === this.#progress) return;
    this.#progress = text;
    this.#err.write(`\r\x1b[K${printable(text).slice(0, (this.#err.columns || 80) - 1)}`);
  }

  #isLive(stream: Stream): boolean {
    return stream.isTTY === true && this.#environment.TERM !== 'dumb';
  }

  #write(stream: Stream, lines: readonly Line[]): void {
    if (lines.length === 0) return;
    const coloured = this.#isLive(stream) && !this.#environment.NO_COLOR;
    const render = (part: Line[number]): string => {
      if (typeof part === 'string') return printable(part);
      return coloured ? `\x1b[${COLOURS[part[0]]}m${printable(part[1])}\x1b[0m` : printable(part[1]);
    };
    const progress = this.#progress;
    this.progress('');
    stream.write(lines.map((line) => `${line.map(render).join('')}\n`).join(''));
    this.progress(progress);
  }
}
