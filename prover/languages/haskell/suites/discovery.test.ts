import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { HSPEC, load, QUICKCHECK, results, statuses, TASTY } from './testing.ts';

const places = (project, given = []) =>
  load(project, given).properties.map(({ name, place }) => `${place.line} ${name}`);

describe('finds the argument of', () => {
  it('quickCheck, among code that has no meaning', () =>
    expect(
      results(`${QUICKCHECK}twice b = not (not b) == b
main = do
  line <- getLine
  quickCheck twice
  r <- quickCheckWithResult stdArgs { maxSuccess = read line } $ \\n -> n + 1 > (n :: Int)
  putStrLn line >> verboseCheck twice`),
    ).toEqual(['twice: proved', 'property@7: refuted']));

  it('tasty, in groups and tables', () =>
    expect(
      results(`${TASTY}main = defaultMain $ testGroup "all" [lists, testCase "unit" (1 @?= 2)]
lists = localOption (QuickCheckTests 5) $ testProperties "lists" table
table = [("nil", property $ \\xs -> xs ++ [] === (xs :: String))] ++ [("cons", property (null . (True :)))]`),
    ).toEqual(['all / lists / nil: proved', 'all / lists / cons: refuted']));

  it('test-framework, by way of a module that passes its names on', () =>
    expect(
      results({
        'M.hs': 'import Kit\ntests = [testGroup "g" [testProperty "p" $ \\b -> b || not b]]',
        'Kit.hs':
          'module Kit (testGroup, testProperty) where\nimport Test.Framework\nimport Test.Framework.Providers.QuickCheck2',
      }),
    ).toEqual(['g / p: proved']));

  it('hspec, but no plain example and nothing that is pending', () =>
    expect(
      results(`${HSPEC}spec = describe "a" . modifyMaxSuccess (const 5) $ do
  context "b" $ it "c" $ do
    property $ \\b -> b \`shouldBe\` not b
  it "unit" $ 1 \`shouldBe\` 2
  it "drawn" $ forAll (elements "ab") (/= 'c')
  it "equal" $ "a" === "a"
  xit "off" $ property False
  xdescribe "off" later
  prop "unwritten" $ \\() -> pendingWith "soon"
  before_ pending $ prop "held" False
later = prop "never" False`),
    ).toEqual(['a / b / c: refuted', 'a / drawn: proved', 'a / equal: proved']));

  it('no function that only has the name of a runner', () =>
    expect(
      places('import Test.Tasty.SmallCheck (testProperty)\nit _ x = x\nt = it "a" (testProperty "b" True)'),
    ).toEqual([]));
});

describe('assertions', () => {
  it.each([
    ['do { xs `shouldBe` xs; xs `shouldNotBe` (True : xs); xs `shouldSatisfy` all (<= True) }', 'proved'],
    ['do { xs `shouldBe` xs; xs `shouldSatisfy` null }', 'refuted'],
    ['(xs ++ [True]) `shouldStartWith` xs', 'proved'],
    ['(xs ++ [True]) `shouldEndWith` xs', 'refuted'],
    ['xs `shouldMatchList` (True : xs)', 'refuted'],
    ['when (null xs) $ length xs `shouldBe` 0', 'proved'],
    ['not (null xs) ==> (head xs : tail xs) `shouldBe` xs', 'proved'],
    ['case xs of { [] -> return (); _ -> expectationFailure "full" }', 'refuted'],
    ['return (head xs) >> (return () :: IO ())', 'proved'],
    ['return xs `shouldReturn` xs', 'unsupported'],
    ['print (head xs) `shouldThrow` anyException', 'unsupported'],
    ['do { ys <- return xs; ys `shouldBe` xs }', 'unsupported'],
  ])('%s', (body, status) =>
    expect(statuses(`${HSPEC}spec = prop "p" $ \\xs' -> let xs = xs' :: [Bool] in ${body}`)).toBe(status),
  );

  it('make a property of a binding that is run or named so, and of no other', () =>
    expect(
      results(`${HSPEC}same :: (HasCallStack, Eq a, Show a) => a -> a -> Expectation
same a b = a \`shouldBe\` b
law b = same (b && b) b
prop_wrong b = same b True
spec = prop "law" law`),
    ).toEqual(['law: proved', 'prop_wrong: refuted']));
});

