/** One run of Isabelle, in which Trial.ML tries the candidates of any number of theories. */
import { existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Goal, TheoryScript } from '../../prover/index.ts';
import { withSlashes } from '../files/paths.ts';
import { type Build, build } from '../isabelle/build.ts';
import type { Isabelle } from '../isabelle/locate.ts';

/** The index of the first candidate that Isabelle accepts. It is `unread` if Isabelle does not come as far as the proof. */
export interface Ruling {
  readonly result: number | 'rejected' | 'unread';
  /** Isabelle's last error. */
  readonly message: string;
}

export interface Trial {
  readonly isabelle: Isabelle;
  /** The text of Trial.ML. */
  readonly driver: string;
  /** Seconds for each candidate. */
  readonly limit: number;
  readonly signal: AbortSignal;
}

export interface Tried {
  readonly build: Build;
  /** Undefined for a goal that the run has not reached. */
  rulingOn(path: string, id: string): Ruling | undefined;
}

/** A script is records of fields. No theory has these two characters. */
const [RECORD, FIELD] = ['\u0001', '\u0002'];

const isGoal = (step: string | Goal): step is Goal => typeof step !== 'string';

function recordsOf(
  { path, header, imports, steps }: TheoryScript,
  prefix: string,
): readonly (readonly string[])[] {
  const goal = ({ id, statement, candidates }: Goal): readonly string[] => [
    'goal',
    prefix + id,
    statement,
    ...candidates.flatMap(({ needs, text }) => [needs.map((each) => prefix + each).join(' '), text]),
  ];
  return [
    ['begin', withSlashes(dirname(path)), header, ...imports.map((each) => each.path ?? '')],
    ...steps.map((step) => (isGoal(step) ? goal(step) : ['run', step])),
    ['end', path],
  ];
}

/** The session that runs the script. Its theory imports what the scripts take from Isabelle's library. */
function sessionFor(scripts: readonly TheoryScript[], limit: number): Readonly<Record<string, string>> {
  const named = scripts.flatMap(({ imports }) =>
    imports.flatMap(({ name, path }) => (path === null ? name : [])),
  );
  const library = [...new Set(['Main', ...named])]
    .filter((name) => /^(?:(?:Complex_)?Main|HOL[\w-]*\.\w+|~~\/src\/HOL\/Library\/\w+)$/.test(name))
    .map((name) => name.replace('~~/src/HOL/Library/', 'HOL-Library.'));
  const sessions = [...new Set(library.flatMap((name) => /^(HOL-[\w-]+)\./.exec(name)?.[1] ?? []))];
  const quoted = (names: readonly string[]): string => names.map((name) => `"${name}"`).join(' ');
  return {
    ROOT: `session Zeno = HOL +\n${sessions.length > 0 ? `  sessions ${quoted(sessions)}\n` : ''}  theories Zeno\n`,
    'Zeno.thy': [
      `theory Zeno imports ${quoted(library)} begin`,
      'ML_file "Trial.ML"',
      `ML \\<open>Trial.main \\<^theory> ${limit.toFixed(1)}\\<close>`,
      'end\n',
    ].join('\n'),
  };
}

/** The paths of the scripts are absolute. Each comes after those that it imports, and one without goals is run once. */
export async function tryScripts(
  all: readonly TheoryScript[],
  { isabelle, driver, limit, signal }: Trial,
): Promise<Tried> {
  const scripts = all.filter(
    ({ path, steps }, i) => steps.some(isGoal) || all.findIndex((other) => other.path === path) === i,
  );
  const prefixOf = (path: string): string => `${scripts.findIndex((each) => each.path === path)}:`;
  const records = scripts.flatMap((each) => recordsOf(each, prefixOf(each.path)));
  const script = records.map((fields) => fields.join(FIELD)).join(RECORD);
  const folder = mkdtempSync(join(tmpdir(), 'zeno-isabelle-'));
  try {
    for (const [name, text] of Object.entries({ ...sessionFor(scripts, limit), 'Trial.ML': driver, script }))
      writeFileSync(join(folder, name), text);
    const ending = await build(isabelle, folder, signal, () => undefined);
    const output = join(folder, 'rulings');
    const lines = existsSync(output) ? readFileSync(output, 'utf8').split('\n').slice(0, -1) : [];
    const rulings = new Map(
      lines.map((line) => {
        const [id, result, message] = line.split('\t');
        return [id, { result: /^\d+$/.test(result) ? Number(result) : result, message } as Ruling];
      }),
    );
    return { build: ending, rulingOn: (path, id) => rulings.get(prefixOf(path) + id) };
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
