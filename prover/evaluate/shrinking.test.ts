import { expect, it } from 'vitest';
import { readProgram } from '../front-ends/index.ts';
import { testingContext } from '../search/admission.ts';
import { Refuter } from './counterexample.ts';
import { fixedTable } from './values.ts';

const list = (items) => items.reduceRight((rest, item) => [1, item, rest], [0]);
const numbers = (...items) => list(items.map(BigInt));
const upTo = (count) => Array.from({ length: count }, (_, i) => i);

function shrunk(source, values, outOfTime = () => false) {
  const read = (path) => (path === 'Test.hs' ? source : undefined);
  const program = readProgram('Test.hs', { read, includeDirs: [] });
  expect(program.diagnostics).toEqual([]);
  const statement = program.properties[0].translate();
  const { theory, tester } = testingContext(program, statement);
  const found = new Refuter(theory, tester, statement.variables, statement.formula).offer(values, outOfTime);
  return found?.terms.map((term) => program.notation.term(term).text);
}

it('takes a list of a hundred down to the element that matters', () =>
  expect(shrunk('prop xs = all (< 57) (xs :: [Integer])', [numbers(...upTo(100))])).toEqual(['[57]']));

it('shrinks equal parts together', () =>
  expect(
    shrunk('prop xs ys = null xs || xs /= (ys :: [Integer])', [numbers(70, -9, 4), numbers(70, -9, 4)]),
  ).toEqual(['[0]', '[0]']));

it('drops the same position from two lists', () =>
  expect(
    shrunk('prop xs ys = length xs /= length ys || (5, 6) `notElem` zip xs (ys :: [Integer])', [
      numbers(1, 2, 5, 3),
      numbers(7, 8, 6, 9),
    ]),
  ).toEqual(['[5]', '[6]']));

it('keeps the distance between two numbers', () =>
  expect(shrunk('prop x y = x /= y + (3 :: Integer) || y < 0', [1000003n, 1000000n])).toEqual(['3', '0']));

it('moves a subtree up through other types', () => {
  const rose = (label, ...children) => [0, label, list(children)];
  const source = 'data Rose = Rose Bool [Rose]\nprop (Rose b rs) = not b && all prop rs';
  expect(shrunk(source, [rose(false, rose(false), rose(false, rose(true)))])).toEqual(['Rose True []']);
});

it('leaves a table the fewest rows and the simplest results', () => {
  const table = fixedTable(
    upTo(20).map((n) => [BigInt(n), BigInt(100 - n)]),
    44n,
  );
  expect(shrunk('prop f = f (3 :: Integer) <= (f 4 :: Integer)', [table])).toEqual([
    expect.stringMatching(/^\\x -> if x == (3 then 1|4 then -1) else 0$/),
  ]);
});

it('gives the input as it is when time is up', () =>
  expect(shrunk('prop x = x < (5 :: Integer)', [99n], () => true)).toEqual(['99']));

it('accepts no input on which the property holds', () =>
  expect(shrunk('prop x = x < (5 :: Integer)', [4n])).toBeUndefined());
