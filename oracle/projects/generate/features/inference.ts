/** Arithmetic that overflows or not, as type inference makes it narrow or leaves it to default to `Integer`. */
import type { Dice } from '../../../random/generate/dice.ts';
import { digit, type Feature, type Module, type Site, some } from '../draft.ts';

const NARROW = ['Word8', 'Int8', 'Word16', 'Int'];

function withNarrowTypes(module: Module): Module {
  module.imports.add('import Data.Word').add('import Data.Int');
  return module;
}

/** It is out of the range of every narrow type. */
const vast = (dice: Dice): string => `${2n ** 64n + BigInt(digit(dice))}`;

/** A binding of `name`, and how to make a number of it. */
function binding(dice: Dice, name: string, value: string): readonly [text: string, use: string] {
  return dice.pick<readonly [string, string]>([
    [`${name} = ${value}`, name],
    [`${name} = (+ ${value})`, `(${name} 1)`],
    [`${name} = \\x -> x * ${value}`, `(${name} 1)`],
    [`${name} x = x + ${value}`, `(${name} 1)`],
    [`${name} x = x * ${value}`, `(${name} 1)`],
    [`${name} () = ${value}`, `(${name} ())`],
  ]);
}

/** If the two uses must have one type, the first is narrow too. */
const bothUses = (dice: Dice, use: string): string =>
  `(toInteger ${use}, toInteger (${use} :: ${dice.pick(NARROW)}))`;

export const restriction: Feature = {
  name: 'monomorphism restriction',
  switches: ['MonomorphismRestriction'],
  write(site) {
    const { dice, home } = site;
    withNarrowTypes(home);
    const module = withNarrowTypes(site.hereOrImported());
    for (let i = 0; i < 5; i++) {
      const [text, use] = binding(dice, dice.fresh('value'), vast(dice));
      const kind = dice.below(4);
      if (kind === 0) site.probe('(Integer, Integer)', `let { ${text} } in ${bothUses(dice, use)}`);
      else if (kind === 1) site.probe('(Integer, Integer)', `${bothUses(dice, use)}\n  where ${text}`);
      else {
        module.declare(text);
        site.probe('Integer', `toInteger ${use} + n`);
        const pin = dice.fresh('pin');
        if (dice.chance(0.8)) module.declare(`${pin} :: ${dice.pick(NARROW)}\n${pin} = ${use}`);
      }
    }
  },
};

export const localBindings: Feature = {
  name: 'local generalisation',
  switches: ['MonoLocalBinds'],
  write(site) {
    const { dice, home } = site;
    const [signed, inferred] = [dice.fresh('signed'), dice.fresh('inferred')];
    withNarrowTypes(home).declare(`${signed} :: Bool\n${signed} = True`, `${inferred} = not False`);
    for (let i = 0; i < 6; i++) {
      // Whether a binding is generalised depends on whether all that it mentions is closed.
      const tests = ['True', signed, inferred, 'b', '(n >= 0)'];
      const others = dice.several(0, 2, () => {
        const name = dice.fresh('test');
        const text = `${some(dice, 0.3, [`${name} :: Bool; `]).join('')}${name} = ${dice.pick(tests)}`;
        tests.push(name, name, name);
        return text;
      });
      const [text, use] = binding(dice, 'local', `(if ${dice.pick(tests)} then ${vast(dice)} else 300)`);
      const all = dice.shuffled([...others, text]).join('; ');
      const uses = bothUses(dice, use);
      site.probe('(Integer, Integer)', dice.pick([`let { ${all} } in ${uses}`, `${uses} where { ${all} }`]));
    }
  },
};

/** The body of a function of `x :: a`, which is narrow if the inner `a` is the outer one. */
function scopedBody(dice: Dice): string {
  const sum = vast(dice);
  return dice.pick([
    `inner ${sum} where { inner :: Integral a => a -> Integer; inner y = toInteger y }`,
    `toInteger (${sum} :: Integral a => a)`,
    `let { inner :: Integral a => a; inner = ${sum} } in toInteger inner`,
    `inner ${sum} where { inner :: forall a. Integral a => a -> Integer; inner y = toInteger y }`,
  ]);
}

