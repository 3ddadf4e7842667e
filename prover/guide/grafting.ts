/** Puts derivations in the place of the open leaves of another. */
import type { Derivation, Instance, Step } from '../trusted/kernel/index.ts';

/** `grafts` gives the derivation for a leaf, whose own leaves are replaced in turn. Shared parts stay shared. */
export function grafted(root: Derivation, grafts: ReadonlyMap<Derivation, Derivation>): Derivation {
  const done = new Map<Derivation, Derivation>();

  function derivation(proof: Derivation): Derivation {
    const result = done.get(proof) ?? rebuilt(proof);
    done.set(proof, result);
    return result;
  }

  function rebuilt(proof: Derivation): Derivation {
    if (proof.rule === 'stuck') {
      const graft = grafts.get(proof);
      return graft ? derivation(graft) : proof;
    }
    return {
      ...within(proof),
      ...('branches' in proof && {
        branches: proof.branches.map((branch) => ({ ...branch, proof: derivation(branch.proof) })),
      }),
      ...('next' in proof && { next: derivation(proof.next) }),
    };
  }

  function within<T extends Derivation | Step>(part: T): T {
    return {
      ...part,
      ...('instance' in part && { instance: instance(part.instance) }),
      ...('steps' in part && { steps: part.steps.map(within) }),
    };
  }

  function instance(whole: Instance): Instance {
    const { fact, proofs, steps } = whole;
    return {
      ...whole,
      ...(fact.kind === 'claim' && { fact: { ...fact, proof: derivation(fact.proof) } }),
      ...(proofs && { proofs: proofs.map(derivation) }),
      ...(steps && { steps: steps.map(within) }),
    };
  }

  return derivation(root);
}
