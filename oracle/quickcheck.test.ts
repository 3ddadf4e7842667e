/** Combines tests that pass, fail, crash and are discarded in QuickCheck's ways. No verdict may contradict a real run. */
import { expect, it } from 'vitest';
import { seeded } from '../prover/evaluate/inputs.ts';
import { loadFile } from '../prover/index.ts';
import { outcomeWithin } from '../prover/testing.ts';
import { evaluateInGhc } from './ghc.ts';

const COUNT = 200;
const random = seeded(Number(process.env.ZENO_SEED ?? 2026));
const pick = (options) => options[random(options.length)];

const truth = () => pick(['True', 'True', 'True', 'False', '(head [] :: Bool)']);
const text = () => pick(['"a"', '"a"', "('a' : undefined)"]);

function property(depth) {
  const inner = () => property(depth - 1);
  const list = () =>
    `(${[...Array.from({ length: random(4) }, inner), pick(['[]', '[]', '[]', 'undefined'])].join(' : ')} :: [Property])`;
  const leaves = [() => `property ${truth()}`, () => `${truth()} === True`, () => 'property Discard'];
  const nodes = [
    ...['.&&.', '.&.', '.||.', '.||.'].map((operator) => () => `${inner()} ${operator} ${inner()}`),
    () => `${truth()} ==> ${inner()}`,
    () => `${pick(['conjoin', 'disjoin'])} ${list()}`,
    () => `${pick(['label', 'collect', 'counterexample'])} ${text()} ${inner()}`,
    () => `classify ${truth()} ${text()} ${inner()}`,
    () => `tabulate ${text()} [${text()}] ${inner()}`,
    () => `property (${pick(['const Nothing', 'Just'])} ${inner()} :: Maybe Property)`,
    () => `forAll (elements [${truth()}, ${truth()}]) (\\b -> ${pick(['b', 'True'])} .&&. ${inner()})`,
    () => `property (\\b -> (b :: Bool) ${pick(['==>', '.||.'])} ${inner()})`,
  ];
  return `(${pick(depth === 0 ? leaves : nodes)()})`;
}

const RUNNER = `
passes :: Property -> Bool
passes p = unsafePerformIO (fmap notFailed (quickCheckWithResult stdArgs {chatty = False, maxSuccess = 1000} (again p)))
  where notFailed result = case result of { Failure {} -> False; _ -> True }
`;

it('agrees with QuickCheck on which tests fail', () => {
  const bodies = Array.from({ length: COUNT }, (_, i) => property(1 + (i % 2)));
  const imports = 'import System.IO.Unsafe\nimport Test.QuickCheck';
  const runs = evaluateInGhc(
    imports,
    RUNNER,
    bodies.map((body) => `(passes ${body})`),
    '.',
  );
  const source = ['import Test.QuickCheck', ...bodies.map((body, i) => `prop_${i} = ${body}`)].join('\n');
  const file = loadFile('Main.hs', {
    read: (path) => (path === 'Main.hs' ? source : undefined),
    includeDirs: [],
  });
  expect(file.diagnostics).toEqual([]);

  const outcomes = bodies.map((body, i) => {
    const { status } = outcomeWithin(file.prepare(`prop_${i}`), 3000).verdict;
    return { body, status, passes: runs[i]?.text };
  });
  console.log(
    [...Map.groupBy(outcomes, ({ status }) => status)]
      .map(([status, all]) => `${all.length} ${status}`)
      .join(', '),
  );
  const isWrong = ({ status, passes }) =>
    passes === { proved: '"False"', refuted: '"True"' }[status] && passes !== undefined;
  expect(outcomes.filter(isWrong)).toEqual([]);
});
