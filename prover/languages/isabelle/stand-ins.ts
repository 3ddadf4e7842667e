/**
 * Theories of `HOL-Library` that set up the code generator, printing or a convenience of input. Their files have ML code
 * or translations that would cost every later lemma. Each is replaced by a text that has all that it adds to the meaning
 * of terms, and so needs no installation either.
 */
import { Unsupported } from '../../trusted/statement.ts';
import type { Scope } from './scope.ts';

interface StandIn {
  readonly imports: string;
  readonly body?: string;
  /** The constants that the theory declares in some release, and that the body leaves out. */
  readonly lacks?: string;
}

const STAND_INS: ReadonlyMap<string, StandIn> = new Map(
  Object.entries({
    // Code equations are theorems. The ML code only rewrites them before code is generated.
    Code_Abstract_Nat: { imports: 'Main' },
    Code_Binary_Nat: { imports: '"HOL-Library.Code_Abstract_Nat"', lacks: 'dup sub' },
    Code_Target_Nat: {
      imports: '"HOL-Library.Code_Abstract_Nat"',
      lacks: 'Nat natural int_of_nat char_of_nat nat_of_char',
    },
    Code_Target_Int: { imports: 'Main', lacks: 'positive negative char_of_int int_of_char' },
    Code_Target_Numeral: { imports: '"HOL-Library.Code_Target_Int" "HOL-Library.Code_Target_Nat"' },
    // Its other notations and its translations are for output, and its ML code defines antiquotations for documents.
    LaTeXsugar: {
      imports: 'Main',
      body: 'notation Set.empty ("∅") notation Cons ("_ ⋅/ _" [66, 65] 65)',
      lacks: 'mbox mbox0 DUMMY',
    },
    // Only one of its translations applies to input. It reads `(a, b, c)` as `(a, (b, c))`, which is the same term.
    OptionalSugar: { imports: 'Complex_Main "HOL-Library.LaTeXsugar"' },
    // `withoutAliases` does the work of its ML code. Outside the bundle, `=:` could only be a syntax error.
    Pattern_Aliases: {
      imports: 'Main',
      body: `consts as :: "'a ⇒ 'a ⇒ 'a" (infixr "=:" 1) hide_const as bundle pattern_aliases begin end`,
    },
  }).map(([name, standIn]) => [`HOL-Library.${name}`, standIn]),
);

/** `theory` is a name such as `HOL-Library.LaTeXsugar`. */
export function standInFor(theory: string): string | undefined {
  const { imports, body = '' } = STAND_INS.get(theory) ?? {};
  return imports && `theory ${theory.split('.')[1]} imports ${imports} begin\n${body}\nend`;
}

/** Keeps the constants that a stand-in leaves out from being taken for variables. */
export function obscureLacking(theory: string, scope: Scope): void {
  for (const name of STAND_INS.get(theory)?.lacks?.split(' ') ?? []) {
    const why = new Unsupported(`${name}, which ${theory} declares, is not supported`);
    for (const each of [name, `${theory.split('.')[1]}.${name}`]) scope.obscure('constants', each, why);
  }
}
