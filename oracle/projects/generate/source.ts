/** Writes a module out: pragmas, imports and declarations, as plain or literate Haskell. */
import type { Dice } from '../../random/generate/dice.ts';
import { conditional } from './conditions.ts';
import type { Aside, Module } from './draft.ts';
import { BYSTANDERS, enabling, falsePragma, GENERAL, IN_GHC2021, pragma, settings } from './extensions.ts';

/** What a module's package has to do with its pragmas. */
export interface Setting {
  readonly hasEdition: boolean;
  /** Extensions that the package switches on, and that nothing in it switches off. */
  readonly granted: ReadonlySet<string>;
}

function pragmas(dice: Dice, module: Module, { hasEdition, granted }: Setting): readonly string[] {
  const usesCpp = module.needs.has('CPP');
  const lines: string[] = [];
  if (usesCpp && !granted.has('CPP'))
    lines.push(dice.chance(0.8) ? pragma(dice, ['CPP']) : '{-# OPTIONS_GHC -cpp #-}');
  lines.push(...module.options.map((option) => `{-# OPTIONS_GHC ${option} #-}`), ...module.preamble);

  const undecided = hasEdition ? [] : IN_GHC2021.filter((each) => module.switches.has(each));
  if (dice.chance(undecided.length > 0 ? 0.5 : 0.15))
    lines.push(pragma(dice, [dice.pick(['Haskell98', 'Haskell2010'])]));
  else lines.push(...undecided.map((each) => pragma(dice, [`No${each}`])));

  const switches = [...module.switches, ...(dice.chance(0.15) ? [dice.pick(GENERAL)] : [])].filter(
    (each) => each !== 'CPP' || !usesCpp,
  );
  const names = switches.flatMap((each) =>
    dice.chance(hasEdition ? 0.3 : 0.75) ? settings(dice, each) : [],
  );
  const rest = dice.shuffled([...names, ...dice.several(0, dice.below(3), () => dice.pick(BYSTANDERS))]);
  while (rest.length > 0) {
    const line = pragma(dice, rest.splice(0, 1 + dice.below(2)));
    const other = (): string => dice.pick([line, line, '']);
    lines.push(usesCpp && dice.chance(0.6) ? conditional(dice, other, dice.chance(0.3)) : line);
  }
  if (switches.length > 0 && dice.chance(0.2))
    lines.push(falsePragma(dice, settings(dice, dice.pick(switches))[0]));

  const needs = [...module.needs].filter(
    (each) => each !== 'CPP' && (!granted.has(each) || switches.includes(each)),
  );
  return [...lines, ...needs.map((each) => pragma(dice, [enabling(dice, each)]))];
}

function commented(dice: Dice, { aside }: Aside): string {
  return dice.pick([
    `-- ${aside}`,
    `{- {- -}\n${aside}\n-}`,
    `{--}\n${aside}\n--}`,
    `{-\n${aside}\n--}`,
    `-- {-\n${aside}\n-- -}`,
  ]);
}

/** Bird tracks and `\begin{code}` may be mixed, if the latter's code is indented to match. */
function literate(dice: Dice, blocks: readonly (string | Aside)[]): string {
  const style = dice.pick(['bird', 'latex', 'mixed']);
  const margin = style === 'latex' ? '' : '  ';
  const prefixed = (prefix: string, text: string): string => text.replace(/^(?!#)/gm, prefix);
  const latex = (text: string, begin = '\\begin{code}', end = '\\end{code}'): string =>
    `${begin}\n${prefixed(margin, text)}\n${end}`;
  const code = (text: string): string =>
    style === 'bird' || (style === 'mixed' && dice.chance(0.5)) ? prefixed('> ', text) : latex(text);
  const doubtful = ({ aside }: Aside): string =>
    dice.pick([
      aside,
      `< ${aside}`,
      ` > ${aside}`,
      code(aside),
      latex(aside, '\\begin{spec}', '\\end{spec}'),
      latex(aside, '  \\begin{code}'),
      latex(aside, '\\begin{code}  ', '\\end{code} and so on'),
      latex(aside, '% \\begin{code}', '% \\end{code}'),
      latex(aside, '\\begin{code}[hide]', '\\end{code}[hide]'),
      `\\begin{comment}\n\n${code(aside)}\n\n\\end{comment}`,
    ]);
  return blocks
    .map((block) => (typeof block === 'string' ? code(block) : doubtful(block)))
    .map((text) => (dice.chance(0.2) ? `Some prose.\n\n${text}` : text))
    .join('\n\n');
}

/** Gives the module's text with further declarations at its end, which change nothing before them. */
export function source(dice: Dice, module: Module, setting: Setting): (further: readonly string[]) => string {
  const header = pragmas(dice, module, setting);
  const exports = module.exports ? ` (${module.exports.join(', ')})` : '';
  // After the module's header, a LANGUAGE pragma sets nothing.
  const late = dice.chance(0.1)
    ? [`{-# LANGUAGE ${dice.pick(['Strict', 'NegativeLiterals', 'GADTs'])} #-}`]
    : [];
  const blocks = [...header, `module ${module.name}${exports} where`, ...late, ...module.imports];
  const all = [...blocks, ...module.declarations];
  const lineEnd = dice.chance(0.05) ? '\r\n' : '\n';
  const text = module.isLiterate
    ? literate(dice, all)
    : all.map((block) => (typeof block === 'string' ? block : commented(dice, block))).join('\n');
  const margin = /^(> | {2})module /m.test(text) ? '  ' : '';
  const appended = (more: string): string =>
    module.isLiterate ? `\\begin{code}\n${more.replace(/^/gm, margin)}\n\\end{code}` : more;
  return (further) => `${text}\n\n${appended(further.join('\n'))}\n`.replaceAll('\n', lineEnd);
}

export function pathOf({ name, isLiterate }: Module): string {
  return `${name.replaceAll('.', '/')}.${isLiterate ? 'lhs' : 'hs'}`;
}
