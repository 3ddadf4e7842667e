/** Types that a functional dependency or a type family decides, where a default would decide otherwise. */
import type { Dice } from '../../../random/generate/dice.ts';
import { digit, type Feature, some } from '../draft.ts';

/** Adding to `2 ^ 63` tells `Int` from `Integer`. */
const large = (dice: Dice): string => `${dice.pick(['2 ^ 63', '2 ^ 64', '0'])} + ${digit(dice)}`;
const number = (dice: Dice): string => dice.pick(['Int', 'Integer']);

export const dependencies: Feature = {
  name: 'functional dependencies',
  switches: ['MonoLocalBinds', 'MonomorphismRestriction'],
  write(site) {
    const { dice, home } = site;
    const owner = site.hereOrImported();
    for (const module of [home, owner])
      module.needs
        .add('FunctionalDependencies')
        .add('FlexibleInstances')
        .add('FlexibleContexts')
        .add('UndecidableInstances');
    const [Cell, Mix, A, B, Wrap] = ['Cell', 'Mix', 'A', 'B', 'Wrap'].map((name) => dice.fresh(name));
    const [get, set, bump, mix, total] = ['get', 'set', 'bump', 'mix', 'total'].map((name) =>
      dice.fresh(name),
    );
    const cell = (type: string): string[] => {
      const element = number(dice);
      return [
        `newtype ${type} = ${type} ${element}`,
        `instance ${Cell} ${type} ${element} where\n  ${get} (${type} x) = x\n  ${set} x _ = ${type} x`,
      ];
    };
    owner.declare(
      `class Integral e => ${Cell} c e | c -> e where\n  ${get} :: c -> e\n  ${set} :: e -> c -> c\n  ${bump} :: c -> c\n  ${bump} c = ${set} (${get} c + ${large(dice)}) c`,
      ...cell(A),
      ...cell(B),
      `newtype ${Wrap} c = ${Wrap} c`,
      `instance ${Cell} c e => ${Cell} (${Wrap} c) e where\n  ${get} (${Wrap} c) = ${get} c * 2\n  ${set} x (${Wrap} c) = ${Wrap} (${set} x c)`,
      `instance ${Cell} c e => Show (${Wrap} c) where\n  show w = show (toInteger (${get} w + ${large(dice)}))`,
      `class ${Mix} a b where\n  ${mix} :: a -> b -> Integer`,
      `instance ${Mix} ${A} b where\n  ${mix} _ _ = ${digit(dice)}`,
      `instance {-# OVERLAPPING #-} ${Mix} ${A} ${B} where\n  ${mix} _ y = toInteger (${get} y)`,
      `instance ${Cell} c e => ${Mix} ${B} c where\n  ${mix} x y = toInteger (${get} x) - toInteger (${get} y + ${large(dice)})`,
    );
    const signature = `${total} :: ${Cell} c e => c -> Integer\n`;
    home.declare(`${dice.pick([signature, ''])}${total} c = toInteger (${get} (${bump} c))`);
    const plain = (): string => `(${dice.pick([A, B])} (fromInteger n))`;
    const value = (): string => (dice.chance(0.4) ? `(${Wrap} ${plain()})` : plain());
    const uses = [
      `toInteger (${get} (${set} (${large(dice)}) ${value()}))`,
      `${total} ${value()}`,
      `let { k = ${large(dice)} } in toInteger (${get} (${set} k ${value()}))`,
      `let { f c = toInteger (${get} c + ${large(dice)}) } in f ${value()} + f ${value()}`,
      `(\\c -> let { g x = toInteger (${get} c + x) } in g (${large(dice)})) ${value()}`,
      `${mix} ${plain()} ${value()}`,
    ];
    for (const use of some(dice, 0.6, uses)) site.probe('Integer', use);
    site.probe('String', `show (${Wrap} ${value()})`);
  },
};

export const families: Feature = {
  name: 'type families',
  switches: ['MonomorphismRestriction'],
  write(site) {
    const { dice, home } = site;
    const owner = site.hereOrImported();
    for (const module of [home, owner])
      module.needs.add('TypeFamilies').add('FlexibleContexts').add('TypeOperators');
    const [Store, Key, Wide, A, B] = ['Store', 'Key', 'Wide', 'A', 'B'].map((name) => dice.fresh(name));
    const [key, widen, total, narrow] = ['key', 'widen', 'total', 'narrow'].map((name) => dice.fresh(name));
    const store = (type: string): string[] => [
      `newtype ${type} = ${type} Integer`,
      `instance ${Store} ${type} where\n${dice.chance(0.5) ? `  type ${Key} ${type} = ${number(dice)}\n` : ''}  ${key} (${type} x) = fromInteger x`,
    ];
    owner.declare(
      `class Integral (${Key} s) => ${Store} s where\n  type ${Key} s\n  type ${Key} s = ${number(dice)}\n  ${key} :: s -> ${Key} s`,
      ...store(A),
      ...store(B),
      `instance Integral a => ${Store} [a] where\n  type ${Key} [a] = a\n  ${key} = sum`,
      `type family ${Wide} a where\n  ${Wide} ${dice.pick([A, B])} = ${number(dice)}\n  ${Wide} [a] = a\n  ${Wide} _ = ${number(dice)}`,
      `${widen} :: Num (${Wide} a) => a -> ${Wide} a\n${widen} _ = ${large(dice)}`,
      `${narrow} :: (${Store} s, ${dice.pick([`${Key} s ~ k`, `k ~ ${Key} s`])}) => s -> k -> Integer\n${narrow} s k = toInteger (${key} s + k)`,
    );
    const signature = `${total} :: ${Store} s => s -> Integer\n`;
    home.declare(`${dice.pick([signature, ''])}${total} s = toInteger (${key} s + ${large(dice)})`);
    const value = (): string => dice.pick([`(${A} n)`, `(${B} n)`, '[n]', '[fromInteger n :: Int]']);
    const uses = [
      `toInteger (${key} ${value()} + ${large(dice)})`,
      `${narrow} ${value()} (${large(dice)})`,
      `toInteger (${widen} ${value()})`,
      `(\\s -> let { k = ${key} s + ${large(dice)} } in toInteger k) ${value()}`,
    ];
    for (const use of [`${total} ${value()}`, ...some(dice, 0.7, uses)]) site.probe('Integer', use);
  },
};
