import { describe, expect, it } from 'vitest';
import { loadFile } from '../index.ts';
import { readBasis } from '../library/basis.ts';
import { readCertificate, writeCertificate } from '../library/certificate.ts';
import { Meanings } from '../library/meanings.ts';
import { outcomeWithin } from '../testing.ts';
import { needsOf } from './findings.ts';
import { verifyFinding } from './verification.ts';

function stored(source, file = 'A.hs') {
  const loaded = loadFile(file, { read: (path) => (path === file ? source : undefined), includeDirs: [] });
  const { findings } = outcomeWithin(loaded.prepare(loaded.properties.at(-1).name), 30_000);
  return { ...findings.at(-1), file, mayCrash: false, isOpened: true };
}

const checked = (finding) => verifyFinding(finding, () => false);

/** With other names, and filed as a forger would file it. */
function renamed(finding, names) {
  const rename = (text) =>
    Object.entries(names).reduce(
      (all, [from, to]) => all.replaceAll(JSON.stringify(from), () => JSON.stringify(to)),
      text,
    );
  const [certificate, basis] = [finding.certificate, finding.basis].map(rename);
  const [meanings, read] = [new Meanings(readBasis(basis)), readCertificate(certificate)];
  return { ...finding, certificate, basis, key: meanings.key(read.subject), needs: needsOf(meanings, read) };
}

const CAT = `definition cat :: "'a list ⇒ 'a list ⇒ 'a list" (infixr "⊕" 65) where "xs ⊕ ys = xs @ ys"\n`;
const theory = (text) => `theory T imports Main begin\n${text}\nend`;

describe('an entry is printed without its source', () => {
  it('with the premises of its generators', () => {
    const source =
      'import Test.QuickCheck\nprop = forAll (arbitrary `suchThat` (> 3)) (\\n -> n > (2 :: Integer))';
    expect(checked(stored(source)).statement).toMatch(/ ==> /);
  });

  it.each([
    [
      'A.hs',
      `prop :: Char -> Bool\nprop c = fst (c, "ab") : "c" == [c, 'c']`,
      `[fst (c, "ab"), 'c'] == [c, 'c']`,
    ],
    [
      'A.hs',
      'import Test.QuickCheck\nprop :: Integer -> Property\nprop n = n > 0 ==> n - (n - 1) /= -1',
      'n > 0 ==> n - (n - 1) /= -1',
    ],
    ['A.hs', 'größe x = not x\nprop α = größe (größe α) == α', 'größe (größe α) == α'],
    ['A.hs', 'x <+> y = x && y\nprop a b = (a <+> b) <+> a == a <+> b', '((a <+> b) <+> a) == (a <+> b)'],
    [
      'A.hs',
      'import Data.Word\nprop = 255 + 1 == (0 :: Word8)',
      '(255 :: Word8) + (1 :: Word8) == (0 :: Word8)',
    ],
    ['T.thy', theory(`${CAT}lemma "x ∈ A ⟹ x ∈ A ∪ set (xs ⊕ [])" sorry`), 'x ∈ A ⟹ x ∈ A ∪ set (xs ⊕ [])'],
    ['T.thy', theory('lemma "x ∈ set xs ⟹ xs @ ys ≠ []" sorry'), 'x ∈ set xs ⟹ xs @ ys ≠ []'],
    [
      'S.smt2',
      '(define-fun twice-of ((n Int)) Int (+ n n))(assert (not (forall ((n Int)) (= (twice-of n) (* 2 n)))))(check-sat)',
      '(= (twice-of n) (* 2 n))',
    ],
  ])('in the language of %s: %s', (file, source, statement) => {
    const finding = stored(source, file);
    expect([finding.statement, checked(finding).statement]).toEqual([statement, statement]);
  });

  it.each([
    [
      'f :: Integer -> Integer\nf n = if n * n == 2 * 987654321 then undefined else n\nprop n = f n == f n',
      ['no-crash'],
    ],
    ['prop :: [Bool] -> Bool\nprop xs = null xs || head xs == head xs', []],
    ['prop = head [True]', []],
    ['prop :: Ord a => a -> a -> Bool\nprop x y = max x y == max y x', ['lawful-instance']],
  ])('with the assumptions of its verdict: %s', (source, kinds) => {
    const finding = stored(source);
    expect([finding, checked(finding)].map(({ assumptions }) => assumptions.map(({ kind }) => kind))).toEqual(
      [kinds, kinds],
    );
  });

  it.each(['axiom', 'termination', 'nothing'])(
    'with the formula of an axiom, though that is called %s',
    (kind) => {
      const finding = stored(
        '(declare-fun f (Int) Int)(assert (forall ((n Int)) (= (f (f n)) n)))(assert (not (forall ((n Int)) (= (f (f (f n))) (f n)))))(check-sat)',
        'S.smt2',
      );
      const certificate = readCertificate(finding.certificate);
      const claiming = (axioms) =>
        checked({ ...finding, certificate: writeCertificate({ ...certificate, axioms }) });
      expect(claiming(certificate.axioms.map((axiom) => ({ ...axiom, kind }))).assumptions).toEqual([
        { kind: 'axiom', text: '(= (f (f n)) n)' },
      ]);
      expect(claiming([])).toEqual({ reason: 'the kernel rejects its derivation' });
    },
  );
});

