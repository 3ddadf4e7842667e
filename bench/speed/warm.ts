/** The time to a checked proof in a prover whose code has been compiled, but which remembers nothing of the file. */
import { join } from 'node:path';
import { forkProver } from '../../app/provers/node.ts';
import { DEFAULT_BUDGET } from '../../main/proving.ts';
import { median, sum } from '../figures.ts';
import type { Row } from '../rows.ts';
import { runProblems } from '../run.ts';
import { Session } from '../session.ts';
import { isFailure } from '../summary.ts';
import type { Workplace } from '../workplace.ts';
import type { Choices, Figure } from './measure.ts';

async function proofsIn(session: Session): Promise<Row[]> {
  const proofs: Row[] = [];
  for await (const row of runProblems(session)) {
    if (isFailure(row)) throw new Error(`${row.file}: ${row.reason}`);
    if (row.verdict === 'proved' || row.verdict === 'conditional') proofs.push(row);
  }
  if (proofs.length === 0) throw new Error('nothing here was proved');
  return proofs;
}

export async function* warm(
  { dist, interruption }: Workplace,
  { paths, budgets = [DEFAULT_BUDGET] }: Choices,
): AsyncGenerator<Figure> {
  let started = 0;
  const settings = {
    paths,
    match: [],
    budget: Math.max(...budgets),
    jobs: 1,
    scramble: undefined,
    without: [],
  };
  const session = new Session(settings, () => {
    started++;
    return forkProver(join(dist, 'bench/prover.js'));
  });
  const figure = (name: string, proofs: readonly Row[]): Figure => ({
    name,
    value: median(proofs.map(({ ms }) => ms)),
    unit: 'ms',
    detail: `${proofs.length} proofs, ${sum(proofs.map(({ steps }) => steps))} steps; provers started: ${started}`,
  });
  interruption.addEventListener('abort', () => void session.close());
  try {
    yield figure('median proof, first pass', await proofsIn(session));
    session.forget();
    const second = figure('median proof, second pass', await proofsIn(session));
    yield { ...second, target: { relation: 'at most', limit: 10 } };
  } finally {
    await session.close();
  }
}
