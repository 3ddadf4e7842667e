import { zoomIdentity } from 'd3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bringIntoView, confine, fit, zoomAbout } from './camera.ts';
import { layOut } from './layout.ts';
import { segmentsOf } from './marks.ts';
import { hypothesesAt, stepsOf, stuckSteps, unfoldedAtFirst } from './steps.ts';
import { wrap } from './wrap.ts';

const seeded = { seed: 1, numRuns: 100 };

const node = (children = [], more = {}) => ({
  label: null,
  hypotheses: [],
  goal: 'rev (rev xs) = xs',
  calculations: [],
  step: children.length > 0 ? 'cases' : 'simplification',
  title: 'a step',
  lemmas: [],
  children,
  ...more,
});
const full = (depth, last = node()) => (depth === 0 ? last : node([full(depth - 1), full(depth - 1, last)]));
const whole = (root) => ({ root: stepsOf(root), lemmas: [], isUnfolded: () => true });

const formula = fc
  .array(fc.constantFrom('rev', '(x', 'xs)', '++', '=', '[]', 'aVeryLongNameIndeed'), {
    minLength: 1,
    maxLength: 30,
  })
  .map((words) => words.join(' '));
const proofs = (depth) =>
  fc
    .tuple(depth === 0 ? fc.constant([]) : fc.array(proofs(depth - 1), { maxLength: 3 }), formula)
    .map(([children, goal]) => node(children, { goal }));

test('wrapping keeps every character and every line within the width', () => {
  fc.assert(
    fc.property(formula, fc.integer({ min: 8, max: 60 }), (text, columns) => {
      const lines = wrap(text, columns, Infinity);
      expect(lines.filter((line) => line.length > columns)).toEqual([]);
      expect(lines.join('').replaceAll(' ', '')).toBe(text.replaceAll(' ', ''));
    }),
    seeded,
  );
});

test('an equation breaks at its equals sign rather than inside brackets', () => {
  expect(wrap('rev (xs ++ ys) = rev ys ++ rev xs', 24, 3)).toEqual([
    'rev (xs ++ ys)',
    '  = rev ys ++ rev xs',
  ]);
});

test('a formula too long for its card ends in an ellipsis', () => {
  expect(wrap('aaaa bbbb cccc dddd eeee', 10, 2)).toEqual(['aaaa bbbb', '  cccc dd…']);
});

test.each(['branching', 'stacked'])('no two cards overlap or leave the bounds when %s', (arrangement) => {
  fc.assert(
    fc.property(proofs(3), (root) => {
      const { cards, width, height } = layOut(whole(root), 600, arrangement);
      const boxes = cards.map(({ x, y, card }) => ({ x, y, right: x + card.width, bottom: y + card.height }));
      const meet = (a, b) => a !== b && a.x < b.right && b.x < a.right && a.y < b.bottom && b.y < a.bottom;
      expect(boxes.filter((a) => boxes.some((b) => meet(a, b)))).toEqual([]);
      expect(boxes.filter((a) => a.x < 0 || a.y < 0 || a.right > width || a.bottom > height)).toEqual([]);
    }),
    seeded,
  );
});

test('a tree fits the width of its pane at full size', () => {
  fc.assert(
    fc.property(proofs(3), fc.integer({ min: 400, max: 1200 }), (root, width) => {
      expect(layOut(whole(root), width, null).width).toBeLessThanOrEqual(width);
    }),
    seeded,
  );
});

test('cases stand side by side where there is room, and are stacked where there is not', () => {
  expect(layOut(whole(full(1)), 550, null).arrangement).toBe('branching');
  expect(layOut(whole(full(3)), 550, null).arrangement).toBe('stacked');
});

test('a large attempt opens with a few dozen cards, its first stuck goal among them', () => {
  const root = stepsOf(full(9, node([], { step: 'stuck' })));
  const unfolded = unfoldedAtFirst(root);
  const { cards } = layOut({ root, lemmas: [], isUnfolded: (step) => unfolded.has(step) }, 550, null);
  expect(cards.length).toBeLessThanOrEqual(30);
  expect(cards.some(({ step }) => step === stuckSteps(root)[0])).toBe(true);
});

test('a step has the hypotheses of its ancestors, and not those of its siblings', () => {
  const assuming = (name, children) => node(children, { step: 'cases', hypotheses: [{ name, text: 'p' }] });
  const [, second] = stepsOf(assuming('H', [assuming('A'), assuming('B')])).children;
  expect(hypothesesAt(second).map(({ name }) => name)).toEqual(['H', 'B']);
});

test('a case of an induction has only its own hypotheses', () => {
  const own = { hypotheses: [{ name: 'IH', text: 'q' }] };
  const root = node([node([], own)], { step: 'induction', hypotheses: [{ name: 'H1', text: 'p' }] });
  expect(hypothesesAt(stepsOf(root).children[0])).toEqual(own.hypotheses);
});

test('marks that overlap or are out of order show each character once', () => {
  const marks = [
    [4, 6],
    [1, 3],
    [2, 3],
    [5, 7],
  ];
  const segments = segmentsOf({ text: 'abcdefgh', marks });
  expect(segments.map(({ text, marked }) => (marked ? text.toUpperCase() : text)).join('')).toBe('aBCdEFGh');
});

const pane = { width: 500, height: 400 };

test('fitting shrinks a large tree into the pane and leaves a small one at full size', () => {
  const tree = { width: 600, height: 1500 };
  expect(confine(fit(tree, pane), tree, pane).applyY(tree.height)).toBeLessThan(pane.height);
  expect(fit({ width: 100, height: 100 }, pane).k).toBe(1);
});

test('a tree cannot be panned out of sight', () => {
  const camera = confine(zoomIdentity.translate(9000, -9000), { width: 900, height: 900 }, pane);
  expect([camera.applyX(0), camera.applyY(900)]).toEqual([16, 384]);
});

test('zooming stops at full size on its way past', () => {
  expect(zoomAbout(zoomIdentity.scale(0.9), 1.25, [0, 0]).k).toBe(1);
  expect(zoomAbout(zoomIdentity, 1.25, [0, 0]).k).toBe(1.25);
});

test('a card is brought into view by the shortest pan, and by none if it is there', () => {
  const card = { x: 50, width: 100, height: 50 };
  expect(bringIntoView(zoomIdentity, { ...card, y: 100 }, pane)).toEqual(zoomIdentity);
  expect(bringIntoView(zoomIdentity, { ...card, y: 600 }, pane)).toEqual(zoomIdentity.translate(0, -266));
});
