/** Parses terms, by the priorities of the notation in scope. Where two notations begin alike, each is tried. */
import { Unsupported } from '../../../trusted/statement.ts';
import { asFunction, type Monotype, spine, unknown } from '../../inference/types.ts';
import { FOREIGN_DELIMITERS } from '../library/foreign.ts';
import type { Scope } from '../scope.ts';
import type { Notation } from '../entities.ts';
import { Categories, delimitersOfProductions, type SyntaxConstant } from './categories.ts';
import { Forms, type Parsed } from './forms.ts';
import type { Stop } from './grammar.ts';
import { FOREIGN } from './delimiters.ts';
import { arityOf, HIGHEST, type Mixfix, type Piece } from './mixfix.ts';
import { readRecord, readUpdates, RECORD_UPDATE } from './records.ts';
import { rewritten } from './rewriting.ts';
import { SourceError, placeOf, type Span } from './source.ts';
import { applied, type Choice, type Syntax } from './tree.ts';
import { readType, RECORD_BRACKETS } from './types.ts';
import { type Lexicon, NO_MATCH, type Word, Words } from './words.ts';

const APPLICATION = HIGHEST - 1;
const CONSTRAINT = 3;

/** Says whether an operator can be the outermost of a term. */
type Admits = (operator: Notation) => boolean;

/**
 * Connectives of Pure. Their results are propositions, which cannot be operands in HOL, though here they have the type
 * `bool`.
 */
const OF_PURE = ['Main.imp', 'Main.equiv'];

interface Manner {
  /** The text is a side of a translation rule, which may name these. */
  readonly constants?: readonly SyntaxConstant[];
  /** In `f <a>`, a sign that may begin an argument is taken for that, and not for an operator. */
  readonly prefersArguments?: true;
}

export const NEVER: Stop = () => false;

/**
 * Parses a term. Until 2018 `(+)` was written `op +`, and since then `op` is an ordinary name. A term may follow either
 * convention, but not both.
 */
export function parseTerm(span: Span, scope: Scope, isOld: boolean): Syntax {
  return rewritten(parseWritten(span, scope, isOld), scope);
}

/** Parses a side of a translation rule, where `CONST` marks a constant and the constants of the syntax go by their names. */
export function parsePattern(span: Span, scope: Scope, constants: readonly SyntaxConstant[]): Syntax {
  const lexicon = lexiconOf(scope, ['XCONST', ...constants.map(({ label }) => label)]);
  return parseWords(new Words(span, lexicon), scope, constants);
}

function lexiconOf(scope: Scope, further: readonly string[] = []): Lexicon {
  const { lexicon } = scope;
  const more = [...further, ...delimitersOfProductions(scope)];
  if (more.length === 0) return lexicon;
  return { ...lexicon, delimiters: [...lexicon.delimiters, ...more].sort((a, b) => b.length - a.length) };
}

function parseWritten(span: Span, scope: Scope, isOld: boolean): Syntax {
  const lexicon = lexiconOf(scope);
  const words = new Words(span, lexicon);
  const op = isOld ? undefined : words.all.find(({ text }) => text === 'op');
  if (!op) return parseWords(words, scope);
  const delimiters = lexicon.delimiters.filter((each) => each !== 'op');
  const today = new Words(span, { ...lexicon, delimiters });
  const earlier = words.attempt(() => readAll(words, scope));
  if (!earlier) return parseWords(today, scope);
  if (!today.attempt(() => readAll(today, scope))) return earlier;
  throw new Unsupported('“op” may be a name here, or may mark the operator after it', placeOf(op));
}

function readAll(words: Words, scope: Scope, manner: Manner = {}): Syntax {
  const term = new Parser(words, scope, manner).term(0);
  return words.next.kind === 'end' ? term : words.fail(undefined);
}

function parseWords(words: Words, scope: Scope, constants?: readonly SyntaxConstant[]): Syntax {
  try {
    return words.whole(
      () =>
        words.attempt(() => readAll(words, scope, { constants })) ??
        readAll(words, scope, { constants, prefersArguments: true }),
    );
  } catch (error) {
    const isUndeclared = (word: Word): boolean =>
      scope.notationsFrom(word).length + scope.notationsAfter(word).length === 0;
    const foreign =
      words.all.find(
        (word) => word.kind === 'delimiter' && FOREIGN.includes(word.text) && isUndeclared(word),
      ) ??
      // These are names here, as older theories may define them.
      words.all.find(
        ({ kind, text }) => kind === 'name' && FOREIGN_DELIMITERS.includes(text) && !scope.constant(text),
      );
    if (!foreign || !(error instanceof SourceError)) throw error;
    throw new Unsupported(`the notation “${foreign.text}” is not supported`, placeOf(foreign));
  }
}

