/**
 * The case splits for a proof of a law of reading. It only has to run the reader over the text, and the other laws say
 * what happens where that is unknown. To guess the next token, or whether a reader succeeds, would lead through all the
 * cases of the grammar.
 */
import type { Term } from '../../../trusted/logic/terms.ts';
import { BOOL } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import type { Weigher } from '../../smt/decisions.ts';
import type { ENode } from '../../smt/egraph.ts';
import { ROUND_TRIPS, SMT } from '../../tuning.ts';
import { listType } from '../lists/list-type.ts';

/** The `whole` value is not taken apart, which is left to an induction. */
export function whileReading({ symbols, recursion }: Context, whole: Term | undefined): Weigher {
  const isList = ({ term }: ENode): boolean => listType(symbols, term.type) !== undefined;

  function waitsForText(start: ENode): boolean {
    const chain = new Set([start]);
    for (const node of chain) {
      const next = node.twin ?? node.expansion ?? node.replacement;
      if (!next && node.entry?.kind === 'function' && isList(node)) return true;
      if (next ?? node.blocker) chain.add((next ?? node.blocker) as ENode);
    }
    return false;
  }

  /** Whether a conditional is the body of a recursion on a number, such as that which writes its digits. */
  const isUnrolling = (node: ENode): boolean =>
    isList(node) &&
    [...node.members()].some(
      ({ entry, expansion, args }) =>
        expansion === node &&
        entry?.kind === 'function' &&
        entry.group.length > 0 &&
        args.some(({ term }) => symbols.sort(term.type)) &&
        !recursion.shape(entry).matched.includes(true),
    );

  return (subject, waiting, weight) => {
    const { term, depth } = subject;
    // A lemma on first tokens has already said what the cases are.
    const isTold = waiting?.entry?.kind === 'case' && waiting.truth === true;
    if (term.type === BOOL) return waiting && isUnrolling(waiting) ? SMT.splits.recursion : weight;
    if (isTold && isList(subject)) return weight;
    if (term.kind !== 'variable') return waitsForText(subject) ? Infinity : weight;
    if (term === whole) return Infinity;
    const entry = waiting?.entry;
    const isBrief =
      entry?.kind !== 'function' || entry.group.length === 0 || recursion.shape(entry).structural;
    if (isList(subject) && !isBrief) return Infinity;
    return isList(subject) && depth === 0 ? Math.min(weight, ROUND_TRIPS.listSplit) : weight;
  };
}
