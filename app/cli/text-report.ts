/** Prints the parts of the text report as they become known. With `--json` it prints nothing, and with `--smt` only answers and diagnostics. */
import { resolve } from 'node:path';
import { accountLines } from './account.ts';
import { diagnosticLines } from './diagnostics.ts';
import type { FileResult, PropertyResult } from './file-results.ts';
import type { ProveOptions } from './options.ts';
import { type ReadFile, wantsVerdicts } from './results.ts';
import { solverAnswer } from './smt.ts';
import { closingCount, countOfProperties, type Layout, layOut, propertyLines } from './table.ts';
import { type Line, plainLines, type Terminal } from './terminal.ts';

const ABOUT_SCRIPTS: Line = [
  ['dim', 'In a theory, a verdict is about the statement: its proof script is not checked.'],
];

export class TextReport {
  /** Whether each file's lines come under its name. */
  namesFiles = false;
  readonly #options: ProveOptions;
  readonly #terminal: Terminal;
  readonly #layouts = new WeakMap<ReadFile, Layout>();
  /** The file that the last lines were about. */
  #subject: string | null = null;

  constructor(options: ProveOptions, terminal: Terminal) {
    this.#options = options;
    this.#terminal = terminal;
  }

  progress(decided: number, asked: number): void {
    if (wantsVerdicts(this.#options)) this.#terminal.progress(`Proving… ${decided} of ${asked} done`);
  }

  diagnostics({ texts, diagnostics }: Pick<ReadFile, 'texts' | 'diagnostics'>): void {
    if (this.#options.json) return;
    for (const found of diagnostics) {
      this.#terminal.warn(diagnosticLines(found, texts[resolve(found.file)] || undefined));
    }
  }

  core({ path, core }: ReadFile): void {
    if (core !== null) this.#printAbout(path, plainLines(core));
  }

  verdict(file: ReadFile, result: PropertyResult): void {
    if (this.#options.json) return;
    if (this.#options.smt) return this.#terminal.print([[solverAnswer(result.verdict)]]);
    if (!wantsVerdicts(this.#options)) return;
    const layout = this.#layouts.get(file) ?? layOut(file.selected, this.#terminal.columns);
    this.#layouts.set(file, layout);
    this.#printAbout(file.path, propertyLines(result, layout, this.#options.proof));
  }

  /** Prints a line that belongs to no file. The next file's name is then printed again. */
  remark(line: Line): void {
    this.#subject = null;
    this.#print([line]);
  }

  /** `started` is on the clock of `performance.now`. */
  count(files: readonly FileResult[], started: number): Line {
    const verdicts = files.flatMap((file) => file.properties.map((result) => result.verdict));
    if (!wantsVerdicts(this.#options))
      return [`${countOfProperties(verdicts.length)} read; no verdict was asked for.`];
    return closingCount(verdicts, Math.round(performance.now() - started));
  }

  /** Prints the notes between the table of verdicts and the closing count. */
  endTable(files: readonly FileResult[]): void {
    if (!wantsVerdicts(this.#options)) return;
    const hasScripts = files.some(({ path, properties }) => /\.thy$/i.test(path) && properties.length > 0);
    this.#print([[], ...accountLines(files), ...(hasScripts ? [ABOUT_SCRIPTS] : [])]);
  }

  #printAbout(path: string, lines: readonly Line[]): void {
    if (this.namesFiles && path !== this.#subject)
      this.#print([...(this.#subject === null ? [] : [[]]), [['bold', path]]]);
    this.#subject = path;
    this.#print(lines);
  }

  #print(lines: readonly Line[]): void {
    if (!this.#options.json && !this.#options.smt) this.#terminal.print(lines);
  }
}
