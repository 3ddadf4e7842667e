/** Finds the calls of an open branch in which one function reads what another has written. */
import { caseAnalysis, type FunctionEntry, type Symbols } from '../../../trusted/kernel/index.ts';
import { argsOf, headOf, subterms, type Term } from '../../../trusted/logic/terms.ts';
import { BOOL, isArrow } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import type { ENode } from '../../smt/egraph.ts';
import { ROUND_TRIPS } from '../../tuning.ts';
import { inlined } from '../../unfolding.ts';
import { listType, type ListType } from '../lists/list-type.ts';
import { isAppend } from './streams.ts';

/** A call such as `parse (render t ++ Close : rest)`, as it stands in a branch. */
export interface Site {
  readonly reader: ENode;
  /** Which of its arguments is the input. */
  readonly position: number;
  readonly stream: ListType;
  readonly writer: Term;
  /** Where the writer takes what is to follow as an argument, as a `ShowS` does: which one. */
  readonly tail?: number;
  /** What follows, if anything. */
  readonly rest?: ENode;
  /** For a text of several parts that is taken as a whole, what may be assumed of it in place of the branch's facts. */
  readonly facts?: readonly Term[];
}

export function sitesOf({ symbols }: Context, reader: ENode): readonly Site[] {
  const isWriter = ({ entry, term, symbol }: ENode): boolean =>
    entry?.kind === 'function' &&
    !isAppend(symbols, symbol) &&
    (entry.group.length > 0 ||
      (inspects(symbols, entry, dataPosition(entry, argsOf(term))) &&
        headOf(inlined(symbols, term)) === symbol));
  return reader.args.flatMap((input, position) => {
    const stream = listType(symbols, input.term.type);
    if (!stream) return [];
    const at = { reader, position, stream };
    return oldestFirst(input).flatMap((member): readonly Site[] => {
      const { term, args } = member;
      if (isAppend(symbols, member.symbol))
        return oldestFirst(args[0])
          .filter((each) => isWriter(each) || each.term.kind === 'variable')
          .map((each) => ({ ...at, writer: each.term, rest: args[1] }));
      if (!isWriter(member)) return [];
      const data = dataPosition(symbols.headEntry(term) as FunctionEntry, argsOf(term));
      const tail = args.findIndex((arg, i) => arg.term.type === stream.type && i !== data);
      return [
        ...(tail < 0 ? [] : [{ ...at, writer: term, tail, rest: args[tail] }]),
        { ...at, writer: term },
      ];
    });
  });
}

/** Whether what a function does depends on an argument. One that only puts brackets around it needs no law. */
function inspects(symbols: Symbols, { definition }: FunctionEntry, position: number): boolean {
  return (
    position >= 0 &&
    [...subterms(definition.body)].some((part) =>
      caseAnalysis(symbols, part)?.subject.variables.includes(definition.params[position]),
    )
  );
}

/** The members of a class, but for such as `reverse (reverse text)`. */
function oldestFirst(node: ENode): readonly ENode[] {
  const members = [...node.members()];
  const isRoundabout = ({ term }: ENode): boolean =>
    argsOf(term).some((arg) =>
      members.some((other) => other.args.length > 0 && subterms(arg).has(other.term)),
    );
  return members.filter((each) => !each.twin && !isRoundabout(each)).sort((a, b) => a.id - b.id);
}

/** Which argument a writer takes apart: the last that it matches, or else the first that may be data. */
export function dataPosition({ clauses }: FunctionEntry, args: readonly Term[]): number {
  const hasFields = (i: number): boolean =>
    clauses.some(({ patterns }) => patterns[i]?.kind === 'application');
  const open = [...args.keys()].filter((i) => !isArrow(args[i].type) && args[i].variables.length > 0);
  const result = clauses[0].body.type;
  return (
    open.findLast(hasFields) ??
    open.findLast((i) => args[i].type !== result && args[i].type !== BOOL) ??
    open.at(-1) ??
    -1
  );
}

/** The first few tokens of a list, as far as the program has put them there. */
export function tokensAhead(list: ENode | undefined, most: number = ROUND_TRIPS.lookahead): readonly Term[] {
  const [token, rest] = list?.root.value?.args ?? [];
  const isMark = token && (token.term.kind === 'variable' || token.term.variables.length === 0);
  return isMark && most > 0 && list?.root.oldest.term.kind !== 'variable'
    ? [token.term, ...tokensAhead(rest, most - 1)]
    : [];
}
