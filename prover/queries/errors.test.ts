import { describe, expect, it } from 'vitest';
import { outcomeWithin } from '../testing.ts';
import { inquirer } from './testing.ts';

const HASKELL = `data N = Z | S N deriving Eq
add Z y = y
add (S x) y = S (add x y)
bad x = add x True
worse = bad Z
broken = = 1
prop_zero x = add x Z == x
`;

const THEORY = `theory T imports Main begin
datatype N = Z | S N
fun add :: "N ⇒ N ⇒ N" where "add Z y = y" | "add (S x) y = S (add x y)"
fun bad :: "N ⇒ N" where "bad x = add x True"
definition worse :: N where "worse = bad Z"
fun loop :: "nat ⇒ nat" where "loop x = loop x + 1"
lemma zero: "add x Z = x" oops
end`;

const SCRIPT = `(declare-datatype N ((Z) (S (p N))))
(define-fun-rec add ((x N) (y N)) N (match x ((Z y) ((S n) (S (add n y))))))
(prove (forall ((x N)) (= (add x Z) x)))
(define-fun bad ((x N)) N (add x true))
(define-fun worse () N (bad Z))
`;

describe.each([
  ['A.hs', HASKELL, /has type Bool/, /^prop_again :: N -> Bool\n/m],
  ['T.thy', THEORY, /has the type bool/, /^lemma again: "add/m],
  ['s.smt2', SCRIPT, /bad has an error/, /^; again\n/m],
])('beside the errors of %s', (path, text, complaint, restated) => {
  const { file, name, value, definition } = inquirer({ [path]: text });

  it('names, definitions and values are known', () => {
    expect(name(path === 's.smt2' ? '(^add n y)' : '(^add x y)')).toMatch(/^add :.* @ /);
    expect(definition('add')).toMatchObject({ parts: [{ termination: { kind: 'proved' } }] });
    expect(value('(add (S Z) Z)')).toMatch(/^\(?S Z\)? :: N$/);
  });

  it('what reaches an error has no value', () => expect(value('worse')).toMatch(complaint));

  it('the rest of the program is shown and exported', () => {
    const { developments, refusals } = file.definitions([], () => false);
    expect(file.core()).toContain('add ::');
    expect(developments.join()).toContain('add');
    expect(refusals.map((each) => each.name)).toEqual(expect.arrayContaining(['bad', 'worse']));
    expect(refusals.map((each) => each.name)).not.toContain('add');
  });

  it('a lemma is written out', () => {
    const { findings } = outcomeWithin(file.prepare(file.properties[0].name), 10_000);
    expect(file.restate([{ certificate: findings.at(-1).certificate, name: 'again' }]).edits[0].text).toMatch(
      restated,
    );
  });
});

it('gives no value to an illegal definition', () => {
  expect(inquirer({ 'T.thy': THEORY }).value('loop 0')).toBe('loop does not come to an end on 0.');
});
