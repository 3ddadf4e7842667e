/** A lemma of the library as a declaration for a file, in that file's language and names. */
import { inventedIn } from '../define/termination/sizes.ts';
import { ifSupported, type Program } from '../languages/program.ts';
import { type Evidence, readCertificate } from '../library/certificate.ts';
import { type Item, type Legend, Meanings } from '../library/meanings.ts';
import { correspondence, renamed } from '../library/renaming.ts';
import { constantOf, signatureOf } from '../logic/declarations.ts';
import { Names, substitute, substitution } from '../logic/substitution.ts';
import { subterms, type Term } from '../logic/terms.ts';
import type { Restated } from '../report.ts';
import { type Conjecture, openUp } from '../search/conjecture.ts';
import { fixedIn } from './identity.ts';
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

/** With the variables named as they were in its proof. */
function lemmaOf(statement: Term, { proofs }: Evidence): Conjecture {
  const { variables, premises, conclusion } = openUp(statement);
  const [fixed, names] = [fixedIn(proofs[proofs.length - 1].proof), new Names()];
  const own = variables.map(({ name, type }, i) => names.fresh(fixed.at(i) ?? name, type));
  const rename = (term: Term): Term => substitute(term, substitution(variables, own));
  return { variables: own, premises: premises.map(rename), conclusion: rename(conclusion) };
}

export function restate(program: Program, text: string, name: string | undefined): Restated {
  const { subject, legend, claim } = readCertificate(text) ?? {};
  if (!subject || !legend || !claim)
    return { reason: 'This lemma is damaged, or from an earlier format of the library.' };
  const [statement] = subject;
  if (inventedIn(statement).length > 0)
    return { reason: 'This lemma speaks of a function that the prover has defined for itself.' };
  const renaming = correspondence(legend, legendOf(program, legend));
  const mentioned = [...subterms(statement)].flatMap((part) => (part.kind === 'constant' ? part.name : []));
  const lacking = renaming.missing.find((item) =>
    [item.name, ...item.constructors].some((each) => mentioned.includes(each)),
  );
  if (lacking)
    return {
      reason: `This file has nothing that is defined as ${lacking.name.replace(/^(\p{Lu}[\p{L}\d_']*\.)+(?=.)/u, '')} is.`,
    };
  const [declared] =
    ifSupported(() => program.declare?.([lemmaOf(renamed(statement, renaming), claim)], name)) ?? [];
  return declared === undefined
    ? { reason: 'This lemma cannot be written in this file.' }
    : { text: declared };
}
