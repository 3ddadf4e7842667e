import { describe, expect, it } from 'vitest';
import { core, errors, read } from '../fixtures.ts';
import { libraryModule } from '../modules/loader.ts';
import { PROPERTY_LIBRARY } from '../modules/property-library.ts';

const quickCheck = (...lines) => ['import Test.QuickCheck', ...lines].join('\n');
const statement = (...lines) => core(quickCheck(...lines))[0];

describe('modifiers', () => {
  it.each([
    ['Positive', 'n > 0'],
    ['Negative', 'n < 0'],
    ['NonNegative', 'n >= 0'],
    ['NonPositive', 'n <= 0'],
    ['NonZero', 'n /= 0'],
  ])('make a plain variable and a premise of %s', (modifier, premise) => {
    expect(statement(`prop_a (${modifier} n) = n == (7 :: Int)`)).toBe(`${premise} ==> n == 7`);
  });

  it('constrain lists', () => {
    expect(statement('prop_a (NonEmpty xs) = xs == [True]')).toBe('not (null xs) ==> xs == [True]');
    expect(statement('prop_a (Ordered ys) = ys == "a"')).toBe('nonDecreasing ys ==> ys == "a"');
  });

  it('are taken off an argument that is read by its selector', () => {
    expect(statement('prop_a :: Positive Int -> Bool', 'prop_a p = getPositive p > 1')).toBe(
      'p > 0 ==> p > 1',
    );
  });

  it('hold inside tuples, lists and the results of functions', () => {
    expect(statement('prop_a (Positive k, Blind m) = k < (m :: Int)')).toMatch(/^k > 0 ==> (k < m|m > k)$/);
    expect(statement('prop_a :: [NonZero Int] -> Bool', 'prop_a ps = null ps')).toMatch(
      /^all \(.* \/= 0 }\) ps ==> null ps$/,
    );
    expect(statement('prop_a :: (Int -> Negative Int) -> Bool', 'prop_a f = f 0 == f 1')).toMatch(
      /^\(forall x\. case f x of .* < 0 }\) ==> f 0 == f 1$/,
    );
  });

  it('do not hold inside one that makes its value by arithmetic', () => {
    const instance =
      'instance Num (Negative Int) where { abs (Negative n) = Negative (abs n); fromInteger = Negative . fromInteger }';
    expect(statement(instance, 'prop_a (Positive (Negative n)) = n /= (7 :: Int)')).not.toContain('n < 0');
    expect(statement('prop_a (Blind (Negative n)) = n /= (7 :: Int)')).toContain('n < 0');
  });

  it('say nothing of a value that does not come from arbitrary', () => {
    expect(statement('prop_a = forAll (elements [Positive 0]) (\\(Positive k) -> k > (3 :: Int))')).toBe(
      'Positive k == Positive 0 ==> k > 3',
    );
  });

  it.each(['(Fn f) xs = map f xs', '(Fun _ f) xs = map f xs', 'f xs = map (applyFun f) xs'])(
    'make a plain function of %s',
    (text) => expect(statement(`prop_a ${text} == (xs :: [Int])`)).toBe('map f xs == xs'),
  );
});

describe('forAll', () => {
  it('keeps the invariants of arbitrary', () => {
    expect(statement('prop_a = forAll arbitrary $ \\(Positive j) -> j /= (9 :: Int)')).toBe(
      'j > 0 ==> j /= 9',
    );
  });

  it('takes the bounds of choose in either order', () => {
    expect(statement('prop_a = forAll (choose (9, 1)) $ \\d -> d /= (4 :: Int)')).toBe(
      'd >= 1 && d <= 9 ==> d /= 4',
    );
    expect(statement('prop_a n = forAll (choose (0, n)) $ \\d -> d /= (5 :: Int)')).toMatch(
      /&& .* \|\| .* &&/,
    );
  });

  it("sees through the user's names for a generator", () => {
    expect(statement('from = elements', 'bit = from "01"', "prop_a = forAll bit $ \\c -> c /= 'x'")).toBe(
      "c == '0' || c == '1' ==> c /= 'x'",
    );
  });

  it('crashes on the elements of an empty list', () => {
    const lines = core(quickCheck('prop_a xs = forAll (elements xs) (\\b -> b || not b)'));
    expect(lines).toContainEqual(expect.stringMatching(/^crash: .*not empty/));
  });

  it('moves out of connectives and branches', () => {
    const source = 'prop_a b = if b then forAll arbitrary (\\c -> b || c) else b .||. (\\d -> d && b)';
    const { variables } = read(quickCheck(source)).properties[0].translate();
    expect(variables.map(({ name }) => name).sort()).toEqual(['b', 'c', 'd']);
  });

  it.each([
    ['prop_a = forAll (infiniteListOf arbitrary) and', /line 2: infiniteListOf/],
    ['prop_a = expectFailure False', /line 2: expectFailure/],
    ['prop_a [] = property True\nprop_a (b : bs) = forAll arbitrary (|| b) .&&. prop_a bs', /recursive/],
  ])('leaves %j unsupported', (source, reason) => {
    expect(core(quickCheck(source)).find((line) => line.startsWith('unsupported'))).toMatch(reason);
  });
});

describe('connectives and wrappers', () => {
  it('unroll literal lists', () => {
    expect(statement('prop_a p q = conjoin [p ==> q, disjoin [p, q]]')).toBe('(p ==> q) && (p || q)');
  });

  it('ignore labels and shrinkers, which need have no meaning', () => {
    const wrapped = 'collect (shrink n) . classify (n > 0) "up" $ cover 5 True "all" $ n === (1 :: Int)';
    expect(core(quickCheck(`prop_a = forAllShrink arbitrary shrink $ \\n -> ${wrapped}`))).toEqual([
      'n == 1',
    ]);
  });
});

describe('the other property languages', () => {
  const statements = (source) => read(source).properties.map((each) => each.show());

  it("read TIP's connectives and quantifiers", () => {
    const source = [
      'import Tip',
      'one p q = p === q ==> neg (bool p) .||. q .&&. p =/= q',
      'two p = forAll (\\q -> question (p === not q))',
      'three p = exists (\\q -> q === not p)',
      'helper p = p .&&. p',
    ];
    expect(statements(source.join('\n'))).toEqual([
      'p == q ==> not p || q && p /= q',
      'p /= not q',
      'not (forall x. x /= not p)',
    ]);
  });

  it("read HipSpec's", () => {
    const source =
      'import HipSpec\nlaw :: Bool -> Bool -> Prop Bool\nlaw p q = p =:= q ==> givenBool p (proveBool q)';
    expect(statements(source)).toEqual(['p == q ==> p ==> q']);
  });
});

describe.each([...PROPERTY_LIBRARY.keys()])('the module %s', (name) => {
  it('is well typed throughout', () => {
    const module = libraryModule(name);
    for (const binding of module.bindings()) binding.elaborate?.();
    expect([...module.errors(), ...module.bindings().flatMap(({ failure }) => failure ?? [])]).toEqual([]);
    expect(errors(`import ${name}`)).toEqual([]);
  });
});
