/** Turns an entry of the library into the lemma that Insert writes into a file. */
import { fixedIn } from '../decide/identity.ts';
import type { Program } from '../program.ts';
import { readCertificate } from '../library/certificate.ts';
import type { PortableLemma } from '../library/portable.ts';

/**
 * The lemma that a certificate proves, as it is to be stated in `target`. Undefined if the text is damaged. A claim about
 * a class that was proved at one instance is taken at that instance, as only that has been checked.
 */
export function lemmaOfCertificate(text: string, target: Program): PortableLemma | undefined {
  const { legend, claim, axioms = [] } = readCertificate(text) ?? {};
  const proved = claim?.proofs.at(-1);
  if (!legend || !claim || !proved) return undefined;
  return {
    statement: proved.statement,
    names: fixedIn(proved.proof),
    legend,
    // In Haskell these are the laws of classes, which come with the constraints.
    axioms: target.isSpecification ? axioms.map(({ formula }) => formula) : [],
  };
}