describe('a forged name', () => {
  const honest = stored(`module A where
data L = Nil | Cons Bool L
same :: Integer -> Integer -> Bool
same _ _ = True
one, two :: Bool -> Bool
one _ = True
two _ = False
nil Nil = True
nil _ = False
prop left right = same 1 2 && one left && not (two right) && nil Nil
`);

  it.each([
    [{ 'A.same': 'A.==' }, "1 ==' 2 &&"],
    [{ 'A.same': 'Prelude.>' }, "1 >' 2 &&"],
    [{ 'A.same': 'A.===' }, "(1 ===' 2) &&"],
    [{ 'A.same': 'A.⩵' }, 'x_ 1 2 &&'],
    [{ 'A.one': 'A.not' }, "not' left"],
    [{ 'A.Nil#': 'A.True#' }, "nil True'"],
    [{ 'A.Nil#': 'A.Тrue#' }, "nil Тrue'"],
    [{ 'A.two': 'B.one' }, "one left && not (one' right)"],
    [{ 'A.two': 'A.оne' }, "one left && not (оne' right)"],
    [{ 'A.one': 'A.rev\u3164xs' }, 'rev_xs left'],
    [{ 'A.one': 'A.False\n\x1b[2K\u202e||' }, 'False_2K_ left'],
    [{ left: 'rev xs == xs' }, 'one rev_xs_xs &&'],
    [{ left: 'False' }, "one False' &&"],
    [{ left: 'one' }, "one one' &&"],
    [{ left: 'a b', right: 'a  b' }, "one a_b && not (two a_b')"],
    [{ 'A.L': 'Prelude.[]', 'case A.L': 'case Prelude.[]', 'A.Nil#': 'Prelude.[]#' }, 'nil x_'],
  ])('does not mislead: %j', (names, text) => {
    const { statement, proof, definitions } = checked(renamed(honest, names));
    expect([statement, proof.root.goal]).toEqual([expect.stringContaining(text), statement]);
    expect(definitions.join().replaceAll('\n', '')).not.toMatch(/[\p{C}\u3164⩵]/u);
  });

  it.each([
    ['=', "(xs =' []) = xs"],
    ['⟹', 'cat xs [] = xs'],
    ['= xs ∨ xs =', 'cat xs [] = xs'],
  ])('does not mislead as the sign %s', (sign, statement) => {
    const finding = stored(theory(`${CAT}lemma "xs ⊕ [] = xs" sorry`), 'T.thy');
    expect(checked(renamed(finding, { '⊕': sign })).statement).toBe(statement);
  });

  it('comes with the definition that was checked', () => {
    expect(checked(renamed(honest, { 'A.one': 'Prelude.reverse' })).definitions).toContain(
      'reverse :: Bool -> Bool\nreverse x = True',
    );
  });
});
