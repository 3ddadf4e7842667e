/** Reads SMT-LIB text, for tests. */
import { signatureOf } from '../../trusted/logic/declarations.ts';
import { apply, constant } from '../../trusted/logic/terms.ts';
import type { Statement } from '../../trusted/statement.ts';
import type { Program } from '../../program.ts';
import { readSmtlib } from '../../front-ends/smtlib.ts';

export const BASICS = `
(declare-datatype Nat ((Z) (S (pred Nat))))
(declare-datatype List (par (a) ((nil) (cons (hd a) (tl (List a))))))
`;

export function read(source: string): Program {
  return readSmtlib('test.smt2', { read: () => source, includeDirs: [] });
}

/** The source follows `BASICS`. */
export function translated(source: string): { program: Program; statement: Statement } {
  const program = read(BASICS + source);
  if (program.diagnostics.length > 0) throw new Error(program.diagnostics[0].message);
  return { program, statement: program.properties[0].translate() };
}

export function goalText(source: string): string {
  const { program, statement } = translated(source);
  return program.notation.term(statement.formula).text;
}

/** `call = body`, or undefined if the function has no definition. */
export function definitionText(source: string, symbol: string): string | undefined {
  const { program } = translated(`${source} (prove true)`);
  const item = program.inventory().items.find(({ label }) => label === symbol);
  const declaration = program.constant(item?.translate().name ?? symbol);
  if (declaration.kind !== 'function') return undefined;
  const { name, typeParams, type } = signatureOf(declaration);
  const call = apply(constant(name, typeParams, type), declaration.params);
  return `${program.notation.term(call).text} = ${program.notation.term(declaration.body).text}`;
}
