/** Prints terms and types in Isabelle's notation, with the theory's names. */
import { splitArrows } from '../../languages/inference/types.ts';
import type { Entity } from '../../languages/isabelle/entities.ts';
import { isOfMultisets } from '../../languages/isabelle/library/built-in.ts';
import { arityOf, HIGHEST, type Mixfix } from '../../languages/isabelle/syntax/mixfix.ts';
import { type Constants, tupleWidthsOf } from '../../languages/isabelle/translate/constants.ts';
import { CHAR, isSet, PRODUCT } from '../../languages/isabelle/translate/types.ts';
import type { Formula } from '../../report.ts';
import { caseName, FALSE, operands } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  binder,
  type Constant,
  headName,
  headOf,
  lambda,
  subterms,
  type Term,
} from '../../trusted/logic/terms.ts';
import { BOOL, INTEGER, isArrow, type NamedType, type Type, uncurry } from '../../trusted/logic/types.ts';
import type { Declarations } from '../../trusted/statement.ts';
import { concatenated, type Part, separated } from '../formulas.ts';
import type { VariableNamer } from '../writing/names.ts';
import { asWritten } from './helpers.ts';
import { recordLayout } from './records.ts';
import { conditionOf, type Table, tableOf } from './tables.ts';

/** The constant of `Main` that each of the logic's own is printed as. */
const PRIMITIVES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '=': 'eq',
    not: 'Not',
    and: 'conj',
    or: 'disj',
    implies: 'implies',
    add: 'plus',
    subtract: 'minus',
    multiply: 'times',
    divide: 'divide',
    modulo: 'modulo',
    less: 'less',
    atMost: 'less_eq',
  }),
);
const APPLICATION = HIGHEST - 1;
const BINDER = 10;

interface Shown extends Formula {
  readonly priority: number;
}

function joined(priority: number, ...parts: readonly Part[]): Shown {
  return { ...concatenated(parts), priority };
}

function atLeast(priority: number, shown: Shown): Shown {
  return shown.priority < priority ? joined(HIGHEST, '(', shown, ')') : shown;
}

export function showLogicType(type: Type, origin: Declarations['origin'], least = 0): string {
  if (type.kind === 'variable') return type.name;
  if (type === BOOL || type === INTEGER || type.name === 'Size')
    return type === BOOL ? 'bool' : type === INTEGER ? 'int' : 'nat';
  const level = ['->', 'Main.sum', PRODUCT].indexOf(type.name);
  const show = (arg: Type, priority: number): string => showLogicType(arg, origin, priority);
  const text =
    level < 0 ? '' : `${show(type.args[0], level + 1)} ${'⇒+×'[level]} ${show(type.args[1], level)}`;
  if (text) return level < least ? `(${text})` : text;
  const args =
    type.args.length > 1
      ? [`(${type.args.map((arg) => show(arg, 0)).join(', ')})`]
      : type.args.map((arg) => show(arg, 3));
  return [...args, origin(type.name).label].join(' ');
}

/**
 * How to print a term that Isabelle is to read back, in a scope where a constant's short name or notation may mean
 * something else.
 */
export interface SourceStyle {
  name(entity: Entity): string;
  hasNotation(entity: Entity): boolean;
  readonly namer: VariableNamer;
  /** If given, bound variables, numbers and polymorphic constants are annotated with it. */
  readonly annotation?: (type: Type) => string;
}

export function showTerm(
  term: Term,
  constants: Constants,
  origin: Declarations['origin'],
  focus?: Term,
  source?: SourceStyle,
): Formula {
  const isValue = focus && term.type !== BOOL && term.variables.length === 0 && !subterms(term).has(focus);
  const printer = new Printer(constants, origin, term, focus, isValue, source);
  const { text, marks } = isValue
    ? printer.value(term, standsForSet(focus, constants))
    : printer.statement(term, !source && term.variables.length === 0);
  return { text, marks };
}

