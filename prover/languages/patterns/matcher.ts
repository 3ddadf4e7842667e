/**
 * The pattern compiler. It tries rows from top to bottom and patterns from left to right, and remembers the outcome
 * of each test on the way to a branch, so that the result is a decision tree that asks nothing twice.
 */
import { caseName, caseOf, equals, ifThenElse, letIn } from '../../trusted/logic/formulas.ts';
import { substitute } from '../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  headName,
  type Constant,
  headOf,
  lambda,
  type Term,
  type Variable,
  variable,
} from '../../trusted/logic/terms.ts';
import { BOOL, isArrow, type Type, uncurry } from '../../trusted/logic/types.ts';
import { Unsupported } from '../../trusted/statement.ts';

/** The total size of the copies of a shared result. */
const MOST_REPEATED = 200;

/** An enumeration with more constructors than this is large, and so few tests of it are made by equations. */
const LARGE_ENUMERATION = 50;
const FEW_TESTS = 4;

export type Pattern =
  | { readonly kind: 'wildcard' }
  /** Matches what `inner` matches, and hands the value to `bind`: under a `let`, unless it allows `copies`. */
  | {
      readonly kind: 'named';
      readonly name: string;
      readonly inner: Pattern;
      readonly copies?: boolean;
      bind(value: Term): void;
    }
  | {
      readonly kind: 'constructor';
      readonly index: number;
      readonly fields: readonly Pattern[];
      /** Building a value of the type may evaluate its fields, so that the test is made even if its outcome is evident. */
      readonly strict?: boolean;
      /** The positions of the fields in the order of matching, if that is not from left to right. */
      readonly order?: readonly number[];
    }
  /** A test of the language's own, which builds on the outcomes. */
  | { readonly kind: 'custom'; test(subject: Term, succeed: Outcome, fail: Outcome): Term };

/** Builds a branch. It is called once for each leaf of the tree that leads there. */
export type Outcome = () => Term;

export interface Row {
  readonly patterns: readonly Pattern[];
  /** The right-hand side; `fallThrough` goes on to the next row. */
  body(fallThrough: Outcome): Term;
}

/** A decision tree can be exponentially larger than its patterns. */
const MOST_TESTS = 20_000;

/**
 * Compiles the matches of one definition. Its variables, and what it knows of earlier tests, last while the branch that
 * has them is being built.
 */
export class Matcher {
  readonly #constructorsOf: (type: Type) => readonly Constant[];
  readonly #taken = new Set<string>();
  /** The constructor application or literal that a term has been found to equal. */
  readonly #known = new Map<Term, Term>();
  /** All the patterns that a term may meet, from which its fields take their names. */
  readonly #columns = new Map<Term, readonly Pattern[]>();
  /** For a term that is supposed to have none of the constructors that it is tested for, their indices so far. */
  readonly #excluded = new Map<Term, Set<number>>();
  #tests = 0;

  constructor(constructorsOf: (type: Type) => readonly Constant[]) {
    this.#constructorsOf = constructorsOf;
  }

  /** Lends `use` a new variable of each type, named after the patterns in its column. */
  withVariables<T>(
    types: readonly Type[],
    columns: readonly (readonly Pattern[])[],
    use: (variables: Variable[]) => T,
  ): T {
    const written = new Set(columns.flat().flatMap(namesIn));
    const variables = types.map((type, i) => {
      const given = (columns[i] ?? []).flatMap((pattern) => (pattern.kind === 'named' ? [pattern.name] : []));
      const usual = usualNames(type).filter((name) => !written.has(name));
      const fresh = this.#take(given.length > 0 ? given : usual, type);
      this.#columns.set(fresh, columns[i] ?? []);
      return fresh;
    });
    const result = use(variables);
    for (const { name } of variables) this.#taken.delete(name);
    return result;
  }

  /** `let name = value in body`, or just the body if it does not need the value. */
  define(name: string, value: Term, body: (value: Term) => Term): Term {
    return this.#share(name, value, body, 0);
  }

