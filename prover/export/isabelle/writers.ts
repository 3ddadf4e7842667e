/** Joins a writer of proofs to the facts that it cites. */
import type { Theorem, TheoryFact } from '../../trusted/kernel/index.ts';
import { substituteTypes, typeVariablesOf } from '../../trusted/logic/substitution.ts';
import { typeSubstitution } from '../../trusted/logic/types.ts';
import { sourceOf } from './facts.ts';
import { ProofWriter } from './proofs.ts';
import type { Scene, Source, Writer } from './scene.ts';

export function writerFor(scene: Scene, cited: ReadonlyMap<Theorem, Source>): Writer {
  return new ProofWriter(scene, scene.theory.rules([...cited.keys()]), (fact) => resolve(scene, cited, fact));
}

function resolve(scene: Scene, cited: ReadonlyMap<Theorem, Source>, fact: TheoryFact): Source {
  if (fact.kind !== 'lemma') return sourceOf(scene, fact);
  const [, source] = [...cited].find(([{ statement }]) => statement === fact.statement) as readonly [
    Theorem,
    Source,
  ];
  const types = typeSubstitution(typeVariablesOf(fact.statement), fact.types);
  return { ...source, needs: source.needs.map((formula) => substituteTypes(formula, types)) };
}
