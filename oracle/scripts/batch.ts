/** A process that tries a range of scripts and prints its tally as JSON. Its argument is a `Batch` as JSON. */
import { Tally } from '../random/tally.ts';
import { script } from './script.ts';
import { tryScript } from './trial.ts';

export interface Batch {
  readonly seed: number;
  readonly from: number;
  readonly to: number;
}

const { seed, from, to } = JSON.parse(process.argv[2]) as Batch;
const tally = new Tally();
for (let index = from; index < to; index++) tryScript(script(seed, index), index, tally);
console.log(JSON.stringify(tally));
