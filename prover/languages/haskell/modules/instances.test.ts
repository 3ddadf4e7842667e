import { it, expect } from 'vitest';
import { LIBRARY } from './library.ts';
import { libraryModule } from './loader.ts';
it('has no instance that fails only once its methods are made', () => {
  const instances = [...LIBRARY.keys()].flatMap((name) => libraryModule(name).ownInstances);
  const usable = instances.filter(({ failure }) => !failure);
  for (const each of usable) each.elaborate?.();
  expect(usable.filter(({ failure }) => failure).map(({ label }) => label)).toEqual([]);
});
