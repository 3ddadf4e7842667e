import { describe, expect, it } from 'vitest';
import { errors, read } from '../fixtures.ts';

const variables = (source) => {
  const { properties, notation } = read(source);
  return properties[0].translate().variables.map(({ name, type }) => `${name} :: ${notation.type(type)}`);
};

describe('inference', () => {
  it('finds the most general types', () => {
    expect(variables('prop f xs = null (map f xs)')).toEqual(['f :: a -> b', 'xs :: [a]']);
  });

  it('generalises local bindings, and bindings group by group', () => {
    expect(errors("f = let i x = x in (i True, i 'a')\ng = (h True, h 'a')\nh x = x")).toEqual([]);
  });

  it('gives a restricted binding the type of its uses, or else Integer', () => {
    expect(variables('n = 5\nf = take n\nprop x = x == n')).toEqual(['x :: Int']);
    expect(variables('n = 5\nprop x = x == n')).toEqual(['x :: Integer']);
  });

  it('uses superclasses, contexts and higher kinds', () => {
    expect(errors('f :: (Ord a, Monad m) => m a -> m Bool\nf m = fmap (\\x -> [x] == [x]) m')).toEqual([]);
  });
});

describe('a type error', () => {
  it.each([
    ["f :: Bool -> [Bool]\nf b = [b, 'c']", '2:11 Expected type Bool, but this expression has type Char'],
    ['f :: a -> b\nf x = x', '2:7 Expected type b, but this expression has type a'],
    ['f :: Bool -> Int\nf [] = 1', '2:3 Expected type Bool, but this pattern has type [a]'],
    [
      'f x = x x',
      '1:9 Expected type a, but this expression has type a -> b, and a type cannot contain itself',
    ],
    ['f = not True False', '1:5 not is applied to 2 arguments, but has type Bool -> Bool'],
    [
      'f :: a -> Bool\nf x = x == x',
      '2:9 The signature lacks the constraint Eq a, which this use of == needs',
    ],
    ['f = not 1', '1:9 There is no instance Num Bool, which this number needs'],
    ['data T = T\ninstance Ord T', '2:10 There is no instance Eq T, which an instance of Ord needs'],
    ['f :: Maybe -> Int\nf _ = 1', '1:6 The type Maybe takes 1 argument, but has 0 here'],
    ['f (Just a b) = a', '1:4 The constructor Just takes 1 argument, but has 2 here'],
  ])('in %j has its place', (source, message) => expect(errors(source)).toEqual([message]));

  it('is found where a variable leaves its signature, or a type is ambiguous', () => {
    expect(errors('f y = g where { g :: a; g = y }')[0]).toMatch(
      /^1:29 .* cannot stand for a type from outside it/,
    );
    expect(errors('f = [] == []')[0]).toMatch(/^1:8 The type here is ambiguous/);
  });

  it('is reported once, and hides no other', () => {
    expect(errors("f = not 'a'\ng = f && f\nh = not ()").map((each) => each.split(' ')[0])).toEqual([
      '1:9',
      '3:9',
    ]);
  });
});
