/** `do` blocks in the library's monads and the program's own, among them one that records which methods are called. */
import type { Dice } from '../../../random/generate/dice.ts';
import { digit, type Feature, type Module, type Site, some } from '../draft.ts';

interface Monad {
  /** The type constructor. */
  readonly type: string;
  /** The type of what `run` gives for an action with an `Integer`. */
  readonly result: string;
  readonly run: string;
  readonly canFail: boolean;
  /** Actions that give an `Integer`, with `%` for a number. */
  readonly actions: readonly string[];
}

const LIBRARY: readonly Monad[] = [
  {
    type: 'Maybe',
    result: 'Maybe Integer',
    run: 'id',
    canFail: true,
    actions: ['Just %', 'if b then Just % else Nothing'],
  },
  {
    type: '[]',
    result: '[Integer]',
    run: 'take 6',
    canFail: true,
    actions: ['% : 1 : []', 'filter even (% : [])'],
  },
  {
    type: 'Either Integer',
    result: 'Either Integer Integer',
    run: 'id',
    canFail: false,
    actions: ['Right %', 'if b then Right % else Left %'],
  },
  { type: '(->) Integer', result: 'Integer', run: '($ 5)', canFail: false, actions: ['(+ %)', 'const %'] },
];

function state(dice: Dice, module: Module): Monad {
  const [type, run] = [dice.fresh('State'), dice.fresh('run')];
  const lazy = dice.pick(['', '~']);
  module.declare(
    `newtype ${type} a = ${type} { ${run} :: Integer -> Either String (a, Integer) }`,
    `instance Functor ${type} where\n  fmap = liftM`,
    `instance Applicative ${type} where\n  pure x = ${type} (\\s -> Right (x, s))\n  (<*>) = ap`,
    `instance Monad ${type} where\n  m >>= f = ${type} (\\s -> ${run} m s >>= \\ ${lazy}(x, t) -> ${run} (f x) t)`,
    // GHC's message for a failed pattern holds its place.
    `instance MonadFail ${type} where\n  fail text = ${type} (\\_ -> Left ${dice.pick(['"failed"', '"failed"', '(take 1 text)', '(show (null text))'])})`,
  );
  const actions = [`${type} (\\s -> Right (s, s + %))`, `${type} (\\s -> Right (%, 2 * s))`];
  return { type, result: 'Either String (Integer, Integer)', run: `flip ${run} 1`, canFail: true, actions };
}

/** It breaks the laws: each method adds its own amount to a count. */
function counter(dice: Dice, module: Module): Monad {
  const [type, run] = [dice.fresh('Counter'), dice.fresh('run')];
  const both = (operator: string, cost: number, value: string): string =>
    `  ${type} i x ${operator} ${type} j y = ${type} (i + j + ${cost}) ${value}`;
  const instance = (name: string, required: readonly string[], optional: readonly string[]): string =>
    [`instance ${name} ${type} where`, ...required, ...some(dice, 0.5, optional)].join('\n');
  module.declare(
    `data ${type} a = ${type} Integer a`,
    `${run} :: ${type} a -> Integer\n${run} (${type} i _) = i`,
    instance(
      'Functor',
      [`  fmap f (${type} i x) = ${type} (i + 10) (f x)`],
      [`  x <$ ${type} i _ = ${type} (i + 30) x`],
    ),
    instance(
      'Applicative',
      [`  pure = ${type} 100`, both('<*>', 1000, '(x y)')],
      [both('*>', 3000, 'y'), both('<*', 5000, 'x')],
    ),
    instance(
      'Monad',
      [`  ${type} i x >>= f = case f x of { ${type} j y -> ${type} (i + j + 10000) y }`],
      [both('>>', 100_000, 'y')],
    ),
    instance('MonadFail', [`  fail _ = ${type} 1000000 undefined`], []),
  );
  return { type, result: 'Integer', run, canFail: true, actions: [`${type} 1 %`, `${type} 2 %`] };
}

