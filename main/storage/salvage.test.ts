import { expect, it } from 'vitest';
import { z } from 'zod';
import { salvage } from './salvage.ts';

const shape = z.object({
  projects: z.array(z.object({ root: z.string(), tabs: z.array(z.string()) })),
  panes: z.record(z.string(), z.number()).default({}),
});

it('leaves out a bad element, or what holds a bad required field, and nothing more', () => {
  const data = {
    projects: [
      { root: 'a', tabs: ['x', 1, 'y'] },
      { root: 2, tabs: [] },
      { root: 'c', tabs: [] },
    ],
    panes: { left: 'wide', right: 30 },
  };
  const { value, faults } = salvage(shape, data);
  expect(value).toEqual({
    projects: [
      { root: 'a', tabs: ['x', 'y'] },
      { root: 'c', tabs: [] },
    ],
    panes: { right: 30 },
  });
  expect(faults.map(({ path }) => path.join('.'))).toEqual([
    'projects.0.tabs.1',
    'projects.1.root',
    'panes.left',
  ]);
  expect(data.projects).toHaveLength(3);
});

it('fails if what is bad cannot be done without', () => {
  expect(() => salvage(shape, { projects: 1 })).toThrow(z.ZodError);
});
