/** Large inputs below the limits. They need the stack of a real prover. */
import { expect, it } from 'vitest';
import { folderWith } from '../main/testing/folders.ts';
import { zeno } from './cli/testing.ts';

const times = (count, piece, separator = '') =>
  Array.from({ length: count }, (_, i) => piece(i)).join(separator);
const theory = (body) => `theory T imports Main begin\n${body}\nend\n`;
const items = times(10_000, String, ', ');
const chain = (equals) => `${times(1000, (i) => `if x ${equals} ${i} then ${i + 1} else `)}0`;
const constructors = times(500, (i) => `C${i}`, ' | ');

/** Each has one property, which is false. */
const FILES = {
  'list.hs': `xs :: [Integer]\nxs = [${items}]\nprop = null xs`,
  'list.thy': theory(`definition xs :: "int list" where "xs = [${items}]" lemma "xs = []" oops`),
  'list.smt2': `(declare-datatype L ((nil) (cons (hd Int) (tl L))))
    (define-fun xs () L ${times(10_000, (i) => `(cons ${i} `)}nil${')'.repeat(10_000)})
    (prove ((_ is nil) xs))`,
  'type.hs': `data T = ${constructors} deriving (Eq, Ord, Show, Enum, Bounded)\nprop x = x > C0`,
  'type.thy': theory(`datatype t = ${constructors} lemma "x = C0" oops`),
  'type.smt2': `(declare-datatype T (${times(500, (i) => `(C${i})`)})) (prove (forall ((x T)) (= x C0)))`,
  'if.hs': `f :: Integer -> Integer\nf x = ${chain('==')}\nprop x = f x /= 2`,
  'if.thy': theory(`definition f :: "int => int" where "f x = (${chain('=')})" lemma "f x ~= 2" oops`),
  'constants.hs': `${times(3000, (i) => `c${i} = ${i}\n`)}prop = c7 == c8`,
};

it('long lists, wide types and long chains get their verdicts', async () => {
  const { out } = await zeno(folderWith(FILES), '--json --no-library --jobs 1 --budget 50 .');
  const statuses = JSON.parse(out).files.map(({ path, properties }) => [path, properties[0]?.status]);
  expect(Object.fromEntries(statuses)).toEqual(
    Object.fromEntries(Object.keys(FILES).map((path) => [path, 'refuted'])),
  );
});
