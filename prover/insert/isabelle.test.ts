import { describe, expect, it } from 'vitest';
import { entryOf, inserted, statuses } from './testing.ts';

const theory = (body) => `theory T imports Main begin\n${body}\nend\n`;
const FLIP = 'fun flip where "flip [] = []" | "flip (x # xs) = flip xs @ [x]"';
const proved = (statement, definitions = '') =>
  entryOf('T.thy', theory(`${definitions}\nlemma ${statement} sorry`));
const TWICE = proved('"flip (flip xs) = xs"', FLIP);
const LEMMA = 'lemma "flip (flip xs) = xs"\n  sorry';

const into = (text, certificate = TWICE, name = undefined) =>
  inserted('T.thy', text, [{ certificate, name }]);

describe('the place', () => {
  const start = `theory T imports Main begin\n${FLIP}\n`;
  it.each([
    ['a comment after the end', 'end\n(*\nend\n*)\n', `\n${LEMMA}\n\nend\n(*\nend\n*)\n`],
    ['a text after the end', 'end\ntext ‹The\nend›\n', `\n${LEMMA}\n\nend\ntext ‹The\nend›\n`],
    ['a comment before the end', '(* the\n*) end\n', `(* the\n*) \n\n${LEMMA}\n\nend\n`],
    [
      'nested contexts',
      'context begin\ncontext begin\nend\nend end',
      `context begin\ncontext begin\nend\nend \n\n${LEMMA}\n\nend`,
    ],
    [
      'a locale that is not closed',
      'locale l = assumes False begin\n',
      `\n${LEMMA}\n\nlocale l = assumes False begin\n`,
    ],
    [
      'a proof that is not finished',
      'lemma True apply simp\nend\n',
      `\n${LEMMA}\n\nlemma True apply simp\nend\n`,
    ],
    ['a theory without an end', '', `\n${LEMMA}\n`],
  ])('suits %s', (_, rest, expected) => expect(into(start + rest)).toBe(start + expected));
});

it('a lemma about a private function stands in its context', () =>
  expect(into(theory(`context begin\nprivate ${FLIP}\nend`))).toBe(
    theory(`context begin\nprivate ${FLIP}\n\n${LEMMA}\n\nend`),
  ));

describe('the names', () => {
  it.each([
    ['a constructor', 'datatype t = xs'],
    ['a constant', 'definition xs :: "nat list" where "xs = []"'],
    ['a notation', `consts c :: "'a list" ("xs")`],
  ])('of variables avoid %s', (_, clash) =>
    expect(into(theory(`${FLIP}\n${clash}`))).toContain('"flip (flip xs1) = xs1"'),
  );

  it('of bound variables avoid constructors', () =>
    expect(into(theory('datatype t = x | n | k'), proved('"∃k::int. m < k"'))).toMatch(
      /\\<exists>\w1\. m < \w1"/,
    ));

  it('of variables avoid the constants of Main', () => {
    const entry = entryOf('A.hs', 'prop_a :: Integer -> Integer -> Bool\nprop_a set o = set + o == o + set');
    expect(into(theory(''), entry)).toContain(
      'fixes set1 :: "int" and o1 :: "int"\n  shows "set1 + o1 = o1 + set1"',
    );
  });

  it.each([
    ['twice', 'twice'],
    ['lemma', 'lemma1'],
    ['where', 'where1'],
    ['taken', 'taken1'],
    ['flip_def', 'flip_def1'],
    ['2 flips', 'lemma_2_flips'],
  ])('of a lemma called %s are free', (name, expected) =>
    expect(into(theory(`${FLIP}\nlemmas taken = refl`), TWICE, name)).toContain(`lemma ${expected}: "flip`),
  );

  it('are those of the namesake, among functions that are defined alike', () =>
    expect(into(theory(`${FLIP.replaceAll('flip', 'turn')}\n${FLIP}`))).toContain(LEMMA));
});

describe('a constant of Main', () => {
  const REV = proved('"rev (xs @ ys) = rev ys @ rev xs"');

  it('need not have been used', () =>
    expect(into(theory(''), REV)).toContain('"rev (xs @ ys) = rev ys @ rev xs"'));

  it('must be one that Isabelle has', () =>
    expect(into(theory(''), proved('"Zeno.at_most_all (0::nat) xs"'))).toMatch(/Isabelle's own Main lacks/));

  it('has its long name where the theory hides it', () =>
    expect(into(theory('definition rev where "rev x = x"'), REV)).toContain(
      '"List.rev (xs @ ys) = List.rev ys @ List.rev xs"',
    ));

  it('has its name where its notation is gone', () =>
    expect(into(theory('no_notation append (infixr "@" 65)'), REV)).toContain('"rev (append xs ys) ='));
});

describe('the types', () => {
  it.each([
    ['"(n::nat) - (n + m) = 0"', 'fixes n :: "nat" and m :: "nat"'],
    ['"(2::nat) - 3 = 0"', '(2 :: nat) - (3 :: nat)'],
    ['"(xs :: bool list) @ [] = xs"', 'fixes xs :: "bool list"'],
    ['"(x::nat) ∈ A ⟹ x ∈ A ∪ B"', 'A :: "nat set"'],
    ['"∃n::int. n < m"', 'fixes m :: "int"'],
  ])('of %s are stated', (statement, expected) => {
    const text = into(theory(''), proved(statement));
    expect(text).toContain(expected);
    expect(statuses('T.thy', text)).toEqual(['proved']);
  });

  it('are those of the proof, where the lemma was for a class', () =>
    expect(into(theory(''), proved(`"(x::'a::linorder) ≤ y ∨ y ≤ x"`))).toMatch(/fixes x :: "(nat|int)"/));
});

it('writes symbols as the theory does', () => {
  const entry = proved('"xs = [] ⟹ rev xs = []"');
  expect(into(theory(''), entry)).toContain('[] \\<Longrightarrow> rev');
  expect(into(theory('lemma "a ∧ b ⟹ a" sorry'), entry)).toContain('[] ⟹ rev');
});
