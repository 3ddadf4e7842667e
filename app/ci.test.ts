import { cpSync, globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { expect, it } from 'vitest';
import { folderWith } from '../main/testing/folders.ts';
import { zeno } from './cli/testing.ts';

const PAGE = readFileSync(join(import.meta.dirname, '../docs/ci.md'), 'utf8');
const { env, jobs } = load(/```yaml\n([^]*?)```/.exec(PAGE)[1]);

const lists = (name, properties) => `module ${name} where
import Prelude ()
import Zeno
app [] ys = ys
app (x : xs) ys = x : app xs ys
${properties}
`;

const PROJECT = {
  'src/A.hs': lists('A', 'prop_nil xs = prove (app xs [] :=: xs)'),
  'src/B.hs': lists(
    'B',
    `prop_assoc xs ys zs = prove (app (app xs ys) zs :=: app xs (app ys zs))
prop_snoc xs y ys = prove (app (app xs [y]) ys :=: app xs (y : ys))`,
  ),
};

/** Runs a job's `zeno` commands as a shell would, and gives what they print. */
async function perform({ steps }, folder, shard) {
  const printed = [];
  for (const { run } of steps.filter((step) => step.run?.startsWith('npx zeno '))) {
    const words = run.replaceAll('${{ matrix.shard }}', shard).split(' ').slice(2);
    const args = words.flatMap((word) => (word.includes('*') ? globSync(word, { cwd: folder }) : word));
    const { code, out, err } = await zeno(folder, args.join(' '), { env });
    expect([run, code, err]).toEqual([run, 0, '']);
    printed.push(out);
  }
  return printed;
}

it('proves in shards and merges their libraries, as the manual’s workflow does', async () => {
  const merger = folderWith(PROJECT);
  await Promise.all(
    jobs.prove.strategy.matrix.shard.map(async (shard) => {
      const machine = folderWith(PROJECT);
      await perform(jobs.prove, machine, shard);
      cpSync(join(machine, 'results'), join(merger, 'results'), { recursive: true });
    }),
  );
  const reports = globSync('results/junit-*.xml', { cwd: merger })
    .sort()
    .map((path) => readFileSync(join(merger, path), 'utf8'));
  expect(reports.map((xml) => xml.match(/(?<=<testcase name=")\w+/g))).toEqual([
    ['prop_nil'],
    ['prop_assoc'],
    ['prop_snoc'],
  ]);
  const [, whole] = await perform(jobs.merge, merger);
  expect(whole.match(/^✓ proved .* library$/gm)).toHaveLength(3);
});
