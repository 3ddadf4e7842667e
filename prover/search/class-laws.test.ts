import { expect, it } from 'vitest';
import { verdicts } from '../languages/isabelle/testing.ts';

const MONOIDS = `
class joining = fixes join :: "'a ⇒ 'a ⇒ 'a" and blank :: 'a
  assumes "join (join x y) z = join x (join y z)" and "join blank x = x" and "join x blank = x"
fun joined :: "'a::joining list ⇒ 'a" where "joined [] = blank" | "joined (x # xs) = join x (joined xs)"`;

it.each([
  ["the user's class", MONOIDS, 'joined (concat xss) = joined (map joined xss)'],
  ["one of Main's", '', "sum_list (concat xss) = sum_list (map sum_list (xss :: 'a::monoid_add list list))"],
])('proves a lemma on the way from the laws of %s, and assumes nothing', (_, before, statement) => {
  let polls = 0;
  const [{ status, assumptions, proof }] = verdicts(
    `${before}\nlemma "${statement}" sorry`,
    {},
    { outOfTime: () => polls++ > 30_000 },
  );
  expect([status, assumptions]).toEqual(['proved', []]);
  expect(proof?.lemmas.length).toBeGreaterThan(0);
});

it('shows where a goal under laws sticks', () => {
  let polls = 0;
  const text = `${MONOIDS}\nlemma "joined (rev xs) = joined xs" sorry`;
  const [{ status, reason }] = verdicts(text, {}, { outOfTime: () => polls++ > 300 });
  expect(status).toBe('unknown');
  expect(reason).toContain('induction on xs sticks');
});
