/** A lemma of the library as a declaration for a file, in that file's language and names. */
import { inventedIn } from '../define/termination/sizes.ts';
import { ifSupported, type Program } from '../languages/program.ts';
import { readCertificate } from '../library/certificate.ts';
import { type Item, type Legend, Meanings } from '../library/meanings.ts';
import { correspondence, renamed } from '../library/renaming.ts';
import { constantOf, signatureOf } from '../logic/declarations.ts';
import { subterms } from '../logic/terms.ts';
import type { Restated } from '../report.ts';
import { openUp } from '../search/conjecture.ts';
import { closure } from './readings.ts';

/** What the file defines or states, and whatever its standard library has under a name in `stored`. */
function legendOf(program: Program, stored: Legend): Legend {
  const meanings = new Meanings(program);
  const named = ({ name }: Item): unknown => {
    try {
      const declaration = program.constant(name);
      return constantOf(declaration.kind === 'function' ? signatureOf(declaration) : declaration);
    } catch {
      return null;
    }
  };
  const parts = [
    ...program.inventory().items.map((item) => () => item.translate()),
    ...program.properties.map((property) => () => closure(property.translate())),
    ...stored.flatMap((item) => (item.kind === 'function' ? [(): unknown => named(item)] : [])),
  ];
  const supported = parts.flatMap((part) => ifSupported(() => (meanings.legend(part()), [part()])) ?? []);
  return meanings.legend(...supported);
}

export function restate(program: Program, text: string, name: string | undefined): Restated {
  const { subject, legend } = readCertificate(text) ?? {};
  if (!subject || !legend)
    return { reason: 'This lemma is damaged, or from an earlier format of the library.' };
  const [statement] = subject;
  if (inventedIn(statement).length > 0)
    return { reason: 'This lemma speaks of a function that the prover has defined for itself.' };
  const renaming = correspondence(legend, legendOf(program, legend));
  const mentioned = [...subterms(statement)].flatMap((part) => (part.kind === 'constant' ? part.name : []));
  const lacking = renaming.missing.find((item) =>
    [item.name, ...item.constructors].some((each) => mentioned.includes(each)),
  );
  if (lacking) return { reason: `This file has nothing that is defined as ${lacking.name} is.` };
  const [declared] = ifSupported(() => program.declare?.([openUp(renamed(statement, renaming))], name)) ?? [];
  return declared === undefined
    ? { reason: 'This lemma cannot be written in this file.' }
    : { text: declared };
}
