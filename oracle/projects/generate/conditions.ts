/** Conditions for the C preprocessor and for cabal. Each has the same value for GHC 9.0 as for 9.10. */
import type { Dice } from '../../random/generate/dice.ts';

/** Macros that conditions test. Wherever one is defined, it is a number. */
export const MACROS: readonly string[] = ['LEVEL', 'FAST', 'DEBUG'];
export const FLAGS: readonly string[] = ['fast', 'debug', 'old-base'];

const COMPARISONS = ['<', '<=', '>', '>=', '==', '!='];

function number(dice: Dice, depth: number): string {
  const inner = (): string => number(dice, depth - 1);
  return dice.choose(
    [3, () => dice.pick(MACROS)],
    [2, () => dice.pick(['0', '1', '2', '3', '010', '0x2', '1L', '-1'])],
    [depth, () => `${inner()} ${dice.pick(['+', '-', '*', '&', '|', '^'])} ${inner()}`],
    [depth / 2, () => `(${inner()}) ${dice.pick(['/ 2', '% 2', '<< 1', '>> 1'])}`],
    [depth / 3, () => `(${cppCondition(dice, 0)} ? ${inner()} : ${inner()})`],
  );
}

export function cppCondition(dice: Dice, depth = 2): string {
  const inner = (): string => cppCondition(dice, depth - 1);
  return dice.choose(
    [1, () => number(dice, depth)],
    [2, () => `${number(dice, depth)} ${dice.pick(COMPARISONS)} ${number(dice, 0)}`],
    [2, () => dice.pick(['defined(%)', 'defined %', '!defined(%)']).replace('%', dice.pick(MACROS))],
    [1, () => `__GLASGOW_HASKELL__ ${dice.pick(COMPARISONS)} ${dice.pick([708, 800, 810, 1100])}`],
    [1, () => `MIN_VERSION_base(${dice.pick(['4,8,0', '4, 9, 1', '4,15,0', '4,30,0', '5,0,0', '3,99,0'])})`],
    [0.3, () => `MIN_VERSION_GLASGOW_HASKELL(${dice.pick(['8,6,1,0', '9,0,1,0', '11,0,0,0'])})`],
    [0.5, () => `defined(${dice.pick(['__GLASGOW_HASKELL__', '__HUGS__', '__MHS__', 'MIN_VERSION_base'])})`],
    [0.05, () => `defined(${dice.pick(['linux_HOST_OS', 'mingw32_HOST_OS', 'x86_64_HOST_ARCH'])})`],
    [depth, () => `${inner()} ${dice.pick(['&&', '||'])} ${inner()}`],
    [depth / 2, () => `!(${inner()})`],
  );
}

/** An `#if` and its branches, of which exactly one is taken unless the `#else` is left out. */
export function conditional(dice: Dice, branch: () => string, hasElse = true, depth = 1): string {
  const hash = dice.pick(['#', '#', '#', '# ']);
  const body = (): string =>
    depth > 0 && dice.chance(0.2) ? conditional(dice, branch, hasElse, depth - 1) : branch();
  return [
    dice.chance(0.75)
      ? `${hash}if ${cppCondition(dice)}`
      : `${hash}${dice.pick(['ifdef', 'ifndef'])} ${dice.pick(MACROS)}`,
    body(),
    ...dice.several(0, dice.below(3), () => `${hash}elif ${cppCondition(dice)}\n${body()}`),
    ...(hasElse ? [`${hash}else`, body()] : []),
    `${hash}endif${dice.pick(['', '', ' /* done */'])}`,
  ].join('\n');
}

/** A directive that changes one of `MACROS`. */
export function definition(dice: Dice): string {
  const macro = dice.pick(MACROS);
  return dice.chance(0.2)
    ? `#undef ${macro}`
    : `#undef ${macro}\n#define ${macro} ${dice.pick(['0', '1', '2', '3', '1 + 1', '(2 - 3)'])}`;
}

/** The same as a command-line option. */
export function macroOption(dice: Dice): string {
  return dice.pick(['-D%', '-D%=0', '-D%=2', '-D%=3', '-U%']).replace('%', dice.pick(MACROS));
}

export function cabalCondition(dice: Dice, depth = 1): string {
  const inner = (): string => cabalCondition(dice, depth - 1);
  const ranges = ['', ' >= 8.0', ' < 8.10', ' >= 11', ' == 8.*', ' == 9.*', ' >= 7.6 && < 12', ' < 8 || > 9'];
  return dice.choose(
    [4, () => `flag(${dice.pick([...FLAGS, 'Fast'])})`],
    [3, () => `impl(ghc${dice.pick(ranges)})`],
    [1, () => dice.pick(['true', 'False', 'impl(ghcjs)', 'impl(hugs)'])],
    [0.2, () => dice.pick(['os(windows)', 'os(linux)', 'arch(javascript)'])],
    [2 * depth, () => `${inner()} ${dice.pick(['&&', '||'])} ${inner()}`],
    [2 * depth, () => `!(${inner()})`],
  );
}
