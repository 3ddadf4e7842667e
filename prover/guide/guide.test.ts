import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { seeded } from '../evaluate/inputs.ts';
import { loadFile } from '../index.ts';
import { BASICS, load, outcomeWithin } from '../testing.ts';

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
  return outcomeWithin(loaded.prepare(property), 0, { check: false, outOfTime: () => true, certificate });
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
    ['by lemma 3, given that', [['attempt'], ['search']]],
  ])('with the step "%s" is finished, and passes the kernel on its way to the library', (title, moves) => {
    const { goals, skipped, certificate } = steer('prop_rev', ...moves);
    expect([goals, skipped]).toEqual([[], []]);
    const { verdict, findings } = outcomeWith(file, 'prop_rev', certificate);
    expect(verdict).toMatchObject({ status: 'proved', cached: false });
    expect(nodes(verdict.proof.root).map((node) => node.title)).toContain(title);
    expect(findings.at(-1)).toMatchObject({ kind: 'property', statement: 'rev (rev xs) == xs' });
  });

  it('proves nothing of another property', () => {
    const { certificate } = steer('prop_rev', ['search']);
    expect(outcomeWith(file, 'prop_false', certificate).verdict.status).toBe('unknown');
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
      goals: [{ id: '' }],
      skipped: [{ index: 0, reason: 'That step leads to too many cases.' }],
    });
  });

  it('does not search twice', () => {
    const { steps } = steer('prop_rev', ['attempt'], ['search']);
    expect(file.guide('prop_rev', steps, polls(0)).goals).toEqual([]);
  });

  it.each([
    [{ goal: '/attempt 1', kind: 'induct', choice: 'zs' }, 'The goal offers no such choice.'],
    [{ goal: '/attempt 7', kind: 'induct', choice: 'xs' }, 'The steps taken do not lead to its goal.'],
    [{ goal: '', kind: 'induct', choice: 'xs' }, 'Another step has been taken at its goal.'],
    [{ goal: '/attempt 1', kind: 'search' }, 'The search found no proof of this goal.'],
    [
      { goal: '/attempt 1', kind: 'search', found: 'nonsense' },
      'What the search found is no proof of the present goal.',
    ],
  ])('passes over %j, and keeps the steps before it', (step, reason) =>
    expect(file.guide('prop_false', [ATTEMPT, step], polls(200))).toEqual({
      ...file.guide('prop_false', [ATTEMPT], polls(0)),
      steps: [ATTEMPT, step],
      skipped: [{ index: 1, reason }],
    }),
  );

  it('keeps a lemma, and the steps under it, when the goal that it was for is generalised', () => {
    const before = steer(
      'prop_rev',
      ['attempt'],
      ['lemma', '(xs ++ ys) ++ zs == xs ++ ys ++ zs'],
      ['split', 'ys'],
    );
    const step = { goal: before.goals.at(-1).id, kind: 'generalise', choice: 'rev xs' };
    const { skipped, goals } = file.guide('prop_rev', [...before.steps, step], polls(0));
    expect(skipped).toEqual([]);
    expect(goals.map(({ goal }) => goal.text)).toEqual([
      ...before.goals.slice(0, -1).map(({ goal }) => goal.text),
      'rev (ys ++ [x]) == x : rev ys',
    ]);
  });

  it('gives the steps under one move to no other', () => {
    const { steps } = steer('prop_rev', ['induct', 'xs'], ['generalise', 'rev xs']);
    const split = { goal: '', kind: 'split', choice: 'xs' };
    expect(file.guide('prop_rev', [split, ...steps], polls(0)).skipped).toMatchObject([
      { index: 1 },
      { index: 2 },
    ]);
  });

  it('keeps what a search found when a function is renamed', () => {
    const { steps } = steer('prop_rev', ['attempt'], ['search']);
    const renamed = load(`${BASICS}prop_rev xs = prove (rev (rev xs) :=: xs)`.replace(/\brev\b/g, 'back'));
    expect(renamed.guide('prop_rev', steps, polls(0))).toMatchObject({ goals: [], skipped: [] });
  });

  it('stays finished where its steps no longer apply, but only for the same statement', () => {
    const { steps, certificate } = steer('prop_rev', ['induct', 'xs'], ['search']);
    const edited = load(`${BASICS}
prop_rev list = prove (rev (rev list) :=: list)
prop_false list = prove (rev list :=: list)`);
    const again = edited.guide('prop_rev', steps, polls(0), certificate);
    expect(again.skipped).toHaveLength(2);
    expect(outcomeWith(edited, 'prop_rev', again.certificate).verdict.status).toBe('proved');
    expect(edited.guide('prop_false', steps, polls(0), certificate).certificate).toBeNull();
    expect(edited.guide('prop_rev', steps, polls(0), 'nonsense').certificate).toBeNull();
  });
});

describe('random steps', () => {
  const read = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : undefined);
  const example = (name) =>
    loadFile(join(import.meta.dirname, '../../examples', name), { read, includeDirs: [] });
  const stateOf = ({ goals, proof, certificate }) => ({ goals, proof, certificate });
  const statementsOf = (goals) => goals.map(({ id, hypotheses, goal }) => ({ id, hypotheses, goal }));

  /** Checks each of a few steps, and gives the state after the last. */
  function wander(loaded, property, random) {
    const pick = (items) => items[random(items.length)];
    let guided = loaded.guide(property, random(2) ? [ATTEMPT] : [], polls(0));
    for (let turn = 0; turn < 5 && guided.goals.length > 0; turn++) {
      const { id, choices } = pick(guided.goals);
      const offers = Object.entries(choices).filter(([, all]) => all.length > 0);
      const move = pick([
        ...offers.map(([kind, all]) => ({ kind, choice: pick(all) })),
        { kind: 'search' },
        { kind: 'lemma', choice: 'never offered' },
      ]);
      const index = guided.steps.length;
      const next = loaded.guide(property, [...guided.steps, { goal: id, ...move }], polls(100));
      expect(next.steps.slice(0, index)).toEqual(guided.steps);
      if (next.skipped.length > 0) {
        expect(next.skipped).toMatchObject([{ index }]);
        expect(next.skipped[0].reason.includes('no such choice')).toBe(move.choice === 'never offered');
        expect(stateOf(next)).toEqual(stateOf(guided));
        continue;
      }
      expect(statementsOf(next.goals.filter((goal) => !goal.id.startsWith(`${id}/`)))).toEqual(
        statementsOf(guided.goals.filter((goal) => goal.id !== id)),
      );
      const leaves = nodes(next.proof.root).filter(({ step }) => step === 'stuck');
      expect(leaves.map(({ stuck }) => stuck.goal.text)).toEqual(next.goals.map(({ goal }) => goal.text));
      guided = next;
    }
    return guided;
  }

  it('change only their own goal, change nothing if refused, and can be taken again, in each language', () => {
    const random = seeded(3);
    let finished = 0;
    for (const name of ['Sorting.hs', 'Queue.smt2', 'Expressions.thy', 'Closure.thy']) {
      const [loaded, reloaded] = [example(name), example(name)];
      for (const { name: property } of loaded.properties.slice(0, 3)) {
        const guided = wander(loaded, property, random);
        expect(reloaded.guide(property, guided.steps, polls(0))).toEqual(guided);
        if (guided.certificate === null) continue;
        finished++;
        expect(outcomeWith(loaded, property, guided.certificate).verdict.status).toMatch(
          /proved|conditional/,
        );
      }
    }
    expect(finished).toBeGreaterThan(0);
  });
});
