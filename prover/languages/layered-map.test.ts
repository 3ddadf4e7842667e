import { expect, it } from 'vitest';
import { seeded } from '../evaluate/inputs.ts';
import { LayeredMap } from './layered-map.ts';

it('behaves as maps that are copied do, whichever of them is changed afterwards', () => {
  const random = seeded(1);
  const pairs = [{ layered: new LayeredMap(), plain: new Map() }];
  const recent = () => pairs[Math.max(0, pairs.length - 1 - random(3))];
  for (let step = 0; step < 2000; step++) {
    if (random(8) > 0) {
      const [{ layered, plain }, key] = [recent(), random(400)];
      layered.set(key, step);
      plain.set(key, step);
      continue;
    }
    const [layered, plain] = [new LayeredMap(), new Map()];
    for (const parent of random(4) > 0 ? [recent()] : [recent(), recent()]) {
      layered.merge(parent.layered, Math.min);
      for (const [key, value] of parent.plain) plain.set(key, Math.min(value, plain.get(key) ?? Infinity));
    }
    pairs.push({ layered, plain });
  }
  const keys = Array.from({ length: 400 }, (_, key) => key);
  const answers = (map) => keys.map((key) => map.has(key) && map.get(key));
  for (const { layered, plain } of pairs) {
    expect([...layered.entries()].join()).toBe([...plain].join());
    expect(answers(layered)).toEqual(answers(plain));
  }
});