export class Parser {
  readonly words: Words;
  readonly scope: Scope;
  readonly #forms: Forms;
  readonly #categories: Categories;
  readonly #manner: Manner;
  /** A memo of the atom that begins at each position, so that backtracking does not take exponential time. */
  readonly #atoms = new Map<number, { readonly parsed: Parsed; readonly end: number } | null>();

  constructor(words: Words, scope: Scope, manner: Manner = {}) {
    this.words = words;
    this.scope = scope;
    this.#forms = new Forms(this);
    this.#categories = new Categories(this);
    this.#manner = manner;
  }

  /** A term of at least the given priority. One that begins with a word of its own, such as `if`, may have less, and is marked. */
  term(least: number, stop: Stop = NEVER): Syntax {
    return this.operand(least, stop).term;
  }

  /** The same, with the priority that it has. */
  operand(least: number, stop: Stop, admits: Admits = (): boolean => true): Parsed {
    const start = this.words.at;
    let left = this.#first(stop);
    if (left.priority < least && least === HIGHEST) this.words.fail('parentheses around this');
    if (left.priority < least && !left.settled)
      left = { ...left, term: { ...left.term, lacksParentheses: true } };
    for (
      let longer: Parsed | undefined = left;
      longer;
      longer = stop() ? undefined : this.#extend(left, start, least, stop, admits)
    )
      left = longer;
    return left;
  }

  /** A term that one of the delimiters ends. */
  until(...delimiters: readonly string[]): Syntax {
    return this.term(0, () => this.words.sees(...delimiters));
  }

  #first(stop: Stop): Parsed {
    const { words } = this;
    const start = words.at;
    const known = this.#atoms.get(start);
    if (known === null) throw NO_MATCH;
    if (known) {
      words.at = known.end;
      return known.parsed;
    }
    const notations = this.scope.notationsFrom(words.next);
    const parsed = words.longest([
      (): Parsed => this.#marked() ?? this.#forms.read(stop),
      ...notations.map((notation) => (): Parsed => this.#notation(notation, [], start, stop)),
    ]);
    // Whether `⋃` is a binder or a constant depends on what is around it.
    if (!parsed || (parsed.priority === HIGHEST && !notations.some(({ mixfix }) => mixfix.binds)))
      this.#atoms.set(start, parsed ? { parsed, end: words.at } : null);
    if (!parsed) throw NO_MATCH;
    return parsed;
  }

