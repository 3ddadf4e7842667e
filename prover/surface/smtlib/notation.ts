/** Prints terms in SMT-LIB's syntax, with the file's names. */
import { ABS, type Environment, isDeclaredSort } from '../../languages/smtlib/environment.ts';
import { showSort } from '../../languages/smtlib/sorts.ts';
import { SORTS_AS_DECLARED } from '../../languages/smtlib/statement.ts';
import { quoted } from '../../languages/smtlib/syntax.ts';
import type { Formula } from '../../report.ts';
import { caseName, FALSE, operands, TRUE } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  type Constant,
  headName,
  headOf,
  subterms,
  type Term,
  type Variable,
} from '../../trusted/logic/terms.ts';
import { BOOL, isArrow, type Type, uncurry } from '../../trusted/logic/types.ts';
import type { VariableNamer } from '../writing/names.ts';

/** The logic's constants, with the number of arguments that each takes. */
const PRIMITIVES: ReadonlyMap<string, readonly [symbol: string, arity: number]> = new Map([
  [TRUE.name, ['true', 0]],
  [FALSE.name, ['false', 0]],
  ['not', ['not', 1]],
  ['and', ['and', 2]],
  ['or', ['or', 2]],
  ['implies', ['=>', 2]],
  ['=', ['=', 2]],
  ['add', ['+', 2]],
  ['subtract', ['-', 2]],
  ['multiply', ['*', 2]],
  ['divide', ['div', 2]],
  ['modulo', ['mod', 2]],
  ['less', ['<', 2]],
  ['atMost', ['<=', 2]],
  ['below', ['below', 2]],
  ['forall', ['forall', 1]],
  ['exists', ['exists', 1]],
  ['let', ['let', 2]],
  [ABS.name, ['abs', 1]],
]);

type Part = Formula | string;

function list(...parts: readonly Part[]): Formula {
  let text = '(';
  const marks: (readonly [number, number])[] = [];
  parts.forEach((part, i) => {
    if (i > 0) text += ' ';
    if (typeof part !== 'string')
      for (const [from, to] of part.marks) marks.push([from + text.length, to + text.length]);
    text += typeof part === 'string' ? part : part.text;
  });
  return { text: `${text})`, marks };
}

function plain(text: string): Formula {
  return { text, marks: [] };
}

export function showTerm(term: Term, environment: Environment, focus?: Term): Formula {
  return new Printer(environment, term, focus).statement(term);
}

/**
 * Prints a universally quantified claim so that a script can assert it, with sort annotations where sorts cannot be
 * inferred.
 */
export function showClaim(
  variables: readonly Variable[],
  body: Term,
  environment: Environment,
  namer: VariableNamer,
): string {
  return new Printer(environment, body, undefined, namer).claim(variables, body).text;
}

class Printer {
  readonly #environment: Environment;
  readonly #focus: Term | undefined;
  /** The names of the variables in scope and of the functions in use, which a binder must not hide. */
  readonly #taken: Set<string>;
  /** A claim or a value is printed so that it can be pasted back, with the sorts that nothing around it gives. */
  readonly #statesSorts: boolean;
  /** Only for a claim. */
  readonly #namer: VariableNamer | undefined;