function standsForSet(term: Term, { instances, setVariables }: Constants): boolean {
  const declared = instances.get(headName(term) ?? '')?.entity.type;
  const type = declared && splitArrows(declared);
  return type ? isSet(type.to) && type.from.length === argsOf(term).length : setVariables.has(term);
}

class Printer {
  readonly #constants: Constants;
  readonly #origin: Declarations['origin'];
  readonly #focus: Term | undefined;
  readonly #source: SourceStyle | undefined;
  /** In a value, a table is written as a finite set, a condition or a function with updates. */
  readonly #showsTables: boolean;
  /** The names of the variables in scope and of the constants in use, which a binder must not hide. */
  readonly #taken: Set<string>;

  constructor(
    constants: Constants,
    origin: Declarations['origin'],
    whole: Term,
    focus: Term | undefined,
    showsTables = false,
    source?: SourceStyle,
  ) {
    this.#source = source;
    this.#showsTables = showsTables;
    const parts = [...subterms(whole)];
    this.#constants = constants;
    this.#origin = origin;
    this.#focus = focus;
    this.#taken = new Set(
      parts.flatMap((part) =>
        part.kind === 'variable' ? [part.name] : part.kind === 'constant' ? [origin(part.name).label] : [],
      ),
    );
  }

  /**
   * Prints a statement. Its outer quantifiers are left implicit only if it `isClosed`, as otherwise their variables
   * could be taken for the goal's.
   */
  statement(term: Term, isClosed: boolean): Shown {
    if (term === this.#focus) return this.#term(term);
    const [[range], [premise, rest]] = [operands('forall', term) ?? [], operands('implies', term) ?? []];
    if (range) return this.#general(range, isClosed, []);
    return premise
      ? joined(1, atLeast(2, this.#term(premise)), ' ⟹ ', this.statement(rest, isClosed))
      : this.#term(term);
  }

  #general(range: Term, isClosed: boolean, outer: readonly string[]): Shown {
    return this.#opened(range, (x, body) => {
      const [inner] = (body !== this.#focus && operands('forall', body)) || [];
      if (inner) return this.#general(inner, isClosed, [...outer, x]);
      return joined(0, isClosed ? '' : `⋀${[...outer, x].join(' ')}. `, this.statement(body, isClosed));
    });
  }

  value(term: Term, isSet: boolean): Shown {
    return this.#term(term, isSet);
  }

  #table(term: Term, { rows, otherwise }: Table, isSet: boolean): Shown {
    if (isSet) {
      const members = separated(
        rows.map(([key]) => this.#term(key)),
        ', ',
      );
      if (otherwise === FALSE) return joined(HIGHEST, '{', members, '}');
      return rows.length > 0 ? joined(80, '- {', members, '}') : joined(HIGHEST, 'UNIV');
    }
    const { from, to } = uncurry(term.type);
    if (to === BOOL) {
      const names = new Names();
      const xs = from.map((type, i) => names.fresh('xyz'[i % 3], type));
      return this.#unmarked(lambda(xs, conditionOf(term, xs)));
    }
    const usual = joined(3, 'λ_. ', this.#term(otherwise));
    const updates = rows.map(([key, result]) => joined(0, this.#term(key), ' := ', this.#term(result)));
    return rows.length > 0 ? joined(900, '(', usual, ')(', separated(updates, ', '), ')') : usual;
  }

  #term(term: Term, isSet = false): Shown {
    const table = this.#showsTables ? tableOf(term) : undefined;
    if (table) return this.#table(term, table, isSet);
    const shown =
      isSet && term.kind === 'lambda'
        ? this.#opened(term, (x, body) => joined(HIGHEST, `{${x}. `, this.#term(body), '}'))
        : this.#unmarked(term);
    const annotation = this.#source?.annotation;
    if (annotation && mayBeAmbiguous(term))
      return joined(HIGHEST, '(', atLeast(4, shown), ` :: ${annotation(term.type)})`);
    return term === this.#focus ? { ...shown, marks: [[0, shown.text.length]] } : shown;
  }

  #unmarked(term: Term): Shown {
    const [head, args] = [headOf(term), argsOf(term)];
    if (term.kind === 'lambda')
      return this.#binder('λ', term, (body) => (body.kind === 'lambda' ? body : undefined), 3);
    if (term.kind === 'literal') {
      const code = Number(term.value);
      if (term.type === CHAR)
        return joined(
          HIGHEST,
          isPrintable(term) ? `CHR ''${String.fromCharCode(code)}''` : `CHR 0x${code.toString(16)}`,
        );
      return joined(term.value < 0n ? 80 : HIGHEST, `${term.value}`);
    }
    if (head.kind === 'constant') return this.#special(head, args) ?? this.#call(head, args);
    const name = head.kind === 'variable' ? head.name : '?';
    return args.length === 1 && this.#constants.setVariables.has(head)
      ? this.#member(args[0], joined(HIGHEST, name))
      : this.#applied(joined(HIGHEST, name), args);
  }

  #applied(head: Shown, args: readonly (Term | Shown)[]): Shown {
    const shown = args.map((arg) => atLeast(HIGHEST, 'kind' in arg ? this.#term(arg) : arg));
    return args.length === 0
      ? head
      : joined(APPLICATION, separated([atLeast(APPLICATION, head), ...shown], ' '));
  }

  #member(element: Term, set: Shown): Shown {
    return joined(50, atLeast(51, this.#term(element)), ' ∈ ', atLeast(51, set));
  }

  #tuple(parts: readonly Term[]): Shown {
    return parts.length === 1
      ? this.#term(parts[0])
      : joined(
          HIGHEST,
          '(',
          separated(
            parts.map((part) => this.#term(part)),
            ', ',
          ),
          ')',
        );
  }

  /** What is left when `name` is taken off the right of a term again and again, and what is taken off. */
  #chain(name: string, term: Term): readonly [readonly Term[], Term] {
    const items: Term[] = [];
    for (
      ;
      headName(term) === name && argsOf(term).length === 2 && (items.length === 0 || term !== this.#focus);
      term = argsOf(term)[1]
    )
      items.push(argsOf(term)[0]);
    return [items, term];
  }

  #special(head: Constant, args: readonly Term[]): Shown | undefined {
    const [first, second] = args;
    const { name } = head;
    if (name === 'True' || name === 'False') return joined(HIGHEST, name);
    if (name === 'Main.zero' || name === 'Main.one' || name === 'Main.Unity')
      return joined(HIGHEST, { zero: '0', one: '1' }[name.slice(5)] ?? '()');
    if (!first) return undefined;
    const written = asWritten(this.#constants, head, args);
    if (written) return this.#term(written);
    const record = recordLayout(apply(head, args), {
      spineOf: (part) => [this.#entity(headName(part) ?? ''), argsOf(part)],
      constantValue: (fn) => (fn.kind === 'lambda' && fn.body.loose === 0 ? fn.body : undefined),
    });
    if (record)
      return joined(
        record.priority,
        ...record.parts.map((part) =>
          typeof part === 'string' ? part : atLeast(part[1], this.#term(part[0])),
        ),
      );
    if (name === 'Main.numeral') return this.#term(first);
    if (name === 'convert')
      return this.#applied(joined(HIGHEST, uncurry(head.type).to === INTEGER ? 'int' : 'nat'), args);
    if (name === 'forall' || name === 'exists')
      return this.#binder(name === 'forall' ? '∀' : '∃', first, (body) => operands(name, body)?.[0], BINDER);
    if (name === caseName(first.type.name)) return this.#case(first, args.slice(1));
    if (name.startsWith('domain '))
      return this.#applied(joined(HIGHEST, this.#origin(name).label), [this.#tuple(args)]);
    if (name === 'not' || (name === '=' && second === FALSE)) {
      const [range] = (!this.#focus && operands('forall', first)) || [];
      const [denied, value] = (range?.kind === 'lambda' && operands('=', range.body)) || [];
      if (range?.kind === 'lambda' && value === FALSE)
        return this.#binder('∃', binder(range.hint, range.domain, denied), () => undefined, BINDER);
      const sides = first === this.#focus ? undefined : operands('=', first);
      if (sides && sides[1] !== FALSE)
        return joined(50, atLeast(51, this.#term(sides[0])), ' ≠ ', atLeast(51, this.#term(sides[1])));
      return joined(40, '¬ ', atLeast(40, this.#term(first)));
    }
    if (!second) return undefined;
    if (name === 'below')
      return joined(50, atLeast(51, this.#term(first)), ' ≺ ', atLeast(51, this.#term(second)));
    if (name === 'let' && args.length === 2)
      return this.#opened(second, (x, body) =>
        joined(BINDER, `let ${x} = `, this.#term(first), ' in ', this.#term(body)),
      );
    const [items, rest] = this.#chain(name, apply(head, args));
    if (this.#isOfMultisets(name, 'Zeno_Add')) return this.#multiset(items, rest);
    if (name === 'Main.Pair') return this.#tuple([...items, rest]);
    if (name !== 'Main.Cons' || headName(rest) !== 'Main.Nil' || rest === this.#focus) return undefined;
    if (items.every(isPrintable))
      return joined(HIGHEST, `''${String.fromCharCode(...items.map(({ value }) => Number(value)))}''`);
    return joined(
      HIGHEST,
      '[',
      separated(
        items.map((item) => this.#term(item)),
        ', ',
      ),
      ']',
    );
  }

  #isOfMultisets(name: string | undefined, label: string): boolean {
    const entity = this.#constants.entities.get(name ?? '');
    return entity?.label === label && isOfMultisets(entity.span);
  }

  #multiset(items: readonly Term[], rest: Term): Shown {
    const shown = items.map((item) => this.#term(item));
    return this.#isOfMultisets(headName(rest), 'Zeno_Empty') && rest !== this.#focus
      ? joined(HIGHEST, '{#', separated(shown, ', '), '#}')
      : shown.reduceRight(
          (others, item) => this.#applied(joined(HIGHEST, 'add_mset'), [item, others]),
          this.#term(rest),
        );
  }

  /** An instance of an overloaded constant is printed as that constant, unless it has a notation of its own. */
  #entity(name: string): Entity | undefined {
    const { instances, entities } = this.#constants;
    const entity =
      instances.get(name)?.entity ??
      entities.get(PRIMITIVES.has(name) ? `Main.${PRIMITIVES.get(name)}` : name);
    if (!entity || entity.mixfix) return entity;
    const isOwn = entity.name.startsWith('Main.') || isOfMultisets(entity.span);
    const [, method] = (isOwn && /^(\w+)_at_/.exec(entity.label)) || /^(size)#/.exec(entity.label) || [];
    return method ? entities.get(`Main.${method}`) : entity;
  }

  #call(head: Constant, given: readonly Term[]): Shown {
    const entity = this.#entity(head.name);
    const label = joined(
      HIGHEST,
      (entity && this.#source?.name(entity)) ?? entity?.label ?? this.#origin(head.name).label,
    );
    if (!entity) return this.#applied(label, given);
    const spread = this.#constants.instances.has(head.name) ? tupleWidthsOf(entity) : [];
    if (given.length < spread.reduce((a, b) => a + b, 0) && spread.some((count) => count > 1))
      return this.#binder('λ', apply(head, given), () => undefined, 3);
    const { from, to } = splitArrows(entity.type);
    const left = [...given];
    const args: Shown[] = [];
    for (let i = 0; left.length > 0 && i < from.length; i++)
      args.push(
        spread[i] > 1
          ? this.#tuple(left.splice(0, spread[i]))
          : this.#term(left.shift() as Term, isSet(from[i])),
      );
    const mixfix = this.#source?.hasNotation(entity) === false ? undefined : entity.mixfix;
    const count = mixfix && !mixfix.binds ? arityOf(mixfix) : Infinity;
    const shown =
      mixfix && count <= args.length
        ? this.#applied(this.#mixfix(mixfix, args), args.slice(count))
        : this.#applied(label, args);
    return left.length === 1 && isSet(to) ? this.#member(left[0], shown) : this.#applied(shown, left);
  }

  #mixfix({ pieces, priority }: Mixfix, args: readonly Shown[]): Shown {
    const left = [...args];
    const parts = pieces.flatMap((piece, i) => [
      piece.spaced && i > 0 ? ' ' : '',
      'delimiter' in piece ? piece.delimiter : atLeast(piece.operand, left.shift() as Shown),
    ]);
    return joined(priority, ...parts);
  }

  #case(subject: Term, rest: readonly Term[]): Shown | undefined {
    const constructors = this.#constants.constructorsOf(subject.type);
    if (rest.length < constructors.length) return undefined;
    const [no, yes] = rest;
    const arms = (): readonly Formula[] =>
      constructors.map((constructor, i) => {
        const arm = (branch: Term, pattern: Term): Shown =>
          isArrow(pattern.type)
            ? this.#opened(branch, (_, body, x) => arm(body, apply(pattern, [x])))
            : joined(0, this.#term(pattern), ' ⇒ ', atLeast(BINDER + 1, this.#term(branch)));
        return arm(rest[i], constructor);
      });
    const shown =
      subject.type === BOOL
        ? joined(
            BINDER,
            'if ',
            this.#term(subject),
            ' then ',
            this.#term(yes),
            ' else ',
            atLeast(BINDER, this.#term(no)),
          )
        : joined(BINDER, 'case ', this.#term(subject), ' of ', separated(arms(), ' | '));
    return this.#applied(shown, rest.slice(constructors.length));
  }

  /** Gathers the variables for as long as `deeper` finds another binder of the same kind. */
  #binder(
    symbol: string,
    range: Term,
    deeper: (body: Term) => Term | undefined,
    priority: number,
    outer: readonly string[] = [],
  ): Shown {
    return this.#opened(range, (name, body, { type }) => {
      const annotation = isArrow(type) ? undefined : this.#source?.annotation;
      const x = annotation ? `(${name} :: ${annotation(type)})` : name;
      const inner = body === this.#focus ? undefined : deeper(body);
      return inner
        ? this.#binder(symbol, inner, deeper, priority, [...outer, x])
        : joined(priority, `${symbol}${[...outer, x].join(' ')}. `, this.#term(body));
    });
  }

  /** Applies a function to a new variable. */
  #opened(fn: Term, use: (name: string, body: Term, x: Term) => Shown): Shown {
    const names = new Names();
    const hint = fn.kind === 'lambda' ? fn.hint : 'x';
    let fresh = names.fresh(this.#source?.namer(hint, this.#taken) ?? hint, (fn.type as NamedType).args[0]);
    while (this.#taken.has(fresh.name)) fresh = names.fresh(fresh.name, fresh.type);
    this.#taken.add(fresh.name);
    const shown = use(fresh.name, apply(fn, [fresh]), fresh);
    this.#taken.delete(fresh.name);
    return shown;
  }
}

/** A number or a polymorphic constant such as `[]`. The type of a function might be meant as that of a set. */
function mayBeAmbiguous(term: Term): boolean {
  if (term.kind === 'literal') return term.type !== CHAR;
  return term.kind === 'constant' && term.typeArgs.length > 0 && !isArrow(term.type);
}

function isPrintable(term: Term): term is Term & { readonly kind: 'literal' } {
  return (
    term.kind === 'literal' &&
    term.type === CHAR &&
    /^[ -~]$/.test(String.fromCharCode(Number(term.value))) &&
    !`'"\\`.includes(String.fromCharCode(Number(term.value)))
  );
}
