/**
 * Evaluates quantifiers, inductive predicates and equations of functions, by searching for values that meet a
 * query. The literal that leaves the fewest choices goes first. No term here has a type variable.
 */
import type { Rule, Symbols } from '../../trusted/kernel/index.ts';
import { and, equals, operands } from '../../trusted/logic/formulas.ts';
import { substituteTypes } from '../../trusted/logic/substitution.ts';
import {
  argsOf,
  type Constant,
  headName,
  headOf,
  type Term,
  type Variable,
  variable,
} from '../../trusted/logic/terms.ts';
import { isArrow, type Type, typeSubstitution, uncurry } from '../../trusted/logic/types.ts';
import type { Compiled, Searches } from '../codegen.ts';
import { type Delayed, equalLazily, force, forceAll } from '../runtime.ts';
import type { Data, Value } from '../values.ts';
import type { ActiveDomain } from './active-domain.ts';
import { checkCondition, negationAsFailure, incompleteness, onHalfFuel, step } from './incompleteness.ts';
import { type Literal, type Query, queryOf } from './literals.ts';
import { type Bindings, isKnown, Patterns } from './patterns.ts';
import { compared, isSmall, numbersIn, type Range, rangeOf } from './ranges.ts';
import { holdsFunction, type Reach } from './reach.ts';
import { refine } from './refinement.ts';
import { type Answer, type Shape, Tables } from './tables.ts';

/** Is handed a solution, and says whether the search is to stop. */
type Accept = (bindings: Bindings) => boolean;

/** A way to solve one literal of a query. The move of the lowest rank branches least, and is made first. */
interface Move {
  readonly rank: number;
  readonly make: (rest: Query, accept: Accept) => boolean;
}

const RANK = { pattern: 1, inversion: 2, member: 3, cases: 4, call: 5, openCall: 6, ray: 7, other: 8 };

/** A predicate with its first arguments. */
interface Relation {
  readonly predicate: Constant;
  readonly args: readonly Delayed[];
}

export class QuerySolver implements Searches {
  readonly tables = new Tables();
  readonly #symbols: Symbols;
  readonly #domain: ActiveDomain;
  readonly #searches: Reach;
  readonly #compile: (term: Term) => Compiled;
  readonly #patterns: Patterns;
  readonly #codes = new Map<Term, Compiled>();
  readonly #queries = [new Map<Term, Query>(), new Map<Term, Query>()];
  readonly #rules = new Map<Constant, readonly { readonly head: readonly Term[]; readonly body: Term }[]>();
  readonly #relations = new WeakMap<object, Relation>();
  #nesting = 0;

