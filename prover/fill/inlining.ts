/** Puts the proofs of slight lemmas in the place of their uses. The prover derives such forms of a lemma to rewrite with. */
import { allSplits, allUses, type Lemma, mapped, merged, type Sketch } from './sketch.ts';
import { instantiated } from './terms.ts';

/** Its proof has no induction, and it either splits on nothing or only puts another lemma in a new form. */
function isSlight(lemma: Lemma): boolean {
  const argument = lemma.argument();
  if (!argument || argument.opening) return false;
  const uses = allUses(argument.sketch);
  if (uses.some((use) => use.kind === 'inversion' || (use.kind === 'lemma' && use.lemma.induction)))
    return false;
  return (
    argument.sketch.splits.length === 0 ||
    (uses.some(({ kind }) => kind === 'lemma') && allSplits(argument.sketch).length <= 3)
  );
}

/** `isCitable` says that a lemma is at hand as it is. */
export function inlined({ uses, splits }: Sketch, isCitable: (lemma: Lemma) => boolean): Sketch {
  const parts = uses.map((use): Sketch => {
    if (use.kind !== 'lemma' || isCitable(use.lemma) || !isSlight(use.lemma))
      return { uses: [use], splits: [] };
    const { sketch } = use.lemma.argument() as { readonly sketch: Sketch };
    return inlined(
      mapped(sketch, (term) => instantiated(term, use.values)),
      isCitable,
    );
  });
  const inner = splits.map((split) => ({
    ...split,
    branches: split.branches.map(({ fields, sketch }) => ({ fields, sketch: inlined(sketch, isCitable) })),
  }));
  return merged([...parts, { uses: [], splits: inner }]);
}
