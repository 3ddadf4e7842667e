/** Code that the C preprocessor, or the reading of a literate file, keeps, drops or changes. */
import { conditional, cppCondition, definition, macroOption } from '../conditions.ts';
import { digit, type Feature, type Site, some } from '../draft.ts';

/** Directives, either as they are or in a header that is included in their place. */
function perhapsIncluded(site: Site, directives: string): string {
  const { dice, home } = site;
  if (dice.chance(0.7)) return directives;
  const name = `${dice.fresh('header')}.h`;
  home.includes.set(name, `/* It's a header. */\n${perhapsIncluded(site, directives)}\n`);
  return `#include "${name}"`;
}

function conditionalImport(site: Site): void {
  const { dice, home } = site;
  const name = dice.fresh('variant');
  const helpers = [1, 2].map((value) => {
    const helper = site.helper();
    helper.declare(`${name} :: Integer\n${name} = ${value}`);
    return helper;
  });
  let turn = 0;
  home.imports.add(conditional(dice, () => `import ${helpers[turn++ % 2].name} (${name})`));
  site.probe('Integer', `${name} + n`);
}

export const conditionals: Feature = {
  name: 'CPP conditionals',
  write(site) {
    const { dice, home } = site;
    const change = (): string =>
      perhapsIncluded(
        site,
        dice.chance(0.5) ? definition(dice) : conditional(dice, () => definition(dice), false),
      );
    home.needs.add('CPP');
    home.options.push(...dice.several(0, 2, () => `${dice.pick(['', '-optP'])}${macroOption(dice)}`));
    home.preamble.push(...dice.several(0, 2, change));
    if (dice.chance(0.5)) conditionalImport(site);
    for (let i = 0; i < 6; i++) {
      const name = dice.fresh('chosen');
      let branches = 0;
      const value = (): number => ++branches;
      home.declare(...some(dice, 0.4, [0]).map(change));
      const text = dice.choose(
        [3, () => conditional(dice, () => `${name} _ = ${value()}`)],
        [
          2,
          () => `${conditional(dice, () => `${name} ${dice.below(4)} = ${value()}`, false)}\n${name} _ = 0`,
        ],
        [2, () => `${name} x = x\n${conditional(dice, () => `  + ${value()}`, dice.chance(0.5))}`],
        [
          1,
          () =>
            `${conditional(dice, () => `infix${dice.pick(['l', 'r'])} 5 \`${name}b\``, false)}\n${name} x = x \`${name}b\` 2 \`${name}b\` 1\n${name}b :: Integer -> Integer -> Integer\n${name}b = (-)`,
        ],
        [
          0.5,
          () => `#if 0 && (${cppCondition(dice)})\n#error never\nThis is no Haskell (\n#endif\n${name} x = x`,
        ],
      );
      home.declare(`${name} :: Integer -> Integer\n${text}`);
      site.probe('Integer', `${name} n`);
    }
  },
};

export const macros: Feature = {
  name: 'CPP macros',
  write(site) {
    const { dice, home } = site;
    // Each macro has the name of a function, so that the code compiles whether or not it is expanded.
    const [constant, unary, binary] = ['limit', 'twice', 'mix'].map((stem) => dice.fresh(stem));
    home.needs.add('CPP');
    home.declare(
      `${constant}, ${constant}x :: Integer\n${constant} = 50\n${constant}x = 60`,
      `${unary} :: Integer -> Integer\n${unary} x = 70 + x`,
      `${binary} :: (Integer, Integer) -> Integer\n${binary} (x, y) = 80 + x - y`,
    );
    const bodies: Readonly<Record<string, () => string>> = {
      [constant]: () =>
        ` ${dice.pick([`${digit(dice)}`, '1 + 2', '(1 + 2)', '2 /* two */ + 1', '4 \\\n    - 1', `${constant}x`])}`,
      [unary]: () =>
        `(x) ${dice.pick(['x + x', '((x) + (x))', `x * ${constant}`, '(toInteger (length (id "x" :: String)))'])}`,
      [binary]: () =>
        `(x,${dice.pick(['', ' '])}y) ${dice.pick(['x - y', '(y) * x', `${unary}(y) - x`, 'y'])}`,
    };
    const define = (name: string): string => {
      const directives = (): string =>
        `#undef ${name}${dice.chance(0.85) ? `\n#define ${name}${bodies[name]()}` : ''}`;
      return perhapsIncluded(site, dice.chance(0.3) ? conditional(dice, directives, false) : directives());
    };
    const use = (depth: number): string =>
      dice.choose(
        [1, () => dice.pick(['n', `${digit(dice)}`, `${constant}x`])],
        [2, () => constant],
        [depth, () => `${use(depth - 1)} ${dice.pick(['*', '-'])} ${use(depth - 1)}`],
        [depth, () => `${unary}${dice.pick(['', ' '])}(${use(0)}${dice.pick(['', ' + 1'])})`],
        [depth, () => `${binary}(${use(depth - 1)}, ${use(0)})`],
      );
    home.declare(...Object.keys(bodies).map(define));
    for (let i = 0; i < 6; i++) {
      if (dice.chance(0.3)) home.declare(define(dice.pick(Object.keys(bodies))));
      const body = dice.choose(
        [6, () => use(2)],
        // To the preprocessor a prime opens a quotation, in which nothing is expanded.
        [1, () => `let { n' = n } in ${use(1)}${dice.pick(['', ` + n' + ${use(0)}`])}`],
        [1, () => `toInteger (length ("${constant}" :: String)) + ${use(1)}`],
        [1, () => `${use(1)} /* + 1 */ + ${digit(dice)}/**/${digit(dice)}`],
        [0.5, () => `${unary} $ ${use(0)}`],
      );
      site.probe('Integer', body);
    }
  },
};

export const literate: Feature = {
  name: 'literate files and comments',
  write(site) {
    const { dice, home } = site;
    home.isLiterate = dice.chance(0.85);
    for (let i = 0; i < 5; i++) {
      const name = dice.fresh('table');
      const asides = ['False', 'True', '_'].map((pattern, value) => ({
        aside: `${name} ${pattern} = ${value + 1}`,
      }));
      home.declare(`${name} :: Bool -> Integer`, ...some(dice, 0.7, asides), `${name} _ = 0`);
      site.probe('Integer', `${name} b`);
    }
  },
};
