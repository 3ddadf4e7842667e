import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bringIntoView, confine, detailAt, fit, scalesOf, zoomAbout } from './camera.ts';
import { elide, elisionsOf } from './elision.ts';
import { hypothesesAt, hypothesesUsedAt } from './hypotheses.ts';
import { layOut } from './layout.ts';
import { segmentsOf } from './marks.ts';
import { isStuck, rowsOf, stepsOf, unfoldedAtFirst } from './steps.ts';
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
const whole = (root) => rowsOf(stepsOf(root), () => true);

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
      const { cards, width, height } = layOut(whole(root), [], 600, arrangement);
      const boxes = cards.map(({ x, y, width, height }) => ({ x, y, right: x + width, bottom: y + height }));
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
      expect(layOut(whole(root), [], width, null).width).toBeLessThanOrEqual(width);
    }),
    seeded,
  );
});

test('cases stand side by side where there is room, and are stacked where there is not', () => {
  expect(layOut(whole(full(1)), [], 550, null).arrangement).toBe('branching');
  expect(layOut(whole(full(3)), [], 550, null).arrangement).toBe('stacked');
});

test('a large attempt opens with a few dozen cards, its first stuck goal among them', () => {
  const steps = stepsOf(full(9, node([], { step: 'stuck' })));
  const unfolded = unfoldedAtFirst(steps);
  const rows = rowsOf(steps, (step) => unfolded.has(step));
  expect(rows.length).toBeLessThanOrEqual(30);
  expect(rows.some(({ step }) => isStuck(step))).toBe(true);
});

test('a step has the hypotheses of its ancestors, and not those of its siblings', () => {
  const assuming = (name, children) => node(children, { step: 'cases', hypotheses: [{ name, text: 'p' }] });
  const [, , second] = stepsOf(assuming('H', [assuming('A'), assuming('B')]));
  expect(hypothesesAt(second).map(({ name }) => name)).toEqual(['H', 'B']);
});

test('a case of an induction has only its own hypotheses', () => {
  const own = { hypotheses: [{ name: 'IH', text: 'q' }] };
  const root = node([node([], own)], { step: 'induction', hypotheses: [{ name: 'H1', text: 'p' }] });
  expect(hypothesesAt(stepsOf(root)[1])).toEqual(own.hypotheses);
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

test('a step uses the hypotheses that its title or its calculations name', () => {
  const hypotheses = ['IH', 'H1', 'H2'].map((name) => ({ name, text: 'p' }));
  const calculations = [{ subject: 'goal', lines: [{ reason: { hypothesis: 'H2' } }] }];
  const [step] = stepsOf(node([], { hypotheses, calculations, title: 'by lemma 1, IH' }));
  expect(hypothesesUsedAt(step).map(({ name }) => name)).toEqual(['IH', 'H2']);
});

test('a long formula loses its deepest subterms first, and keeps both its sides', () => {
  const text = 'count n (merge (sort (evens xs)) ys) == count n (xs ++ ys)';
  expect(elide(text, 52)).toBe('count n (merge (sort (…)) ys) == count n (xs ++ ys)');
  expect(elide(text, 35)).toBe('count n (…) == count n (xs ++ ys)');
  expect(wrap(text, 30, 1)).toEqual(['count n (…) == count n (…)']);
  expect(elide('f "(a long string)" (g x y z)', 10)).toBe('f "(a long string)" (…)');
});

test('a subterm that holds a mark is not elided', () => {
  expect(elisionsOf({ text: 'f (g long) (h long)', marks: [[5, 9]] }, 0)).toEqual([[12, 18]]);
});

const scene = (width, height) => ({
  tree: { width, height, arrangement: 'stacked' },
  pane: { width: 500, height: 400 },
});
const start = { x: 0, y: 0, k: 1 };

test('fitting shrinks a tall tree into the pane but keeps its width, and leaves a small one at full size', () => {
  const tall = scene(400, 500_000);
  const { y, k } = confine(fit(tall), tall);
  expect(y + k * 500_000).toBeLessThan(400);
  expect(scalesOf(k, tall).x).toBe(1);
  expect(fit(scene(100, 100)).k).toBe(1);
});

test('zooming out shows formulas, then labels, then marks', () => {
  const details = [1, 0.8, 0.2].map((k) => detailAt(scalesOf(k, scene(400, 9000)), 50));
  expect(details).toEqual(['formulas', 'labels', 'marks']);
});

test('a tree cannot be panned out of sight', () => {
  expect(confine({ x: 9000, y: -9000, k: 1 }, scene(900, 900))).toEqual({ x: 16, y: 384 - 900, k: 1 });
});

test('zooming stops at full size on its way past', () => {
  expect(zoomAbout({ ...start, k: 0.9 }, 1.25, start, scene(900, 900)).k).toBe(1);
  expect(zoomAbout(start, 1.25, start, scene(900, 900)).k).toBe(1.25);
});

test('a card is brought into view by the shortest pan, and by none if it is there', () => {
  const card = { x: 50, width: 100, height: 50 };
  expect(bringIntoView(start, { ...card, y: 100 }, scene(900, 900))).toEqual(start);
  expect(bringIntoView(start, { ...card, y: 600 }, scene(900, 900))).toEqual({ ...start, y: -266 });
});