function action(dice: Dice, monad: Monad, scope: readonly string[], depth: number): string {
  const number = (): string => dice.pick([...scope, `(${dice.pick(scope)} + ${digit(dice)})`]);
  const inner = (...bound: string[]): string => action(dice, monad, [...scope, ...bound], depth - 1);
  const list = `(${number()} : ${number()} : [])`;
  const text = dice.choose(
    [4, () => dice.pick(monad.actions).replaceAll('%', number)],
    [1, () => `${dice.pick(['return', 'pure'])} ${number()}`],
    [depth, () => block(dice, monad, scope, depth - 1)],
    [depth, () => `${inner()} ${dice.pick(['>>', '*>', '<*'])} ${inner()}`],
    [
      depth / 2,
      () =>
        `${dice.pick(['liftM2 (-) % %', '(-) <$> % <*> %', 'n <$ %', 'join (fmap (const %) %)']).replaceAll('%', () => inner())}`,
    ],
    [depth / 2, () => `fmap sum (${dice.pick(['mapM', 'traverse'])} (\\e -> ${inner('e')}) ${list})`],
    [
      depth / 2,
      () =>
        `${dice.pick([`mapM_ (\\e -> ${inner('e')}) ${list}`, `when b (void ${inner()})`, `replicateM_ 2 ${inner()}`])} >> ${inner()}`,
    ],
    [depth / 3, () => `foldM (\\e _ -> ${inner('e')}) n ${list}`],
  );
  return `((${text}) :: ${monad.type} Integer)`;
}

function block(dice: Dice, monad: Monad, outer: readonly string[], depth: number): string {
  const scope = [...outer];
  const statements = dice.several(1, 3, () => {
    const [x, source] = [dice.fresh('x'), action(dice, monad, dice.pick([outer, scope]), depth)];
    const failing = monad.canFail ? 1 : 0;
    const statement = dice.choose(
      [3, () => `${x} <- ${source}`],
      [2, () => source],
      [1, () => `let { ${x} = ${dice.pick(scope)} * 2 }`],
      [1, () => `${dice.pick(['', '~'])}(${x}, _) <- fmap (\\v -> (v, v)) ${source}`],
      [failing, () => `Just ${x} <- fmap (\\v -> if v > 2 then Just v else Nothing) ${source}`],
      [failing, () => `${x}@${dice.below(4)} <- ${source}`],
      [0.5, () => `~(Just ${x}) <- fmap (\\v -> if b then Just v else Nothing) ${source}`],
    );
    if (statement !== source) scope.push(x);
    return statement;
  });
  const sum = some(dice, 0.7, scope).concat('n').join(' + ');
  const last = dice.pick([`return (${sum})`, `pure $ ${sum}`, action(dice, monad, scope, 0)]);
  return `do { ${[...statements, last].join('; ')} }`;
}

function laws(site: Site, monad: Monad): void {
  const { dice, home } = site;
  const [law, m] = [dice.fresh('law'), action(dice, monad, ['n'], 0)];
  const f = `(\\e -> ${action(dice, monad, ['n', 'e'], 0)})`;
  const [left, right] = dice.pick([
    [`${m} >>= return`, m],
    [`return n >>= ${f}`, `${f} n`],
    [`(${m} >>= ${f}) >>= ${f}`, `${m} >>= \\v -> ${f} v >>= ${f}`],
    [`do { ${m}; ${f} n }`, `${m} >>= \\_ -> ${f} n`],
    [`fmap (+ 1) ${m}`, `do { v <- ${m}; return (v + 1) }`],
  ]);
  const type = 'Bool -> Integer -> Bool';
  home.declare(`${law} :: ${type}\n${law} b n = ${monad.run} (${left}) == ${monad.run} (${right})`);
  home.offered.push(law);
  site.law(type, 'b n', `${law} b n`, [type]);
}

export const monads: Feature = {
  name: 'monads',
  switches: ['MonadComprehensions'],
  write(site) {
    const { dice, home } = site;
    const module = site.hereOrImported();
    for (const each of [home, module]) each.imports.add('import Control.Monad');
    const own = dice.pick([state, counter])(dice, module);
    const pick = (): Monad => (dice.chance(0.65) ? own : dice.pick(LIBRARY));
    for (let i = 0; i < 5; i++) {
      const monad = pick();
      site.probe(monad.result, `${monad.run} (${block(dice, monad, ['n'], dice.below(2))})`);
    }
    for (let i = 0; i < 2; i++) laws(site, pick());
    if (dice.chance(0.8)) return;
    home.needs.add('MonadComprehensions');
    site.probe(
      own.result,
      `${own.run} [x + y | x <- ${action(dice, own, ['n'], 0)}, y <- ${action(dice, own, ['x'], 0)}]`,
    );
  },
};

export const applicativeDo: Feature = { ...monads, name: 'ApplicativeDo', switches: ['ApplicativeDo'] };
