/** Two prover processes against one, on a file of many properties. */
import { duration } from '../../app/cli/table.ts';
import { median } from '../figures.ts';
import type { Workplace } from '../workplace.ts';
import { type Choices, type Figure, folderOf, interleaved, proveAll } from './measure.ts';
import { generateProject } from './project.ts';

const INTENDED_MS = 10_000;
const FIRST_GUESS = 100;

export async function* jobs(workplace: Workplace, choices: Choices): AsyncGenerator<Figure> {
  const time = async (size: number, processes: number): Promise<number> => {
    const { files, properties } = generateProject('one file', size, choices.seed);
    const args = [folderOf(workplace, files), '--no-library', '--jobs', String(processes)];
    return (await proveAll(workplace, args, properties)).ms;
  };
  const corrected = async (size: number): Promise<number> =>
    2 * Math.ceil((size * INTENDED_MS) / (await time(size, 1)) / 2);
  // Twice, as the time is not in proportion to the size.
  const size = choices.properties ?? (await corrected(await corrected(FIRST_GUESS)));
  const tasks = [1, 2].map((processes) => () => time(size, processes));
  const [one, two] = (await interleaved(choices.samples ?? 3, tasks)).map((ms) => Math.round(median(ms)));
  yield {
    name: 'two jobs against one',
    value: one / two,
    unit: '×',
    target: { relation: 'at least', limit: 1.7 },
    detail: `${duration(two)} against ${duration(one)}, for ${size} properties`,
  };
}
