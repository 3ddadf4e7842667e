/** A reader may look for the end of a text of several parts, as `lines` does in `key ++ "=" ++ value ++ '\\n' : rest`. */
import { apply, argsOf, lambda, type Term, variable } from '../../../trusted/logic/terms.ts';
import { negation } from '../../conjecture.ts';
import type { Context } from '../../context.ts';
import type { ENode } from '../../smt/egraph.ts';
import { ROUND_TRIPS } from '../../tuning.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { tested } from '../plausibility.ts';
import { type Site, tokensAhead } from './sites.ts';
import { listType } from '../lists/list-type.ts';
import { isAppend, Reach } from './streams.ts';

/** Its law is about any text in which no token passes for the separator. */
export function fieldSites(context: Context, words: Vocabulary, reader: ENode): readonly Site[] {
  const { symbols } = context;
  const isJoined = ({ symbol }: ENode): boolean => isAppend(symbols, symbol);
  return reader.args.flatMap((input, position) => {
    const stream = listType(symbols, input.term.type);
    const isDelimited = (node: ENode): boolean =>
      isJoined(node) && isJoined(node.args[0]) && tokensAhead(node.args[1])[0]?.kind === 'literal';
    const rest = stream && [...input.members()].filter(isDelimited).sort((a, b) => a.id - b.id)[0]?.args[1];
    if (!stream || !rest) return [];
    const [writer, t] = [variable('text', stream.type), variable('t', stream.element)];
    const isSeparating = (test: Term): boolean =>
      test.variables.length === 0 && tested(context, [], apply(test, [tokensAhead(rest)[0]])) === 'holds';
    const tests = new Reach(symbols, apply(reader.symbol, argsOf(reader.term).with(position, writer)))
      .tests(stream.element)
      .filter(isSeparating);
    const facts = tests
      .slice(0, ROUND_TRIPS.facts)
      .map((test) => words.all(lambda([t], negation(apply(test, [t]))), writer));
    return facts.length > 0 ? { reader, position, stream, writer, rest, facts } : [];
  });
}
