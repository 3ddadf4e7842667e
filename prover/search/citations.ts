/** What a derivation cites. */
import type { Derivation, Fact, Instance, Step } from '../kernel/index.ts';

type Part = Derivation | Instance | Step;

/** Every fact in the parts, in the order of use. Shared parts are visited once. */
export function citations(...parts: readonly Part[]): readonly Fact[] {
  const facts: Fact[] = [];
  const seen = new Set<Part>();
  const pending = parts.toReversed();
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (seen.has(part)) continue;
    seen.add(part);
    if ('fact' in part) facts.push(part.fact);
    for (const inner of innerParts(part).toReversed()) pending.push(inner);
  }
  return facts;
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
