/** Properties with a type variable, which must hold at every instance, lawful or not, if they are `proved`. */
import type { Dice } from '../../../random/generate/dice.ts';
import type { Feature } from '../draft.ts';

/** Each context with the classes that it gives, and the types at which GHC tests it. */
const CONSTRAINTS = [
  { context: 'Eq a', has: ['Eq'], types: ['Integer', 'Bool', 'Double', 'Lawless'] },
  { context: 'Ord a', has: ['Eq', 'Ord'], types: ['Integer', 'Bool', 'Double', 'Lawless'] },
  { context: '(Ord a, Num a)', has: ['Eq', 'Ord', 'Num'], types: ['Integer', 'Word8', 'Double', 'Lawless'] },
  { context: 'Integral a', has: ['Eq', 'Ord', 'Num', 'Integral'], types: ['Integer', 'Word8'] },
  { context: '(Eq a, Monoid a)', has: ['Eq', 'Monoid'], types: ['[Integer]', 'Lawless'] },
];

/**
 * Claims about elements `X` and `Y`, a list `L` and a predicate `p`. Many hold by the definitions of the library's
 * functions, or would if those called a method with its arguments the other way round.
 */
const CLAIMS: Readonly<Record<string, readonly string[]>> = {
  Eq: [
    ...[
      'X == X',
      'X == Y',
      '(X == Y) == (Y == X)',
      '(X /= Y) == not (X == Y)',
      '(Just X == Just Y) == (X == Y)',
    ],
    ...[
      'elem X L == any (X ==) L',
      'elem X L == any (== X) L',
      'notElem X L == all (X /=) L',
      'elem X (X : L)',
    ],
    ...['(lookup X (zip L L) == Nothing) == notElem X L', '((X : L) /= (Y : L)) == (X /= Y || L /= L)'],
    ...['all p (filter p L)', 'any p (X : L) == p X', 'X /= Y || p X == p Y', 'null (reverse L) == null L'],
  ],
  Ord: [
    ...[
      'X <= Y || Y <= X',
      '(X < Y) == (Y > X)',
      '(compare X Y == EQ) == (X == Y)',
      'p (min X Y) == p (min Y X)',
    ],
    ...['p (max X Y) == p (if X <= Y then Y else X)', 'p (maximum (X : Y : [])) == p (max X Y)'],
    ...['p (minimum (X : L)) == p (foldr min X L)', 'p (minimum (X : L)) == p (foldl min X L)'],
    ...['(Just X < Just Y) == (X < Y)', 'compare (X : []) (Y : []) == compare X Y'],
  ],
  Num: [
    ...[
      'X + 1 > X',
      'X + Y - Y == X',
      'abs X >= 0',
      'p (X + Y) == p (Y + X)',
      'p (subtract X Y) == p (Y - X)',
    ],
    ...['p (sum L) == p (foldl (+) 0 L)', 'p (sum (X : L)) == p (X + sum L)', 'p (- X) == p (0 - X)'],
    ...['p (X ^ (2 :: Int)) == p (X * X)', 'p (product (X : [])) == p X'],
  ],
  Integral: [
    'toInteger (X + Y) == toInteger X + toInteger Y',
    'div (X * 2) 2 == X',
    'even X || odd X',
    'fromInteger (toInteger X) == X',
  ],
  Monoid: [
    'X <> mempty == X',
    'X <> Y == Y <> X',
    'p (mconcat (X : L)) == p (X <> mconcat L)',
    'p (mappend X Y) == p (X <> Y)',
  ],
};

const PARAMETERS: Readonly<Record<string, string>> = { p: '(% -> Bool)', x: '%', y: '%', xs: '[%]' };

function claim(dice: Dice, has: readonly string[]): string {
  const when = (name: string, form: string): string[] => (has.includes(name) ? [form] : []);
  const element = (own: string): string =>
    dice.chance(0.8)
      ? own
      : dice.pick([
          'x',
          ...when('Ord', '(max x y)'),
          ...when('Num', `(${own} + 1)`),
          ...when('Monoid', '(x <> y)'),
        ]);
  const list = dice.pick(['xs', 'xs', 'xs', '(y : xs)', '(y : [])', '(filter (/= y) xs)']);
  const parts: Readonly<Record<string, string>> = { X: element('x'), Y: element('y'), L: list };
  const pattern = dice.pick(CLAIMS[dice.pick([...has, has[has.length - 1]])]);
  return pattern.replace(/\b[XYL]\b/g, (letter) => parts[letter]);
}

export const polymorphism: Feature = {
  name: 'polymorphic properties',
  write(site) {
    const { dice } = site;
    for (let i = 0; i < 8; i++) {
      const { context, has, types } = dice.pick(CONSTRAINTS);
      const body = dice.chance(0.85)
        ? claim(dice, has)
        : `(${claim(dice, has)}) ${dice.pick(['||', '&&', '<='])} (${claim(dice, has)})`;
      const used = Object.keys(PARAMETERS).filter((name) => body.split(/\W+/).includes(name));
      const at = (type: string): string =>
        [...used.map((name) => PARAMETERS[name].replace('%', type)), 'Bool'].join(' -> ');
      site.law(`${context} => ${at('a')}`, used.join(' '), body, types.map(at));
    }
  },
};
