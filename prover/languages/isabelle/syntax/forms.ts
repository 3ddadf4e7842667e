/** The forms of terms that no notation declares: names, brackets, binders, `if`, `let` and `case`. */
import { Unsupported } from '../../../trusted/statement.ts';
import { readBigOperator } from './big-operators.ts';
import { BINDER, type Grammar, type Parser, type Stop } from './grammar.ts';
import { HIGHEST, type Mixfix } from './mixfix.ts';
import { readMultiset, readMultisetRange } from './multisets.ts';
import { SourceError, placeOf, type Span } from './source.ts';
import { applied, type Branch, type Choice, type Syntax } from './tree.ts';
import { readType } from './types.ts';
import type { Words } from './words.ts';

const UPDATE = 900;

/** The relations that may bound the variable of `⋃` or `⋂`, and that of any other binder. */
const SET_BOUNDS = ['member', 'less', 'less_eq'];
const BOUNDS = [
  ...SET_BOUNDS,
  ...'greater greater_eq not_equal subset subset_eq supset supset_eq'.split(' '),
];

/** What each binder of `Main` is over a set. */
const BOUNDED: Readonly<Record<string, string | undefined>> = {
  All: 'Ball',
  all: 'Ball',
  Ex: 'Bex',
  Unions: 'UNION',
  Inters: 'INTER',
};

export interface Parsed {
  readonly term: Syntax;
  readonly priority: number;
  /** The priority that its notation needs of what stands on its left, if it begins with an operand. */
  readonly leftNeeds?: number;
  /** Its notation once types have decided among rivals, if it has any. */
  readonly settled?: (chosen: Choice) => Mixfix;
}

export class Forms {
  readonly #parser: Parser;
  readonly #words: Words;
  readonly #grammar: Grammar;

