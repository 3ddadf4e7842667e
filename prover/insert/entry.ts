/** What Insert states for an entry of the library. */
import { fixedIn } from '../decide/identity.ts';
import type { Program } from '../languages/program.ts';
import { readCertificate } from '../library/certificate.ts';
import type { PortableLemma } from '../library/portable.ts';

/** The lemma that a certificate proves, as it is to be stated in `target`. Undefined if the text is damaged. */
export function lemmaOfCertificate(text: string, target: Program): PortableLemma | undefined {
  const { subject, legend, claim, axioms = [] } = readCertificate(text) ?? {};
  const proved = claim?.proofs.at(-1);
  if (!subject || !legend || !claim || !proved) return undefined;
  // A proof at `Integer` stands for all lawful instances of a Haskell class, which the statement's functions ask for.
  // A certificate does not say which class of Isabelle's the claim was for, and for a wider one it may be false.
  const isGeneral = claim.reading.endsWith('instance') && !target.isSpecification;
  return {
    statement: isGeneral ? subject[0] : proved.statement,
    names: fixedIn(proved.proof),
    legend,
    // In Haskell these are the laws of classes, which come with the constraints.
    axioms: target.isSpecification ? axioms.map(({ formula }) => formula) : [],
  };
}
