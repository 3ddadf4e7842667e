import { expect, it } from 'vitest';
import { generateProject, LARGE, SHAPES } from './project.ts';

const textOf = ({ files }) => [...files.values()].join('\n');

it.each(SHAPES)('writes 10,000 lines and 1,000 properties as %s, with no two steps alike', (shape) => {
  const project = generateProject(shape, LARGE, 1);
  const steps = [...textOf(project).matchAll(/^step\d+ x =\n(.*)/gm)].map(([, body]) =>
    body.replace(/\d/g, ''),
  );
  expect(project.lines).toBeGreaterThanOrEqual(10_000);
  expect(project.lines).toBeLessThan(10_500);
  expect(textOf(project).match(/^prop_\w+ \w/gm)).toHaveLength(1000);
  expect(new Set(steps).size).toBe(500);
});

it('writes the same project for the same seed only', () => {
  const [a, b, c] = [1, 1, 2].map((seed) => textOf(generateProject('many modules', 40, seed)));
  expect([a === b, a === c]).toEqual([true, false]);
});
