/** A process that tries a range of programs and prints its tally as JSON. Its argument is a `Batch` as JSON. */
import { program } from './generate/program.ts';
import { Ghci } from './ghci.ts';
import { Tally } from './tally.ts';
import { Trial } from './trial.ts';
import { zeno } from './verdicts.ts';

export interface Batch {
  readonly seed: number;
  readonly from: number;
  readonly to: number;
  /** The percentage of programs that GHC runs too. */
  readonly ghc: number;
}

const { seed, from, to, ghc } = JSON.parse(process.argv[2]) as Batch;
const tally = new Tally();
{
  using ghci = ghc > 0 ? new Ghci() : undefined;
  for (let index = from; index < to; index++) {
    const trial = new Trial(program(seed, index), index, tally);
    trial.decide(zeno);
    if (ghci && (index * ghc) % 100 < ghc) await trial.confirm(ghci);
  }
}
console.log(JSON.stringify(tally));