describe('helpers', () => {
  it('that wrap the runner stand for it', () =>
    expect(
      places(`${QUICKCHECK}check loud name p = do { putStrLn name; if loud then verboseCheck p else quickCheck p }
named b = b || True
main = do
  check True "first" $ \\b -> b == (b && b)
  check False "second" named`),
    ).toEqual(['4 named', '6 first']));

  it('that build a group give a property for each call, at its types', () =>
    expect(
      results(`{-# LANGUAGE ScopedTypeVariables, TypeApplications #-}
${HSPEC}data Proxy a = Proxy
laws :: forall a. (Arbitrary a, Show a, Num a, Ord a) => String -> Proxy a -> Spec
laws name _ = describe name $ do
  prop "grows" $ \\(n :: a) -> n + 1 > n
  at "zero" (\\n -> n * 0 == 0)
  where at :: Testable p => String -> (a -> p) -> Spec
        at = prop
main = hspec $ laws "Int" (Proxy :: Proxy Int) >> laws @Integer "Integer" Proxy`),
    ).toEqual([
      'Int / grows: refuted',
      'Integer / grows: proved',
      'Int / zero: proved',
      'Integer / zero: proved',
    ]));

  it('may be written without their arguments', () =>
    expect(
      results(`${HSPEC}law :: Bool -> Bool -> Property
law a b = (a || b) === b
spec = at "false" law where at name = prop name . ($ False)`),
    ).toEqual(['false: proved']));

  it('may loop over lists that are written out', () =>
    expect(
      results(`${HSPEC}spec = do
  forM_ [0 .. 1] $ \\n -> prop ("drop " ++ show n) $ \\s -> drop n s == (s :: String)
  mapM_ (uncurry prop) [("id", \\b -> b == (b && b)), ("not", \\b -> b == not b)]
  sequence_ [prop name (\\b -> f b False == b) | (name, f) <- [("or", (||)), ("and", (&&))]]`),
    ).toEqual([
      'drop 0: proved',
      'drop 1: refuted',
      'id: proved',
      'not: refuted',
      'or: proved',
      'and: refuted',
    ]));

  it('may take the names from a table', () =>
    expect(
      places(`${QUICKCHECK}main = forM_ table $ \\(name, p) -> putStr name >> quickCheck p
table = [ ("one", property True)
        , ("two", property False) ]`),
    ).toEqual(['4 one', '5 two']));

  it('may be the default of a method that no instance defines', () =>
    expect(
      results(`${TASTY}class (Num a, Ord a) => Lawful a where
  laws :: String -> a -> TestTree
  laws name n = testProperty name (n + 1 > n)
instance Lawful Int
instance Lawful Integer
tests = [laws "Int" (maxBound :: Int), laws "Integer" (2 ^ 63 - 1 :: Integer)]`),
    ).toEqual(['Int: refuted', 'Integer: proved']));

  it('may be told their type by a tag', () =>
    expect(
      results(`{-# LANGUAGE ScopedTypeVariables #-}
import Data.Tagged
${TASTY}grows :: forall a. (Num a, Ord a, Show a) => Tagged a Property
grows = Tagged $ forAll (elements [2 ^ 63 - 1]) $ \\n -> n + 1 > (n :: a)
laws :: forall a. (Num a, Ord a, Show a) => Tagged a [TestTree]
laws = Tagged [testProperty "grows" (at grows)] where { at :: Tagged a p -> p; at = untag }
tests = [testGroup "Int" (untag (laws :: Tagged Int [TestTree])), testGroup "Integer" (untag (laws :: Tagged Integer [TestTree]))]`),
    ).toEqual(['Int / grows: refuted', 'Integer / grows: proved']));

  it('may pair two lists', () =>
    expect(
      results(`${HSPEC}spec = do
  zipWithM_ prop ["t", "f"] [True, False]
  forM_ (reverse (zip [1 ..] [property True])) (prop "computed" . snd)
  forM_ (zip [1 ..] [property True]) $ \\(i, p) -> prop (show i) p`),
    ).toEqual([
      't: proved',
      'f: refuted',
      expect.stringMatching(/^computed: unsupported.*not written out/),
      '1: proved',
    ]));

  it('that call themselves are followed once', () =>
    expect(statuses(`${QUICKCHECK}main = quickCheck (\\b -> b || not b) >> main`)).toBe('proved'));

  it('that double the suite at each level are cut short', () => {
    const levels = Array.from({ length: 40 }, (_, i) => `f${i + 1} x = f${i} x >> f${i} x\n`).join('');
    const { properties } = load(`${QUICKCHECK}f0 x = quickCheck x\n${levels}main = f40 True`);
    expect(properties.length).toBeLessThan(5000);
  });
});

