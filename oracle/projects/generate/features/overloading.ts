/** Literals and syntax whose meaning the program itself defines. */
import { digit, type Feature, some } from '../draft.ts';

export const overloadedStrings: Feature = {
  name: 'overloaded strings',
  switches: ['OverloadedStrings'],
  isSolitary: true,
  write(site) {
    const { dice, home } = site;
    home.imports.add('import Data.String');
    const made = dice.pick(['s', 'reverse s', 'take 1 s', "'x' : s"]);
    home.declare(
      'newtype Name = Name String',
      `instance IsString Name where\n  fromString s = Name (${made})`,
      `instance Eq Name where\n  Name s == Name t = ${dice.pick(['s == t', 'length s <= length t', 'True'])}`,
      'instance Show Name where\n  show (Name s) = s',
      // A number's instance lets it be a default type without the extension too.
      'instance Num Name where\n  fromInteger _ = Name []',
      'default (Name, Integer)',
    );
    const text = (): string => dice.pick(['""', '"a"', '"ab"', '"ba"']);
    site.probe('String', `show ${text()}`);
    site.probe('Bool', `${text()} == ${text()}`);
    site.probe('Bool', `case ${text()} of { ${text()} -> b; _ -> not b }`);
    if (dice.chance(0.5)) return;
    home.needs.add('OverloadedStrings');
    site.probe('String', `case ${text()} of { Name s -> s }`);
    site.probe('Integer', `case Name ${text()} of { ${text()} -> 1; ${text()} -> 2; _ -> n }`);
  },
};

export const overloadedLists: Feature = {
  name: 'overloaded lists',
  isSolitary: true,
  write(site) {
    const { dice, home } = site;
    home.needs.add('OverloadedLists').add('TypeFamilies');
    home.imports.add('import GHC.Exts (IsList (..))');
    const change = (): string => dice.pick(['xs', 'reverse xs', 'drop 1 xs']);
    home.declare(
      'newtype Bag = Bag [Integer]',
      `instance IsList Bag where\n  type Item Bag = Integer\n  fromList xs = Bag (${change()})\n  toList (Bag xs) = ${change()}`,
    );
    site.probe('[Integer]', `case [n, ${digit(dice)}] of { Bag xs -> xs }`);
    site.probe('Integer', 'case Bag [1, n] of { [x] -> x; [x, y] -> x - y; _ -> 0 }');
    site.probe('[Integer]', `reverse [n, ${digit(dice)}]`);
  },
};

/** For each name that syntax stands for: another definition, and expressions that use it if syntax is rebindable. */
const REBOUND: Readonly<Record<string, readonly [definition: string, ...uses: string[]]>> = {
  fromInteger: [
    'fromInteger :: Integer -> Integer\nfromInteger x = x + x',
    'n + 3',
    'case n of { 1 -> n; _ -> n * n }',
  ],
  negate: ['negate :: Integer -> Integer\nnegate x = x * x', '- n', '(- (n + 2))'],
  '(>>=)': [
    '(>>=) :: Maybe a -> (a -> Maybe c) -> Maybe c\n_ >>= _ = Nothing',
    'maybe n id (do { x <- Just n; Just (x + x + 1) })',
  ],
  '(>>)': ['(>>) :: Maybe a -> Maybe a -> Maybe a\nx >> _ = x', 'maybe n id (do { Just n; Just (n + 1) })'],
  enumFromTo: ['enumFromTo :: Integer -> Integer -> [Integer]\nenumFromTo x _ = [x]', 'sum [n .. n + 1]'],
};

export const rebinding: Feature = {
  name: 'rebindable syntax',
  switches: ['RebindableSyntax'],
  isSolitary: true,
  write(site) {
    const { dice, home } = site;
    const names = some(dice, 0.5, Object.keys(REBOUND));
    home.imports.add(`import Prelude hiding (${names.join(', ')})`);
    home.declare(
      ...names.map((name) => REBOUND[name][0]),
      `ifThenElse :: Bool -> a -> a -> a\nifThenElse c x y = case c of { ${dice.pick(['False', 'True'])} -> x; _ -> y }`,
    );
    const uses = Object.values(REBOUND).flatMap(([, ...each]) => each);
    for (const use of ['if b then n else n + 1', ...some(dice, 0.6, uses)]) site.probe('Integer', use);
  },
};
