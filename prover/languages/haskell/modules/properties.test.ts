import { describe, expect, it } from 'vitest';
import { core, read } from '../fixtures.ts';

const program = (lines) => ['import Test.QuickCheck', 'import Elsewhere', ...lines].join('\n');
const listed = (...lines) => read(program(lines)).properties.map(({ name }) => name);
const SAME = 'same :: Int -> Int -> Property\nsame a b = a === b';

describe('a helper is not listed', () => {
  it.each([
    'prop_a x = same x x',
    'prop_a x = x `same` x',
    'prop_a = same 1 $ 1',
    'prop_a = conjoin (zipWith same [1] [1])',
    'prop_a = forAll arbitrary (same 1)',
    'prop_a x = (same x . id) x',
    'prop_a x = twice same x\ntwice f x = f (x :: Int) x `seq` True',
    'prop_a x = same (unknownName x) 1',
    'prop_a x = check x where check y = same y y',
  ])('in %s', (property) => expect(listed(SAME, property)).toEqual(['prop_a']));

  it('when it is handed to forAll', () =>
    expect(listed('large n = n === (5 :: Int)', 'prop_a = forAll (elements [5]) large')).toEqual(['prop_a']));

  it('when only another helper applies it', () =>
    expect(listed(SAME, 'both x = same x x', 'prop_a = both 1')).toEqual(['prop_a']));
});

describe('a function that gives a property is listed', () => {
  it.each([
    'prop_a = True',
    'prop_a = same',
    'prop_a = property same .&&. same',
    'prop_a = withMaxSuccess 10 $ same',
    'prop_a = conjoin [property same]',
    'prop_a same = same True && True',
  ])('beside %s', (property) => expect(listed(SAME, property)).toEqual(['same', 'prop_a']));

  it('if its name starts with prop, whoever applies it', () =>
    expect(listed('propSame a = a === (a :: Int)', 'prop_a = propSame 1')).toEqual(['propSame', 'prop_a']));

  it("if it is in Zeno's language", () =>
    expect(read('import Zeno\nlemma x = proveBool (x || True)\nprop = lemma True').properties).toHaveLength(
      2,
    ));

  it('if its type could not be inferred', () =>
    expect(listed('law x = unknownName x === x')).toEqual(['law']));
});

describe('a binding named prop_ is listed as unsupported', () => {
  it.each([
    [
      'data Property = Property Bool\nprop_a :: Int -> Main.Property\nprop_a _ = Main.Property True',
      /has the type Property/,
    ],
    ['prop_a x = Just (x && x)', /has the type Maybe Bool/],
    ['prop_a p = p .&&. p', /takes a property/],
    ['prop_a :: Property -> Property\nprop_a p = p', /takes a property/],
    ['prop_a :: Int -> Verdict\nprop_a = unknownName', /unknownName/],
    ['prop_a :: IO ()\nprop_a = print 1', /print/],
    ['prop_a x = unknownName x', /unknownName/],
    ['prop_a = case unknownName of Just it -> it 1 == it 2', /unknownName/],
    ['(prop_a, other) = unknownName', /unknownName/],
  ])('in %s', (source, reason) => expect(core(program([source]))).toEqual([expect.stringMatching(reason)]));
});

describe('no property is', () => {
  it.each([
    'prop_all = [property True, property False]',
    'prop_all = [("one", property True)]',
    'prop_all :: TestTree\nprop_all = testGroup "all" []',
    'prop_all = describe "all" $ return ()',
    'propagate x = x && x',
    'properties = unknownName',
    'proportion = 3 :: Int',
    'data Property = Property Map\nbuild :: Map -> Main.Property\nbuild = Main.Property',
  ])('%s', (source) => expect(listed(source)).toEqual([]));
});

it('lists the tests of a binding that runs several, and not the binding', () =>
  expect(listed('prop_all = quickCheck True >> quickCheck False')).toEqual(['property@3', 'property@3 (2)']));

it('lists the variables of a pattern binding', () =>
  expect(listed('(prop_a, prop_b) = (True, False)')).toEqual(['prop_a', 'prop_b']));

it.each(['mapSize (+ 1)', 'withMaxSize 5', 'printTestCase "a"', "whenFail' (pure ())"])(
  'lists a property that is tested as it is under %s',
  (wrapper) => expect(listed(SAME, `prop_a = ${wrapper} same`)).toEqual(['same', 'prop_a']),
);