describe('across modules', () => {
  const files = {
    'M.hs': `import Laws\n${TASTY}main = defaultMain $ testGroup "all"
  [closed, at "one" 1, testProperty "named" prop_named, testProperty "plain" plain]`,
    'Laws.hs': `module Laws where\n${TASTY}prop_named b = b || not b
plain b = b || not b
closed = testProperty "closed" True
at name n = testGroup name [testProperty "own" True, testProperty "given" (n > (0 :: Int))]`,
  };

  it('each property is listed once', () => {
    const given = Object.keys(files);
    expect(places(files, given)).toEqual(['5 all / one / given', '5 all / plain']);
    expect(places({ 'Laws.hs': files['Laws.hs'] }, given)).toEqual(['4 prop_named', '6 closed', '7 … / own']);
  });

  it('a binding of a file that is not given is listed where it is run', () =>
    expect(results(files)).toContain('all / named: proved'));
});

it('lists the tests of code that it does not follow', () =>
  expect(
    results(`{-# LANGUAGE CPP #-}
${TASTY}class Lawful a where
  laws :: a -> TestTree
  laws _ = testProperty "law" True
instance Lawful () where laws _ = testGroup "none" []
tests = [ testProperty "a" True
#ifdef linux_HOST_OS
  , testCase "b" (return ())
#endif
  ]`),
  ).toEqual([
    expect.stringMatching(/^property@6: unsupported.*method/),
    expect.stringMatching(/^property@8: unsupported.*linux/),
  ]));

it('compares no actions', () =>
  expect(
    statuses('import Zeno\ndata W = W (IO Bool)\nprop = prove (W (return True) :=: W (return False))'),
  ).toBe('unsupported'));

it('names two tests with the same labels apart', () =>
  expect(
    places(`${HSPEC}prop_a = True\nspec = do\n  prop "x" True\n  prop "x" False\n  prop "prop_a" True`),
  ).toEqual(['3 prop_a', '5 x', '6 x@6', '7 prop_a@7']));

it('gives a test another fingerprint after an edit that bears on it, and only then', () => {
  const hashing = { hash: (text) => createHash('sha256').update(text).digest('hex'), surroundings: '' };
  const stamps = (limit, other, earlier = []) => {
    const source = `${HSPEC}small = 0\nspec = do
  let limit = ${limit} :: Int
  prop "small" $ \\n -> min n limit < 5
  prop "other" $ \\b -> b || ${other}`;
    return load(source)
      .survey(hashing, earlier)
      .stamps.map(([, stamp]) => stamp);
  };
  const before = stamps(3, 'True');
  const after = stamps(7, 'True', before);
  expect(after.map(({ fingerprint }, i) => fingerprint === before[i].fingerprint)).toEqual([false, true]);
});

describe('a binding that the suite only applies', () => {
  const suite = (tests) => `${QUICKCHECK}prop_even n = even (n :: Int)\nmain = do\n  ${tests}`;
  const [applied, bare] = ['quickCheck (prop_even . (* 2))', 'quickCheck prop_even'];

  it('is not refuted by an input that no test gives it', () => {
    expect(results(suite(applied))[0]).toBe('prop_even: unknown');
    expect(statuses(suite('quickCheck (forAll (choose (0, 1)) prop_even)'))).toBe('unknown, refuted');
  });

  it('is refuted if it is also run as it is', () =>
    expect(results(suite(`${applied}\n  ${bare}`))[0]).toBe('prop_even: refuted'));

  it('has another fingerprint then', () => {
    const hashing = { hash: (text) => createHash('sha256').update(text).digest('hex'), surroundings: '' };
    const stamp = (tests, earlier = []) => load(suite(tests)).survey(hashing, earlier).stamps[0][1];
    expect(stamp(applied, [stamp(bare)]).fingerprint).not.toBe(stamp(bare).fingerprint);
    expect(stamp(bare, [stamp(applied)]).fingerprint).toBe(stamp(bare).fingerprint);
  });
});
