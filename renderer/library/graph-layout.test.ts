import { expect, test } from 'vitest';
import { layOutGraph } from './graph-layout.ts';

/** In `ab`, a uses b. The entry itself is e. */
function layOut(text) {
  const edges = text.split(' ').map((edge) => [...edge]);
  const nodes = [...new Set(['e', ...edges.flat()])].map((id) => ({ id }));
  return layOutGraph({ nodes, edges, isCapped: false });
}

const order = (text) => layOut(text).cards.map(({ entry, side }) => `${entry.id} ${side}`);

test('every entry stands above all that it uses', () => {
  expect(order('eg ef fg ae be ab')).toEqual(['a user', 'b user', 'e self', 'f used', 'g used']);
});

test('an entry in a cycle has one card', () => {
  expect(order('ef fe')).toEqual(['e self', 'f used']);
});

test('links share a lane if they lead to one entry, or do not meet', () => {
  const { gutter } = layOut('ef');
  expect([layOut('ae be ce').gutter, layOut('ae ef fg').gutter]).toEqual([gutter, gutter]);
  expect(layOut('ef eg').gutter).toBeGreaterThan(gutter);
});
