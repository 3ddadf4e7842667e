/** Other names for the same values: pattern synonyms, coercions, borrowed instances, and synonyms of polymorphic types. */
import { digit, type Feature, some } from '../draft.ts';

export const patternSynonyms: Feature = {
  name: 'pattern synonyms',
  write(site) {
    const { dice } = site;
    const owner = site.hereOrImported();
    owner.needs.add('PatternSynonyms').add('ViewPatterns').add('BangPatterns');
    const [Pair, Flag, Step, Lit] = ['Pair', 'Flag', 'Step', 'Lit'].map((name) => dice.fresh(name));
    const signed = (signature: string): string => (dice.chance(0.5) ? `pattern ${signature}\n` : '');
    const mark = (): string => dice.pick(['', '', '!']);
    owner.declare(
      `${signed(`${Pair} :: a -> a -> [a]`)}pattern ${Pair} x y = ${dice.pick(['[x, y]', '[y, x]', 'y : x : []'])}`,
      `${signed(`${Flag} :: a -> (a, Bool)`)}pattern ${Flag} x <- ${dice.pick(['', '~'])}(${mark()}x, True)`,
      `pattern ${Step} :: Integer -> Integer\npattern ${Step} x <- (subtract ${digit(dice)} -> x) where\n  ${Step} 0 = ${digit(dice)}\n  ${Step} x = x * 2`,
      `${signed(`${Lit} :: Integer`)}pattern ${Lit} = ${dice.below(3)}`,
    );
    const risky = (): string => dice.pick(['n', 'n', '1', 'undefined']);
    const inner = (): string => dice.pick(['_', '1', Lit, `(${Step} 0)`]);
    const uses = [
      `case [${risky()}, n] of { ${Pair} ${inner()} y -> y; _ -> 7 }`,
      `case [n + 1, ${risky()}] of { ${Pair} ${inner()} ${inner()} -> 1; _ -> 7 }`,
      `case (${risky()} :: Integer, b) of { ${Flag} ${inner()} -> 1; _ -> 7 }`,
      `sum [x | ${Flag} x <- [(n, b), (2, True)]]`,
      `maybe 5 id (do { ${Step} x <- Just n; ${Lit} <- Just x; Just 1 })`,
      `let { ${Pair} x _ = ${Pair} n (${Step} n) } in x`,
      `head (${Pair} (${Step} n) ${Lit})`,
    ];
    for (const use of [uses[0], ...some(dice, 0.6, uses.slice(1))]) site.probe('Integer', use);
  },
};

export const coercions: Feature = {
  name: 'coercions',
  write(site) {
    const { dice, home } = site;
    home.needs.add('DerivingVia').add('DeriveAnyClass').add('DefaultSignatures').add('StandaloneDeriving');
    home.imports.add('import Data.Coerce (coerce)');
    const [Rate, Odd, Own, Box, Any] = ['Rate', 'Odd', 'Own', 'Box', 'Plain'].map((name) => dice.fresh(name));
    const [rate, both] = ['rate', 'both'].map((name) => dice.fresh(name));
    const standalone = dice.chance(0.5);
    home.declare(
      `class ${Rate} a where\n  ${rate} :: a -> Integer\n  default ${rate} :: Show a => a -> Integer\n  ${rate} = toInteger . length . show\n  ${both} :: [a] -> (a -> a) -> Maybe a\n  ${both} _ _ = Nothing`,
      `newtype ${Odd} = ${Odd} Integer`,
      `instance Eq ${Odd} where\n  ${Odd} x == ${Odd} y = ${dice.pick(['odd x == odd y', 'x <= y'])}`,
      `instance ${Rate} ${Odd} where\n  ${rate} (${Odd} x) = x + ${digit(dice)}\n  ${both} xs f = Just (f (${dice.pick(['head', 'last'])} xs))`,
      `newtype ${Own} = ${Own} Integer deriving ${standalone ? 'Eq' : `(Eq, ${Rate})`} via ${Odd}`,
      ...(standalone ? [`deriving via ${Odd} instance ${Rate} ${Own}`] : []),
      `data ${Any} a = ${Any} a deriving stock Show deriving anyclass ${Rate}`,
      `data ${Box} a = ${Box} ${dice.pick(['', '!'])}a [${Box} a]`,
    );
    const risky = (): string => dice.pick(['n', 'n', 'undefined']);
    const uses = [
      `${rate} (${Own} n)`,
      `if [${Own} n] == [${Own} 1] then 1 else 0`,
      `maybe 0 ${rate} (${both} [${Own} ${risky()}, ${Own} 2] (\\(${Own} x) -> ${Own} (x * 3)))`,
      `${rate} (${Any} b)`,
      `case coerce (${Box} n [${Box} ${risky()} []]) :: ${Box} ${Own} of { ${Box} x ys -> ${rate} x + toInteger (length ys) }`,
      `case coerce (n, ${risky()} :: Integer) :: (${Own}, ${Odd}) of { (x, _) -> ${rate} x }`,
      `coerce (${rate} :: ${Odd} -> Integer) n`,
    ];
    for (const use of [uses[0], ...some(dice, 0.6, uses.slice(1))]) site.probe('Integer', use);
  },
};

export const higherRank: Feature = {
  name: 'higher rank',
  write(site) {
    const { dice } = site;
    const owner = site.hereOrImported();
    owner.needs.add('RankNTypes');
    const [Step, twice, both, shift] = ['Step', 'twice', 'both', 'shift'].map((name) => dice.fresh(name));
    const at = (): string =>
      `toInteger (f (${dice.pick(['x', 'fromInteger x :: Int', '2 ^ 63 - 1', 'undefined'])}))`;
    owner.declare(
      `type ${Step} = forall a. Integral a => a -> a`,
      `${shift} :: Integer -> ${Step}\n${shift} k x = x + fromInteger k`,
      `${both} :: ${Step} -> Integer -> Integer\n${both} _ ${dice.below(3)} = 0\n${both} f x = ${at()} + 2 * ${at()}`,
      `${twice} :: Integer -> (forall c. Integral c => c -> c) -> Integer\n${twice} x f = ${both} (f . f) x - ${at()}`,
    );
    const step = (): string =>
      dice.pick([
        `(${shift} n)`,
        '(* (2 ^ 62))',
        '(const 1)',
        '(\\x -> let { g y = x + y } in if b then g (2 ^ 63) else x)',
      ]);
    site.probe('Integer', `${both} ${step()} n`);
    site.probe('Integer', `${twice} (${both} ${step()} n) ${step()}`);
  },
};
