/** Patterns for the shared compiler: constructors, numbers and characters, `Suc n`, `n + k` and `k * n`. */
import { comparison, equals, operation } from '../../../trusted/logic/formulas.ts';
import { apply, literal, type Term } from '../../../trusted/logic/terms.ts';
import { INTEGER, isArrow, type Type } from '../../../trusted/logic/types.ts';
import type { Matcher, Pattern } from '../../patterns/matcher.ts';
import { unabbreviated } from '../abbreviations.ts';
import type { Span } from '../syntax/source.ts';
import { within } from '../typing.ts';
import { headAndArgs, type Local, type Typed } from '../entities.ts';
import { NAT } from './types.ts';

/** What patterns need of the translator of terms, which in turn calls `patternsOf` for each `case`. */
interface Translator {
  readonly matcher: Matcher;
  readonly values: Map<Local, Term>;
  typeOf(term: Typed): Type;
  term(term: Typed): Term;
  unsupported(what: string, span: Span): never;
}

/** Up to here a number is so many `Suc`s, which lets the compiler see that `0`, `1` and `n + 2` leave nothing out. */
const MOST_SUCCESSORS = 4n;

const number = (value: bigint): Term => literal(value, NAT);

/** The patterns of one row. A variable that occurs again is compared with its first occurrence. */
export function patternsOf(translator: Translator, row: readonly Typed[]): readonly Pattern[] {
  const { matcher, values } = translator;
  const seen = new Set<Local>();

  const equalTo = (value: () => Term): Pattern => ({
    kind: 'custom',
    test: (subject, succeed, fail) =>
      value().kind === 'literal'
        ? matcher.literal(subject, value(), succeed, fail)
        : matcher.branch(equals(subject, value()), succeed, fail),
  });

  function above(count: bigint, inner: Pattern): Pattern {
    if (count === 0n) return inner;
    const step = count > MOST_SUCCESSORS ? count : 1n;
    const rest = above(count - step, inner);
    return {
      kind: 'custom',
      test(subject, succeed, fail): Term {
        const go = (): Term => matcher.match(lessBy(subject, step), rest, succeed, fail);
        if (step === 1n) return matcher.literal(subject, number(0n), fail, go);
        return matcher.branch(apply(comparison('atMost', NAT), [number(step), subject]), go, fail);
      },
    };
  }

  function multiple(factor: bigint, inner: Pattern): Pattern {
    const by = (name: 'divide' | 'modulo', subject: Term): Term =>
      apply(operation(name, NAT), [subject, number(factor)]);
    return {
      kind: 'custom',
      test: (subject, succeed, fail) =>
        matcher.literal(
          by('modulo', subject),
          number(0n),
          () => matcher.match(by('divide', subject), inner, succeed, fail),
          fail,
        ),
    };
  }

  function compile(written: Typed): Pattern {
    const pattern = unabbreviated(written);
    const [head, args] = headAndArgs(pattern);
    const type = translator.typeOf(pattern);
    if (pattern.kind === 'variable') {
      const { local } = pattern;
      if (local.name === '_') return { kind: 'wildcard' };
      if (seen.has(local)) return equalTo(() => values.get(local) as Term);
      seen.add(local);
      const bind = (value: Term): void => void values.set(local, value);
      return { kind: 'named', name: local.name, inner: { kind: 'wildcard' }, copies: type === NAT, bind };
    }
    if (pattern.kind === 'number' && type === NAT && pattern.value <= MOST_SUCCESSORS)
      return above(
        pattern.value,
        equalTo(() => number(0n)),
      );
    if (isText(pattern) || (pattern.kind === 'number' && (type === NAT || type === INTEGER)))
      return equalTo(() => translator.term(pattern));
    if (head.kind === 'constant' && head.entity.meaning.kind === 'constructor' && !isArrow(type))
      return { kind: 'constructor', index: head.entity.meaning.index, fields: args.map(compile) };
    const name = head.kind === 'constant' && type === NAT ? head.entity.name : undefined;
    if (name === 'Main.Suc') return above(1n, compile(args[0]));
    const amount = args.findLast((arg) => arg.kind === 'number');
    const other = args.find((arg) => arg !== amount);
    if (amount && other && name === 'Main.plus') return above(amount.value, compile(other));
    if (amount && other && name === 'Main.times' && amount.value > 0n)
      return multiple(amount.value, compile(other));
    return translator.unsupported(
      'this pattern is not made of constructors, numbers, “n + k” and “k * n”',
      pattern.span,
    );
  }

  return row.map(compile);
}

/** A character, or a string that is written out. It is compared as a whole. */
function isText(pattern: Typed): boolean {
  const parts = within(pattern);
  return parts.some(({ kind }) => kind === 'character') && !parts.some(({ kind }) => kind === 'variable');
}

/** `n - 1 - 1` is written `n - 2`. */
function lessBy(term: Term, amount: bigint): Term {
  const minus = operation('subtract', NAT);
  const [inner, earlier] = term.kind === 'application' && term.head === minus ? term.args : [];
  return earlier?.kind === 'literal'
    ? apply(minus, [inner, number(earlier.value + amount)])
    : apply(minus, [term, number(amount)]);
}
