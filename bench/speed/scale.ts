/** A large project against one a tenth its size. */
import { duration } from '../../app/cli/table.ts';
import { median } from '../figures.ts';
import type { Workplace } from '../workplace.ts';
import { type Choices, type Figure, folderOf, interleaved, proveAll } from './measure.ts';
import { generateProject, LARGE, SHAPES } from './project.ts';

export async function* scale(workplace: Workplace, choices: Choices): AsyncGenerator<Figure> {
  const { properties: size = LARGE, samples = 1, seed } = choices;
  for (const shape of SHAPES) {
    const projects = [size / 10, size].map((properties) => generateProject(shape, properties, seed));
    const tasks = projects.map(({ files, properties }) => {
      const folder = folderOf(workplace, files);
      return () => proveAll(workplace, [folder], properties, { weigh: true });
    });
    // This fills Node's compile cache, which would otherwise count against the small project.
    await tasks[0]();
    const runs = await interleaved(samples, tasks);
    const [small, large] = runs.map((each) => Math.round(median(each.map(({ ms }) => ms))));
    const [tenth, whole] = projects.map(
      ({ lines, properties }) => `${lines} lines, ${properties} properties`,
    );
    yield {
      name: `${shape}, time`,
      value: large / small,
      unit: '×',
      target: { relation: 'at most', limit: 12 },
      detail: `${duration(large)} for ${whole}; ${duration(small)} for ${tenth}`,
    };
    const peaks = runs[1].flatMap(({ peak }) => peak ?? []);
    if (peaks.length === 0) continue;
    yield {
      name: `${shape}, largest process`,
      value: Math.max(...peaks.map(({ largestProcess }) => largestProcess)),
      unit: 'MB',
      target: { relation: 'under', limit: 1024 },
      detail: `${Math.max(...peaks.map(({ tree }) => tree)).toFixed(0)} MB in all processes`,
    };
  }
}
