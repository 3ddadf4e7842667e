/** Finds the calls of an open branch in which one function reads what another has written, and generalises them. */
import { caseAnalysis, type FunctionEntry, type Symbols } from '../../../trusted/kernel/index.ts';
import { apply, argsOf, headOf, subterms, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { BOOL, isArrow } from '../../../trusted/logic/types.ts';
import { isRecursiveCall } from '../../blockers.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import type { ENode } from '../../smt/egraph.ts';
import { ROUND_TRIPS } from '../../tuning.ts';
import { inlined } from '../../unfolding.ts';
import { isAppend, type Stream, streamOf } from './streams.ts';

/** A call such as `parse (render t ++ Close : rest)`, as it stands in a branch. */
export interface Site {
  readonly reader: ENode;
  /** Which of its arguments is the input. */
  readonly position: number;
  readonly stream: Stream;
  readonly writer: Term;
  /** Where the writer takes what is to follow as an argument, as a `ShowS` does: which one. */
  readonly tail?: number;
  /** What follows, if anything. */
  readonly rest?: ENode;
}

/** The left side of a law. */
export interface Reading {
  readonly stream: Stream;
  readonly call: Term;
  readonly input: Term;
  /** The input, had nothing followed. */
  readonly written: Term;
  /** The value that is written, and the call that takes it apart. */
  readonly subject: Variable;
  readonly source: Term;
  /** What follows: `rest`, `Close : rest` or `[]`. */
  readonly ending: Term;
  readonly rest: Variable;
  /** The terms of the branch that variables stand for. */
  readonly origins: ReadonlyMap<Variable, Term>;
}

export function sitesOf({ symbols }: Context, reader: ENode): readonly Site[] {
  const isWriter = ({ entry, term, symbol }: ENode): boolean =>
    entry?.kind === 'function' &&
    !isAppend(symbols, symbol) &&
    (entry.group.length > 0 ||
      (inspects(symbols, entry, dataPosition(entry, argsOf(term))) &&
        headOf(inlined(symbols, term)) === symbol));
  return reader.args.flatMap((input, position) => {
    const stream = streamOf(symbols, input.term.type);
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
function dataPosition({ clauses }: FunctionEntry, args: readonly Term[]): number {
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

/** The generalisations of a site, the most general first. With no `append`, nothing can be put after a plain writer. */
export function readingsAt(context: Context, site: Site, append: Term | undefined): readonly Reading[] {
  const { symbols, recursion } = context;
  const { reader, position, stream, writer, tail } = site;
  const tokens = tokensAhead(site.rest);
  const namer = new Namer([reader.term, writer, ...tokens]);
  const rest = namer.fresh('rest', stream.type);
  const origins = new Map<Variable, Term>();
  const general = (arg: Term, call: Term, i: number): Variable => {
    if (arg.kind === 'variable') return arg;
    const { params } = (symbols.headEntry(call) as FunctionEntry).definition;
    const fresh = namer.fresh(params[i]?.name, arg.type);
    origins.set(fresh, arg);
    return fresh;
  };
  const isFixed = (arg: Term, call: Term, i: number): boolean =>
    isArrow(arg.type) ||
    (arg.variables.length === 0 && recursion.shape(symbols.headEntry(call) as FunctionEntry).constant[i]);

  /** With ever more of the calls that lead from the value to the text. */
  function writings(term: Term, room: number): readonly Pick<Reading, 'written' | 'subject' | 'source'>[] {
    const entry = symbols.headEntry(term);
    if (term.kind === 'variable') return [{ written: term, subject: term, source: term }];
    const data = entry?.kind === 'function' && room > 0 ? dataPosition(entry, argsOf(term)) : -1;
    if (data < 0 || isAppend(symbols, term)) return [];
    const args = argsOf(term).map((arg, i) =>
      isFixed(arg, term, i) || (streamOf(symbols, arg.type) && i !== data) ? arg : general(arg, term, i),
    );
    const around = (inner: Term): Term => apply(headOf(term), args.with(data, inner));
    const [subject, value] = [args[data] as Variable, inlined(symbols, argsOf(term)[data])];
    const deeper = value.kind === 'variable' ? [] : writings(value, room - 1);
    return [
      { written: around(subject), subject, source: around(subject) },
      ...deeper.map((each) => ({ ...each, written: around(each.written) })),
    ];
  }

  const given = argsOf(reader.term);
  const states = given.map((arg, i) =>
    i === position || isFixed(arg, reader.term, i) ? arg : general(arg, reader.term, i),
  );
  const isMode = ({ variables, type }: Term): boolean =>
    variables.length === 0 && !recursion.isRecursive(type);
  const starts = [states, states.map((each, i) => (isMode(given[i]) ? given[i] : each)), given];
  const isLast = !site.rest || site.rest.root.value?.term === stream.nil;
  const endings = [
    ...(tail === undefined && !append
      ? []
      : [
          rest,
          ...tokens.map((_, i) =>
            tokens.slice(0, i + 1).reduceRight((after, token) => apply(stream.cons, [token, after]), rest),
          ),
        ]),
    ...(isLast ? [stream.nil] : []),
  ];
  const followed = (term: Term, ending: Term): Term => {
    if (tail !== undefined) return apply(headOf(term), argsOf(term).with(tail, ending));
    return ending === stream.nil ? term : apply(append as Term, [term, ending]);
  };
  const all = writings(writer, ROUND_TRIPS.layers).flatMap(({ written, subject, source }) =>
    starts.flatMap((args) =>
      endings.flatMap((ending): readonly Reading[] => {
        const input = followed(written, ending);
        const call = apply(reader.symbol, args.with(position, input));
        const isBare = input.kind === 'variable' || (!isRecursiveCall(context, call) && written === subject);
        const own = source === written && tail !== undefined ? input : source;
        return isBare
          ? []
          : [
              {
                stream,
                call,
                input,
                written: followed(written, stream.nil),
                subject,
                source: own,
                ending,
                rest,
                origins,
              },
            ];
      }),
    ),
  );
  return [...new Map(all.map((each) => [each.call, each])).values()];
}

/** The first few tokens of a list, as far as the program has put them there. */
export function tokensAhead(list: ENode | undefined, most: number = ROUND_TRIPS.lookahead): readonly Term[] {
  const [token, rest] = list?.root.value?.args ?? [];
  return token && most > 0 && list?.root.oldest.term.kind !== 'variable'
    ? [token.term, ...tokensAhead(rest, most - 1)]
    : [];
}
