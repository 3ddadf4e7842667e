import { describe, expect, it } from 'vitest';
import { mainClasses } from '../structures/main-classes.ts';
import { statuses, verdicts } from '../testing.ts';
import { mainTheory } from '../theories.ts';
import { lawsOfMainClass } from '../translate/laws.ts';

/** Each claim is a status and what follows `lemma`. */
function decides(commands: string, ...claims: readonly (readonly [string, string])[]): void {
  const text = `${commands}\n${claims.map(([, statement]) => `lemma ${statement} oops`).join('\n')}`;
  expect(statuses(text)).toEqual(claims.map(([status]) => status));
}

const WEIGHT = `class weighed = fixes weight :: "'a ⇒ nat"
  datatype e = K nat | P e e
  instantiation e :: weighed begin
    fun weight_e where "weight (K n) = n" | "weight (P a b) = weight a + weight b"
    instance .. end
  instantiation list :: (weighed) weighed begin
    primrec weight_list where "weight ([] :: 'a list) = 0" | "weight (x # xs) = weight x + weight xs"
    instance .. end`;

const SEMIGROUP = `class semi = fixes glue :: "'a ⇒ 'a ⇒ 'a" (infixl "⊗" 70) assumes "x ⊗ y ⊗ z = x ⊗ (y ⊗ z)"`;

describe('an instantiation', () => {
  it('defines an operation by recursion, and at a type constructor', () =>
    decides(
      WEIGHT,
      ['proved', '"weight [P a b] = weight b + weight a"'],
      ['proved', '"weight (xs @ ys) = weight xs + weight ys"'],
      ['refuted', '"weight (P a b) = weight a"'],
      ['refuted', '"weight (x # xs) = weight xs"'],
      ['unsupported', '"weight True = 0"'],
      ['unsupported', '"weight_e (K 0) = 0"'],
    ));

  it("defines Main's operations, with or without their names", () =>
    decides(
      `datatype v = V int
      instantiation v :: "{zero, plus, ord}" begin
        definition "0 = V 0"
        fun plus_v where "V a + V b = V (a + b)"
        fun less_eq_v :: "v ⇒ v ⇒ bool" where "less_eq_v (V a) (V b) ⟷ b ≤ a"
        definition less_v_def: "x < y ⟷ ¬ y ≤ (x :: v)"
        instance .. end`,
      ['proved', '"sum_list [x, 0] = (x :: v)"'],
      ['proved', '"V 1 < 0"'],
      ['refuted', '"max 0 (V 1) = V 1"'],
      ['unsupported', '"V 1 * x = x"'],
    ));

  it('gives no law by its proof', () =>
    decides(
      `${SEMIGROUP} instantiation int :: semi begin definition "x ⊗ y = x - (y :: int)" instance sorry end`,
      ['refuted', '"x ⊗ y ⊗ z = x ⊗ (y ⊗ (z :: int))"'],
      ['proved', '"x ⊗ y ⊗ z = x ⊗ (y ⊗ z)"'],
    ));

  it('passes its sorts on to the arguments of the type', () =>
    decides(
      `${SEMIGROUP} instantiation prod :: (semi, semi) semi begin
        fun glue_prod where "(a, b) ⊗ (c, d) = (a ⊗ c, b ⊗ d)" instance sorry end`,
      ['proved', '"(a, b) ⊗ (c, d) ⊗ (e, f) = (a, b) ⊗ ((c, d) ⊗ (e, f))"'],
    ));

  it('is left out if the logic cannot tell its type from another', () =>
    decides(
      `class c = fixes f :: "'a ⇒ nat" typedecl t
      instantiation t :: c begin definition "f (x :: t) = 1" instance .. end
      instantiation set :: (type) c begin definition "f (x :: 'a set) = 2" instance .. end
      instantiation "fun" :: (type, type) c begin definition "f (x :: 'a ⇒ 'b) = 3" instance .. end`,
      ['unsupported', '"f {1 :: nat} = 2"'],
      ['unsupported', '"f (x :: t) = 1"'],
    ));
});

