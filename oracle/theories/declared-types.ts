/** Theories about records, type definitions and the functions that come with a datatype. */
import type { Dice } from '../random/generate/dice.ts';
import { alone, type Sample } from './source.ts';

const LEMMAS = 20;

const number = (dice: Dice): string => `${dice.below(3)}`;

export function aboutRecords(dice: Dice): Sample {
  const layers = dice.several(1, 3, () => dice.several(1, 2, () => dice.fresh('f')));
  const commands = layers.map((fields, i) => {
    const parent = i > 0 ? `r${i - 1} + ` : '';
    return `record r${i} = ${parent}${fields.map((field) => `${field} :: nat`).join(' ')} declare r${i}.defs [simp]`;
  });
  const brackets = (inside: string): string => (dice.chance(0.7) ? `⦇${inside}⦈` : `(| ${inside} |)`);
  const upTo = (level: number): readonly string[] => layers.slice(0, level + 1).flat();

  function value(depth: number): string {
    const level = dice.below(layers.length);
    const selected = (): string => `${dice.pick(upTo(level))} (${record(level, depth - 1)})`;
    return depth > 0 && dice.chance(0.6) ? selected() : number(dice);
  }

  function record(level: number, depth: number): string {
    const given = (fields: readonly string[], sign: string): string =>
      fields.map((field) => `${field} ${sign} ${value(depth - 1)}`).join(', ');
    const args = (fields: readonly string[]): string => fields.map(() => `(${value(depth - 1)})`).join(' ');
    const inner = (at = level): string => `(${record(at, depth - 1)})`;
    const [deep, hasParent] = [Number(depth > 0), Number(level > 0)];
    const changed = (): readonly string[] => dice.several(1, 2, () => dice.pick(upTo(level)));
    return dice.choose(
      [2, (): string => brackets(given(upTo(level), '='))],
      [0.7, (): string => `(x${level} :: r${level})`],
      [1, (): string => `r${level}.make ${args(upTo(level))}`],
      [3 * deep, (): string => inner() + brackets(given(changed(), ':='))],
      [deep, (): string => `${dice.pick(upTo(level))}_update Suc ${inner()}`],
      [deep, (): string => `r${level}.truncate ${inner(layers.length - 1)}`],
      [
        deep * hasParent,
        (): string => `r${level - 1}.extend ${inner(level - 1)} (r${level}.fields ${args(layers[level])})`,
      ],
      [deep * hasParent, (): string => `⦇${given(layers[0], '=')}, … = r0.more ${inner()}⦈`],
    );
  }

  const statement = (): string => {
    const level = dice.below(layers.length);
    return dice.chance(0.6)
      ? `"${dice.pick(upTo(level))} (${record(level, 2)}) ${dice.pick(['=', '≤'])} ${value(2)}"`
      : `"(${record(level, 2)}) ${dice.pick(['=', '≠'])} (${record(level, 2)})"`;
  };
  return [alone(commands), Array.from({ length: LEMMAS }, statement)];
}

export function aboutTypeDefinitions(dice: Dice): Sample {
  const limit = 1 + dice.below(3);
  const [rep, abs] = dice.pick([
    ['Rep_t', 'Abs_t'],
    ['down', 'up'],
  ]);
  const commands = [
    `typedef t = "{n :: nat. n < ${limit}}" morphisms ${rep} ${abs} by (rule exI [of _ 0]) simp`,
    // With these the judge's simplifier can go through the values.
    `declare ${abs}_inverse [simp] ${abs}_inject [simp] ${rep}_inverse [simp]`,
    `lemma below [simp]: "${rep} x < ${limit}" using ${rep} by simp`,
    `lemma all [simp]: "(∀x. P x) = (∀n < ${limit}. P (${abs} n))" by (auto intro: ${abs}_induct)`,
    `lemma [simp]: "(∃x. P x) = (∃n < ${limit}. P (${abs} n))" using all [of "λx. ¬ P x"] by blast`,
    'setup_lifting type_definition_t',
    `lift_definition half :: "t ⇒ t" is "λn. n div 2" by linarith`,
    'declare half.rep_eq [simp] All_less_Suc [simp] Ex_less_Suc [simp] numeral_eq_Suc [simp]',
    'typedecl u',
  ];
  const element = (variables: readonly string[]): string =>
    dice.choose(
      [3 * variables.length, (): string => dice.pick(variables)],
      [2, (): string => `(${abs} ${dice.below(limit + 1)})`],
      [1, (): string => `(half ${element(variables)})`],
    );
  const formula = (variables: readonly string[], depth: number): string => {
    const x = dice.fresh('x');
    return dice.choose(
      [
        2,
        (): string => `${rep} ${element(variables)} ${dice.pick(['<', '=', '≥'])} ${dice.below(limit + 1)}`,
      ],
      [1, (): string => `${element(variables)} ${dice.pick(['=', '≠'])} (${element(variables)} :: t)`],
      [
        3 * depth,
        (): string => `(${dice.pick(['∀', '∃'])}${x} :: t. ${formula([...variables, x], depth - 1)})`,
      ],
      [depth / 2, (): string => `¬ (${formula(variables, depth - 1)})`],
    );
  };
  const opaque = (): string =>
    dice.pick([
      '∀a b :: u. a = b',
      '∃a :: u. ∀b. P b ⟶ P a',
      'rev (rev us) = (us :: u list)',
      '∃a b :: u. a ≠ b',
    ]);
  const statement = (): string =>
    `"${
      dice.chance(0.1)
        ? opaque()
        : formula(
            dice.several(0, 1, () => 'y'),
            2,
          )
    }"`;
  return [alone(commands), Array.from({ length: LEMMAS }, statement)];
}

