/** Has a real Isabelle rule on claims. */
import { SYMBOLS } from '../../prover/languages/isabelle/syntax/symbols.ts';
import type { Tally } from '../random/tally.ts';
import { type Claim, textOf, type RandomTheory } from './claims.ts';
import { MOST } from './recursion.ts';
import { runTheory } from './session.ts';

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
export function rulings(theories: readonly RandomTheory[]): readonly Ruling[] {
  const lines = theories.flatMap(({ kind, sources, claims }) => [
    'forget',
    ...sources.flatMap(({ name, imports, commands }) => [
      ['theory', name, ...imports].join('\t'),
      ...commands.map((command) => `command\t${command}`),
    ]),
    ...(kind === 'function' ? [`tabulate\tf\t${MOST}`] : []),
    ...claims.map(lineOf),
  ]);
  const claims = lines.join('\n').replace(/[^\0-~]/g, (each) => NAMES.get(each) ?? each);
  const standard = theories.flatMap(({ sources }) =>
    sources.flatMap(({ imports }) => imports.filter((each) => each.startsWith('"~~/'))),
  );
  const imported = `theory Imported imports Main ${[...new Set(standard)].join(' ')} begin end`;
  return runTheory('Judge', { claims, 'Imported.thy': imported }, 'rulings')
    .split('\n')
    .map((line) => {
      const [finding, error] = line.split('\t');
      return { finding, error } as Ruling;
    });
}

/** Counts each pair of a status and a finding. What Isabelle rejects has no meaning, and so no wrong verdict. */
export function disagreements(
  theories: readonly RandomTheory[],
  found: readonly Ruling[],
  tally: Tally,
): readonly string[] {
  const claims = theories.flatMap(({ sources, claims }) => claims.map((claim) => ({ sources, ...claim })));
  return claims.flatMap(({ sources, statement, status, reason }, i) => {
    const outcome = `${status}, ${found[i].finding}`;
    tally.count(outcome);
    const isWrong = status === 'fault' || WRONG.includes(outcome);
    return isWrong
      ? [[outcome, reason ?? [], sources.map((each) => textOf(each)), `lemma ${statement}`].flat().join('\n')]
      : [];
  });
}
