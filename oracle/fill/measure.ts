/** How much of what `--fill` writes without Isabelle's help a real Isabelle accepts. */
import { spawnSync } from 'node:child_process';
import { globSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { FilledLemma } from '../../main/api.ts';
import { admitted, importsOf } from './commands.ts';
import { type Judged, judged } from './judge.ts';

export interface Measuring {
  /** Where the theories are copied to and filled. Its library keeps the proofs from one run to the next. */
  readonly folder: string;
  /** Seconds for each lemma. */
  readonly budget: number;
  readonly jobs: number;
  /** Leaves out a theory that imports anything but `Main`. */
  readonly onlyMain: boolean;
}

export interface Measure {
  /** The lemmas with `sorry` that Zeno proves. */
  readonly proved: number;
  /** Those of them that keep it, each with its reason. */
  readonly left: readonly string[];
  /** Those that are filled, and whose proofs Isabelle accepts with those of all the new lemmas under them. */
  readonly whole: number;
  /** Each proof that was written, for one of the user's lemmas or a new one. */
  readonly written: readonly Judged[];
  /** The median of the lines that a filled lemma has gained: its proof, and the new lemmas that were stated for it. */
  readonly medianLines: number;
}

interface Reported {
  readonly path: string;
  readonly properties: readonly {
    readonly name: string;
    readonly status: string;
    readonly fill: FilledLemma | null;
  }[];
}

const COMMAND = join(import.meta.dirname, '../../dist/zeno.js');

function importsOnlyMain(text: string): boolean {
  try {
    return importsOf(text).join() === 'Main';
  } catch {
    return false;
  }
}

/** Each file keeps its absolute path under `target`, so that its imports are found. */
function copyAdmitted(paths: readonly string[], target: string, onlyMain: boolean): void {
  const files = paths.flatMap((path) =>
    statSync(path).isDirectory() ? globSync(join(path, '**/*.thy')) : path,
  );
  for (const file of files.map((each) => resolve(each))) {
    const [text, copy] = [readFileSync(file, 'utf8'), join(target, file.replace(':', ''))];
    if (onlyMain && !importsOnlyMain(text)) continue;
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, admitted(text));
  }
}

const linesOf = (text: string | null): number => text?.split('\n').length ?? 0;

export async function measure(
  paths: readonly string[],
  { folder, budget, jobs, onlyMain }: Measuring,
): Promise<Measure> {
  const [given, filled] = ['admitted', 'filled'].map((name) => resolve(folder, name));
  for (const each of [given, filled]) rmSync(each, { recursive: true, force: true });
  copyAdmitted(paths, given, onlyMain);
  const options = [
    '--json',
    '--no-isa',
    `--budget=${budget}`,
    `--jobs=${jobs}`,
    `--library=${resolve(folder, 'library.sqlite')}`,
  ];
  const { stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...options, '--fill', filled, '.'], {
    cwd: given,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (!stdout) throw new Error(stderr);
  const files = (JSON.parse(stdout) as { files: readonly Reported[] }).files.filter(({ properties }) =>
    properties.some(({ fill }) => fill),
  );
  const all = await judged(files.map(({ path }) => join(filled, path)));
  const lemmas = files.flatMap(({ path, properties }) => {
    const names = new Set(properties.flatMap(({ fill }) => fill?.lemmas ?? []));
    const inFile = all.filter((each) => each.path === join(filled, path));
    const own = inFile.filter(({ name }) => !names.has(name));
    return properties.flatMap(({ name, status, fill }, i) => {
      if (!fill || (status !== 'proved' && fill.status === 'left')) return [];
      const under = [own[i], ...inFile.filter((each) => fill.lemmas.includes(each.name))];
      const above = inFile.slice(inFile.indexOf(own[i - 1]) + 1, inFile.indexOf(own[i]));
      const lines = above.reduce(
        (sum, each) => sum + linesOf(each.statement) + linesOf(each.proof),
        linesOf(own[i].proof),
      );
      const isWhole = fill.status !== 'left' && under.every(({ objection }) => objection === null);
      return [{ left: fill.reason && `${path}: ${name}: ${fill.reason}`, isWhole, lines }];
    });
  });
  const lines = lemmas.flatMap((each) => (each.left ? [] : each.lines)).sort((a, b) => a - b);
  return {
    proved: lemmas.length,
    left: lemmas.flatMap(({ left }) => left ?? []),
    whole: lemmas.filter(({ isWhole }) => isWhole).length,
    written: all.filter(({ proof }) => proof !== null),
    medianLines: lines.at(lines.length >> 1) ?? 0,
  };
}
