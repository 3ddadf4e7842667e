/** Small notations for the tests of this folder. */
import { constantOf, signatureOf } from '../../trusted/logic/declarations.ts';
import { apply, subterms, type Term } from '../../trusted/logic/terms.ts';
import { Unsupported } from '../../trusted/statement.ts';
import type { Program } from '../../program.ts';
import { readHaskell } from '../../front-ends/haskell.ts';

export function read(source: string, others: Readonly<Record<string, string>> = {}): Program {
  const files: Readonly<Record<string, string | undefined>> = { 'M.hs': source, ...others };
  return readHaskell('M.hs', { read: (path) => files[path], includeDirs: ['lib'] });
}

/** Each as `LINE:COLUMN message`. */
export function errors(source: string, others?: Readonly<Record<string, string>>): string[] {
  const found = read(source, others).diagnostics.filter(({ severity }) => severity === 'error');
  return found.map(({ line, column, message }) => `${line}:${column} ${message}`);
}

/**
 * Each property's statement, followed by the functions that it is the first to reach and the labels of their
 * crashes; or why it is unsupported. The errors instead, if there are any.
 */
export function core(source: string, others?: Readonly<Record<string, string>>): string[] {
  const program = read(source, others);
  const show = (term: Term): string => program.notation.term(term).text;
  const seen = new Set<string>();
  const reached = (term: Term): string[] =>
    [...subterms(term)].flatMap((part) => {
      const declared =
        part.kind === 'constant' && part.name.includes('.') && !/^case |#($|@)/.test(part.name);
      if (!declared || seen.has(part.name)) return [];
      seen.add(part.name);
      const found = program.constant(part.name);
      if (found.kind !== 'function')
        return found.kind === 'unspecified' && found.crashes
          ? [`crash: ${program.origin(part.name).label}`]
          : [];
      const left = apply(constantOf(signatureOf(found)), found.params);
      return [`${show(left)} = ${show(found.body)}`, ...reached(found.body)];
    });
  if (program.properties.length === 0) return errors(source, others);
  return program.properties.flatMap((property) => {
    try {
      return [property.show(), ...reached(property.translate().formula)];
    } catch (error) {
      if (error instanceof Unsupported) return [`unsupported at line ${error.place?.line}: ${error.message}`];
      throw error;
    }
  });
}
