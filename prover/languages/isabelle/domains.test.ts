import { describe, expect, it } from 'vitest';
import { complaints, statuses, verdicts } from './testing.ts';

const lemmas = (...formulas) => formulas.map((formula) => `lemma "${formula}" oops`).join('\n');
const partial = (equations, type = 'nat ⇒ nat', options = '') =>
  `function ${options} f :: "${type}" where ${equations} by pat_completeness auto\n`;

const GUARD = `definition unless :: "bool ⇒ nat ⇒ nat" where "unless c a = (if c then 0 else a)"\n`;
const RULE = '"c = d ⟹ (¬ d ⟹ a = b) ⟹ unless c a = unless d b" by (simp add: unless_def)\n';
const UNDER_GUARD = partial('"f n = unless (n = 0) (f (n - 1))"');
const UNDER_IF = partial('"f n = (if n = 0 then 0 else f (n - 1))"');
const last = (text, others) => statuses(`${text}\n${lemmas('f_dom 0')}`, others).at(-1);

describe('a congruence rule', () => {
  it.each([
    `lemma [fundef_cong]: ${RULE}`,
    `lemma r [simp, fundef_cong]: ${RULE}`,
    `lemma shows r [fundef_cong]: ${RULE}`,
    `lemma r: ${RULE} declare r [fundef_cong]`,
    `lemma r: ${RULE} declare unless_def [simp] r [fundef_cong add]`,
    `lemma r: ${RULE} lemmas [fundef_cong] = r`,
    `lemma r: ${RULE} lemmas s = r [fundef_cong]`,
  ])('costs the partial functions that recur under its constant, and no others: %s', (rule) =>
    expect([UNDER_GUARD, UNDER_IF].map((fn) => last(`${GUARD}${rule}\n${fn}`))).toEqual([
      'unsupported',
      'proved',
    ]),
  );

  it.each([
    'declare if_cong [fundef_cong del]',
    'lemmas [fundef_cong] = if_weak_cong',
    'lemma [fundef_cong]: "c = d ⟹ a = x ⟹ b = y ⟹ If c a b = If d x y" by simp',
    'lemmas conj_cong = if_cong declare conj_cong [fundef_cong del]',
    `${GUARD} lemma r: ${RULE} declare r [unfolded unless_def, fundef_cong]`,
    'bundle strict begin declare if_cong [fundef_cong del] end unbundle strict',
  ])('that may be about anything costs each later partial function: %s', (change) =>
    expect(last(`${change}\n${UNDER_IF}`)).toBe('unsupported'),
  );

  it('counts when it comes from an import', () => {
    const others = { 'A.thy': 'theory A imports Main begin declare if_cong [fundef_cong del] end' };
    const text = `theory T imports A begin ${UNDER_IF} ${lemmas('f 0 = 0')} end`;
    expect(statuses(text, others)).toEqual(['unsupported']);
  });

  it('does not change an earlier function, or a total one', () => {
    const change = 'declare if_cong [fundef_cong del]\n';
    expect(last(UNDER_IF + change)).toBe('proved');
    expect(
      statuses(`${change} fun g where "g 0 = 0" | "g (Suc n) = Suc (g n)" ${lemmas('g n = n')}`),
    ).toEqual(['proved']);
  });

  it('about a connective leaves the rest alone', () =>
    expect(last(`declare conj_cong [fundef_cong]\n${UNDER_IF}`)).toBe('proved'));

  it('lets a total function recur under a guard of its own', () => {
    const total = 'fun g :: "nat ⇒ nat" where "g n = unless (n = 0) (g (n - 1) + 2)"\n';
    expect(
      statuses(
        `${GUARD} lemma r: ${RULE} declare r [fundef_cong] ${total} ${lemmas('g n = 2 * n', 'g n = n')}`,
      ),
    ).toEqual(['proved', 'proved', 'refuted']);
    expect(complaints(GUARD + total)).toEqual(['2 error: g does not come to an end on 0']);
  });
});

describe('the domain is not guessed', () => {
  it.each([
    ['in the function of a map', partial('"f n = length (map ((+) (f (n + 1))) [])"')],
    ['under a composition', partial('"f n = ((λx. 0) ∘ Suc) (f (n + 1))"')],
    ['of a function that gives a set', partial('"f n = (if n = 0 then {} else f (n - 1))"', 'nat ⇒ nat set')],
    ['where no call can be reached', partial('"f n = (case 0::nat of 0 ⇒ 1 | Suc k ⇒ f k)"')],
    ['where equations overlap', partial('"f n = 0" | "f n = 0 * f (n + 1)"')],
    ['of a total function that recurs under a connective', 'fun f where "f (n::nat) = (n = 0 ∨ f (n - 1))"'],
  ])('%s', (_, text) => expect(last(text)).toBe('unsupported'));

  it('but conditions that exclude each other are no overlap', () =>
    expect(last(partial('"n < 2 ⟹ f n = 0" | "2 ≤ n ⟹ f n = f (n + 1)"'))).toBe('proved'));
});

it('the search for a counterexample ends where nested calls double at each unfolding', () => {
  const nested = partial('"f (Suc n) = f (min 3 (let k = n in f n + f k))"', 'nat ⇒ nat', '(sequential)');
  expect(verdicts(nested + lemmas('f_dom 3'), {}, { solve: false })).toMatchObject([{ status: 'unknown' }]);
});

describe('an option of a function', () => {
  it('is told from the term after “default”', () =>
    expect(complaints(partial('"f 0 = 0" | "f n = 1"', 'nat ⇒ nat', '(default "sequential")'))).toEqual([
      expect.stringMatching(/error: it is not so that equations 1 and 2 of f agree/),
    ]));

  it('leaves the value outside the domain unknown', () => {
    const text = partial(
      '"f n = (if n = 0 then 1 else f (n + 1))"',
      'nat ⇒ nat',
      '(default "λn. 7", domintros)',
    );
    expect(statuses(text + lemmas('f 0 = 1', 'f 1 = 7', 'f 1 = undefined'))).toEqual([
      'proved',
      'unknown',
      'unknown',
    ]);
  });

  it('that is not known costs the function', () =>
    expect(statuses(partial('"f n = n"', 'nat ⇒ nat', '(lazy)') + lemmas('f 0 = 0'))).toEqual([
      'unsupported',
    ]));
});

it('a function whose proof is given up is not defined', () =>
  expect(statuses(`function f :: "nat ⇒ nat" where "f n = n" oops ${lemmas('f 0 = 0')}`)).toEqual([
    'unsupported',
  ]));

it.each([
  ['measure (%n. n)', 'proved'],
  ['inv_image less_than (%n. 2 * n)', 'proved'],
  ['measure (%n. 5 - n)', 'unsupported'],
  ['{}', 'unsupported'],
  ['{(m, n). True}', 'unsupported'],
])(
  'a recdef has its equations only if its calls descend in a well-founded relation: %s',
  (relation, status) =>
    expect(
      statuses(`theory T = Main: consts f :: "nat => nat" recdef f "${relation}" "f 0 = 0" "f (Suc n) = f n"
      ${lemmas('f 1 = 0')} end`),
    ).toEqual([status]),
);
