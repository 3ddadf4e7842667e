/** Several modules that define the same names, so that imports and exports decide which one is meant. */
import type { Dice } from '../../../random/generate/dice.ts';
import { digit, type Feature, type Module, some } from '../draft.ts';

/** The Prelude has the first two as well. */
const NAMES = ['gcd', 'lcm', 'blend', '(<+>)'];

function define(dice: Dice, module: Module, name: string): void {
  const operator = name.startsWith('(') ? name.slice(1, -1) : `\`${name}\``;
  // Other precedences for the two directions, as a mix at one precedence is an error.
  const fixity = dice.pick(['infixl 6', 'infixl 7', 'infixr 5', 'infixr 8']);
  module.declare(
    ...some(dice, 0.7, [`${fixity} ${operator}`]),
    `${name} :: Integer -> Integer -> Integer\n${name} x y = ${digit(dice)} * x - y + ${dice.below(100)}`,
  );
}

/** An import that brings just `wanted` of the module's names. */
function bringing(dice: Dice, module: string, wanted: readonly string[]): string {
  const rest = NAMES.filter((name) => !wanted.includes(name));
  return `${module} ${dice.chance(0.5) ? `(${wanted.join(', ')})` : `hiding (${rest.join(', ')})`}`;
}

/** Shares the names out among `count` owners. */
function shares(dice: Dice, count: number): readonly (readonly string[])[] {
  const owners = NAMES.map(() => dice.below(count));
  return Array.from({ length: count }, (_, owner) => NAMES.filter((_, i) => owners[i] === owner));
}

