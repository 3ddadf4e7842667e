/** Classes of the program's own: defaults, superclasses, overlapping and orphan instances, and deriving. */
import type { Dice } from '../../../random/generate/dice.ts';
import { digit, type Feature, type Module, some } from '../draft.ts';

function value(dice: Dice, depth: number): string {
  const inner = (): string => value(dice, depth - 1);
  return dice.choose(
    [2, () => dice.pick(['b', 'n'])],
    [depth, () => `(Just ${inner()})`],
    [depth, () => `(${inner()} : [])`],
    [depth, () => `(${inner()}, ${inner()})`],
  );
}

export const classes: Feature = {
  name: 'classes',
  write(site) {
    const { dice, home } = site;
    const module = site.hereOrImported();
    const [base, derived, unit] = [dice.fresh('Base'), dice.fresh('Derived'), dice.fresh('unit')];
    const methods = [0, 1, 2, 3].map(() => dice.fresh('method'));
    /** A method calls only earlier ones at its own type, so that none loops. */
    const equation = (i: number, pattern = '_', parts: readonly string[] = []): string => {
      const calls = [
        ...methods.slice(0, i).map((method) => `${method} x`),
        ...parts.map((part) => `${dice.pick(methods.slice(0, i < 2 ? 2 : 4))} ${part}`),
      ];
      const terms = some(dice, 0.6, calls).map((call) => `${digit(dice)} * ${call}`);
      const rest = pattern === '_' ? '' : `\n  ${methods[i]} _ = 0`;
      return `  ${methods[i]} x@${pattern} = ${[...terms, digit(dice)].join(' + ')}${rest}`;
    };
    const declaration = (head: string, own: readonly number[], ...more: string[]): string =>
      [
        `class ${head} where`,
        ...more,
        ...own.flatMap((i) => [`  ${methods[i]} :: a -> Integer`, equation(i)]),
      ].join('\n');
    module.declare(
      declaration(`${base} a`, [0, 1], `  ${unit} :: a`),
      declaration(`${base} a => ${derived} a`, [2, 3]),
    );

    const shapes = [
      ['', 'Bool', 'True', '_'],
      ['', 'Integer', `${digit(dice)}`, '_'],
      ['% a => ', '(Maybe a)', `Just ${unit}`, '(Just y)', 'y'],
      ['% a => ', '[a]', `${unit} : []`, '(y : _)', 'y'],
      ['(% a, % c) => ', '(a, c)', `(${unit}, ${unit})`, '(y, z)', 'y', 'z'],
    ];
    for (const [context, type, neutral, pattern, ...parts] of shapes) {
      const instance = (name: string, own: readonly number[], ...more: string[]): string =>
        [
          `instance ${context.replaceAll('%', name)}${name} ${type} where`,
          ...more,
          ...some(dice, 0.6, own).map((i) => equation(i, pattern, parts)),
        ].join('\n');
      module.declare(instance(base, [0, 1], `  ${unit} = ${neutral}`));
      home.declare(instance(derived, [2, 3]));
    }
    const generic = dice.fresh('generic');
    home.declare(
      ...some(dice, 0.6, [`${generic} :: ${derived} a => a -> Integer`]),
      `${generic} x = ${dice.pick(methods)} (Just x) - ${methods[3]} x + ${methods[1]} (${unit} \`asTypeOf\` x)`,
    );
    for (let i = 0; i < 5; i++)
      site.probe('Integer', `${dice.pick([...methods, generic])} ${value(dice, 2)}`);

    // What holds of a class's defaults need not hold of an instance.
    const [first, second] = [dice.pick(methods), dice.pick(methods)];
    const [law, constraint] = [dice.fresh('law'), `${derived} a => a -> Bool`];
    home.declare(
      `${law} :: ${constraint}\n${law} x = ${first} x ${dice.pick(['> 0', `>= ${second} x`, `== ${first} x`])}`,
    );
    home.offered.push(law);
    site.law(undefined, 'x', `${law} x`, ['Integer -> Bool', 'Bool -> Bool', '[Bool] -> Bool']);
  },
};

const HEADS = ['[a]', '[Bool]', '[Maybe a]', '[Maybe Bool]', '[[a]]', '(Maybe a)', '(Maybe Integer)'];
const CALLED = [
  '[Bool]',
  '[Integer]',
  '[Maybe Bool]',
  '[Maybe Integer]',
  '[[Bool]]',
  'Maybe Integer',
  'Maybe Bool',
  '()',
];

