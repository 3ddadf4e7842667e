/** `--fill`: writes each given theory into a folder, with proofs in place of its `sorry`s, and reports on them. */
import { resolve } from 'node:path';
import type { FilledLemma, KeptFile } from '../../main/api.ts';
import { checkDestination } from '../../main/export/destination.ts';
import { describeKept } from '../../main/export/own-files.ts';
import { attempt, describeError } from '../../main/files/errors.ts';
import { copyOf, insistOnNoInput, rootOf, writeCopy } from '../../main/fill/copies.ts';
import { fill } from '../../main/fill/index.ts';
import { findIsabelle } from '../../main/isabelle/locate.ts';
import { Cancelled } from '../../main/pool/pool.ts';
import type { Revision } from '../../main/pool/protocol.ts';
import type { FileResult } from './file-results.ts';
import type { Input } from './input-list.ts';
import type { FilledRun } from './results.ts';
import type { Run } from './session.ts';
import { STATUS_WIDTH, UNDER } from './table.ts';
import type { Colour, Line, Terminal } from './terminal.ts';

const LOOKS: Readonly<Record<FilledLemma['status'], { readonly glyph: string; readonly colour: Colour }>> = {
  confirmed: { glyph: '✓', colour: 'green' },
  unchecked: { glyph: '?', colour: 'yellow' },
  left: { glyph: '–', colour: 'dim' },
};

const isTheory = ({ path }: { readonly path: string }): boolean => /\.thy$/i.test(path);

export class Fill {
  readonly #run: Run;
  readonly #copyOf: (path: string) => string;

  /** Throws a message fit to show, before anything is proved, if the folder will not do. */
  constructor(run: Run, folder: string, inputs: readonly Input[]) {
    const root = rootOf(run.options.paths);
    this.#run = run;
    this.#copyOf = (path) => copyOf(path, root, folder);
    if (!inputs.some(isTheory) && inputs.every(({ problem }) => problem === null))
      throw new Error('--fill is for Isabelle theories, and none is given.');
    const paths = inputs.map(({ path }) => path);
    for (const copy of inputs.filter(isTheory).map(({ path }) => this.#copyOf(path)))
      attempt(`write ${copy}`, () => insistOnNoInput(copy, paths));
  }

  /** Null if the run is interrupted meanwhile. */
  async perform(results: readonly FileResult[], terminal: Terminal): Promise<FilledRun | null> {
    const { options, host, session, stop } = this.#run;
    const theories = results.filter(isTheory).flatMap(({ path, revision, properties }) => {
      const lemmas = properties.map(({ property: { name }, verdict: { assumptions }, development }) => ({
        name,
        assumptions,
        development,
      }));
      return revision ? [{ path, revision, lemmas }] : [];
    });
    const filled = await fill(session.pool, theories, {
      isabelle: options.isa && !options.tryzeno ? findIsabelle() : null,
      limit: options.isaTimeout,
      scheduling: { rank: () => 0, signal: host.interruption },
      cutShort: stop,
      progress: (step) => terminal.progress(`${step}…`),
    }).catch((error: unknown) => {
      if (!(error instanceof Cancelled)) throw error;
    });
    terminal.progress('');
    if (!filled) return null;
    const read = results.flatMap(({ revision }) => Object.entries(revision?.texts ?? {}));
    const inputs = read.flatMap(([path, text]) => (typeof text === 'string' ? path : []));
    const [kept, errors]: [KeptFile[], string[]] = [[], []];
    const files = theories.map(({ path, revision }, i) => {
      const { text, lemmas } = filled.files[i];
      try {
        return { path, lemmas, copy: this.#write(revision, text, inputs, kept) };
      } catch (error) {
        errors.push(describeError(error));
        return { path, lemmas, copy: null };
      }
    });
    const run = { files, kept, problems: filled.problems, errors };
    if (!options.json) terminal.warn(warnings(run));
    if (!options.json) terminal.print(files.flatMap(fileLines));
    return run;
  }

  #write({ base, path, texts }: Revision, text: string, inputs: readonly string[], kept: KeptFile[]): string {
    const [source, copy] = [resolve(base, path), this.#copyOf(path)];
    attempt(`write ${copy}`, () => {
      checkDestination('.', copy);
      insistOnNoInput(copy, inputs);
      writeCopy(copy, { source, original: texts[source] as string, text }, (file) => kept.push(file));
    });
    return copy;
  }
}

function warnings({ kept, problems, errors }: FilledRun): Line[] {
  return [
    ...kept.map((file): Line => ['zeno: ', ['yellow', 'warning: '], describeKept(file)]),
    ...[...problems, ...errors].flatMap((problem) =>
      problem.split('\n').map((text, index) => [index === 0 ? 'zeno: ' : UNDER, text]),
    ),
  ];
}

function fileLines({ copy, lemmas }: FilledRun['files'][number]): Line[] {
  if (copy === null) return [];
  const rows = lemmas.map(({ name, status, lemmas: added, reason }): Line => {
    const { glyph, colour } = LOOKS[status];
    const remark = reason ?? (added.length > 0 ? `with ${added.join(', ')}` : null);
    return [
      [colour, `${glyph} ${status}`.padEnd(STATUS_WIDTH)],
      `  ${name}`,
      ...(remark ? [['dim', `  ${remark}`] as const] : []),
    ];
  });
  const count = (status: FilledLemma['status']): number =>
    lemmas.filter((each) => each.status === status).length;
  const [confirmed, unchecked] = [count('confirmed'), count('unchecked')];
  const share =
    lemmas.length > 0
      ? `with ${confirmed + unchecked} of ${lemmas.length} sorry filled`
      : 'with no sorry to fill';
  const check =
    unchecked > 0
      ? ` ${confirmed > 0 ? `Of these, ${unchecked} ${unchecked === 1 ? 'is' : 'are'}` : 'The text is'} unchecked by Isabelle.`
      : confirmed > 0
        ? ' Isabelle confirmed each proof.'
        : '';
  return [[], ...rows, [`Wrote ${copy}, ${share}.${check}`]];
}
