/** What a derivation cites. */
import { sourcesOf } from '../arithmetic/sources.ts';
import type { Derivation, Fact, Instance, Step } from '../trusted/kernel/index.ts';

type Part = Derivation | Instance | Step;

/** The parts and all within them, in the order of use. Shared parts come once. */
function* walk(parts: readonly Part[]): Generator<Part> {
  const seen = new Set<Part>();
  const pending = parts.toReversed();
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (seen.has(part)) continue;
    seen.add(part);
    yield part;
    for (const inner of innerParts(part).toReversed()) pending.push(inner);
  }
}

/** Every fact in the parts, in the order of use. */
export function citations(...parts: readonly Part[]): readonly Fact[] {
  const facts: Fact[] = [];
  for (const part of walk(parts)) {
    if ('fact' in part) facts.push(part.fact);
    if ('refutation' in part) {
      const sources = [...sourcesOf(part.refutation)].filter(({ as }) => as === 'hypothesis');
      facts.push(...sources.map(({ term }): Fact => ({ kind: 'hypothesis', formula: term })));
    }
  }
  return facts;
}

/** The leaves at which an attempt is stuck, from left to right. */
export function openLeaves(proof: Derivation): readonly Derivation[] {
  return [...walk([proof])].filter((part) => 'rule' in part && part.rule === 'stuck');
}

function innerParts(part: Part): readonly Part[] {
  if ('fact' in part) {
    return [
      ...(part.fact.kind === 'claim' ? [part.fact.proof] : []),
      ...(part.proofs ?? []),
      ...(part.steps ?? []),
    ];
  }
  return [
    ...('instance' in part ? [part.instance] : []),
    ...('steps' in part ? part.steps : []),
    ...('branches' in part ? part.branches.map((branch) => branch.proof) : []),
    ...('next' in part ? [part.next] : []),
  ];
}
