/** Has a real Isabelle, on the PATH or named in `ZENO_ISABELLE`, rule on claims. */
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SYMBOLS } from '../../prover/languages/isabelle/syntax/symbols.ts';
import type { Tally } from '../random/tally.ts';
import type { Claim, Theory } from './claims.ts';

export interface Ruling {
  /** With a counterexample, `true` is said of the lemma at that input. */
  readonly finding: 'true' | 'false' | 'open' | 'rejected';
  /** Why the lemma, or a definition before it, was rejected. */
  readonly error?: string;
}

const WRONG = ['proved, false', 'refuted, true', 'error, open'];
const NAMES = new Map([...SYMBOLS].reverse().map(([name, symbol]) => [symbol, `\\<${name}>`]));

function lineOf({ status, statement, bindings }: Claim): string {
  const how = status === 'proved' || status === 'refuted' ? 'decide' : 'read';
  return [how, statement, ...bindings.flatMap(({ name, value }) => [name, value.replace(/\s+/g, ' ')])].join(
    '\t',
  );
}

/** One for each claim, in order. */
export function rulings(theories: readonly Theory[]): readonly Ruling[] {
  const lines = theories.flatMap(({ commands, claims }) => [
    'theory',
    ...commands.map((command) => `command\t${command}`),
    ...claims.map(lineOf),
  ]);
  const folder = mkdtempSync(join(tmpdir(), 'zeno-judge-'));
  try {
    copyFileSync(join(import.meta.dirname, 'Judge.thy'), join(folder, 'Judge.thy'));
    writeFileSync(join(folder, 'ROOT'), 'session Judge = HOL + theories Judge\n');
    writeFileSync(
      join(folder, 'claims'),
      lines.join('\n').replace(/[^\0-~]/g, (each) => NAMES.get(each) ?? each),
    );
    execFileSync(process.env.ZENO_ISABELLE ?? 'isabelle', ['build', '-d', '.', 'Judge'], {
      cwd: folder,
      encoding: 'utf8',
    });
    return readFileSync(join(folder, 'rulings'), 'utf8')
      .split('\n')
      .map((line) => {
        const [finding, error] = line.split('\t');
        return { finding, error } as Ruling;
      });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Counts each pair of a status and a finding. What Isabelle rejects has no meaning, and so no wrong verdict. */
export function disagreements(
  theories: readonly Theory[],
  found: readonly Ruling[],
  tally: Tally,
): readonly string[] {
  const claims = theories.flatMap(({ commands, claims }) => claims.map((claim) => ({ commands, ...claim })));
  return claims.flatMap(({ commands, statement, status, reason }, i) => {
    const outcome = `${status}, ${found[i].finding}`;
    tally.count(outcome);
    const isWrong = status === 'fault' || WRONG.includes(outcome);
    return isWrong ? [[outcome, reason ?? [], commands, `lemma ${statement}`].flat().join('\n')] : [];
  });
}
