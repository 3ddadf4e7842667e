import { describe, expect, it } from 'vitest';
import { verdictOf } from '../../../testing.ts';
import { language, statuses, verdicts } from '../testing.ts';

const account = (field: string) => `
import Elsewhere
data Account = Account {visits :: Integer, extra :: ${field}} deriving (Eq, Show)
visit a = a {visits = visits a + 1}
`;

describe('an opaque type', () => {
  it.each(['Double', '[Float]', 'Table String Int', 'Handle -> Int', 'Tree Account'])(
    'may be carried: %s',
    (field) => expect(statuses(`${account(field)}prop a = visits (visit a) > visits a`)).toBe('proved'),
  );

  it('may hold a type variable, and be passed where an instance is wanted and not used', () =>
    expect(
      statuses(`import Elsewhere
data Store k = Store Int (Table k [k])
grow :: Ord k => Store k -> Store k
grow (Store n t) = Store (max n 0) t
size (Store n _) = n
prop_a :: Store Double -> Bool
prop_a s = size (grow s) >= 0
prop_b :: [Key] -> Bool
prop_b ks = length (reverse ks) == length ks`),
    ).toBe('proved, proved'));

  it('may be computed with, if it is a floating-point type', () =>
    expect(
      statuses(`${account('Double')}
pay x a = visit a {extra = extra a - 2 * x}
prop_a x a = visits (pay x a) > visits a
prop_b x a = visits (pay x a) == visits a`),
    ).toBe('proved, refuted'));

  it('is shown as a number in a counterexample, if it is one', () => {
    const { status, counterexample } = verdictOf(`${account('Double')}prop a = visits a /= 3`);
    expect([status, JSON.stringify(counterexample)]).toEqual([
      'refuted',
      expect.stringContaining('Account {visits = 3, extra = 0}'),
    ]);
  });

  it('has small literals, which a counterexample may evaluate', () =>
    expect(statuses('data P = P Int !Double\nfirst (P n _) = n\nprop n = first (P n 2) > 0')).toBe(
      'refuted',
    ));

  it('refutes nothing if it may have no values', () => {
    const { status, candidate } = verdictOf('import Elsewhere\nprop :: Never -> Bool\nprop _ = False');
    expect([status, candidate?.why]).toEqual(['unknown', expect.stringContaining('type Never')]);
    expect(statuses('import Elsewhere\nprop :: [Never] -> Bool\nprop xs = not (null xs)')).toBe('refuted');
  });

  it.each([
    ['Double', 'prop a = a == (a :: Account)', /== at the type Double/],
    ['Double', 'prop a = extra a < extra a + 1', /< at the type Double/],
    ['Rate', 'prop a = a == (a :: Account)', /== at the type Rate.*may come from Elsewhere/],
    ['Rate', 'prop a = visits a {extra = 0} == visits a', /fromInteger at the type Rate/],
    ['Test', 'prop a = extra a 1', /Test is unknown/],
    ['Flag', 'prop a = extra a || True', /Flag is unknown/],
  ])('is not looked at: %s in %s', (field, property, reason) =>
    expect(verdicts(account(field) + property)).toEqual([expect.stringMatching(reason)]),
  );

  it('is not counted', () =>
    expect(statuses('import Tip\nimport Elsewhere\nprop x = exists (\\y -> y =/= (x :: Unit))')).toBe(
      'unsupported',
    ));

  it('may be a synonym, for which another instance applies', () =>
    expect(
      statuses(`import Elsewhere
class Text a where isText :: a -> Bool
instance Text [a] where isText _ = False
instance {-# OVERLAPPING #-} Text [Char] where isText _ = True
prop :: [Letter] -> Bool
prop s = not (isText s)`),
    ).toBe('unsupported'));

  it('may ignore its argument, and so leave the type of a number to defaulting', () =>
    expect(
      statuses(`import Elsewhere
tagged :: Tag a -> a -> a
tagged _ x = x
alike t x = tagged t x
prop_a, prop_b :: Tag Int -> Bool
prop_a t = tagged t (2 ^ 64) == 0
prop_b t = alike t (2 ^ 64) == 0`),
    ).toBe('unsupported, unsupported'));

  it('is no unlifted type', () =>
    expect(statuses(language('MagicHash', 'import GHC.Exts\nprop :: Int# -> Bool\nprop _ = True'))).toBe(
      'unsupported',
    ));
});
