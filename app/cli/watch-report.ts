/** What `--watch` prints: first the report of a single run, and from the first change on only what is new. */
import { relative } from 'node:path';
import { withSlashes } from '../../main/files/paths.ts';
import { hasErrors } from '../../main/proving.ts';
import type { Diagnostic } from '../../prover/report.ts';
import { withoutRepeats } from './diagnostics.ts';
import type { FileResult, PropertyResult } from './file-results.ts';
import type { ProveOptions } from './options.ts';
import { jsonReport, type ReadFile } from './results.ts';
import type { Line, Terminal } from './terminal.ts';
import { TextReport } from './text-report.ts';
import type { WatchedFile } from './watched-file.ts';

const NAMED_CHANGES = 3;

function gistOf({ verdict }: PropertyResult): string {
  const { status, assumptions, counterexample, candidate, vacuous, reason } = verdict;
  return JSON.stringify([status, assumptions, counterexample, candidate, vacuous, reason]);
}

export class WatchReport {
  readonly #options: ProveOptions;
  readonly #terminal: Terminal;
  readonly #text: TextReport;
  /** The files and the verdicts that have already been printed, or passed over as unchanged. */
  readonly #handled = new WeakSet<ReadFile | PropertyResult>();
  /** The verdict that was printed last, by file and property. */
  readonly #told = new Map<string, string>();
  /** The verdicts that are news in this round. */
  readonly #news = new Set<PropertyResult>();
  #inSourceOrder = true;

  constructor(options: ProveOptions, terminal: Terminal) {
    this.#options = options;
    this.#terminal = terminal;
    this.#text = new TextReport(options, terminal);
  }

  /** `paths` are absolute. */
  changed(paths: readonly string[]): void {
    this.#inSourceOrder = false;
    const names = paths.slice(0, NAMED_CHANGES).map((path) => withSlashes(relative('', path)));
    const more = paths.length > NAMED_CHANGES ? ` and ${paths.length - NAMED_CHANGES} more` : '';
    this.#text.remark([]);
    this.#text.remark([['dim', `Changed: ${names.join(', ')}${more}`]]);
  }

  /** Prints the verdicts that are ready to be printed. */
  advance(files: readonly WatchedFile[]): void {
    this.#text.namesFiles = files.length > 1;
    for (const { file, results, isSettled } of files) {
      if (file) this.#tellNews(file, results);
      if (this.#inSourceOrder && !isSettled) break;
    }
    this.#text.progress(
      files.reduce((sum, { decided }) => sum + decided, 0),
      files.reduce((sum, { file }) => sum + (file?.selected.length ?? 0), 0),
    );
  }

  /** `started` is on the clock of `performance.now`. */
  endRound(files: readonly WatchedFile[], results: readonly FileResult[], started: number): void {
    this.#terminal.progress('');
    if (this.#options.json) this.#printJson(results);
    this.#news.clear();
    if (this.#inSourceOrder) this.#text.endTable(results);
    else this.#repeatErrors(files);
    const broken = results.filter(hasErrors).length;
    const errors: Line = [['red', `; ${broken} ${broken === 1 ? 'file has' : 'files have'} errors`]];
    this.#text.remark([...this.#text.count(results, started), ...(broken > 0 ? errors : [])]);
  }

  #printJson(files: readonly FileResult[]): void {
    const marked = files.map((file) => ({
      ...file,
      properties: file.properties.map((result) => ({ ...result, unchanged: !this.#news.has(result) })),
    }));
    this.#terminal.json(jsonReport(marked, this.#options), 0);
  }

  #tellNews(file: ReadFile, results: WatchedFile['results']): void {
    if (this.#isNew(file)) {
      const isDue = ({ severity }: Diagnostic): boolean => this.#inSourceOrder || severity !== 'error';
      this.#text.diagnostics({ ...file, diagnostics: file.diagnostics.filter(isDue) });
    }
    for (const result of results) {
      if (!result && this.#inSourceOrder) return;
      if (!result || !this.#isNew(result)) continue;
      const [key, gist] = [`${file.path}\n${result.property.name}`, gistOf(result)];
      // A remembered verdict is news all the same if the reader has not seen it, or has seen another since.
      if (!result.unchanged || this.#told.get(key) !== gist) {
        this.#news.add(result);
        this.#text.verdict(file, result);
      }
      this.#told.set(key, gist);
    }
  }

  #repeatErrors(files: readonly WatchedFile[]): void {
    const isNew = withoutRepeats();
    for (const { texts, diagnostics } of files.flatMap(({ file }) => file ?? [])) {
      const errors = diagnostics.filter(({ severity }) => severity === 'error');
      this.#text.diagnostics({ texts, diagnostics: errors.filter(isNew) });
    }
  }

  #isNew(item: ReadFile | PropertyResult): boolean {
    return !this.#handled.has(item) && Boolean(this.#handled.add(item));
  }
}