  /** A record, or a constant as a translation rule names it. */
  #marked(): Parsed | undefined {
    const { words, scope } = this;
    const { constants } = this.#manner;
    if (words.sees(...RECORD_BRACKETS.keys())) return { term: readRecord(this), priority: HIGHEST };
    if (!constants) return undefined;
    const own = constants.find(({ label }) => words.sees(label));
    if (!own && !words.accept('CONST', 'XCONST')) return undefined;
    const entity = own?.entity ?? scope.constant(words.next.text) ?? words.fail('a constant');
    return { term: { kind: 'constant', entity, rivals: [], span: words.take() }, priority: HIGHEST };
  }

  #extend(left: Parsed, start: number, least: number, stop: Stop, admits: Admits): Parsed | undefined {
    const { words } = this;
    const mayApply = least <= APPLICATION && left.priority >= APPLICATION && words.next.kind !== 'end';
    const application = (): Parsed | undefined => {
      const arg = words.attempt(() => this.term(HIGHEST, stop));
      return arg && { term: applied(left.term, [arg], words.since(start)), priority: APPLICATION };
    };
    const early = mayApply && this.#manner.prefersArguments && !words.sees('(', '[', '{') && application();
    if (early) return early;
    const mayUpdate =
      least <= RECORD_UPDATE && left.priority >= RECORD_UPDATE && words.sees(...RECORD_BRACKETS.keys());
    const updated = mayUpdate && words.attempt(() => readUpdates(this, left.term, start));
    if (updated) return { term: updated, priority: RECORD_UPDATE };
    const fits = ({ mixfix: { pieces, priority } }: Notation): boolean =>
      priority >= least && left.priority >= (pieces[0] as { operand: number }).operand;
    // Of rivals only the latest is tried, or the loosest would reach furthest and take all that follows.
    const operators = this.scope
      .notationsAfter(words.next)
      .filter(fits)
      .filter(admits)
      .filter((each, i, all) => !all.slice(i + 1).some((later) => this.scope.rivalsOf(each).includes(later)));
    const found =
      words.longest(
        operators.map((notation) => (): Parsed => this.#notation(notation, [left], start, stop)),
      ) ?? words.attempt(() => this.#forms.after(left, start, least));
    if (found) return found;
    if (least <= CONSTRAINT && words.accept('::', '∷')) {
      const type = readType(words);
      return {
        term: { kind: 'typed', term: left.term, type, span: words.since(start) },
        priority: CONSTRAINT,
      };
    }
    if (!mayApply) return undefined;
    const isOperator = this.scope.notationsAfter(words.next).length > 0 && !words.sees('(', '[', '{');
    return isOperator ? undefined : application();
  }

  /** `given` is the operand that has been read, if the notation begins with one. */
  #notation({ entity, mixfix }: Notation, given: readonly Parsed[], start: number, stop: Stop): Parsed {
    const { words } = this;
    const rivals = this.scope.rivalsOf({ entity, mixfix });
    const args = [...given];
    const settled = (chosen: Choice): Mixfix =>
      rivals.find((rival) => rival.entity === chosen(head))?.mixfix ?? mixfix;
    const head: Syntax & { readonly kind: 'constant' } = {
      kind: 'constant',
      entity,
      rivals: rivals.map((rival) => rival.entity),
      isGrouped: (chosen) => isGrouped(args, mixfix, settled(chosen), chosen),
      get isGreedy() {
        const isOpen = 'operand' in (mixfix.pieces.at(-1) as Piece);
        if (mixfix.pieces.some((piece, i) => 'operand' in piece && 'operand' in (mixfix.pieces[i + 1] ?? {})))
          return true;
        return isOpen && (args.at(-1)?.leftNeeds ?? Infinity) <= mixfix.priority;
      },
      span: words.next,
    };
    if (mixfix.binds)
      return { term: this.#forms.binding(head, mixfix.binds.body, stop), priority: mixfix.priority };
    const pieces = mixfix.pieces.slice(given.length);
    for (const [i, piece] of pieces.entries()) {
      const following: Piece | undefined = pieces[i + 1];
      const ends: Stop = !following
        ? stop
        : (): boolean => 'delimiter' in following && words.sees(following.delimiter);
      if ('delimiter' in piece) words.expect(piece.delimiter);
      else if (piece.category)
        args.push({ term: this.#categories.read(piece.category, piece.operand, ends), priority: HIGHEST });
      else if (following) args.push(this.operand('operand' in following ? HIGHEST : piece.operand, ends));
      else args.push(this.operand(piece.operand, ends, withinLastOperand({ entity, mixfix }, rivals)));
    }
    return {
      term: applied(
        head,
        args.map(({ term }) => term),
        words.since(start),
      ),
      priority: arityOf(mixfix) === 0 ? HIGHEST : mixfix.priority,
      leftNeeds: 'operand' in mixfix.pieces[0] ? mixfix.pieces[0].operand : undefined,
      settled: rivals.length > 0 && args.length > 0 ? settled : undefined,
    };
  }
}

/**
 * Which operators may stand in a notation's last operand. Where priorities leave open whether one applies to that
 * operand or to the whole, types often tell.
 */
function withinLastOperand(notation: Notation, rivals: readonly Notation[]): Admits {
  const { entity, mixfix } = notation;
  if (OF_PURE.includes(entity.name)) return () => true;
  return (operator) => {
    if (OF_PURE.includes(operator.entity.name)) return false;
    if ((operator.mixfix.pieces[0] as { operand: number }).operand > mixfix.priority) return true;
    const result = typeAfter(operator.entity.type, arityOf(operator.mixfix));
    return [notation, ...rivals].some((each) => {
      const [operand] = asFunction(typeAfter(each.entity.type, arityOf(mixfix) - 1)) ?? [];
      const heads = operand ? [spine(operand).head, spine(result).head] : [];
      return new Set(heads.flatMap((head) => (head.kind === 'constant' ? [head.name] : []))).size < 2;
    });
  };
}

/** What is left once it has so many arguments, as far as that is known. */
function typeAfter(type: Monotype, count: number): Monotype {
  return count === 0 ? type : typeAfter(asFunction(type)?.[1] ?? unknown(0), count - 1);
}

/** Whether each operand that had the priority for the notation as it was `read` has it for the one that is `meant`. */
function isGrouped(args: readonly Parsed[], read: Mixfix, meant: Mixfix, chosen: Choice): boolean {
  const [asked, needed] = [read, meant].map(({ pieces }) =>
    pieces.flatMap((piece) => ('operand' in piece ? [piece.operand] : [])),
  );
  return args.every(
    ({ priority, settled }, i) =>
      priority < asked[i] || (settled?.(chosen).priority ?? priority) >= needed[i],
  );
}
