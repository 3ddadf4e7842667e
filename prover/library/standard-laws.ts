/** The laws of `Laws.hs`, as derivations that `build/laws.ts` has stored. Like any others, they are checked at each use. */
import type { Proofs } from '../search/proven.ts';
import { decode, encode } from './encoding.ts';
import { constantsOf, type Scope } from './relevance.ts';
import stored from './standard-laws.txt?raw';

let laws: Proofs | undefined;

/** The first line names what the laws mention, so that they need not be read for a goal that reaches none of it. */
export function writeLaws(proofs: Proofs): string {
  const names = new Set(proofs.flatMap(({ statement }) => constantsOf(statement)));
  return `${JSON.stringify([...names].sort())}\n${encode(proofs, true)}\n`;
}

/** Those that mention nothing outside the scope, each after the lemmas that it cites. */
export function standardLaws(scope: Scope): Proofs {
  const end = stored.indexOf('\n');
  if (!scope.overlaps(JSON.parse(stored.slice(0, end)) as readonly string[])) return [];
  laws ??= decode(stored.slice(end + 1)) as Proofs;
  const covered = laws.filter(({ statement }) => scope.covers(statement));
  return covered.some(({ statement }) => scope.concerns(statement)) ? covered : [];
}
