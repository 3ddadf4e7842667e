/** Gives a hard property the provers that have nothing else to do, each with a strategy of its own. */
import type { Technique } from '../prover/index.ts';
import { type Answer, ask, type Question } from './asking.ts';
import { Cancelled, type Pool, type Scheduling, SPARE } from './pool/pool.ts';

/** Each leaves out early stages of the usual search, and so comes sooner to the later ones. */
const STRATEGIES: readonly (readonly Technique[])[] = [
  ['cutting', 'sharing'],
  ['contents', 'numbers', 'sharing'],
];

/** Most properties are decided before another prover would have warmed up. */
const HEAD_START_MS = 500;

/** As `ask`. A rival counts only with an outright proof: the usual search may assume less, and says better where it stuck. */
export function askWithRivals(pool: Pool, question: () => Question, scheduling: Scheduling): Promise<Answer> {
  const race = new AbortController();
  const signal = AbortSignal.any([scheduling.signal, race.signal]);
  let timer: NodeJS.Timeout | undefined;
  let hasRivals = false;

  return new Promise<Answer>((resolve, reject) => {
    function enter(usual: Question, started: number): void {
      hasRivals = true;
      const elapsed = (): number => performance.now() - started;
      // However late a rival starts, it is called off when the usual search ends.
      const budget = usual.effort.budget - HEAD_START_MS / 1000;
      for (const without of STRATEGIES) {
        const rival = (): Question => ({
          ...usual,
          effort: { ...usual.effort, without, budget },
          isRival: true,
        });
        ask(pool, rival, { rank: () => SPARE, signal }).then(
          ({ decision, ...rest }) => {
            if (decision.verdict.status === 'proved')
              resolve({ ...rest, decision: { ...decision, ms: Math.round(elapsed()) } });
          },
          (error: unknown) => error instanceof Cancelled || reject(error),
        );
      }
    }

    function taken(): Question {
      const usual = question();
      clearTimeout(timer);
      if (usual.effort.solve && usual.effort.budget * 1000 > 2 * HEAD_START_MS)
        timer = setTimeout(enter, HEAD_START_MS, usual, performance.now());
      return usual;
    }

    ask(pool, taken, { ...scheduling, signal }).then(resolve, reject);
  }).finally(() => {
    clearTimeout(timer);
    if (hasRivals) race.abort();
  });
}