describe('a class', () => {
  it('gives its assumptions, and those of its parents, to the variables of its sort', () =>
    decides(
      `${SEMIGROUP} class unital = semi + fixes unit :: 'a assumes "unit ⊗ x = x"
      context unital begin fun all where "all [] = unit" | "all (x # xs) = x ⊗ all xs" end`,
      ['proved', '(in unital) "all (xs @ ys) = all xs ⊗ all ys"'],
      ['proved', '"unit ⊗ x ⊗ y = x ⊗ y"'],
      ['refuted', '"x ⊗ y = y ⊗ x"'],
    ));

  it('gives them to no other variable', () =>
    decides(
      `class single = assumes "(x :: 'a) = y"`,
      ['proved', `"(x :: 'a::single) = y"`],
      ['refuted', '"(0 :: nat) = 1"'],
      ['unknown', `"(x :: 'a::single) = x ⟹ (y :: 'b) = z"`],
    ));

  it('with no type in it has no counterexample', () =>
    decides(`class empty = assumes "(x :: 'a) ≠ x"`, ['proved', '(in empty) "(0 :: nat) = 1"']));

  it('does not take a subclass on trust', () =>
    decides(
      `${SEMIGROUP} class commuting = semi + assumes "x ⊗ y = y ⊗ x" subclass (in semi) commuting sorry`,
      ['refuted', `"(x :: 'a::semi) ⊗ y = y ⊗ x"`],
    ));

  it("is not Main's class of the same name", () =>
    decides(
      `class linorder = ord`,
      ['refuted', `"(x :: 'a::linorder) < x"`],
      ['unknown', `"(x :: 'a::linorder) ≤ x"`],
    ));

  it('is left out if it extends one that is not known', () =>
    decides(
      `class c = semiring_gcd + fixes f :: "'a ⇒ 'a" assumes "f x = x"`,
      ['unsupported', '"f x = x"'],
      ['unknown', `"(x :: 'a::c) = y"`],
    ));

  it('needs a type where an operation of another class leaves it open', () =>
    decides(SEMIGROUP, ['unsupported', '(in semi) "x + y = y + x"']));
});

describe("Main's classes", () => {
  it('give their laws, whether the sort is written or inferred', () =>
    decides(
      '',
      ['proved', '"sum_list (xs @ ys) = sum_list xs + sum_list ys"'],
      ['proved', `"(x :: 'a::order) < y ⟹ y ≤ z ⟹ x < z"`],
      ['proved', '(in preorder) "x < y ⟹ ¬ y < x"'],
    ));

  it('give no others', () =>
    expect(verdicts(`lemma "(x :: 'a::monoid_add) + y = y + x" oops`)).toMatchObject([
      { status: 'conditional', assumptions: [{ kind: 'type-instance' }] },
    ]));

  it('have laws that can all be read, and parents that are known', () => {
    for (const [name, { parents, laws }] of mainClasses()) {
      expect(lawsOfMainClass(mainTheory().scope, name)).toHaveLength(laws.length);
      expect(parents.filter((each) => !mainClasses().has(each))).toEqual([]);
    }
  });
});

it('overloading defines a declared constant at some types', () =>
  decides(
    `consts mass :: "'a ⇒ nat"
    overloading of_nat ≡ "mass :: nat ⇒ nat" of_list ≡ "mass :: 'a list ⇒ nat" begin
      definition of_nat :: "nat ⇒ nat" where "of_nat n = n"
      fun of_list :: "'a list ⇒ nat" where "of_list [] = 0" | "of_list (x # xs) = mass x + of_list xs"
    end`,
    ['proved', '"mass xs = sum_list (xs :: nat list)"'],
    ['refuted', '"mass [[2 :: nat]] = 1"'],
    ['unsupported', '"mass True = 0"'],
  ));
