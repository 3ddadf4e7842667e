import { EditorState } from '@codemirror/state';
import { describe, expect, it } from 'vitest';
import {
  findHere,
  finding,
  findNext,
  findPrevious,
  replaceAll,
  replaceNext,
  setSearch,
  tally,
} from './finding.ts';
import { languageOf } from './languages.ts';

const { raw } = String;

/** `options` holds `c` to match case, `w` for whole words and `r` for a regular expression. */
function searching(path, doc, search, options = '') {
  const [caseSensitive, wholeWord, regexp] = [...'cwr'].map((letter) => options.includes(letter));
  const effects = setSearch.of({ search, caseSensitive, wholeWord, regexp });
  let { state } = EditorState.create({ doc, extensions: [languageOf(path), finding] }).update({ effects });
  return (...commands) => {
    for (const command of commands) command({ state, dispatch: (change) => (state = change.state) });
    return { text: state.doc.toString(), tally: tally(state) };
  };
}

const replaced = (path, doc, search, options, by = 'X') =>
  searching(path, doc, search, options)(replaceAll(by)).text;

describe('in a theory', () => {
  it.each([
    ['le', '', raw`le \<le> \\<le> \<lesssim> sample`, raw`X \<le> \\<le> \<lesssim> sampX`],
    ['le', 'w', raw`le \<le>le`, raw`X \<le>X`],
    ['l.|<', 'r', raw`le \<le> \<lesssim> <`, raw`X \<le> \<lesssim> X`],
    ['sub', '', raw`sub x\<^sub>1`, raw`X x\<^sub>1`],
    ['∧', '', raw`∧ \<and> \\<and> ⋀ \<And>`, raw`X X X ⋀ \<And>`],
    [raw`\<And>`, 'r', raw`∧ \<and> ⋀ \<And>`, raw`∧ \<and> X X`],
    ['σ', '', raw`σ \<sigma> Σ \<Sigma>`, raw`X X Σ \<Sigma>`],
    ['[ΛΣ]', 'r', raw`λ \<lambda> Λ \<Sigma>`, raw`λ \<lambda> X X`],
    ['=', '', raw`= ≠ \<noteq>`, raw`X ≠ \<noteq>`],
    ['a . b', 'r', raw`a \<le> b`, 'X'],
    [raw`\<lesssim>`, 'r', raw`a \<lesssim> b`, 'a X b'],
    ['x₁', '', raw`x\<^sub>1 x⇩1 x1`, 'X X x1'],
    [
      'x',
      'w',
      raw`\<lambda>x. \<forall>x x\<^sub>1 y\<^sub>x \<alpha>x x\<Gamma> x\<A> 'x ?x x' x_def x.simps`,
      raw`\<lambda>X. \<forall>X x\<^sub>1 y\<^sub>x \<alpha>x x\<Gamma> x\<A> 'x ?x x' x_def X.simps`,
    ],
    ['α', 'w', raw`\<alpha> \<alpha>' \<alpha>s`, raw`X \<alpha>' \<alpha>s`],
    ['=', 'w', 'a=b ==> c', 'aXb ==> c'],
    [raw`\brev\b`, 'r', raw`rev rev' rev\<^sub>1 \<lambda>rev`, raw`X rev' rev\<^sub>1 \<lambda>X`],
  ])('%s with options "%s" is replaced in %s', (search, options, before, after) =>
    expect(replaced('T.thy', before, search, options)).toBe(after),
  );

  it('a replacement is spelt as the file is, and a group as it was', () => {
    expect(replaced('T.thy', raw`a \<and> b`, '∧', '', '∨ x₁ $1')).toBe(raw`a \<or> x\<^sub>1 $1 b`);
    expect(replaced('T.thy', 'a ∧ b', '∧', '', '∨')).toBe('a ∨ b');
    expect(replaced('T.thy', raw`\<Gamma>\<^sub>1 \<le> β`, raw`(\w+) ≤ (\w+)`, 'r', '$2 ≥ $1')).toBe(
      raw`β \<ge> \<Gamma>\<^sub>1`,
    );
  });
});

it.each([
  ['A.hs', 'rev', 'w', "rev rev' rev_1 revé List.rev `rev` rev.rev", "X rev' rev_1 revé List.X `X` X.X"],
  ['A.hs', "rev'", 'w', "rev rev' rev''", "rev X rev''"],
  ['A.hs', "rev|rev'", 'wr', "rev rev' rev''", "X X rev''"],
  ['A.hs', '++', 'w', 'a++b +++ L.++ (++)', 'aXb +++ L.X (X)'],
  ['A.hs', 'L.rev', 'w', "L.rev L.rev' XL.rev", "X L.rev' XL.rev"],
  ['A.hs', 'le', '', raw`"\<le>" LE`, raw`"\<X>" X`],
  ['A.hs', 'le', 'c', 'le LE', 'X LE'],
  ['A.hs', '^', 'r', 'a\n𝔸', 'Xa\nX𝔸'],
  [
    'a.smt2',
    'rev',
    'w',
    '(rev rev-acc rev! a.rev :rev |rev| |rev two|)',
    '(X rev-acc rev! a.rev :rev |X| |rev two|)',
  ],
  ['a.smt2', '<', 'w', '(< a (<= b))', '(X a (<= b))'],
  ['a.smt2', raw`r[\w]+`, 'r', '(rev-acc x)', '(X x)'],
])('in %s, %s with options "%s" is replaced in %j', (path, search, options, before, after) =>
  expect(replaced(path, before, search, options)).toBe(after),
);

it('fills in the groups and escapes of a replacement', () => {
  expect(replaced('A.hs', 'ab', '(a)(c)?b', 'r', raw`$10$2$3\n$&$$\\`)).toBe('a0$3\nab$\\');
});

it('counts, steps round and replaces one match at a time, but not within its own replacement', () => {
  const run = searching('T.thy', raw`le \<le> le le`, 'le');
  expect(
    [run(), run(findHere), run(findPrevious), run(findNext, findNext)].map(({ tally }) => tally),
  ).toEqual(['3 found', '1 of 3', '3 of 3', '2 of 3']);
  expect(run(replaceNext('lele'))).toEqual({ text: raw`le \<le> lele le`, tally: '4 of 4' });
});

it('says so if a regular expression is malformed', () => {
  expect(searching('A.hs', 'a', 'a)(', 'rw')(replaceAll('b'))).toEqual({ text: 'a', tally: 'Bad pattern' });
});
