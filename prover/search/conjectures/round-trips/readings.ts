/** Generalises a call of a reader on a written text to the left side of a law. */
import type { FunctionEntry } from '../../../trusted/kernel/index.ts';
import { apply, argsOf, headOf, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { isArrow } from '../../../trusted/logic/types.ts';
import { isRecursiveCall } from '../../blockers.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { ROUND_TRIPS } from '../../tuning.ts';
import { inlined } from '../../unfolding.ts';
import { dataPosition, type Site, tokensAhead } from './sites.ts';
import { listType, type ListType } from '../lists/list-type.ts';
import { isAppend } from './streams.ts';

/** The left side of a law. */
export interface Reading {
  readonly stream: ListType;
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
      isFixed(arg, term, i) || (listType(symbols, arg.type) && i !== data) ? arg : general(arg, term, i),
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
