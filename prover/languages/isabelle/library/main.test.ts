import { describe, expect, it } from 'vitest';
import { statuses } from '../testing.ts';
import { mainTheory } from '../theories.ts';

it('each of its definitions can be read once all the others have been declared', () =>
  expect(mainTheory().entities.filter(({ meaning }) => meaning.kind === 'unsupported')).toEqual([]));

function decides(rows) {
  it.each(rows)('%s is %s', (formula, status) =>
    expect(statuses(`lemma "${formula}" oops`)).toEqual([status]),
  );
}

describe('maps and relations', () =>
  decides([
    ['(m |` A) |` B = m |` (A ∩ B)', 'proved'],
    ['(m |` A) x = m x', 'refuted'],
    ['Map.empty([1, 1] [↦] [a, b]) = [1::nat ↦ b]', 'proved'],
    ['m |` A ⊆⇩m m', 'proved'],
    ['(r O s)¯ = s¯ O r¯', 'proved'],
    ['Range r = Domain (r^-1)', 'proved'],
    ['sym r ⟹ trans r', 'refuted'],
    ['f -` (A ∩ B) = f -` A ∩ f -` B', 'proved'],
    ['mono Suc', 'proved'],
    ['sup A (inf A B) = (A :: nat set)', 'proved'],
    ['Sup {} = (0::nat)', 'unsupported'],
  ]));

describe('a power', () =>
  decides([
    ['(f ^^ (m + n)) x = (f ^^ m) ((f ^^ n) x)', 'proved'],
    ['(f ^^ 2) x = f (x::nat) ⟹ f x = x', 'refuted'],
    ['(r :: nat rel) ^^ 1 = r', 'proved'],
    ['((p :: nat ⇒ nat ⇒ bool) ^^ 0) a a', 'proved'],
    ['a ∈ ((f :: nat ⇒ nat set) ^^ 0) a', 'unsupported'],
    ['(f ^^ 1) x = f x', 'unsupported'],
  ]));

describe('numbers and lists', () =>
  decides([
    ['gcd (-4::int) 6 = 2 ∧ lcm (4::nat) 6 = 12 ∧ fact 4 = (24::nat) ∧ 2 + 3 choose 2 = 10', 'proved'],
    ['gcd m n ≤ (m::nat)', 'refuted'],
    ['sort_key fst [(2::nat, a), (1, b), (2, c)] = [(1, b), (2, a), (2, c)]', 'proved'],
    ['set (removeAll a xs) = set xs - {a}', 'proved'],
    ['length (List.insert a xs) = Suc (length xs)', 'refuted'],
  ]));

describe('a finite set', () =>
  decides([
    ['card (set xs) ≤ length xs', 'proved'],
    ['card {a, b} = 2', 'refuted'],
    ['card {i::nat. i < 5 ∧ even i} = 3 ∧ card {-1<..2::int} = 3', 'proved'],
    ['finite A ⟹ x ∉ A ⟹ card (insert x A) = Suc (card A)', 'proved'],
    ['finite A ∧ finite B ⟶ card (A ∪ B) = card A + card B', 'refuted'],
    ['finite B ⟹ A ⊆ B ⟹ finite A', 'proved'],
    ['infinite A ⟹ card A = 0 ∧ sum f A = (0::nat) ∧ prod f A = 1', 'proved'],
    ['2 * ∑{0..n::nat} = n * (n + 1)', 'proved'],
    ['(∑i = 1..n. 2 * i - 1) = (n::nat) ^ 2', 'proved'],
    ['(∑i = m..0. Suc i) = 1', 'refuted'],
    ['(∏i = 1..n. i) = (fact n :: nat)', 'proved'],
    ['(∑i = -2..1::int. i) = -2 ∧ (∑x∈{1::nat, 1}. x) = 1', 'proved'],
    ['x ∈ set xs ⟹ (x::nat) ≤ Max (set xs)', 'proved'],
    ['(MIN x∈{a, b}. Suc x) = Suc a', 'refuted'],
    ['card {m<..n::nat} = n - m ∧ card {0..<i::int} = nat i', 'proved'],
    ["finite {a..b :: 'a::linorder}", 'conditional'],
    ['Max {x::nat. x = a ∨ x = 0} = a', 'proved'],
    ['Min (UNIV :: nat set) = 0', 'unknown'],
    ['Max {} = (0::nat)', 'unknown'],
  ]));

it('a set that is built by recursion is finite', () =>
  expect(
    statuses(`datatype e = V nat | Plus e e
      fun vars where "vars (V x) = {x}" | "vars (Plus a b) = vars a ∪ vars b" lemma "finite (vars a)" oops`),
  ).toEqual(['proved']));

describe('a choice', () =>
  decides([
    ['P x ⟹ P (SOME y. P y)', 'proved'],
    ['(THE y. y = x) = x', 'proved'],
    ['(SOME n::nat. n < 2) ≤ 1', 'proved'],
    ['(SOME n::nat. n < 2) = 0', 'unknown'],
    ['(SOME n::nat. False) = 0', 'unknown'],
    ['(THE b. True) = (SOME b :: bool. True)', 'unknown'],
  ]));