export const overlaps: Feature = {
  name: 'overlapping and orphan instances',
  write(site) {
    const { dice, home } = site;
    const [name, method] = [dice.fresh('Tagged'), dice.fresh('tag')];
    // The two in the middle do not see each other's instances.
    const [root, left, right] = [site.helper(), site.helper(), site.helper()];
    for (const module of [left, right, home]) module.imports.add(`import ${root.name}`);
    home.imports.add(`import ${left.name}`).add(`import ${right.name}`);
    const modules = [root, left, right, home];
    const style = dice.pick([
      'OVERLAPS',
      'OVERLAPPING',
      'INCOHERENT',
      'OverlappingInstances',
      'IncoherentInstances',
    ]);
    const isExtension = style.endsWith('Instances');
    const instance = (module: Module, head: string, tag: number): void => {
      const mode = isExtension
        ? ''
        : `{-# ${head === 'a' && style === 'OVERLAPPING' ? 'OVERLAPPABLE' : style} #-} `;
      module.declare(`instance ${mode}${name} ${head} where\n  ${method} _ = ${tag}`);
    };
    for (const module of modules) {
      module.needs.add('FlexibleInstances').add('FlexibleContexts');
      if (isExtension) module.needs.add(style);
    }
    root.declare(`class ${name} a where\n  ${method} :: a -> Integer`);
    instance(root, 'a', 0);
    const placed = some(dice, 0.6, HEADS).map((head) => ({ head, module: dice.pick(modules) }));
    placed.forEach(({ head, module }, i) => instance(module, head, i + 1));

    const call = (type: string): string =>
      `(${type.startsWith('[') ? '[]' : type === '()' ? '()' : 'Nothing'} :: ${type})`;
    for (let i = 0; i < 4; i++)
      site.probe('Integer', `${method} ${call(dice.pick(CALLED))}`, dice.pick(modules));
    for (let i = 0; i < 3; i++) {
      const [module, wrapper] = [dice.pick(modules), dice.fresh('wrapper')];
      // Without the constraint the instance is chosen here, which GHC allows only if no other could apply later.
      const isOpen = placed.some(
        (each) => /^\[[^a]/.test(each.head) && (module === home || [root, module].includes(each.module)),
      );
      const mayCommit = !isOpen || /^incoherent/i.test(style);
      const context = mayCommit && dice.chance(0.6) ? '' : `${name} [a] => `;
      module.declare(
        ...some(dice, 0.7, [`${wrapper} :: ${context}[a] -> Integer`]),
        `${wrapper} xs = ${method} (reverse xs)`,
      );
      site.probe('Integer', `${wrapper} ${call(dice.pick(CALLED.slice(0, 5)))}`);
    }
    const local = `let { local xs = ${method} (${dice.pick(['reverse', 'drop (fromInteger n)'])} xs) }`;
    site.probe('Integer', `${local} in local ${call(dice.pick(CALLED.slice(0, 5)))}`, dice.pick(modules));
  },
};

export const deriving: Feature = {
  name: 'deriving',
  isSolitary: true,
  write(site) {
    const { dice, home } = site;
    home.declare(
      `class Scored a where\n  score :: a -> Integer\n  score _ = ${digit(dice)}`,
      'instance Scored Integer where\n  score x = 10 + x',
      'newtype Other = Other Integer',
      'instance Scored Other where\n  score (Other x) = 20 - x',
      `instance Eq Other where\n  Other x == Other y = x <= y${dice.pick(['', '\n  _ /= _ = True'])}`,
      `instance Show Other where\n  ${dice.pick(['show _ = "other"', 'showsPrec d _ = shows d'])}`,
    );
    // With both of these and no strategy, the class's defaults are taken.
    const [viaNewtype, viaDefaults] = ['GeneralizedNewtypeDeriving', 'DeriveAnyClass'];
    home.needs.add(viaNewtype);
    home.switches.add(viaDefaults);
    for (let i = 0; i < 3; i++) {
      const name = dice.fresh('Wrapped');
      const [inner, make] = dice.pick([
        ['Integer', ''],
        ['Other', 'Other '],
      ]);
      const clause = (what: string, strategies: readonly string[]): string => {
        const strategy = dice.chance(0.5) ? '' : dice.pick(strategies);
        if (strategy === 'anyclass') home.needs.add(viaDefaults);
        if (strategy === 'via') home.needs.add('DerivingVia');
        return strategy === 'via' ? `deriving ${what} via Other` : `deriving ${strategy} ${what}`;
      };
      const clauses = dice.chance(0.5)
        ? ['deriving (Scored, Eq, Show)']
        : [
            clause('Scored', ['newtype', 'anyclass', 'via']),
            clause('Eq', ['stock', 'newtype', 'via']),
            clause('Show', ['stock', 'newtype']),
          ];
      if (clauses.length > 1) home.needs.add('DerivingStrategies');
      home.declare([`newtype ${name} = ${name} ${inner}`, ...clauses].join('\n  '));
      const of = (number: string): string => `(${name} (${make}${number}))`;
      site.probe('Integer', `score ${of('n')}`);
      site.probe(
        ...dice.pick<[string, string]>([
          ['String', `show ${of('5')}`],
          ['(Bool, Bool)', `(${of('n')} == ${of('2')}, ${of('n')} /= ${of('2')})`],
        ]),
      );
    }
  },
};
