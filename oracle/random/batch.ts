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
    const generated = program(seed, index);
    const trial = new Trial(generated, index, tally);
    trial.decide(zeno);
    // The default methods of `Ord` changed in GHC 9.6, which shows at an arbitrary instance.
    const isPortable = generated.datatypes.every(({ ord }) => ord.length === 0);
    if (ghci && isPortable && (index * ghc) % 100 < ghc) await trial.confirm(ghci);
  }
}
console.log(JSON.stringify(tally));