/** The type of a field, and a way to write a value of it, given one for the datatype itself. */
type Field = readonly [type: string, value: (dice: Dice, self: () => string) => string];

const listOf = (dice: Dice, item: () => string): string => `[${dice.several(0, 2, item).join(', ')}]`;

const FIELDS: readonly Field[] = [
  ["'a", number],
  ["'b", number],
  ['nat', number],
  ["'a list", (dice): string => listOf(dice, () => number(dice))],
  ["('b × 'a) option", (dice): string => `(Some (${number(dice)}, ${number(dice)}))`],
  ["'a + 'b", (dice): string => `(${dice.pick(['Inl', 'Inr'])} ${number(dice)})`],
  ["'a set", (dice): string => `{${number(dice)}}`],
  ["'b ⇒ bool", (): string => 'even'],
  ["bool ⇒ 'a", (dice): string => `(λp. if p then ${number(dice)} else ${number(dice)})`],
];
const RECURSIVE: readonly Field[] = [
  ["('a, 'b) d", (_, self): string => self()],
  ["('a, 'b) d list", listOf],
];

export function aboutGeneratedFunctions(dice: Dice): Sample {
  const constructors = dice.several(1, 3, (i) =>
    dice.several(0, 2, () => dice.pick(i > 0 && dice.chance(0.4) ? RECURSIVE : FIELDS)),
  );
  const alternatives = constructors.map((fields, i) =>
    [`C${i}`, ...fields.map(([type]) => `"${type}"`)].join(' '),
  );
  const option = dice.chance(0.5) ? '(discs_sels) ' : '';
  const value = (depth: number): string => {
    const index = depth > 0 ? dice.below(constructors.length) : 0;
    return `(${[`C${index}`, ...constructors[index].map(([, make]) => make(dice, () => value(depth - 1)))].join(' ')})`;
  };
  const typed = (): string => `(${value(2)} :: (nat, nat) d)`;
  const types = constructors.flat().map(([type]) => type);
  const live = Number(!types.includes("'a set")) + Number(!types.includes("'b ⇒ bool"));
  const each = (choices: readonly string[]): string =>
    Array.from({ length: live }, () => dice.pick(choices)).join(' ');
  const mapped = (): string =>
    dice.chance(0.5) ? typed() : `(map_d ${each(['Suc', 'id', '((*) 2)'])} ${typed()})`;
  const branches = (): string =>
    constructors
      .map((fields, i) => (fields.length > 0 ? `(λ${fields.map(() => '_').join(' ')}. ${i})` : `${i}`))
      .join(' ');
  const statement = (): string =>
    dice.choose(
      [3, (): string => `${number(dice)} ∈ set${live > 1 ? 1 + dice.below(2) : ''}_d ${mapped()}`],
      [2, (): string => `pred_d ${each(['even', '((>) 2)'])} ${mapped()}`],
      [
        2,
        (): string =>
          `let t = ${typed()} in rel_d ${each(['(<)', '(≤)', '(=)'])} t ${dice.pick(['t', mapped(), `(map_d ${each(['Suc'])} t)`])}`,
      ],
      [1, (): string => `case_d ${branches()} ${typed()} = (${number(dice)} :: nat)`],
      [option ? 2 : 0, (): string => `is_C${dice.below(constructors.length)} ${typed()}`],
    );
  return [
    alone([`datatype ${option}('a, 'b) d = ${alternatives.join(' | ')}`]),
    Array.from({ length: LEMMAS }, () => `"${statement()}"`),
  ];
}