  constructor(environment: Environment, whole: Term, focus: Term | undefined, namer?: VariableNamer) {
    const constants = [...subterms(whole)].filter((part) => part.kind === 'constant');
    this.#environment = environment;
    this.#focus = focus;
    this.#taken = new Set([
      ...whole.variables.map(({ name }) => name),
      ...constants.map(({ name }) => environment.origin(name).label),
    ]);
    const isValue =
      whole.variables.length === 0 &&
      constants.every(
        ({ name, type }) => type === BOOL || environment.operatorNamed(name)?.role.kind === 'constructor',
      );
    this.#statesSorts = namer !== undefined || isValue;
    this.#namer = namer;
  }

  claim(variables: readonly Variable[], body: Term): Formula {
    return variables.length > 0
      ? list('forall', this.#sorted(variables), this.#term(body))
      : this.#term(body);
  }

  statement(term: Term): Formula {
    const range = term === this.#focus ? undefined : operands('forall', term)?.[0];
    return range ? this.#opened(range, 1, (_, body) => this.statement(body)) : this.#term(term);
  }

  #term(term: Term): Formula {
    const shown = this.#unmarked(term);
    return term === this.#focus ? { text: shown.text, marks: [[0, shown.text.length]] } : shown;
  }

  #unmarked(term: Term): Formula {
    switch (term.kind) {
      case 'variable':
        return plain(quoted(term.name));
      case 'bound':
        return plain(`?${term.index}`);
      case 'literal':
        return plain(term.value < 0n ? `(- ${-term.value})` : `${term.value}`);
      case 'lambda':
        return this.#binder('lambda', term, (body) => (body.kind === 'lambda' ? body : undefined));
      case 'constant':
      case 'application': {
        const [head, args] = [headOf(term), argsOf(term)];
        return head.kind === 'constant' ? this.#call(head, args) : list('@', ...this.#all([head, ...args]));
      }
    }
  }

  #all(terms: readonly Term[]): Formula[] {
    return terms.map((term) => this.#term(term));
  }

  #call(head: Constant, args: readonly Term[]): Formula {
    const arity = this.#arity(head);
    if (args.length > arity)
      return list('@', ...this.#all([apply(head, args.slice(0, arity)), ...args.slice(arity)]));
    if (args.length === arity) return this.#saturated(head, args);
    if (args.length === 0 && this.#environment.origins.has(head.name)) return plain(this.#label(head));
    return this.#opened(apply(head, args), arity - args.length, (variables, body) =>
      list('lambda', this.#sorted(variables), this.#term(body)),
    );
  }

  #arity({ name, type }: Constant): number {
    const known = this.#environment.operatorNamed(name)?.arity ?? PRIMITIVES.get(name)?.[1];
    if (known !== undefined) return known;
    const { from } = uncurry(type);
    const isCase = from.length > 0 && name === caseName(from[0].name);
    return isCase ? 1 + this.#environment.constructorsOf(from[0]).length : from.length;
  }

  #saturated(head: Constant, args: readonly Term[]): Formula {
    const [first, second] = args;
    const label = this.#label(head);
    if (first && head.name === caseName(first.type.name)) return this.#match(first, args.slice(1));
    switch (head.name) {
      case 'forall':
      case 'exists':
        return this.#binder(label, first, (body) => operands(head.name, body)?.[0]);
      case 'let':
        return this.#opened(second, 1, ([name], body) =>
          list('let', list(list(quoted(name.name), this.#term(first))), this.#term(body)),
        );
      case 'implies':
        if (headName(first)?.startsWith(SORTS_AS_DECLARED)) return this.#term(second);
        return list(label, ...this.#chain(head, args));
      case 'and':
      case 'or':
        return list(label, ...this.#chain(head, args));
      case 'not': {
        const sides = first === this.#focus ? undefined : operands('=', first);
        return sides ? list('distinct', ...this.#all(sides)) : list(label, this.#term(first));
      }
      case 'subtract':
        if (first.kind === 'literal' && first.value === 0n && second.kind !== 'literal')
          return list(label, this.#term(second));
    }
    const operator = this.#isAmbiguous(head)
      ? list('as', label, this.#sort(apply(head, args).type))
      : plain(label);
    return args.length === 0 ? operator : list(operator, ...this.#all(args));
  }

  /** Whether a constructor has a sort parameter that its fields do not determine. */
  #isAmbiguous({ name }: Constant): boolean {
    const member = this.#statesSorts ? this.#environment.operatorNamed(name) : undefined;
    if (member?.role.kind !== 'constructor') return false;
    const given = uncurry(member.type).from.flatMap((field) => field.variables);
    return member.typeParams.some((param) => !isDeclaredSort(param) && !given.includes(param));
  }

  /** The operands of a right-associative connective. */
  #chain(head: Constant, [first, rest]: readonly Term[]): Formula[] {
    const more = rest === this.#focus ? undefined : operands(head.name, rest);
    return [this.#term(first), ...(more ? this.#chain(head, more) : [this.#term(rest)])];
  }

  #match(subject: Term, branches: readonly Term[]): Formula {
    if (subject.type === BOOL) return list('ite', ...this.#all([subject, branches[1], branches[0]]));
    const cases = this.#environment.constructorsOf(subject.type).map((constructor, i) =>
      this.#opened(branches[i], this.#arity(constructor), (fields, body) => {
        const label = this.#label(constructor);
        const pattern = fields.length === 0 ? label : list(label, ...fields.map(({ name }) => quoted(name)));
        return list(pattern, this.#term(body));
      }),
    );
    return list('match', this.#term(subject), list(...cases));
  }

  /** Gathers the variables for as long as `deeper` finds another binder of the same kind. */
  #binder(
    keyword: string,
    range: Term,
    deeper: (body: Term) => Term | undefined,
    outer: readonly Variable[] = [],
  ): Formula {
    return this.#opened(range, 1, (variables, body) => {
      const all = [...outer, ...variables];
      const inner = body === this.#focus ? undefined : deeper(body);
      return inner
        ? this.#binder(keyword, inner, deeper, all)
        : list(keyword, this.#sorted(all), this.#term(body));
    });
  }

  /** Applies a function to `count` new variables. */
  #opened(fn: Term, count: number, use: (variables: readonly Variable[], body: Term) => Formula): Formula {
    if (count === 0 || !isArrow(fn.type)) return use([], fn);
    const names = new Names();
    const hint = fn.kind === 'lambda' ? fn.hint : 'x';
    let fresh: Variable;
    do fresh = names.fresh(this.#namer?.(hint, this.#taken) ?? hint, fn.type.args[0]);
    while (this.#taken.has(fresh.name));
    this.#taken.add(fresh.name);
    const shown = this.#opened(apply(fn, [fresh]), count - 1, (rest, body) => use([fresh, ...rest], body));
    this.#taken.delete(fresh.name);
    return shown;
  }

  #sorted(variables: readonly Variable[]): Formula {
    return list(...variables.map(({ name, type }) => list(quoted(name), this.#sort(type))));
  }

  #sort(type: Type): string {
    return showSort(type, this.#environment);
  }

  #label({ name }: Constant): string {
    return PRIMITIVES.get(name)?.[0] ?? this.#environment.origin(name).label;
  }
}
