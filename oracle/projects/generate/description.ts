/** Writes a `.cabal` file, scattering each component's settings over conditionals and common stanzas. */
import type { Dice } from '../../random/generate/dice.ts';
import { cabalCondition, FLAGS } from './conditions.ts';
import { some } from './draft.ts';

export type Field = readonly [name: string, values: readonly string[]];

export interface Stanza {
  readonly heading: string;
  /** These are in force, and stand in the stanza itself. */
  readonly fixed: readonly Field[];
  /** These are in force, wherever they stand. */
  readonly movable: readonly Field[];
  /** The component builds with and without each of these. */
  readonly optional: readonly Field[];
}

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

function field(dice: Dice, [name, values]: Field): readonly string[] {
  if (values.length === 0) return [];
  const label = dice.chance(0.15) ? name.replace(/\b\w/g, (letter) => letter.toUpperCase()) : name;
  const needsCommas = name === 'build-depends' || name === 'mixins';
  const comma = needsCommas || (!name.endsWith('-options') && dice.chance(0.5)) ? ',' : '';
  if (dice.chance(0.7)) return [`${label}:${dice.pick([' ', '   ', ''])}${values.join(`${comma} `)}`];
  const lines = values.map((value, i) => (i > 0 && comma ? `, ${value}` : value));
  return [`${label}:`, ...indented([...some(dice, 0.3, ['-- Strict']), ...lines])];
}

/** Takes its branches' fields out of `fields`. */
function conditional(dice: Dice, fields: Field[]): readonly string[] {
  const branch = (): readonly string[] =>
    indented(
      fields.length > 1 && dice.chance(0.2) ? conditional(dice, fields) : field(dice, fields.splice(0, 1)[0]),
    );
  if (dice.chance(0.1)) return [`if ${cabalCondition(dice)} {`, ...branch(), '}'];
  const lines = [`if ${cabalCondition(dice)}`, ...branch()];
  if (fields.length > 0 && dice.chance(0.2)) lines.push(`elif ${cabalCondition(dice)}`, ...branch());
  if (fields.length > 0 && dice.chance(0.4)) lines.push('else', ...branch());
  return lines;
}

/** The lines of a stanza. The common stanzas that it makes are added to `commons`. */
function body(
  dice: Dice,
  { fixed, movable, optional }: Omit<Stanza, 'heading'>,
  commons: string[],
): string[] {
  const [sure, rest] = [[...movable], dice.shuffled(optional)];
  const imports: string[] = [];
  while (sure.length + rest.length > 1 && dice.chance(0.45)) {
    const isImported = dice.chance(0.85);
    const moved = {
      fixed: [],
      movable: isImported ? sure.splice(0, dice.below(3)) : [],
      optional: rest.splice(0, 2),
    };
    const name = dice.fresh('shared');
    const lines = body(dice, moved, commons);
    commons.push([`common ${name}`, ...indented(lines)].join('\n'));
    if (isImported) imports.push(name);
  }
  const entries = [...fixed, ...sure].map((each) => field(dice, each));
  while (rest.length > 0)
    entries.push(dice.chance(0.5) ? conditional(dice, rest) : field(dice, rest.splice(0, 1)[0]));
  return [...(imports.length > 0 ? [`import: ${imports.join(', ')}`] : []), ...dice.shuffled(entries).flat()];
}

export function description(dice: Dice, stanzas: readonly Stanza[]): string {
  const flags = FLAGS.map((name) => {
    const lines = [...some(dice, 0.75, [`default: ${dice.pick(['True', 'False', 'false'])}`])];
    if (name !== 'old-base' && dice.chance(0.5)) lines.push('manual: True');
    return [`flag ${name}`, ...indented(['description: A choice.', ...lines])].join('\n');
  });
  // The solver turns an automatic flag round if its default cannot be built.
  const forced = some(dice, 0.15, ['if flag(old-base)\n    build-depends: base < 4']);
  const commons: string[] = [];
  const components = dice
    .shuffled(stanzas)
    .map((stanza) => [stanza.heading, ...indented([...body(dice, stanza, commons), ...forced])].join('\n'));
  const head = [
    `cabal-version: ${dice.pick(['2.2', '2.4', '3.0'])}`,
    'name: sample',
    'version: 1.2.3',
    ...some(dice, 0.3, ['description:\n  It once had\n  default-extensions: Strict']),
  ];
  return `${[head.join('\n'), ...flags, ...commons, ...components].join('\n\n')}\n`;
}
