/** A process that tries projects and prints its tally as JSON. Its argument is a `Batch` as JSON. */
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Tally } from '../random/tally.ts';
import { FEATURES } from './generate/features/index.ts';
import { project } from './generate/project.ts';
import { Rejection, Repl } from './judge.ts';
import { Trial } from './trial.ts';

export interface Batch {
  readonly seed: number;
  readonly from: number;
  readonly to: number;
  /** It ends early once it has tried this many properties. */
  readonly count: number;
  /** Only features whose name contains this are generated. */
  readonly feature: string;
  readonly packages: number;
  /** The folder in which projects are written, and failing ones stay. */
  readonly keep: string;
}

const { seed, from, to, count, feature, packages, keep } = JSON.parse(process.argv[2]) as Batch;
const mix = { features: FEATURES.filter(({ name }) => name.includes(feature)), packages };
const tally = new Tally();
{
  await using ghci = Repl.ofGhc(keep);
  for (let index = from; index < to && (tally.counts.properties ?? 0) < count; index++) {
    const folder = join(keep, `${seed}-${index}`);
    rmSync(folder, { recursive: true, force: true });
    const trial = new Trial(project(seed, index, mix), folder, tally);
    try {
      await trial.run(ghci);
    } catch (error) {
      if (!(error instanceof Rejection)) throw error;
      tally.count('projects that GHC rejects');
      writeFileSync(join(folder, 'rejection.txt'), error.message);
      continue;
    }
    if (trial.complaints.length === 0) rmSync(folder, { recursive: true });
    else writeFileSync(join(folder, 'failures.txt'), `${trial.complaints.join('\n')}\n`);
    for (const complaint of trial.complaints)
      tally.failures.push({ program: index, property: '', complaint, source: folder });
  }
}
console.log(JSON.stringify(tally));