  /** `compile` gives lazy code of a term's own variables. */
  constructor(symbols: Symbols, domain: ActiveDomain, searches: Reach, compile: (term: Term) => Compiled) {
    this.#symbols = symbols;
    this.#domain = domain;
    this.#searches = searches;
    this.#compile = compile;
    this.#patterns = new Patterns(symbols, {
      value: (term, bindings): Value => this.#value(term, bindings),
      equal: (type, left, right): boolean => this.equal(type, left, right),
    });
  }

  quantifier(formula: Term, values: readonly Delayed[]): boolean {
    const isExistential = headName(formula) === 'exists';
    const bindings = new Map(formula.variables.map((v, i) => [v, values[i]]));
    return this.#isSolvable(this.#query(formula, isExistential), bindings) === isExistential;
  }

  equal(type: Type, left: Delayed, right: Delayed): boolean {
    if (!holdsFunction(this.#symbols, type)) return equalLazily(left, right);
    const [a, b] = [force(left), force(right)];
    if (a === b) return true;
    if (isArrow(type)) {
      const [f, g] = [variable('f', type), variable('g', type)];
      return !this.#isSolvable(this.#query(equals(f, g), false), new Map([[f, a]]).set(g, b));
    }
    const [[index, ...these], [other, ...those]] = [a as Data, b as Data];
    const { from } = uncurry(this.#symbols.constructors(type)[index].type);
    return index === other && from.every((field, i) => this.equal(field, these[i], those[i]));
  }

  predicate(predicate: Constant, args: readonly Delayed[] = []): Value {
    if (args.length === uncurry(predicate.type).from.length)
      return negationAsFailure(() => this.#answers(predicate, args.map(forceAll)).length > 0);
    const closure = (next: Value): Value => this.predicate(predicate, [...args, next]);
    this.#relations.set(closure, { predicate, args });
    return closure;
  }

  /** Up to so many lists of values for `unknowns` that make a formula true. */
  solutions(formula: Term, unknowns: readonly Variable[], given: Bindings, most: number): readonly Answer[] {
    const found: Answer[] = [];
    const record: Accept = (bindings) => found.push(unknowns.map((v) => this.#value(v, bindings))) >= most;
    onHalfFuel(() =>
      this.#solve(this.#query(formula, true), given, (bindings) =>
        this.#refine(unknowns, [], bindings, record),
      ),
    );
    return found;
  }

  #isSolvable(query: Query, bindings: Bindings): boolean {
    const search = (): boolean => this.#solve(query, bindings, () => true);
    try {
      return negationAsFailure(this.#nesting++ === 0 ? (): boolean => onHalfFuel(search) : search);
    } finally {
      this.#nesting--;
    }
  }

  #query(formula: Term, truth: boolean): Query {
    const known = this.#queries[Number(truth)];
    if (!known.has(formula)) known.set(formula, queryOf(this.#symbols, formula, truth));
    return known.get(formula) as Query;
  }

  #value(term: Term, bindings: Bindings): Value {
    if (term.kind === 'variable') return forceAll(bindings.get(term) as Delayed);
    if (!this.#codes.has(term)) this.#codes.set(term, this.#compile(term));
    const code = this.#codes.get(term) as Compiled;
    return forceAll(code(...term.variables.map((v) => bindings.get(v) as Value)));
  }

  #holds({ term, truth }: Literal, bindings: Bindings): boolean {
    return checkCondition(() => this.#value(term, bindings) === truth);
  }

  #solve(whole: Query, bindings: Bindings, accept: Accept): boolean {
    step();
    const query: Literal[] = [];
    for (const literal of whole) {
      if (!isKnown(literal.term, bindings)) query.push(literal);
      else if (!this.#holds(literal, bindings)) return false;
    }
    if (query.length === 0) return accept(bindings);
    const moves = query.map((literal) => this.#move(literal, query, bindings));
    const best = moves.reduce((first, { rank }, i) => (rank < moves[first].rank ? i : first), 0);
    return moves[best].make(query.toSpliced(best, 1), accept);
  }

  #move(literal: Literal, query: Query, bindings: Bindings): Move {
    const { term, truth, cases } = literal;
    const known = (part: Term): boolean => isKnown(part, bindings);
    if (cases) {
      const make: Move['make'] = (rest, accept) =>
        cases.some((each, i) => {
          const search = (): boolean => this.#solve([...each, ...rest], bindings, accept);
          return i < cases.length - 1 && this.#searches.has(term) ? onHalfFuel(search) : search();
        });
      return { rank: RANK.cases, make };
    }
    const relation = truth ? this.#relationIn(term, bindings) : undefined;
    if (relation) return this.#call(relation, argsOf(term), bindings);
    const sides = (truth && operands('=', term)) || [];
    const [given, sought] = [sides.find(known), sides.find((side) => !known(side))];
    if (given && sought && this.#patterns.isPattern(sought, bindings)) {
      const make: Move['make'] = (rest, accept) => {
        let value: Shape;
        const isDefined = checkCondition(() => (value = this.#value(given, bindings)) !== undefined);
        return isDefined && this.#match([sought], [value], rest, bindings, accept);
      };
      return { rank: RANK.pattern, make };
    }
    const number = compared(term)?.find((side): side is Variable => side.kind === 'variable' && !known(side));
    if (number && compared(term)?.some(known)) return this.#count(number, query, bindings);
    const args = argsOf(term);
    const isMember = truth && !compared(term) && (headOf(term).kind === 'variable' || args.some(known));
    const unknowns = term.variables.filter((v) => !bindings.has(v));
    const isNear = ({ term: other }: Literal): boolean =>
      !this.#searches.has(other) && other.variables.every((v) => bindings.has(v) || unknowns.includes(v));
    return {
      rank: this.#searches.has(term)
        ? RANK.other + 1
        : given
          ? RANK.inversion
          : isMember
            ? RANK.member
            : RANK.other,
      make: (rest, accept) =>
        this.#refine(unknowns, [literal, ...rest.filter(isNear)], bindings, (solved) =>
          this.#solve(
            rest.filter((other) => !isNear(other)),
            solved,
            accept,
          ),
        ),
    };
  }

  /** The predicate at the head of a formula, where a variable may stand for it. */
  #relationIn(formula: Term, bindings: Bindings): Relation | undefined {
    const head = headOf(formula);
    if (head.kind === 'constant')
      return this.#symbols.entry(head.name)?.kind === 'predicate' ? { predicate: head, args: [] } : undefined;
    const value = head.kind === 'variable' && bindings.has(head) && force(bindings.get(head) as Delayed);
    return typeof value === 'function' ? this.#relations.get(value) : undefined;
  }

  #call({ predicate, args: first }: Relation, args: readonly Term[], bindings: Bindings): Move {
    const isGiven = (arg: Term): boolean =>
      !isArrow(arg.type) && (isKnown(arg, bindings) || argsOf(arg).some(isGiven));
    const make: Move['make'] = (rest, accept) => {
      const shapes = args.map((arg) => this.#patterns.shapeOf(arg, bindings));
      const asked = (answer: Answer): readonly Shape[] =>
        args.map((arg, i) => (isKnown(arg, bindings) ? undefined : answer[first.length + i]));
      return this.#answers(predicate, [...first.map(forceAll), ...shapes]).some((answer) =>
        this.#match(args, asked(answer), rest, bindings, accept),
      );
    };
    return { rank: args.some(isGiven) ? RANK.call : RANK.openCall, make };
  }

  #count(unknown: Variable, query: Query, bindings: Bindings): Move {
    const sort = this.#symbols.sort(unknown.type);
    const valueOf = (term: Term): bigint | undefined =>
      isKnown(term, bindings) ? (this.#value(term, bindings) as bigint) : undefined;
    const range: Range = sort ? rangeOf(unknown, sort, query, valueOf) : { least: 0n, greatest: -1n };
    const make: Move['make'] = (_, accept) => {
      incompleteness.partial ||= !isSmall(range);
      const numbers = [...numbersIn(range), ...(isSmall(range) ? [] : this.#domain.of(unknown.type))];
      return [...new Set(numbers)].some((n) => this.#solve(query, new Map(bindings).set(unknown, n), accept));
    };
    return { rank: isSmall(range) ? RANK.member : RANK.ray, make };
  }

  #match(
    terms: readonly Term[],
    shapes: readonly Shape[],
    rest: Query,
    bindings: Bindings,
    accept: Accept,
  ): boolean {
    const matched = this.#patterns.match(terms, shapes, bindings);
    return !!matched && this.#solve([...matched.equations, ...rest], matched.bindings, accept);
  }

  /** Gives values to those of the variables that have none. */
  #refine(variables: readonly Variable[], query: Query, bindings: Bindings, accept: Accept): boolean {
    const unknowns = variables.filter((v) => !bindings.has(v));
    if (unknowns.length === 0) return accept(bindings);
    const extended = (values: readonly Delayed[]): Bindings =>
      unknowns.reduce((all, v, i) => all.set(v, values[i]), new Map(bindings));
    const condition = (values: readonly Delayed[]): boolean => {
      const trial = extended(values);
      return query.every((literal) => this.#holds(literal, trial));
    };
    const types = unknowns.map(({ type }) => type);
    return refine(this.#symbols, this.#domain, types, condition, (values) => accept(extended(values)));
  }

  #answers(predicate: Constant, args: readonly Shape[]): readonly Answer[] {
    if (!this.#rules.has(predicate)) {
      const rules = rulesOf(this.#symbols, predicate).filter(
        ({ conclusion }) => headOf(conclusion) === predicate,
      );
      this.#rules.set(
        predicate,
        rules.map(({ premises, conclusion }) => ({ head: argsOf(conclusion), body: and(premises) })),
      );
    }
    const rules = (this.#rules.get(predicate) ?? []).map(
      ({ head, body }) =>
        (accept: (answer: Answer) => boolean): boolean =>
          this.#match(head, args, this.#query(body, true), new Map(), (bindings) =>
            this.#refine([...new Set(head.flatMap(({ variables }) => variables))], [], bindings, (solved) =>
              accept(head.map((term) => this.#value(term, solved))),
            ),
          ),
    );
    const entry = this.#symbols.entry(predicate.name);
    const group = entry?.kind === 'predicate' ? entry.group[0].name : predicate.name;
    return this.tables.answers({ group, name: String(predicate.id), args, rules });
  }
}

/** The rules of a predicate and of those that are defined with it, at the types of this occurrence. */
export function rulesOf(symbols: Symbols, { name, typeArgs }: Constant): readonly Rule[] {
  const entry = symbols.entry(name);
  if (entry?.kind !== 'predicate') return [];
  const at = (term: Term): Term => substituteTypes(term, typeSubstitution(entry.typeParams, typeArgs));
  return entry.rules.map(({ variables, premises, conclusion }) => ({
    variables: variables.map((v) => at(v) as Variable),
    premises: premises.map(at),
    conclusion: at(conclusion),
  }));
}
