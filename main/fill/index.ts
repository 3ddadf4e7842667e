/** Fills the `sorry`s of some theories: the provers draft proofs, and Isabelle, if it is at hand, chooses among them. */
import { resolve } from 'node:path';
import type { Filling, FillRequest, TheoryScript } from '../../prover/index.ts';
import { describeError } from '../files/errors.ts';
import { causeOfFailure } from '../isabelle/errors.ts';
import type { Isabelle } from '../isabelle/locate.ts';
import type { Pool, Scheduling } from '../pool/pool.ts';
import type { Revision } from '../pool/protocol.ts';
import { type Deadline, LONGEST_TIMER_MS, ProverFailure } from '../pool/prover.ts';
import { type FilledText, filledText } from './choice.ts';
import driver from './Trial.ML?raw';
import { type Tried, tryScripts } from './trial.ts';

export interface ProvedTheory {
  readonly revision: Revision;
  readonly lemmas: FillRequest['lemmas'];
}

export interface Course {
  readonly isabelle: Isabelle | null;
  /** Seconds for Isabelle, 0 for no limit. */
  readonly limit: number;
  readonly scheduling: Scheduling;
  /** Stops Isabelle. What it has not come to is written unchecked. */
  readonly cutShort: AbortSignal;
  progress(text: string): void;
}

/** Seconds. A proof that takes longer is not one to keep in a theory. */
const CANDIDATE_LIMIT = 2;
const DRAFTING: Deadline = { ms: 300_000, reason: 'writing its proofs took too long' };

/** Gives a text for each theory, in order. Rejects only with `Cancelled`. */
export async function fill(
  pool: Pool,
  theories: readonly ProvedTheory[],
  course: Course,
): Promise<{ readonly files: readonly FilledText[]; readonly problems: readonly string[] }> {
  const { isabelle, scheduling, progress } = course;
  const problems: string[] = [];
  progress('Writing the proofs');
  const fillings = await Promise.all(
    theories.map(({ revision, lemmas }) =>
      pool
        .run(
          (prover) => prover.ask('fill', { revision, lemmas, isChecked: isabelle !== null }, DRAFTING),
          scheduling,
        )
        .catch((error: unknown): Filling => {
          if (!(error instanceof ProverFailure)) throw error;
          problems.push(`${revision.path} is left as it is: ${error.message}.`);
          return { gaps: [], scripts: [] };
        }),
    ),
  );
  const scripts = fillings.flatMap(({ gaps, scripts }, i) => {
    const coded = scripts.find(({ hasCode }) => hasCode);
    if (!gaps.some(({ candidates }) => candidates.length > 0)) return [];
    if (coded)
      problems.push(
        `Isabelle is not run on ${theories[i].revision.path}, as it would run the ML code in ${coded.path}.`,
      );
    return coded ? [] : scripts.map((each) => absolute(each, theories[i].revision.base));
  });
  const tried =
    isabelle && scripts.length > 0 ? await tryAll(scripts, isabelle, course, problems) : undefined;
  const files = theories.map(({ revision: { base, path, texts } }, i) => {
    const file = resolve(base, path);
    const { gaps } = fillings[i];
    const unread = gaps
      .map(({ id }) => tried?.rulingOn(file, id))
      .find((ruling) => ruling?.result === 'unread');
    if (unread) problems.push(`Isabelle cannot read a lemma of ${path}: ${unread.message}`);
    return filledText(texts[file] as string, gaps, (id) => tried?.rulingOn(file, id));
  });
  return { files, problems };
}

function absolute(script: TheoryScript, base: string): TheoryScript {
  const imports = script.imports.map(({ name, path }) => ({ name, path: path && resolve(base, path) }));
  return { ...script, path: resolve(base, script.path), imports };
}

async function tryAll(
  scripts: readonly TheoryScript[],
  isabelle: Isabelle,
  { limit, cutShort, progress }: Course,
  problems: string[],
): Promise<Tried | undefined> {
  const timeout = limit > 0 ? [AbortSignal.timeout(Math.min(Math.ceil(limit * 1000), LONGEST_TIMER_MS))] : [];
  const signal = AbortSignal.any([cutShort, ...timeout]);
  progress('Isabelle is trying the proofs');
  try {
    const tried = await tryScripts(scripts, { isabelle, driver, limit: CANDIDATE_LIMIT, signal });
    const { build } = tried;
    if (build.ending === 'unstarted') problems.push(`Isabelle could not be started: ${build.reason}.`);
    if (build.ending === 'failed')
      problems.push(`Isabelle failed before it had tried every proof:\n${causeOfFailure(build.output)}`);
    if (build.ending === 'stopped')
      problems.push(
        timeout.some(({ aborted }) => aborted)
          ? `Isabelle did not finish within ${limit} s, and was stopped.`
          : 'Isabelle was stopped before it had finished.',
      );
    return tried;
  } catch (error) {
    problems.push(`Isabelle could not be run: ${describeError(error)}.`);
    return undefined;
  }
}