  rows(subjects: readonly Term[], rows: readonly Row[], missing: Outcome): Term {
    subjects.forEach((subject, i) => {
      const column = rows.map((row) => row.patterns[i]);
      this.#columns.set(subject, column);
    });
    const from = (index: number): Term => {
      if (index === rows.length) return missing();
      const next = (): Term => from(index + 1);
      return this.#all(subjects, rows[index].patterns, () => rows[index].body(next), next);
    };
    return from(0);
  }

  match(subject: Term, pattern: Pattern, succeed: Outcome, fail: Outcome): Term {
    switch (pattern.kind) {
      case 'wildcard':
        return succeed();
      case 'custom':
        return pattern.test(subject, succeed, fail);
      case 'named': {
        const bound = (value: Term): Term => {
          pattern.bind(value);
          return succeed();
        };
        const name = (): Term => {
          const value = subject.kind === 'variable' ? subject : (this.#known.get(subject) ?? subject);
          return value === subject && !pattern.copies
            ? this.#share(pattern.name, value, bound, 1)
            : bound(value);
        };
        return this.match(subject, pattern.inner, name, fail);
      }
      case 'constructor': {
        const constructors = this.#constructorsOf(subject.type);
        const ordered = <T>(items: readonly T[]): readonly T[] =>
          pattern.order?.map((i) => items[i]) ?? items;
        const decide = (value: Term): Term =>
          headOf(value) === constructors[pattern.index]
            ? this.#all(ordered(argsOf(value)), ordered(pattern.fields), succeed, fail)
            : fail();
        const value = this.#known.get(subject) ?? subject;
        const evident =
          constructors.includes(headOf(value) as Constant) && (!pattern.strict || this.#known.has(subject));
        if (evident) return decide(value);
        if (this.#excluded.get(subject)?.add(pattern.index)) return fail();
        return (
          this.#compare(subject, constructors, pattern.index, decide, fail) ??
          this.#split(subject, constructors, pattern, decide)
        );
      }
    }
  }

  branch(condition: Term, yes: Outcome, no: Outcome): Term {
    return this.match(condition, { kind: 'constructor', index: 1, fields: [] }, yes, no);
  }

  /** Tests whether the subject is the given number or character. */
  literal(subject: Term, value: Term, succeed: Outcome, fail: Outcome): Term {
    const known = this.#known.get(subject) ?? subject;
    if (known.kind === 'literal') return known === value ? succeed() : fail();
    const condition = equals(subject, value);
    const [no] = this.#constructorsOf(BOOL);
    if (this.#known.get(condition) === no) return fail();
    return ifThenElse(condition, this.#knowing(subject, value, succeed), this.#knowing(condition, no, fail));
  }

  /** The term with all that is known here filled in. */
  shape(term: Term): Term {
    const value = this.#known.get(term);
    if (!value) return term;
    const fields = argsOf(value).map((field) => this.shape(field));
    return apply(headOf(value), fields);
  }

  #all(subjects: readonly Term[], patterns: readonly Pattern[], succeed: Outcome, fail: Outcome): Term {
    const from = (i: number): Term =>
      i === patterns.length ? succeed() : this.match(subjects[i], patterns[i], () => from(i + 1), fail);
    return from(0);
  }

  /**
   * `if subject = C then … else …`, where the rows mention only a few constructors of a large enumeration. A case
   * analysis would repeat the wildcard's branch for all the others, and two nested ones for all pairs.
   */
  #compare(
    subject: Term,
    constructors: readonly Constant[],
    first: number,
    decide: (value: Term) => Term,
    fail: Outcome,
  ): Term | undefined {
    if (constructors.length <= LARGE_ENUMERATION || constructors.some(({ type }) => isArrow(type)))
      return undefined;
    const tested = new Set([first]);
    this.#excluded.set(subject, tested);
    const otherwise = fail();
    this.#excluded.delete(subject);
    if (tested.size > FEW_TESTS) return undefined;
    return [...tested].reduceRight((rest, index) => {
      const value = constructors[index];
      return ifThenElse(
        equals(subject, value),
        this.#knowing(subject, value, () => decide(value)),
        rest,
      );
    }, otherwise);
  }

  #split(
    subject: Term,
    constructors: readonly Constant[],
    first: Pattern,
    decide: (value: Term) => Term,
  ): Term {
    if (++this.#tests > MOST_TESTS) throw new Unsupported('a definition has too many cases');
    const column = [first, ...(this.#columns.get(subject) ?? [])].map(unnamed);
    let result = BOOL as Type;
    const branches = constructors.map((constructor, index) => {
      const rivals = column.flatMap((p) => (p.kind === 'constructor' && p.index === index ? [p.fields] : []));
      const types = uncurry(constructor.type).from;
      const columns = types.map((_, i) => rivals.map((fields) => fields[i]));
      return this.withVariables(types, columns, (fields) => {
        const value = apply(constructor, fields);
        const body = this.#knowing(subject, value, () => decide(value));
        result = body.type;
        return lambda(fields, body);
      });
    });
    return caseOf(subject, branches, result);
  }

  #knowing(subject: Term, value: Term, outcome: Outcome): Term {
    this.#known.set(subject, value);
    const result = outcome();
    this.#known.delete(subject);
    return result;
  }

  /**
   * Names a value, unless it is an atom, is used no more than `inlineUpTo` times, or is small and only ever the result
   * of a branch. A name for such a result would hide the patterns of a function behind it.
   */
  #share(name: string, value: Term, body: (value: Term) => Term, inlineUpTo: number): Term {
    if (value.size === 1) return body(value);
    const shared = this.#take([name], value.type);
    const result = body(shared);
    this.#taken.delete(shared.name);
    const isCheap = timesReturned(shared, result) * value.size <= MOST_REPEATED;
    if (occurrences(shared, result) > inlineUpTo && !isCheap) return letIn(shared, value, result);
    return substitute(result, new Map([[shared, value]]));
  }

  #take(wishes: readonly string[], type: Type): Variable {
    const stem = wishes[0] ?? 'x';
    let name = wishes.find((wish) => !this.#taken.has(wish)) ?? stem;
    for (let n = 1; this.#taken.has(name); n++) name = stem.replace(/\d*$/, String(n));
    this.#taken.add(name);
    return variable(name, type);
  }
}

function usualNames(type: Type): readonly string[] {
  if (isArrow(type)) return ['f', 'g', 'h'];
  const container = type.kind === 'named' && type.args.length === 1;
  return container ? ['xs', 'ys', 'zs', 'ws'] : ['x', 'y', 'z', 'u', 'v', 'w'];
}

function unnamed(pattern: Pattern): Pattern {
  return pattern.kind === 'named' ? unnamed(pattern.inner) : pattern;
}

function namesIn(pattern: Pattern): readonly string[] {
  if (pattern.kind === 'named') return [pattern.name, ...namesIn(pattern.inner)];
  return pattern.kind === 'constructor' ? pattern.fields.flatMap(namesIn) : [];
}

/** Infinite if the variable occurs in any other way. */
function timesReturned(sought: Variable, term: Term): number {
  if (term === sought || !term.variables.includes(sought)) return Number(term === sought);
  const [subject, ...branches] = argsOf(term);
  if (headName(term) !== caseName(subject?.type.name) || subject.variables.includes(sought)) return Infinity;
  const bodyOf = (branch: Term): Term => (branch.kind === 'lambda' ? bodyOf(branch.body) : branch);
  return branches.reduce((sum, branch) => sum + timesReturned(sought, bodyOf(branch)), 0);
}

/** Exact up to two. */
function occurrences(sought: Variable, term: Term): number {
  if (!term.variables.includes(sought)) return 0;
  if (term.kind === 'lambda') return occurrences(sought, term.body);
  if (term.kind !== 'application') return 1;
  return [term.head, ...term.args].reduce(
    (sum, part) => (sum > 1 ? sum : sum + occurrences(sought, part)),
    0,
  );
}
