/** How functions and datatypes recur, as far as the search needs to know. */
import {
  type CaseTree,
  domainOf,
  type FunctionEntry,
  isPart,
  type Rule,
  type Symbols,
} from '../trusted/kernel/index.ts';
import { openUp } from '../trusted/logic/conjecture.ts';
import { operands } from '../trusted/logic/formulas.ts';
import { Names, substitute } from '../trusted/logic/substitution.ts';
import { argsOf, headName, type Term, type Variable } from '../trusted/logic/terms.ts';
import { type Type, uncurry } from '../trusted/logic/types.ts';
import { SHORT_CHAIN } from './branching.ts';

/** A recursive call, made where the conditions hold. Conditions that give a variable's shape are substituted. */
export interface Call {
  readonly caller: number;
  readonly callee: number;
  readonly patterns: readonly Term[];
  readonly args: readonly Term[];
  readonly conditions: readonly Term[];
}

export interface Shape {
  /** The calls within the function's group, whose members `caller` and `callee` count. */
  readonly calls: readonly Call[];
  /** Each call is on a part of an argument or on the argument itself, so unfolding on constructors ends. */
  readonly structural: boolean;
  /** Most calls are on a part of one argument, and the others on what they select from its parts: `drop n rest`, `if c then a else b`. */
  readonly skips: boolean;
  /** Some call has an argument that is computed by a function, as in `sort (filter p xs)`. */
  readonly computesArguments: boolean;
  /** For each parameter, whether the function passes it on as it is. */
  readonly constant: readonly boolean[];
  /** For each parameter, whether some clause has a constructor there. */
  readonly matched: readonly boolean[];
  /** Where no clause has a constructor, as a `where` stands in the way: a parameter that each call takes a part of. */
  readonly inspected: number | undefined;
  /** It takes no recursive value apart and does not call itself, but only the members of its group that do. */
  readonly isRelay: boolean;
  /** Some call stands far down a chain of conditions. */
  readonly hasLongChain: boolean;
}

export class Recursion {
  readonly #symbols: Symbols;
  readonly #shapes = new Map<FunctionEntry, Shape>();
  readonly #parts = new Map<Type, ReadonlySet<Type>>();

  constructor(symbols: Symbols) {
    this.#symbols = symbols;
  }

  shape(entry: FunctionEntry): Shape {
    const shape = this.#shapes.get(entry) ?? this.#analyse(entry);
    this.#shapes.set(entry, shape);
    return shape;
  }

  /** The rules of the domains of a recursive function's group: one for each clause of each member. */
  rules(entry: FunctionEntry): readonly Rule[] {
    const domain = this.#symbols.entry(domainOf(entry.definition).name);
    return domain?.kind === 'predicate' ? domain.rules : [];
  }

  /** Whether a value of the type can contain another. */
  isRecursive(type: Type): boolean {
    return this.partsOf(type).has(type);
  }

  /** Whether a type is recursive, or has a part that is. */
  holdsRecursive(type: Type): boolean {
    return [...this.partsOf(type)].some((part) => this.isRecursive(part));
  }

  /** Whether a type only bundles others: it has one constructor, and is not recursive. */
  isRecord(type: Type): boolean {
    return this.#symbols.datatype(type)?.constructors.length === 1 && !this.isRecursive(type);
  }

