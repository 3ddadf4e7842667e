import { expect, it } from 'vitest';
import { statuses } from '../testing.ts';

const TIME = `theory Time imports Main keywords "time_fun" "time_fun_0" :: thy_decl begin
  time_fun_0 "(+)" time_fun_0 "(=)" time_fun_0 "(/)" end`;

const after = (text) => statuses(`theory T imports Time begin ${text} end`, { 'Time.thy': TIME });

it('counts the calls of recursive functions', () => {
  expect(
    after(`time_fun append time_fun rev
      definition pick where "pick xs ys = (if xs = [] then rev ys else let zs = xs @ ys in zs @ zs)" time_fun pick
      lemma "T_append xs ys = length xs + 1" oops
      lemma "T_rev [a, b] = 6" oops
      lemma "T_pick [] [] = 1 ∧ T_pick [a] [b] = 5" oops
      lemma "T_rev xs = length xs + 1" oops`),
  ).toEqual(['proved', 'proved', 'proved', 'refuted']);
});

it.each([
  'fun f :: "(nat ⇒ nat) ⇒ nat" where "f g = g 0" time_fun f',
  'fun f :: "nat ⇒ nat" where "f n = n * n" time_fun f',
  'declare [[time_suffix = "x"]] fun f :: "nat ⇒ nat" where "f n = n" time_fun f',
])('leaves the time unsupported after %s', (text) => {
  expect(after(`${text} lemma "T_f x = 0" oops lemma "f = f" oops`)).toEqual(['unsupported', 'proved']);
});
