/** Expressions with undefined parts, which crash or not as their bindings and fields are strict. */
import type { Dice } from '../../../random/generate/dice.ts';
import { digit, type Feature, type Site } from '../draft.ts';

interface Declared {
  readonly pair: string;
  readonly box: string;
  readonly field: string;
  readonly choose: string;
  readonly hasBangs: boolean;
}

const UNDEFINED = ['undefined', 'error "no"', 'div n 0', 'if b then undefined else n', 'div 6 (n - 1)'];

const mark = (dice: Dice, hasBangs: boolean): string => dice.pick(['', '', '', '~', hasBangs ? '!' : '']);

function declare(site: Site): Declared {
  const { dice, home } = site;
  const module = site.hereOrImported();
  const [pair, box, field, choose] = ['Pair', 'Box', 'field', 'choose'].map((stem) => dice.fresh(stem));
  const hasBangs = dice.chance(0.5);
  if (hasBangs) for (const each of [home, module]) each.needs.add('BangPatterns');
  const [first, second] = [0, 1].map(
    () => `${dice.pick(['', '', '', '', '!', '{-# UNPACK #-} !', '~'])}Integer`,
  );
  if (`${first}${second}`.includes('~')) module.needs.add('StrictData');
  const isGadt = dice.chance(0.2);
  if (isGadt) module.needs.add('GADTSyntax');
  const fields = `{ ${field} :: ${first}, ${field}b :: ${second} }`;
  const [x, y] = [mark(dice, hasBangs), mark(dice, hasBangs)];
  module.declare(
    isGadt ? `data ${pair} where\n  ${pair} :: ${fields} -> ${pair}` : `data ${pair} = ${pair} ${fields}`,
    `${dice.pick(['newtype', 'data'])} ${box} = ${box} Integer`,
    `${choose} :: Integer -> Integer -> Integer\n${choose} ${x}x ${y}${dice.pick(['_', 'y'])} = ${dice.pick(['x', '1'])}`,
  );
  return { pair, box, field, choose, hasBangs };
}

function expression(dice: Dice, declared: Declared, scope: readonly string[], depth: number): string {
  if (depth === 0) return dice.chance(0.6) ? dice.pick(scope) : `(${digit(dice)} :: Integer)`;
  const { pair, box, field, choose, hasBangs } = declared;
  const [x, y] = [dice.fresh('x'), dice.fresh('y')];
  const inner = (...bound: string[]): string =>
    expression(dice, declared, [...scope, ...bound], dice.below(depth));
  const risky = (): string => (dice.chance(0.6) ? `((${dice.pick(UNDEFINED)}) :: Integer)` : inner());
  const marked = (pattern: string): string => `${mark(dice, hasBangs)}${pattern}`;
  const [pattern, value, ...bound] = dice.pick<() => readonly string[]>([
    () => [marked(x), risky(), x],
    () => [marked('_'), risky()],
    () => [`~(~${x})`, risky(), x],
    () => [marked(`(${marked(x)}, ${marked(y)})`), `(${risky()}, ${risky()})`, x],
    () => [marked(`(${x}, _)`), `(seq ${risky()} (n, n))`, x],
    () => [marked(`(Just ${x})`), '(if b then Nothing else Just n)', x],
    () => [marked(`(${pair} ${x} _)`), `(${pair} ${inner()} ${risky()})`, x],
    () => [marked(`(${box} ${marked(x)})`), dice.pick([`(${box} ${risky()})`, 'undefined']), x],
  ])();
  const body = (): string => inner(...bound);
  const text = dice.choose(
    [3, () => `let { ${pattern} = ${value} } in ${body()}`],
    [2, () => `(\\ ${pattern} -> ${body()}) ${value}`],
    [2, () => `case ${value} of { ${pattern} -> ${body()} }`],
    [2, () => `let { ${y}f ${pattern} = ${body()} } in ${y}f ${value}`],
    [1, () => `case n of { _ -> ${body()} where { ${pattern} = ${value} } }`],
    [1, () => `case n of { _ | ${pattern} <- ${value} -> ${body()} | otherwise -> 0 }`],
    [1, () => `sum [${body()} | ${pattern} <- ${value} : []]`],
    [1, () => `maybe 0 id (do { ${pattern} <- Just ${value}; Just ${body()} })`],
    [1, () => `${choose} ${inner()} ${risky()}`],
    [1, () => `${field} (${pair} ${inner()} ${risky()})`],
    [1, () => `${field} ((${pair} n n) { ${field}b = ${risky()} })`],
    [1, () => `seq (${box} ${risky()}) ${inner()}`],
    [0.5, () => `const ${inner()} ${risky()}`],
  );
  return `(${text})`;
}

export const strictness: Feature = {
  name: 'bangs and strict fields',
  switches: ['StrictData'],
  write(site) {
    const declared = declare(site);
    for (let i = 0; i < 8; i++)
      site.probe('Integer', expression(site.dice, declared, ['n'], 1 + site.dice.below(3)));
  },
};

export const strict: Feature = { ...strictness, name: 'Strict', switches: ['Strict', 'StrictData'] };
