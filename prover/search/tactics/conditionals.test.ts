import { describe, expect, it } from 'vitest';
import { verdictOf } from '../../testing.ts';

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');
const TABLE = `f :: Integer -> Integer\n${lines(20, (i) => `f ${i} = ${i + 1}`)}\nf _ = 0\n`;
const RANGES = `f :: Integer -> Integer\nf x\n${lines(20, (i) => `  | x < ${10 * i} = ${10 * i - 10}`)}\n  | otherwise = 190\n`;
const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)];

describe('a long chain of conditions', () => {
  it.each([
    ['whose branches need the condition before their own', `${RANGES}prop x = x < 0 || f x <= x`],
    ['whose last branch needs all the conditions', `${TABLE}prop x = x < 0 || x > 19 || f x == x + 1`],
    ['in a premise', `import Test.QuickCheck\n${TABLE}prop x = f x == 7 ==> x == 6`],
    ['that occurs twice', `${RANGES}prop x = f x * 2 == f x + f x && f x < f x + 1`],
    [
      'against another',
      `${TABLE}${TABLE.replaceAll('f ', 'g ').replace('g 3 = 4', 'g 3 = 9')}prop x = f x <= g x`,
    ],
    [
      'under a where, in a recursion that counts down',
      `f :: Integer -> Integer\nf n\n  | n <= 0 = 0\n${lines(12, (i) => `  | n == ${i + 1} = f (m - ${i})`)}\n  | otherwise = f m\n  where m = n - 1\nprop n = f n == 0`,
    ],
    [
      'in a recursion that counts up',
      `f :: Integer -> Integer\nf n\n  | n >= 50 = 0\n${lines(10, (i) => `  | n == ${i} = 1 + f (n + 1)`)}\n  | otherwise = f (n + 1)\nprop n = f n >= 0`,
    ],
  ])('is proved %s', (_, source) => expect(verdictOf(source).status).toBe('proved'));

  it('is refuted by one wrong branch', () => {
    const { status, counterexample } = verdictOf(`${TABLE}prop x = f x /= 14`);
    expect([status, counterexample.bindings[0].value]).toEqual(['refuted', '13']);
  });

  it('is shown as one list of cases, each with its own condition alone', () => {
    const { root } = verdictOf(`${TABLE}prop x = f x >= 0`).proof;
    expect(root.title).toBe('cases on the first of 20 conditions that holds');
    expect(root.children.map(({ label }) => label).slice(-3)).toEqual(['x == 18', 'x == 19', 'otherwise']);
    expect(root.children[1].hypotheses).toEqual([{ name: 'H1', text: 'x == 1' }]);
    expect(root.children[1].calculations[0].lines[0].formula.text).toBe('(if x == 1 then 2 else (…)) >= 0');
  });

  it.each([
    [
      'a number',
      `f :: Integer -> Integer\nf n\n  | n <= 0 = 0\n${lines(12, (i) => `  | n == ${i + 1} = ${i} + f (n - 1)`)}\n  | otherwise = f (n - 1)`,
    ],
    [
      'a list, by two',
      `f :: [Integer] -> Integer\n${lines(12, (i) => `f (${i} : _ : xs) = ${i} + f xs`)}\nf (_ : _ : xs) = f xs\nf _ = 0`,
    ],
  ])('has one induction hypothesis for a recursion on %s', (_, definition) => {
    const hypotheses = nodesOf(verdictOf(`${definition}\nprop x = f x >= 0`).proof.root).flatMap(
      (node) => node.hypotheses,
    );
    expect(hypotheses.filter(({ name }) => name.startsWith('IH'))).toHaveLength(1);
  });
});
