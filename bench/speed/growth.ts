/** What ten times the clauses, constructors or imports cost. */
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { median } from '../figures.ts';
import type { Workplace } from '../workplace.ts';
import { type Chain, CHAINS, filesOf } from './chains.ts';
import { CLAUSES, CONSTRUCTORS, type Family } from './families.ts';
import { type Choices, type Figure, folderOf, interleaved, proveAll, type Target } from './measure.ts';

const SIZES = [20, 200];
/** The time of the shortest chain counts as start-up. */
const LENGTHS = [1, 60, 600];
const LINEAR: Target = { relation: 'at most', limit: 15 };

/** The processor time of the proof in milliseconds, and the bytes of each form of it. */
type Cost = Readonly<Record<'time' | 'JSON' | 'Markdown' | 'certificate' | 'Isabelle', number>>;

export async function* growth(workplace: Workplace, choices: Choices): AsyncGenerator<Figure> {
  for (const family of [...CLAUSES, ...CONSTRUCTORS])
    yield* growthOf(workplace, family, choices.samples ?? 1);
  for (const chain of CHAINS) yield await growthOfChain(workplace, chain, choices.samples ?? 5);
}

/** The command is given the last file of the chain. */
async function growthOfChain(workplace: Workplace, chain: Chain, samples: number): Promise<Figure> {
  const tasks = LENGTHS.map((length) => {
    const files = filesOf(chain, length);
    const last = join(folderOf(workplace, files), [...files.keys()][length - 1]);
    return async (): Promise<number> => (await proveAll(workplace, [last, '--no-library'], 1)).ms;
  });
  const [startUp, ...times] = (await interleaved(samples, tasks)).map(median);
  const [short, long] = times.map((ms) => Math.max(1, Math.round(ms - startUp)));
  return {
    name: `a chain of ${chain.name}, time`,
    value: long / short,
    unit: '×',
    target: LINEAR,
    detail: `${long} ms for ${LENGTHS[2]}; ${short} for ${LENGTHS[1]}, without ${startUp.toFixed(0)} of start-up`,
  };
}

async function* growthOf(workplace: Workplace, family: Family, samples: number): AsyncGenerator<Figure> {
  const runs = await interleaved(
    samples,
    SIZES.map((size) => () => costOf(workplace, family, size)),
  );
  for (const what of Object.keys(runs[0][0]) as (keyof Cost)[]) {
    const [small, large] = runs.map((costs) => median(costs.map((cost) => cost[what])));
    const unit = what === 'time' ? 'ms' : 'bytes';
    yield {
      name: `${family.name}, ${what}`,
      value: large / small,
      unit: '×',
      target: LINEAR,
      detail: `${large} ${unit} for ${SIZES[1]}; ${small} for ${SIZES[0]}`,
    };
  }
}

async function costOf(workplace: Workplace, { file, text }: Family, size: number): Promise<Cost> {
  const source = join(folderOf(workplace, new Map([[file, text(size)]])), file);
  const [markdown, certificates, theory] = [1, 2, 3].map(() => folderOf(workplace));
  const exports = ['--proof', '--markdown', markdown, '--certificates', certificates, '--isa-dir', theory];
  const { stdout, properties } = await proveAll(workplace, [source, '--no-library', ...exports], 1);
  return {
    time: properties[0].ms,
    JSON: Buffer.byteLength(stdout),
    Markdown: bytesIn(markdown),
    certificate: bytesIn(certificates),
    Isabelle: bytesIn(theory),
  };
}

function bytesIn(folder: string): number {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .reduce((sum, { parentPath, name }) => sum + statSync(join(parentPath, name)).size, 0);
}
