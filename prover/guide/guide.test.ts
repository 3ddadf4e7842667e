import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadFile } from '../index.ts';
import { seeded } from '../refute/inputs.ts';
import { BASICS, load } from '../testing.ts';

const file = load(`${BASICS}
prop_rev xs = prove (rev (rev xs) :=: xs)
prop_assoc xs ys zs = prove ((xs ++ ys) ++ zs :=: xs ++ (ys ++ zs))
prop_sorted xs = proveBool (sorted (sort xs))
prop_false xs = prove (rev xs :=: xs)
`);

const ATTEMPT = { goal: '', kind: 'attempt' };
const nodes = (node) => [node, ...node.children.flatMap(nodes)];
const polls = (most) => () => most-- <= 0;

/** Each move goes to the first open goal. */
function steer(property, ...moves) {
  let guided = file.guide(property, [], polls(30_000));
  for (const [kind, choice] of moves)
    guided = file.guide(
      property,
      [...guided.steps, { goal: guided.goals[0].id, kind, choice }],
      polls(30_000),
    );
  return guided;
}

/** With no time for a search of its own. */
function outcomeWith(loaded, property, certificate) {
  return loaded.prepare(property).decide({ check: false, solve: true, outOfTime: () => true, certificate });
}

describe('a guided proof', () => {
  it('starts where the prover stuck, with the blocking call marked and the sound choices first', () => {
    const [goal, ...others] = steer('prop_rev', ['attempt']).goals;
    expect(others).toEqual([]);
    expect(goal.hypotheses).toEqual(['rev (rev xs) == xs']);
    expect(goal.goal.marks.map((mark) => goal.goal.text.slice(...mark))).toEqual(['rev (rev xs ++ [x])']);
    expect(goal.choices.generalise[0]).toBe('rev xs');
    expect(goal.choices.lemma[0]).toBe('rev (ys ++ [x]) == x : rev ys');
    expect(goal.choices.lemma).toContain('(xs ++ ys) ++ zs == xs ++ ys ++ zs');
  });

  it.each([
    [
      'generalising rev xs',
      [
        ['induct', 'xs'],
        ['generalise', 'rev xs'],
        ['induct', 'ys'],
      ],
    ],
    [
      'showing first that rev (ys ++ [x]) == x : rev ys',
      [['attempt'], ['lemma', 'rev (ys ++ [x]) == x : rev ys'], ['induct', 'ys']],
    ],
    ['by lemma 2, given that', [['attempt'], ['search']]],
  ])('with the step "%s" is finished, and passes the kernel on its way to the library', (title, moves) => {
    const { goals, refusal, certificate } = steer('prop_rev', ...moves);
    expect([goals, refusal]).toEqual([[], null]);
    const { verdict, findings } = outcomeWith(file, 'prop_rev', certificate);
    expect(verdict).toMatchObject({ status: 'proved', cached: false });
    expect(nodes(verdict.proof.root).map((node) => node.title)).toContain(title);
    expect(findings.at(-1)).toMatchObject({ kind: 'property', statement: 'rev (rev xs) == xs' });
  });

  it('proves nothing of another property', () => {
    const { certificate } = steer('prop_rev', ['search']);
    expect(outcomeWith(file, 'prop_false', certificate).verdict.status).not.toBe('proved');
  });

  it('opens a goal for each case of a split', () => {
    const { goals } = steer('prop_sorted', ['attempt'], ['split', 'x']);
    expect(goals.map(({ goal }) => goal.text)).toEqual([
      'sorted (insert Z (sort xs))',
      'sorted (insert (S y) (sort xs))',
    ]);
  });

  it('says when a step has led to a false goal, and takes it back', () => {
    const { steps, goals } = steer('prop_sorted', ['attempt'], ['generalise', 'insert x (sort xs)']);
    expect(goals).toMatchObject([{ goal: { text: 'sorted ys' }, isFalse: true }]);
    expect(file.guide('prop_sorted', steps.slice(0, -1), polls(0)).goals).toMatchObject([{ isFalse: false }]);
  });

  it('refuses a step that scatters the goal', () => {
    const fields = Array.from({ length: 60 }, (_, i) => `C${i}`).join(' | ');
    const wide = load(`${BASICS}\ndata W = ${fields}\nprop_w f w = proveBool (f (w :: W))`);
    expect(wide.guide('prop_w', [{ goal: '', kind: 'split', choice: 'w' }], polls(0))).toMatchObject({
      steps: [],
      refusal: 'That step leads to too many cases.',
    });
  });

  it('does not search twice', () => {
    const { steps } = steer('prop_rev', ['attempt'], ['search']);
    expect(file.guide('prop_rev', steps, polls(0)).goals).toEqual([]);
  });

  it.each([
    [{ goal: '/1', kind: 'induct', choice: 'zs' }, 'This goal offers no such choice.'],
    [{ goal: '/7', kind: 'induct', choice: 'xs' }, 'That goal is no longer open.'],
    [{ goal: '/1', kind: 'search' }, 'The search found no proof of this goal.'],
    [{ goal: '/1', kind: 'search', found: 'nonsense' }, 'The search found no proof of this goal.'],
  ])('refuses %j, and keeps the steps before it', (step, refusal) =>
    expect(file.guide('prop_false', [ATTEMPT, step], polls(200))).toMatchObject({
      steps: [ATTEMPT],
      refusal,
      certificate: null,
    }),
  );
});

it('in each language, any steps leave a leaf for each open goal, or a proof that the kernel accepts', () => {
  const random = seeded(3);
  const pick = (items) => items[random(items.length)];
  const read = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : undefined);
  let finished = 0;
  for (const name of ['Sorting.hs', 'Queue.smt2', 'Expressions.thy', 'Closure.thy']) {
    const example = loadFile(join(import.meta.dirname, '../../examples', name), { read, includeDirs: [] });
    for (const { name: property } of example.properties.slice(0, 3)) {
      let guided = example.guide(property, random(2) ? [ATTEMPT] : [], polls(0));
      for (let turn = 0; turn < 3 && guided.goals.length > 0; turn++) {
        const { id, choices } = pick(guided.goals);
        const moves = Object.entries(choices).flatMap(([kind, all]) =>
          all.slice(0, 2).map((choice) => ({ kind, choice })),
        );
        const move = pick([...moves, { kind: 'search' }]);
        guided = example.guide(property, [...guided.steps, { goal: id, ...move }], polls(100));
        const leaves = nodes(guided.proof.root).filter(({ step }) => step === 'stuck');
        expect(leaves.map(({ stuck }) => stuck.goal.text)).toEqual(guided.goals.map(({ goal }) => goal.text));
      }
      if (guided.certificate === null) continue;
      finished++;
      expect(outcomeWith(example, property, guided.certificate).verdict.status).toMatch(/proved|conditional/);
    }
  }
  expect(finished).toBeGreaterThan(0);
});