  /** The datatypes that occur within values of a type. */
  partsOf(type: Type): ReadonlySet<Type> {
    let parts = this.#parts.get(type);
    if (!parts) {
      const fields = (whole: Type): readonly Type[] =>
        (this.#symbols.datatype(whole) ? this.#symbols.constructors(whole) : [])
          .flatMap((constructor) => uncurry(constructor.type).from.map((field) => uncurry(field).to))
          .filter((field) => this.#symbols.datatype(field));
      const found = new Set(fields(type));
      for (const part of found) for (const field of fields(part)) found.add(field);
      this.#parts.set(type, (parts = found));
    }
    return parts;
  }

  #analyse(entry: FunctionEntry): Shape {
    const members = entry.group.map(
      (name) => domainOf((this.#symbols.entry(name) as FunctionEntry).definition).name,
    );
    const member = (atom: Term): number => members.indexOf(headName(atom) as string);
    const calls = this.rules(entry).flatMap(({ variables, premises, conclusion }) =>
      premises.map((premise): Call => {
        const opened = openUp(premise, new Names(variables));
        const [head, atom, ...conditions] = eliminate([conclusion, opened.conclusion], opened.premises);
        return {
          caller: member(head),
          callee: member(atom),
          patterns: argsOf(head),
          args: argsOf(atom),
          conditions,
        };
      }),
    );
    const walks = (index: number, i: number): boolean =>
      (this.#symbols.entry(entry.group[index]) as FunctionEntry).clauses.some(
        ({ patterns }) =>
          patterns[i] && patterns[i].kind !== 'variable' && this.isRecursive(patterns[i].type),
      );
    const isWalker = (index: number): boolean =>
      (this.#symbols.entry(entry.group[index]) as FunctionEntry).definition.params.some((_, i) =>
        walks(index, i),
      );
    const isRelay = (index: number): boolean =>
      !isWalker(index) && calls.every(({ caller, callee }) => caller !== index || isWalker(callee));
    const descends = ({ caller, callee, patterns, args }: Call): boolean =>
      args.some((arg) => patterns.some((pattern) => isPart(this.#symbols, arg, pattern))) ||
      (caller !== callee &&
        args.every((arg, i) => arg.kind === 'variable' || (isRelay(caller) && !walks(callee, i))));
    const { params } = entry.definition;
    const matched = params.map((_, i) =>
      entry.clauses.some(({ patterns }) => patterns[i].kind !== 'variable'),
    );
    const constant = params.map((_, i) => calls.every(({ patterns, args }) => args[i] === patterns[i]));
    const structural = matched.includes(true) && calls.every(descends);
    const isPattern = (term: Term): boolean =>
      term.kind === 'variable' ||
      (this.#symbols.headEntry(term)?.kind === 'constructor' && argsOf(term).every(isPattern));
    const computesArguments = !calls.every(({ args }) => args.every(isPattern));
    const hasLongChain = calls.some(({ conditions }) => conditions.length > SHORT_CHAIN);
    const shrinks = (i: number): boolean =>
      calls.every(
        ({ patterns, args }) => args[i] && patterns[i] && isPart(this.#symbols, args[i], patterns[i]),
      );
    const inspected =
      matched.includes(true) || calls.length === 0 ? undefined : [...params.keys()].find(shrinks);
    const skipsAt = (i: number): boolean => {
      const isOwn = (term: Term, { patterns }: Call): boolean => isPart(this.#symbols, term, patterns[i]);
      const others = calls.filter((call) => !isOwn(call.args[i], call));
      const selects = (call: Call): boolean => {
        const sources = call.args[i].variables.filter(({ type }) => type === params[i].type);
        return !isPattern(call.args[i]) && sources.length > 0 && sources.every((each) => isOwn(each, call));
      };
      return 2 * others.length < calls.length && others.every(selects);
    };
    const skips = entry.group.length === 1 && matched.some((isMatched, i) => isMatched && skipsAt(i));
    return {
      isRelay: entry.group.length > 1 && isRelay(entry.group.indexOf(entry.definition.name)),
      calls,
      inspected,
      structural,
      skips,
      computesArguments,
      constant,
      matched,
      hasLongChain,
    };
  }
}

/** The terms and the conditions, after each condition `variable = value` has been substituted away. */
function eliminate(terms: readonly Term[], conditions: readonly Term[]): readonly Term[] {
  const index = conditions.findIndex((condition) => {
    const [left, right] = operands('=', condition) ?? [];
    return left?.kind === 'variable' && right.kind !== 'literal' && !right.variables.includes(left);
  });
  if (index < 0) return [...terms, ...conditions];
  const [left, right] = argsOf(conditions[index]);
  const replace = (term: Term): Term => substitute(term, new Map([[left as Variable, right]]));
  return eliminate(terms.map(replace), conditions.toSpliced(index, 1).map(replace));
}

/** Where a call's arguments lead in a function's case tree: to a clause, or to the term that blocks the way. */
export type Selection =
  | { readonly kind: 'clause'; readonly index: number; readonly values: ReadonlyMap<Variable, Term> }
  | { readonly kind: 'blocked'; readonly subject: Term; readonly at: CaseTree & { readonly kind: 'split' } };

/** Follows a call's arguments through its function's case tree. Undefined if an argument is missing. */
export function select(symbols: Symbols, entry: FunctionEntry, args: readonly Term[]): Selection | undefined {
  const { params } = entry.definition;
  if (args.length < params.length) return undefined;
  const values = new Map(params.map((param, i) => [param, args[i]]));
  let tree = entry.tree;
  while (tree.kind === 'split') {
    const subject = values.get(tree.subject) as Term;
    const head = symbols.headEntry(subject);
    if (head?.kind !== 'constructor') return { kind: 'blocked', subject, at: tree };
    const branch = tree.branches[head.index];
    branch.fields.forEach((field, i) => values.set(field, argsOf(subject)[i]));
    tree = branch.tree;
  }
  return { kind: 'clause', index: tree.index, values };
}