const qualified = (alias: string, name: string): string => name.replace(/^\(?/, `$&${alias}.`);

/** Makes `facade` export every name, each from one of two modules or from itself. */
function reexport(dice: Dice, facade: Module, sources: readonly Module[]): void {
  const [own, ...borrowed] = shares(dice, 3);
  for (const name of own) define(dice, facade, name);
  const exports = dice.chance(0.5)
    ? [`module ${facade.name}`]
    : own.map((name) => qualified(facade.name, name));
  sources.forEach(({ name }, i) => {
    const alias = `From${i}`;
    if (dice.chance(0.5)) {
      // `module M` exports only what is in scope both with and without the qualifier.
      facade.imports.add(`import ${bringing(dice, `${name} as ${alias}`, borrowed[i])}`);
      if (dice.chance(0.5)) facade.imports.add(`import qualified ${name} as ${alias}`);
      exports.push(`module ${alias}`);
    } else {
      facade.imports.add(`import qualified ${name} as ${alias}`);
      exports.push(
        ...borrowed[i].map((each) => qualified(alias, each)),
        ...some(dice, 0.3, [`module ${alias}`]),
      );
    }
  });
  facade.exports = exports;
}

export const imports: Feature = {
  name: 'imports and exports',
  isSolitary: true,
  write(site) {
    const { dice, home } = site;
    const helpers = [site.helper(), site.helper(), site.helper()];
    for (const helper of helpers) helper.imports.add('import Prelude hiding (gcd, lcm)');
    const [first, second, facade] = helpers;
    for (const helper of [first, second]) for (const name of NAMES) define(dice, helper, name);
    reexport(dice, facade, [first, second]);

    const [plain, aliased] = [shares(dice, 3), shares(dice, 3)];
    const kept = some(dice, 0.3, ['gcd', 'lcm']);
    home.imports.add(
      `import Prelude hiding (${['gcd', 'lcm'].filter((name) => !kept.includes(name)).join(', ')})`,
    );
    helpers.forEach(({ name }, i) => {
      const isPostfix = dice.chance(0.2);
      if (isPostfix) home.needs.add('ImportQualifiedPost');
      home.imports.add(
        `import ${bringing(
          dice,
          name,
          plain[i].filter((each) => !kept.includes(each)),
        )}`,
      );
      home.imports.add(
        `import ${bringing(dice, isPostfix ? `${name} qualified as Q` : `qualified ${name} as Q`, aliased[i])}`,
      );
    });
    home.imports.add(`import qualified ${facade.name} as F`);
    const operator = (): string => {
      const name = dice.pick(NAMES);
      const full = dice.pick([name, qualified('Q', name), qualified('F', name)]);
      return full.startsWith('(') ? full.slice(1, -1) : `\`${full}\``;
    };
    for (let i = 0; i < 7; i++) {
      const shadow = dice.chance(0.2) ? `let { ${dice.pick(NAMES)} x y = x - y :: Integer } in ` : '';
      site.probe(
        'Integer',
        `${shadow}n ${operator()} ${digit(dice)} ${dice.pick([operator(), '*', '-'])} ${digit(dice)}`,
      );
    }
  },
};

const CONSTRUCTORS = ['Red', 'Green', 'Blue'];

export const importedTypes: Feature = {
  name: 'imported types and classes',
  isSolitary: true,
  write(site) {
    const { dice, home } = site;
    const helpers = [site.helper(), site.helper()];
    for (const helper of helpers) {
      helper.declare(
        `data Colour = ${dice.shuffled(CONSTRUCTORS).join(' | ')} deriving (Eq, Ord, Enum, Bounded, Show)`,
        `class Ranked a where\n  rank :: a -> Integer\n  rank _ = ${dice.below(100)}`,
        'instance Ranked Bool',
        `type Number = ${dice.pick(['Int', 'Integer', 'Word'])}`,
      );
      if (dice.chance(0.5))
        helper.exports = ['Colour (..)', dice.pick(['Ranked (..)', 'Ranked, rank']), 'Number'];
    }
    // Hiding a type alone leaves its constructors, and hiding a class alone its methods.
    const items = dice.shuffled([...CONSTRUCTORS, 'Colour', 'Ranked', 'rank', 'Number']);
    const cut = dice.below(items.length);
    const [mine, yours] = [items.slice(0, cut), items.slice(cut)];
    home.imports.add(`import ${helpers[0].name} hiding (${yours.join(', ')})`);
    home.imports.add(`import ${helpers[1].name} hiding (${mine.join(', ')})`);
    if (dice.chance(0.3)) {
      home.needs.add('NoImplicitPrelude');
      home.imports.add('import Prelude hiding (Foldable (..))');
    }
    for (const each of CONSTRUCTORS)
      site.probe('String', `show (${dice.pick(['fromEnum', 'succ', 'max minBound', 'enumFrom'])} ${each})`);
    site.probe('String', 'show (minBound :: Colour)');
    site.probe('Integer', 'rank b');
    site.probe('Integer', `toInteger (fromInteger n - ${2n ** 63n + 9n} :: Number)`);
  },
};

/** Modules of `base`, each with a function, another definition of it, and a use. */
const SHADOWED = [
  ['Data.Tuple', 'swap', 'swap :: (a, a) -> (a, a)\nswap p = p', 'fst (% (n, 5))'],
  ['Data.Bool', 'bool', 'bool :: a -> a -> Bool -> a\nbool x y c = if c then x else y', '% n 9 b'],
  [
    'Data.Ord',
    'comparing',
    'comparing :: (a -> a) -> a -> a -> Ordering\ncomparing _ _ _ = EQ',
    'toInteger (fromEnum (% id n 4))',
  ],
];

export const shadowing: Feature = {
  name: 'package imports',
  isSolitary: true,
  write(site) {
    const { dice, home } = site;
    const [name, item, definition, use] = dice.pick(SHADOWED);
    if (!site.has(name)) site.helper(name).declare(definition);
    home.imports.add(`import qualified ${name} as Plain`);
    site.probe('Integer', use.replace('%', `Plain.${item}`));
    if (dice.chance(0.3)) return;
    home.needs.add('PackageImports');
    home.imports.add(`import "base" ${name} (${item})`);
    site.probe('Integer', use.replace('%', item));
  },
};