function scopedMethod(site: Site): string {
  const { dice, home } = site;
  const [name, method] = [dice.fresh('Scoped'), dice.fresh('method')];
  const equation = `${method} _ _ = ${scopedBody(dice)}`;
  const narrow = `(1 :: ${dice.pick(NARROW)})`;
  const kind = dice.below(3);
  if (kind === 0) {
    home.needs.add('InstanceSigs');
    home.declare(
      `class ${name} t where\n  ${method} :: Integral ${dice.pick(['a => t -> a', 'c => t -> c'])} -> Integer`,
      `instance ${name} () where\n  ${method} :: ${dice.pick(['forall a. ', ''])}Integral a => () -> a -> Integer\n  ${equation}`,
    );
    return `${method} () ${narrow}`;
  }
  if (kind === 1)
    home.declare(
      `class ${name} t where\n  ${method} :: t -> () -> Integer`,
      `instance ${dice.pick(['forall a. ', ''])}Integral a => ${name} (Maybe a) where\n  ${equation}`,
    );
  else
    home.declare(
      `class Integral a => ${name} a where\n  ${method} :: Maybe a -> () -> Integer\n  ${equation}`,
      ...NARROW.map((type) => `instance ${name} ${type}`),
    );
  return `${method} (Just ${narrow}) ()`;
}

export const scopedTypes: Feature = {
  name: 'scoped type variables',
  switches: ['ScopedTypeVariables'],
  write(site) {
    const { dice, home } = site;
    withNarrowTypes(home).needs.add('ExplicitForAll').add('FlexibleContexts').add('ConstrainedClassMethods');
    for (let i = 0; i < 3; i++) {
      const name = dice.fresh('outer');
      const type = 'Integral a => a -> Integer';
      const signature = dice.pick([`forall a. ${type}`, `forall a. ${type}`, type, `(forall a. ${type})`]);
      home.declare(`${name} :: ${signature}\n${name} _ = ${scopedBody(dice)}`);
      site.probe('Integer', `${name} (fromInteger n :: ${dice.pick(NARROW)})`);
    }
    for (let i = 0; i < 2; i++) site.probe('Integer', scopedMethod(site));
  },
};

export const defaulting: Feature = {
  name: 'default declarations',
  switches: ['MonomorphismRestriction'],
  isSolitary: true,
  write(site) {
    const { dice, home } = site;
    const modules = new Set([home, site.hereOrImported()].map(withNarrowTypes));
    for (const module of modules) {
      const types = dice.shuffled([...NARROW, 'Integer']).slice(0, 1 + dice.below(2));
      if (dice.chance(0.8))
        module.declare(
          `default (${[...some(dice, module === home ? 0.2 : 0, ['Double']), ...types].join(', ')})`,
        );
      for (let i = 0; i < 2; i++) {
        const [text, use] = binding(dice, dice.fresh('value'), vast(dice));
        module.declare(text);
        site.probe('Integer', `toInteger ${use}`);
      }
    }
    site.probe('Bool', `${vast(dice)} > 1000 + fromInteger (rem n 2) + div 1 1`);
  },
};

export const extendedDefaults: Feature = {
  name: 'extended defaulting',
  isSolitary: true,
  write(site) {
    const { dice, home } = site;
    const [name, method] = [dice.fresh('Sized'), dice.fresh('size')];
    withNarrowTypes(home).needs.add('ExtendedDefaultRules');
    home.declare(
      `class ${name} a where\n  ${method} :: a -> Integer`,
      ...['()', 'Bool', 'Integer', ...NARROW].map(
        (type, i) => `instance ${name} ${type} where\n  ${method} _ = ${i}`,
      ),
    );
    const types = dice.shuffled(['()', 'Bool', 'Integer', dice.pick(NARROW)]);
    if (dice.chance(0.6)) home.declare(`default (${types.join(', ')})`);
    const shown = ['minBound', '(toEnum 0)', 'mempty', vast(dice), '(Just maxBound)', '(reverse [])'];
    for (const each of some(dice, 0.6, shown)) site.probe('String', `show ${each}`);
    site.probe('Integer', `${method} ${digit(dice)}`);
    site.probe('Integer', `${method} (max minBound maxBound)`);
  },
};
