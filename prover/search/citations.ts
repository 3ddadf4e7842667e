/** What a derivation cites. */
import type { Bound, Derivation, Fact, Instance, Refutation, Source, Step } from '../kernel/index.ts';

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
    if ('refutation' in part) {
      const sources = [...sourcesOf(part.refutation)].filter(({ as }) => as === 'hypothesis');
      facts.push(...sources.map(({ term }): Fact => ({ kind: 'hypothesis', formula: term })));
    }
    for (const inner of innerParts(part).toReversed()) pending.push(inner);
  }
  return facts;
}

/** What a certificate of arithmetic draws on. */
export function sourcesOf(refutation: Refutation): ReadonlySet<Source> {
  const parts = new Set<Refutation | Bound>([refutation]);
  const sources = new Set<Source>();
  for (const part of parts) {
    if ('source' in part) sources.add(part.source);
    if ('branches' in part) for (const branch of part.branches) parts.add(branch);
    if ('bound' in part) parts.add(part.bound);
    if ('left' in part) parts.add(part.left).add(part.right);
  }
  return sources;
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
