/** What a contest comes to for each prover. */
import { duration } from '../../app/cli/table.ts';
import { aligned, median, section, sum } from '../figures.ts';
import type { Attempt, Heat } from './contest.ts';

export interface Standing {
  readonly prover: Attempt['prover'];
  readonly attempts: readonly Attempt[];
  /** The milliseconds of each theorem that it proved, the quickest first. */
  readonly proofs: readonly number[];
}

function has({ attempts }: Heat, wanted: Attempt['answer']): boolean {
  return attempts.some(({ answer }) => answer === wanted);
}

function isContradictory(heat: Heat): boolean {
  return has(heat, 'proved') && has(heat, 'refuted');
}

export function isFlawed(heat: Heat): boolean {
  return isContradictory(heat) || has(heat, 'error');
}

/** The problems that were attempted, and that no prover refuted. */
export function theoremsOf(heats: readonly Heat[]): Heat[] {
  return heats.filter((heat) => heat.leftOut === null && !has(heat, 'refuted'));
}

export function standingsOf(heats: readonly Heat[]): Standing[] {
  const all = heats.flatMap(({ attempts }) => attempts);
  const proofs = theoremsOf(heats)
    .flatMap(({ attempts }) => attempts)
    .filter(({ answer }) => answer === 'proved')
    .sort((a, b) => a.ms - b.ms);
  return [...new Set(all.map(({ prover }) => prover))].map((prover) => ({
    prover,
    attempts: all.filter((attempt) => attempt.prover === prover),
    proofs: proofs.filter((attempt) => attempt.prover === prover).map(({ ms }) => ms),
  }));
}

/** `budget` is in seconds. */
export function describeContest(heats: readonly Heat[], budget: number): string[] {
  const theorems = theoremsOf(heats).length;
  const standings = standingsOf(heats);
  const penalty = Math.round(2000 * budget);
  const penalised = ({ proofs }: Standing): number => sum(proofs) + (theorems - proofs.length) * penalty;
  const answers = ['proved', 'refuted', 'unknown', 'timeout', 'error'] as const;
  const line = (standing: Standing): (string | number)[] => {
    const { prover, attempts, proofs } = standing;
    const peaks = attempts.flatMap(({ megabytes }) => megabytes ?? []);
    return [
      prover,
      ...answers.map((wanted) => attempts.filter(({ answer }) => answer === wanted).length),
      duration(sum(attempts.map(({ ms }) => ms))),
      duration(penalised(standing)),
      proofs.length > 0 ? duration(Math.round(median(proofs))) : '-',
      peaks.length > 0 ? Math.max(...peaks) : '',
    ];
  };
  const [zeno, ...peers] = standings;
  const [best] = peers.sort((a, b) => penalised(a) - penalised(b));
  const ratio = (): string[] => [
    '',
    `Penalised time is over the theorems (${theorems}), with each failure counted as ${duration(penalty)}.`,
    `Zeno's is ${(penalised(zeno) / penalised(best)).toFixed(3)} times that of the best peer, ${best.prover}.`,
  ];
  return [
    ...aligned([
      ['prover', ...answers, 'time', 'penalised', 'median proof', 'peak MB'],
      ...standings.map(line),
    ]),
    ...(theorems > 0 ? ratio() : []),
    ...section(
      'Contradictory',
      heats
        .filter(isContradictory)
        .map(({ file, attempts }) => [file, ...attempts.map(({ prover, answer }) => `${prover}: ${answer}`)]),
    ),
    ...section(
      'Errors',
      heats.flatMap(({ file, attempts }) =>
        attempts
          .filter(({ answer }) => answer === 'error')
          .map(({ prover, reason }) => [file, prover, reason]),
      ),
    ),
    ...section(
      'Left out, as they cannot be converted for the peers',
      heats.flatMap(({ file, leftOut }) => (leftOut === null ? [] : [[file, leftOut]])),
    ),
  ];
}
