/** Theories in which a term means more than it says: by coercions, or by the rules of a notation. */
import type { Dice } from '../random/generate/dice.ts';
import { alone, type Sample } from './source.ts';

const LEMMAS = 25;

/** What `Real` declares besides the coercion itself. */
const MAPS = [
  'declare [[coercion_map map]]',
  'declare [[coercion_map "λf g h x. g (h (f x))"]]',
  'declare [[coercion_map "λf g (x, y). (f x, g y)"]]',
];

/** Subtraction shows where a coercion stands, as it stops at 0 in `nat` alone. */
export function aboutCoercions(dice: Dice): Sample {
  function term(variables: readonly string[], depth: number): string {
    const inner = (more: readonly string[] = []): string => `(${term([...variables, ...more], depth - 1)})`;
    const x = dice.fresh('x');
    const deep = depth > 0 ? 1 : 0;
    return dice.choose(
      [3, (): string => dice.pick(['m', 'n', 'm', 'n', 'i', ...variables, ...variables])],
      [1, (): string => `${dice.below(4)}`],
      [6 * deep, (): string => `${inner()} ${dice.pick(['-', '-', '-', '+'])} ${inner()}`],
      [deep / 2, (): string => `${dice.pick(['-', 'abs', 'nat', 'int', 'id', 'twice'])} ${inner()}`],
      [deep / 2, (): string => `${inner()} :: int`],
      [deep / 2, (): string => `${dice.pick(['max', 'min'])} ${inner()} ${inner()}`],
      [deep / 2, (): string => `if ${inner()} < ${inner()} then ${inner()} else ${inner()}`],
      [deep / 2, (): string => `${dice.pick(['hd', 'last'])} [${inner()}, ${inner()}]`],
      [deep / 2, (): string => `${dice.pick(['fst', 'snd'])} (${inner()}, ${inner()})`],
      [deep, (): string => `let ${x} = ${inner()} in ${inner([x])}`],
      [deep, (): string => `case Some ${inner()} of None ⇒ ${inner()} | Some ${x} ⇒ ${inner([x])}`],
      [deep / 2, (): string => `hd (map (λ${x}. ${inner([x])}) [${inner()}])`],
    );
  }

  /** A definition must leave no type open, and so has no numerals. */
  const typed = (variables: readonly string[]): string =>
    `(${term(variables, 2).replace(/\b\d\b/g, () => dice.pick(['m', 'n']))})`;
  const comparison = (variables: readonly string[]): string =>
    `(${term(variables, 2)}) ${dice.pick(['<', '≤'])} (${term(variables, 2)})`;
  const statement = (): string =>
    dice.choose(
      [4, (): string => `"(${term([], 3)}) ≥ (0 :: int)"`],
      [4, (): string => `"${comparison([])}"`],
      [1.5, (): string => `"g ${dice.below(3)} ≥ ${dice.below(2)}"`],
      [1, (): string => `"∀y ∈ {${term([], 1)}}. ${comparison(['y'])}"`],
      [2, (): string => `assumes "y = (${term([], 1)})" shows "${comparison(['y'])}"`],
    );
  const commands = [
    'definition m :: nat where "m = 1"',
    'definition n :: nat where "n = 3"',
    'definition i :: int where "i = 2"',
    'definition twice :: "int ⇒ int" where "twice k = k + k"',
    'declare [[coercion_enabled]]',
    dice.pick(['declare [[coercion int]]', 'declare [[coercion "of_nat :: nat ⇒ int"]]']),
    ...(dice.chance(0.5) ? MAPS : []),
    `fun g :: "nat ⇒ int" where "g 0 = ${typed([])}" | "g (Suc k) = ${typed(['k'])}"`,
  ];
  return [alone(commands), Array.from({ length: LEMMAS }, statement)];
}

const NOTATIONS = [
  'definition blank :: "nat ⇒ nat" ("<>") where "blank = (λ_. 0)"',
  `syntax "_state" :: "updbinds ⇒ 'a" ("<_>")`,
  'translations "_state us" == "_Update <> us"',
  `syntax "_chain" :: "args ⇒ nat" ("⟨_⟩") "_with" :: "pttrn ⇒ 'a ⇒ 'b ⇒ 'b" ("WITH _ AS _. _" [0, 0, 10] 10)`,
  'translations "⟨x, xs⟩" => "x - ⟨xs⟩" "⟨x⟩" => "CONST Suc x" "WITH x AS a. t" => "CONST Let a (λx. t)"',
  'nonterminal steps',
  `syntax "" :: "nat ⇒ steps" ("_") "_steps" :: "steps ⇒ nat ⇒ steps" ("_ THEN _" [20, 21] 20) "_run" :: "steps ⇒ nat" ("RUN _ END")`,
  'translations "_run (_steps s x)" => "2 * _run s + x" "_run x" => "x"',
];

export function aboutTranslations(dice: Dice): Sample {
  const priority = dice.pick([60, 65, 70, 75]);
  const commands = [
    ...NOTATIONS,
    `syntax "_gap" :: "nat ⇒ nat ⇒ nat" (${dice.pick(['infixl', 'infixr'])} "⊖" ${priority + 1})`,
    'translations "a ⊖ b" => "a + a - b"',
    ...(dice.chance(0.3) ? ['translations "⟨x, y, zs⟩" => "y - ⟨x, zs⟩"'] : []),
  ];

  function term(variables: readonly string[], depth: number): string {
    const inner = (more: readonly string[] = []): string => term([...variables, ...more], depth - 1);
    const deep = depth > 0 ? 1 : 0;
    const x = dice.pick(['a', 'b']);
    const updates = (): string => dice.several(1, 3, () => `${dice.below(2)} := ${inner()}`).join(', ');
    return dice.choose(
      [1, (): string => dice.pick([`${dice.below(5)}`, ...variables])],
      [2 * deep, (): string => `${inner()} ${dice.pick(['⊖', '⊖', '-', '*'])} ${inner()}`],
      [deep, (): string => `⟨${dice.several(1, 3, () => inner()).join(', ')}⟩`],
      [deep, (): string => `(${dice.pick(['', 'id '])}<${updates()}> ${dice.below(2)})`],
      [deep, (): string => `(WITH ${x} AS (${inner()}) + (0 :: nat). ${inner([x])})`],
      [deep, (): string => `RUN ${dice.several(1, 3, () => inner()).join(' THEN ')} END`],
    );
  }

  const statement = (): string => `"(${term([], 3)}) ${dice.pick(['<', '≥'])} ((${term([], 2)}) :: nat)"`;
  return [alone(commands), Array.from({ length: LEMMAS }, statement)];
}
