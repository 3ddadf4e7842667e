/** Theories in the manner of a course on data structures, whose lemmas build on each other. */
import { expect, it } from 'vitest';
import { load, verdicts } from '../../languages/isabelle/testing.ts';
import { outcomesInRounds } from '../../testing.ts';

/** The verifier could prove some of them too, at greater cost. */
const statuses = (text: string) => verdicts(text, {}, { without: ['verifier'] }).map(({ status }) => status);

const TREES = `
datatype t = L | N t int t
fun keys :: "t ⇒ int list" where "keys L = []" | "keys (N l a r) = keys l @ a # keys r"
fun add :: "int ⇒ t ⇒ t" where
  "add x L = N L x L"
| "add x (N l a r) = (if x < a then N (add x l) a r else if a < x then N l a (add x r) else N l a r)"`;

const PLACING = `
fun place :: "int ⇒ int list ⇒ int list" where
  "place x [] = [x]"
| "place x (y # ys) = (if x < y then x # y # ys else if x = y then y # ys else y # place x ys)"`;

it('proves that a search tree refines a sorted list', () =>
  expect(
    statuses(`${TREES} ${PLACING}
      lemma "sorted_wrt (<) (keys t) ⟹ keys (add x t) = place x (keys t)" by (induction t) auto
      lemma "keys (add x t) = place x (keys t)" oops`),
  ).toEqual(['proved', 'refuted']));

it('uses an equation of sets under a bounded quantifier', () =>
  expect(
    statuses(`${TREES}
      fun ordered :: "t ⇒ bool" where
        "ordered L = True"
      | "ordered (N l a r) ⟷ (∀x ∈ set (keys l). x < a) ∧ (∀x ∈ set (keys r). a < x) ∧ ordered l ∧ ordered r"
      lemma more: "set (keys (add x t)) = set (keys t) ∪ {x}" by (induction t) auto
      lemma "ordered t ⟹ ordered (add x t)" by (induction t) (auto simp: more)
      lemma "ordered t ⟷ sorted_wrt (<) (keys t)" sorry`),
  ).toEqual(['proved', 'proved', 'proved']));

it('regroups joined lists to use a hypothesis', () =>
  expect(
    statuses(`${TREES}
      fun glue :: "t ⇒ t ⇒ t" where
        "glue L t = t" | "glue t L = t"
      | "glue (N p a q) (N r b s) = (case glue q r of L ⇒ N p a (N L b s) | N u c v ⇒ N (N p a u) c (N v b s))"
      lemma "keys (glue l r) = keys l @ keys r" by (induction l r rule: glue.induct) (auto split: t.split)`),
  ).toEqual(['proved']));

it('counts the elements of both halves of a list', () =>
  expect(
    statuses(`theory T imports "HOL-Library.Multiset" begin
      fun stir :: "nat list ⇒ nat list" where
        "stir xs = (if length xs < 2 then xs else stir (drop (length xs div 2) xs) @ stir (take (length xs div 2) xs))"
      lemma "mset (stir xs) = mset xs" by (induction xs rule: stir.induct) auto
      lemma "set (stir xs) = set xs" by (induction xs rule: stir.induct) auto
      end`),
  ).toEqual(['proved', 'proved']));

it('multiplies out a cost', () =>
  expect(
    statuses(`
      fun cost :: "'a list list ⇒ nat" where
        "cost (xs # ys # rest) = length xs + length ys + cost rest" | "cost _ = 0"
      lemma "∀xs ∈ set xss. length xs = m ⟹ cost xss ≤ m * length xss" by (induction xss rule: cost.induct) auto`),
  ).toEqual(['proved']));

it('never believes a cited lemma, though its proof looks finished', async () => {
  const base = `theory B imports Main begin ${TREES} lemma wrong [simp]: "keys (add x t) ≠ [7, 8, 9, 10, 11]" by auto end`;
  const text =
    'theory T imports B begin lemma goal: "keys (add 7 t) ≠ [7, 8, 9, 10, 11]" by (rule wrong) end';
  const outcomes = await outcomesInRounds(load(text, { 'B.thy': base }), new Map([['goal', 1500]]));
  expect(outcomes.get('goal').verdict.status).toBe('refuted');
});