  constructor(parser: Parser) {
    this.#parser = parser;
    this.#words = parser.words;
    this.#grammar = {
      parser,
      patterns: (): readonly Syntax[] => this.#patterns(),
      main: (name, args, span): Syntax => this.#main(name, args, span),
    };
  }

  read(stop: Stop): Parsed {
    const words = this.#words;
    const start = words.at;
    const big = readBigOperator(this.#grammar, stop);
    if (big) return { term: { ...big, span: words.since(start) }, priority: BINDER };
    const atom = this.#atom();
    if (atom) return { term: { ...atom, span: words.since(start) }, priority: HIGHEST };
    const [term, priority] = this.#open(stop);
    return { term: { ...term, span: words.since(start) }, priority };
  }

  /** `f(x := y, …)`, `m(x ↦ y)` and `xs[i := y, …]`. */
  after(left: Parsed, start: number, least: number): Parsed {
    const words = this.#words;
    const isList = words.sees('[');
    if (left.priority < UPDATE || left.priority === HIGHEST - 1 || least > UPDATE || !words.accept('(', '['))
      words.fail(undefined);
    const term = this.#closed(
      isList ? ']' : ')',
      this.#updates(left.term, isList ? 'list_update' : 'fun_upd'),
    );
    return { term: { ...term, span: words.since(start) }, priority: UPDATE };
  }

  /** `∀x y. P`, or with a bound: `∀x ∈ A. P`, `∃x < n. P`. */
  binding(binder: Syntax & { readonly kind: 'constant' }, priority: number, stop: Stop): Syntax {
    const words = this.#words;
    const start = words.at;
    words.take();
    const patterns = this.#patterns();
    const { label } = binder.entity;
    const bounded = binder.entity.name.startsWith('Main.') ? BOUNDED[label] : undefined;
    const multiset =
      patterns.length === 1 && /^(?:All|Ex)$/.test(label) && bounded && readMultisetRange(this.#parser);
    if (multiset) {
      const body = this.#parser.term(priority, stop);
      const span = words.since(start);
      return this.#main(bounded, [multiset, { kind: 'lambda', pattern: patterns[0], body, span }], span);
    }
    const isOfSets = ['Main.Unions', 'Main.Inters'].includes(binder.entity.name);
    const bounds = isOfSets ? SET_BOUNDS : BOUNDS;
    const relation = this.#parser.scope.main
      .notationsAfter(words.next)
      .find(({ entity }) => patterns.length === 1 && bounds.includes(entity.label));
    const bound = relation && (words.take(), this.#parser.until('.'));
    const isAwaited = isOfSets && stop();
    words.expect('.');
    const body = this.#parser.term(priority, stop);
    // In `∀x ∈ ⋃A. P` the one dot is the quantifier's, and `⋃` binds nothing.
    if (isAwaited && !words.sees('.')) words.fail('“.”');
    const span = words.since(start);
    const lambda = (inner: Syntax, pattern: Syntax): Syntax => ({
      kind: 'lambda',
      pattern,
      body: inner,
      span,
    });
    // `∄x y. P` denies only once.
    const further = binder.entity.name === 'Main.not_exists' ? this.#main('Ex', [], span) : binder;
    if (!bound)
      return patterns.reduceRight(
        (inner, pattern, i) => applied(i === 0 ? binder : further, [lambda(inner, pattern)], span),
        body,
      );
    const guard = (each: Syntax): Syntax =>
      applied({ kind: 'constant', entity: relation.entity, span }, [each, bound], span);
    if (binder.entity.name === 'Main.Ex1' || binder.entity.name === 'Main.Least')
      return applied(
        binder,
        [lambda(this.#main('conj', [guard(patterns[0]), body], span), patterns[0])],
        span,
      );
    // The bound is in the variable's scope only where it is no set: `∀x < n. P` is `∀x. x < n ⟶ P`.
    const isQuantifier = ['All', 'all', 'Ex'].includes(binder.entity.label);
    const each: Syntax = isQuantifier ? patterns[0] : { kind: 'name', name: 'x#', span };
    const range =
      relation.entity.name === 'Main.member'
        ? bound
        : this.#main('Collect', [lambda(guard(each), each)], span);
    return bounded ? this.#main(bounded, [range, lambda(body, patterns[0])], span) : words.fail('a dot');
  }

  #main(name: string, args: readonly Syntax[], span: Span = this.#words.next): Syntax {
    return applied({ kind: 'constant', entity: this.#parser.scope.builtin(name), span }, args, span);
  }

  #list(items: readonly Syntax[], span: Span): Syntax {
    return items.reduceRight(
      (rest, item) => this.#main('Cons', [item, rest], span),
      this.#main('Nil', [], span),
    );
  }

  #tuple(items: readonly Syntax[], span: Span): Syntax {
    return items.reduceRight((rest, item) => this.#main('Pair', [item, rest], span));
  }

  #atom(): Syntax | undefined {
    const words = this.#words;
    const span = words.next;
    const characters = (text: string): Syntax[] =>
      [...text.slice(2, -2)].map((each) => {
        const code = each.codePointAt(0) as number;
        if (each === '\\') throw new Unsupported('a backslash in a string is not supported', placeOf(span));
        if (code > 127) throw new SourceError('a string may hold only ASCII characters', span);
        return { kind: 'character', code, span };
      });
    if (span.kind === 'name') return { kind: 'name', name: words.take().text, span };
    if (span.kind === 'number') return { kind: 'number', value: BigInt(words.take().text), span };
    if (span.kind === 'string') {
      const text = this.#list(characters(words.take().text), span);
      return {
        kind: 'typed',
        term: text,
        type: { kind: 'named', name: 'string', args: [], builtin: true, span },
        span,
      };
    }
    if (words.accept('CHR')) {
      if (words.next.kind === 'number' && Number(words.next.text) < 256)
        return { kind: 'character', code: Number(words.take().text), span };
      const written = words.next.kind === 'string' ? characters(words.take().text) : [];
      return written.length === 1 ? written[0] : words.fail('a character');
    }
    if (words.accept('op')) return this.#operator();
    if (words.accept('('))
      return this.#closed(')', words.attempt(() => this.#section()) ?? this.#parenthesised(span));
    if (words.accept('[')) return this.#closed(']', this.#bracketed(span));
    return words.accept('{') ? this.#closed('}', this.#braced(span)) : readMultiset(this.#grammar);
  }

  #closed<T>(delimiter: string, term: T): T {
    this.#words.expect(delimiter);
    return term;
  }

  #operator(): Syntax {
    const words = this.#words;
    const binary = this.#parser.scope
      .notationsAfter(words.next)
      .filter(({ mixfix }) => mixfix.pieces.length === 3);
    const [entity, ...rivals] = new Set(
      binary.flatMap((each) => (each.mixfix.hasSection ? [each.entity] : [])).reverse(),
    );
    if (entity) return { kind: 'constant', entity, rivals, span: words.take() };
    // Isabelle's `(≤)` outlives the notation `_ ≤ _`, and stays `Main`'s.
    if (binary.length > 0 && words.all[words.at + 1].text === ')')
      throw new Unsupported('only an infix operator is supported in parentheses', placeOf(words.next));
    return words.fail(undefined);
  }

  #section(): Syntax {
    const operator = this.#operator();
    return this.#words.sees(')') ? operator : this.#words.fail(undefined);
  }

  #items(): Syntax[] {
    return this.#words.separated(',', () => this.#parser.until(','));
  }

  #parenthesised(span: Span): Syntax {
    return this.#words.sees(')') ? this.#main('Unity', [], span) : this.#tuple(this.#items(), span);
  }

  /** A list, a map `[x ↦ y]`, a filter `[x ← xs. P]`, or a comprehension `[e. x ← xs, P]`. */
  #bracketed(span: Span): Syntax {
    const words = this.#words;
    if (words.sees(']')) return this.#list([], span);
    const start = words.at;
    const items = this.#items();
    if (words.sees('↦', '|->', '[↦]')) {
      words.at = start;
      return this.#updates(this.#main('Map.empty', [], span), 'fun_upd');
    }
    if (items.length === 1 && words.accept('←', '<-')) {
      const list = this.#closed('.', this.#parser.until('.'));
      return this.#main(
        'filter',
        [{ kind: 'lambda', pattern: items[0], body: this.#parser.term(0), span }, list],
        span,
      );
    }
    if (items.length > 1 || !words.accept('.')) return this.#list(items, span);
    const qualifiers = words.separated(',', () => [
      this.#parser.until(','),
      ...(words.accept('←', '<-') ? [this.#parser.until(',')] : []),
    ]);
    const [nil, other]: Syntax[] = [this.#list([], span), { kind: 'name', name: '_', span }];
    return qualifiers.reduceRight(
      (body, [pattern, list]) => {
        if (!list) return this.#main('If', [pattern, body, nil], span);
        const each: Syntax = { kind: 'name', name: 'x#', span };
        const branches = [
          { pattern, body },
          { pattern: other, body: nil },
        ];
        const step: Syntax = {
          kind: 'lambda',
          pattern: each,
          body: { kind: 'case', subject: each, branches, span },
          span,
        };
        return this.#main('concat', [this.#main('map', [step, list], span)], span);
      },
      this.#list(items, span),
    );
  }

  /** `{a, b}`, `{x. P}`, `{x ∈ A. P}` or `{e | x y. P}`. */
  #braced(span: Span): Syntax {
    const words = this.#words;
    const collect = (pattern: Syntax, body: Syntax): Syntax =>
      this.#main('Collect', [{ kind: 'lambda', pattern, body, span }], span);
    const comprehension = words.attempt(() => {
      const [pattern, extra] = this.#patterns();
      const range = words.accept('∈', ':') ? this.#parser.until('.') : undefined;
      if (extra) words.fail(undefined);
      words.expect('.');
      const body = this.#parser.term(0);
      return collect(
        pattern,
        range ? this.#main('conj', [this.#main('member', [pattern, range], span), body], span) : body,
      );
    });
    const image = (): Syntax => {
      const value = this.#closed('|', this.#parser.until('|'));
      const patterns = this.#patterns();
      words.expect('.');
      const each: Syntax = { kind: 'name', name: 'x#', span };
      const body = this.#main('conj', [this.#main('eq', [each, value], span), this.#parser.term(0)], span);
      return collect(
        each,
        patterns.reduceRight(
          (inner, pattern) => this.#main('Ex', [{ kind: 'lambda', pattern, body: inner, span }], span),
          body,
        ),
      );
    };
    const listed = (): Syntax =>
      (words.sees('}') ? [] : this.#items()).reduceRight(
        (rest, item) => this.#main('insert', [item, rest], span),
        this.#main('Set.empty', [], span),
      );
    return comprehension ?? words.attempt(image) ?? listed();
  }

  #updates(start: Syntax, update: 'fun_upd' | 'list_update'): Syntax {
    const words = this.#words;
    const changes = words.separated(',', () => {
      const key = this.#parser.until(':=', '↦', '|->', '[↦]');
      if (update === 'fun_upd' && words.accept('[↦]'))
        return { by: 'map_upds', key, value: this.#parser.until(',') };
      if (update === 'fun_upd' && words.accept('↦', '|->'))
        return { by: update, key, value: this.#main('Some', [this.#parser.until(',')]) };
      words.expect(':=');
      return { by: update, key, value: this.#parser.until(',') };
    });
    return changes.reduce((fn, { by, key, value }) => this.#main(by, [fn, key, value], start.span), start);
  }

  /** What a binder binds: names and tuples, of which the last may have a type without parentheses. */
  #patterns(): readonly Syntax[] {
    const words = this.#words;
    const patterns: Syntax[] = [];
    do {
      const start = words.at;
      const term =
        words.next.kind === 'name' || words.sees('(') ? (this.#atom() as Syntax) : words.fail('a variable');
      patterns.push(
        words.accept('::', '∷')
          ? { kind: 'typed', term, type: readType(words), span: words.since(start) }
          : term,
      );
    } while (words.next.kind === 'name' || words.sees('('));
    return patterns;
  }

  /** The forms that reach as far to the right as they can. */
  #open(stop: Stop): readonly [Syntax, number] {
    const words = this.#words;
    const parser = this.#parser;
    const span = words.next;
    if (words.accept('λ', '%')) {
      const patterns = words.attempt(() => this.#closed('.', this.#patterns()));
      if (!patterns) return [this.#byCases(span, stop), BINDER];
      return [
        patterns.reduceRight(
          (body, pattern): Syntax => ({ kind: 'lambda', pattern, body, span }),
          parser.term(3, stop),
        ),
        3,
      ];
    }
    if (words.accept('⟦', '[|')) {
      const premises = words.separated(';', () => parser.until(';'));
      words.expect('⟧', '|]');
      words.expect('⟹', '==>');
      return [
        premises.reduceRight(
          (rest, premise) => this.#main('imp', [premise, rest], span),
          parser.term(1, stop),
        ),
        1,
      ];
    }
    if (words.accept('if')) {
      const parts = ['then', 'else'].map((word) => this.#closed(word, parser.term(0)));
      return [this.#main('If', [...parts, parser.term(BINDER, stop)], span), BINDER];
    }
    if (words.accept('let')) {
      const bindings = words.separated(';', () => [this.#closed('=', parser.until('=')), parser.until(';')]);
      words.expect('in');
      const nest = (body: Syntax, [pattern, subject]: Syntax[]): Syntax => ({
        kind: 'case',
        subject,
        branches: [{ pattern, body }],
        isLet: true,
        span,
      });
      return [bindings.reduceRight(nest, parser.term(BINDER, stop)), BINDER];
    }
    if (!words.accept('case')) return words.fail('a term');
    const subject = this.#closed('of', parser.term(0));
    return [{ kind: 'case', subject, ...this.#branches(stop), span }, BINDER];
  }

  /** `λNone ⇒ a | Some x ⇒ b` */
  #byCases(span: Span, stop: Stop): Syntax {
    const subject: Syntax = { kind: 'name', name: 'x#', span };
    const body: Syntax = { kind: 'case', subject, ...this.#branches(stop), span };
    return { kind: 'lambda', pattern: subject, body, span };
  }

  /** A bar is a disjunction too, unless a pattern and an arrow follow it. */
  #branches(stop: Stop): { readonly branches: readonly Branch[]; readonly isGreedy: boolean } {
    const words = this.#words;
    const head = (): Syntax => {
      const pattern = this.#parser.until('⇒', '=>', '|');
      words.expect('⇒', '=>');
      return pattern;
    };
    const seesBranch: Stop = () => {
      const start = words.at;
      const found = words.accept('|') && words.attempt(head) !== undefined;
      words.at = start;
      return found;
    };
    const branches: Branch[] = [];
    let isGreedy = false;
    for (;;) {
      branches.push({ pattern: head(), body: this.#body(() => seesBranch() || stop()) });
      if (!seesBranch()) return { branches, isGreedy };
      isGreedy ||= stop();
      words.take();
    }
  }

  /** The body of a `case` branch. It ends before a looser operator, but may itself be a `λ`. */
  #body(stop: Stop): Syntax {
    return { ...this.#parser.term(BINDER, stop), lacksParentheses: undefined };
  }
}
