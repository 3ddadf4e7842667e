import { describe, expect, it } from 'vitest';
import { complaints, statuses } from '../testing.ts';

/** Each claim is a status and what follows `lemma`. */
function decides(commands: string, ...claims: readonly (readonly [string, string])[]): void {
  const text = `${commands}\n${claims.map(([, statement]) => `lemma ${statement} oops`).join('\n')}`;
  expect(statuses(text)).toEqual(claims.map(([status]) => status));
}

const STEP = `locale step = fixes base k :: nat assumes "k > 0" begin
  definition next_to (infixl "⊕" 65) where "x ⊕ n = x + n * k"
  fun climb where "climb 0 = base" | "climb (Suc n) = climb n ⊕ 1"
  inductive hit where "hit base" | "hit x ⟹ hit (x + k)"
  abbreviation "first ≡ climb 1"
  end`;

describe('a locale', () => {
  it('gives its lemmas its assumptions and its constants', () =>
    decides(
      STEP,
      ['proved', '(in step) "climb n = base ⊕ n"'],
      ['proved', '(in step) "base < first"'],
      ['proved', '(in step) "hit (climb n)"'],
      ['refuted', '(in step) "first = Suc base"'],
      ['refuted', '"k > (0 :: nat)"'],
      ['refuted', '"climb 0 = (base :: nat)"'],
    ));

  it('gives each constant, outside, the parameters that it depends on', () =>
    decides(
      STEP,
      ['proved', '"step.next_to 2 1 3 = 7 ∧ step.climb 1 2 3 = 7 ∧ step.first 1 2 = 3"'],
      ['proved', '"step k ⟷ k ≠ 0"'],
    ));

  it('lets a lemma or a branch bind the name of a parameter anew', () =>
    decides(
      STEP,
      ['refuted', '(in step) fixes k :: nat shows "k > 0"'],
      ['proved', '(in step) "(case Some 0 of Some k ⇒ k ⊕ 1 | None ⇒ 0) = k"'],
    ));

  it('has notation for its parameters, and fixes their types', () =>
    decides(
      `locale pre = fixes le (infix "⊑" 50) assumes "x ⊑ x" and "x ⊑ y ⟹ y ⊑ z ⟹ x ⊑ z"
      locale total = pre + assumes "x ⊑ y ∨ y ⊑ x"`,
      ['proved', '(in total) "¬ a ⊑ b ⟹ a ⊑ c ⟹ b ⊑ c"'],
      ['refuted', '(in pre) "a ⊑ b ∨ b ⊑ a"'],
    ));

  it('keeps a further notation to itself', () =>
    decides(
      `${STEP} context step begin notation first ("ONE") end`,
      ['proved', '(in step) "ONE = base + k"'],
      ['refuted', '"ONE = step.first 0 1"'],
    ));

  it('takes others with prefixes and arguments', () =>
    decides(
      `${STEP} locale both = up: step 0 a + down?: step where base = a and k = b for a b`,
      ['proved', '(in both) "up.climb 1 = a ∧ climb 1 = a + b ∧ down.first > 1"'],
      ['proved', '"both a b ⟷ a > 0 ∧ b > 0"'],
    ));

  it('does not show one theory what another has added', () => {
    const others = {
      'A.thy': 'theory A imports Main begin locale l = fixes k :: nat end',
      'B.thy': 'theory B imports A begin definition (in l) "c = k" end',
      'C.thy': 'theory C imports A begin definition (in l) "d = (λc. c = k)" lemma (in l) "c = k" oops end',
    };
    expect(statuses('theory T imports B C begin lemma (in l) "d c" oops end', others)).toEqual(['proved']);
    expect(statuses(others['C.thy'].replace('theory C', 'theory T'), others)).toEqual(['refuted']);
  });

  it.each([
    ['locale l = fixes k :: nat defines "k ≡ 1"', 'k = 1'],
    ['locale l = linorder', 'x ≤ x'],
    ['locale l = fixes k :: nat begin partial_function (tailrec) rev where "rev x = k" end', 'rev [] = []'],
    ['locale l = fixes k :: nat sublocale l ⊆ linorder "(≥)" "(>) :: nat ⇒ _" sorry', 'min 0 1 = (0 :: nat)'],
    ['locale l = fixes k :: nat begin fun f where "f k = 0" end', 'f 1 = 0'],
    ['locale l = fixes p q assumes "p x ⟹ q y"', "p (x :: 'a)"],
  ])('is unsupported where it is not understood: %s', (commands, formula) =>
    decides(commands, ['unsupported', `(in l) "${formula}"`]),
  );

  it('may be why a function terminates', () =>
    expect(
      complaints(`locale l = fixes k :: nat assumes [simp]: "k > 0" begin
        fun f :: "nat ⇒ nat" where "f n = (if n < k then 0 else f (n - k))" end`).filter((each) =>
        each.includes('error'),
      ),
    ).toEqual([]));
});

describe('an interpretation', () => {
  it('names the constants of the locale', () =>
    decides(
      `${STEP} interpretation two: step 0 2 sorry global_interpretation step where base = 1 and k = 3 defines c = "climb 2" sorry`,
      ['proved', '"two.climb n = 2 * n ∧ first = 4 ∧ c = 7"'],
      ['refuted', '"two.first = 1"'],
    ));

  it('that is given up names nothing', () =>
    decides(`${STEP} interpretation step 0 2 oops`, ['unsupported', '"first = 2"']));

  it('is no proof of its assumptions', () =>
    decides(
      `${STEP} interpretation z: step 0 0 sorry`,
      ['refuted', '"0 < z.first"'],
      ['refuted', '"step 0"'],
    ));

  it('within a locale lasts for it, and within a block to its end', () =>
    decides(
      `${STEP} locale l = fixes j :: nat sublocale l ⊆ s: step j j sorry
      context l begin interpretation t: step 0 j sorry end`,
      ['proved', '(in l) "s.first = 2 * j"'],
      ['refuted', '(in l) "j > 0"'],
      ['unsupported', '(in l) "t.first = j"'],
    ));

  it('leaves what is added to the locale later unsupported', () =>
    decides(`${STEP} interpretation step 0 1 sorry definition (in step) "rev = k"`, [
      'unsupported',
      '"rev [] = []"',
    ]));
});

it('a context is a locale without a name', () => {
  const text = `context fixes k :: nat assumes "k > 1" begin
      definition "scaled x = k * x"
      context fixes j :: nat assumes "j > k" begin
        definition "far = scaled j"
        lemma "far > 2" oops
      end
      lemma "far k > k" oops
      lemma "scaled x > x" oops
    end
    lemma "far 2 3 = scaled 3 2" oops`;
  expect(statuses(text)).toEqual(['proved', 'proved', 'refuted', 'proved']);
});
