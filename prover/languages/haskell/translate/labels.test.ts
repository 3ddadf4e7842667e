import { describe, expect, it } from 'vitest';
import { subterms } from '../../../logic/terms.ts';
import { verdictOf } from '../../../testing.ts';
import { core, read } from '../fixtures.ts';

const source = (body, rest = '') =>
  `import Test.QuickCheck\n${rest}\nprop_a :: [Int] -> Property\nprop_a xs = ${body}`;

describe('a label', () => {
  it.each([
    'classify (head xs > 0) "a" True',
    'cover 50 (head xs > 0) "a" True',
    'collect (head xs) True',
    'collect [Just (head xs)] . once $ True',
    'label (show (head xs)) True',
    'label ("n=" ++ show (head xs)) $ forAll arbitrary (\\b -> b || not b)',
    'tabulate "t" (map show [head xs]) True',
    'let h = head xs in collect h (collect h True)',
  ])('refutes %s by its crash', (body) => {
    expect(verdictOf(source(body)).counterexample.crash).toMatch(/head/);
  });

  it.each([
    'not (null xs) ==> collect (head xs) True',
    'classify (not (null xs)) (show (head xs)) True',
    'counterexample (show (head xs)) True',
    'cover 2.5 (null xs) "a" $ collect 2.5 True',
    'collect (fromIntegral (length xs) / 2 :: Double) True',
    'whenFail (print xs) True',
  ])('leaves %s proved', (body) => {
    expect(verdictOf(source(body)).status).toBe('proved');
  });

  it("is shown by the user's own instance", () => {
    const hiding = 'data Box = Box Int\ninstance Show Box where show _ = "box"';
    expect(verdictOf(source('collect (Box (head xs)) True', hiding)).counterexample).toBeNull();
    const partial = 'data Box = Box [Int]\ninstance Show Box where show (Box (_ : _)) = "box"';
    expect(verdictOf(source('collect (Box xs) True', partial)).status).toBe('refuted');
  });

  it('is left out of the formula if it cannot crash', () => {
    const { formula } = read(source('tabulate "t" (map show xs) (xs == [])')).properties[0].translate();
    expect([...subterms(formula)].map(({ name }) => name)).not.toContain('seq');
  });

  it('is never part of the statement that the user reads', () => {
    expect(core(source('collect (head xs) (null xs)'))[0]).toBe('null xs');
  });
});
