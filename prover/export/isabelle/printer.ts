/**
 * Terms and types in Isabelle's syntax. The translation commutes with substitution, so that each instance of a fact
 * is an instance of it in Isabelle too. That is why `p = False` is never written as `¬ p`.
 */
import type { Entry } from '../../trusted/kernel/index.ts';
import {
  apply,
  argsOf,
  type Constant,
  headOf,
  type Term,
  type Variable,
  variable,
} from '../../trusted/logic/terms.ts';
import {
  BOOL,
  isArrow,
  type NamedType,
  type Type,
  type TypeVariable,
  uncurry,
} from '../../trusted/logic/types.ts';
import { Unexportable } from './document.ts';
import { applied, atLeast, ATOM, BINDER, infix, type Shown, tuple, word } from './layout.ts';
import { defined } from './prelude.ts';
import { converted, numeral, sortOf } from './sorts.ts';
import { annotate, type Binder, type Call, type Node } from './tree.ts';
import { functionOfDomain, type Abbreviate, type Group, type Named, type Vocabulary } from './vocabulary.ts';

/** Each with its priority, and the side to which it associates. */
const INFIXES: Readonly<Record<string, Parameters<typeof infix>[0]>> = {
  '=': ['=', 50],
  less: ['<', 50],
  atMost: ['≤', 50],
  and: ['∧', 35, 'right'],
  or: ['∨', 30, 'right'],
  implies: ['⟶', 25, 'right'],
  add: ['+', 65, 'left'],
  subtract: ['-', 65, 'left'],
  multiply: ['*', 70, 'left'],
  divide: ['div', 70, 'left'],
  modulo: ['mod', 70, 'left'],
};
const ARITHMETIC = ['less', 'atMost', 'add', 'subtract', 'multiply', 'divide', 'modulo'];
const UNARY = ['not', 'forall', 'exists', 'convert'];

/** Separates the printed name of a variable from a suffix that makes it unique. */
const MARK = '\u0000';
let marks = 0;

/** A variable that no derivation has. */
export function newVariable(hint: string, type: Type): Variable {
  return variable(`${hint.split(MARK)[0]}${MARK}${marks++}`, type);
}

export function variableFor(fn: Term): Variable {
  return newVariable(fn.kind === 'lambda' ? fn.hint : 'x', (fn.type as NamedType).args[0]);
}

export interface Style {
  /** The least priority that needs no parentheses. */
  readonly priority?: number;
  /** What surrounds the term fixes its type. */
  readonly isTyped?: boolean;
  /** The types of the free variables have not been declared. */
  readonly isUndeclared?: boolean;
}

/** Prints terms and types, with the names that variables have at one place of the theory. */
export class Printer {
  /** Variables that a proof uses without introducing them, as any value will do. */
  readonly unbound: Map<Variable, string>;
  readonly #vocabulary: Vocabulary;
  readonly typeVariables: readonly TypeVariable[];
  readonly #names: ReadonlyMap<Variable, string>;
  #abbreviate: Abbreviate = () => undefined;

  /** A type variable that is not among `typeVariables` may stand for any type, and is written as `bool`. */
  constructor(
    vocabulary: Vocabulary,
    typeVariables: readonly TypeVariable[],
    names: ReadonlyMap<Variable, string> = new Map(),
    unbound = new Map<Variable, string>(),
  ) {
    [this.#vocabulary, this.typeVariables, this.#names, this.unbound] = [
      vocabulary,
      typeVariables,
      names,
      unbound,
    ];
  }

  /** A printer with names for more variables. One that is bound again keeps its name and shadows itself, unless `distinct`. */
  with(variables: readonly Variable[], distinct = false): Printer {
    const names = new Map(this.#names);
    const taken = new Set(names.values());
    for (const v of variables) {
      if (names.has(v) && !distinct) continue;
      const name = this.#vocabulary.document.names.variable(v.name.split(MARK)[0], (each) => taken.has(each));
      names.set(v, name);
      taken.add(name);
    }
    return new Printer(this.#vocabulary, this.typeVariables, names, this.unbound).abbreviating(
      this.#abbreviate,
    );
  }

  /** Lets it use abbreviations. That is for proofs only: an abbreviation has to follow the definitions that it mentions. */
  abbreviating(abbreviate: Abbreviate): this {
    this.#abbreviate = abbreviate;
    return this;
  }

  name(v: Variable): string {
    const known = this.#names.get(v) ?? this.unbound.get(v);
    if (known) return known;
    // A variable's name has no underscore before a digit at its end.
    this.unbound.set(v, `any_value_${this.unbound.size + 1}`);
    return this.name(v);
  }

  /** `x :: "T" and y z :: "U"` */
  declare(variables: readonly Variable[]): string {
    const runs: Variable[][] = [];
    for (const v of variables) {
      if (runs.at(-1)?.[0].type === v.type) runs.at(-1)?.push(v);
      else runs.push([v]);
    }
    const quoted = (type: Type): string => this.type(type).replace(/^.*[^\w'].*$/, '"$&"');
    return runs
      .map((run) => `${run.map((v) => this.name(v)).join(' ')} :: ${quoted(run[0].type)}`)
      .join(' and ');
  }

  type(type: Type, priority = 0): string {
    if (type.kind === 'variable') {
      const index = this.typeVariables.indexOf(type);
      return index < 0 ? 'bool' : `'${'abcdefghijklmnopqrstuvwxyz'[index % 26]}${index < 26 ? '' : index}`;
    }
    const name = this.#vocabulary.types.get(type.name);
    const [a, b] = type.args;
    if (isArrow(type))
      return atLeast(priority, infix(['⇒', 0, 'right'], word(this.type(a, 1)), word(this.type(b))));
    if (name === 'prod')
      return atLeast(priority, infix(['×', 20], word(this.type(a, 21)), word(this.type(b, 21))));
    const args = b
      ? [`(${type.args.map((arg) => this.type(arg)).join(', ')})`]
      : a
        ? [this.type(a, ATOM)]
        : [];
    return [...args, name].join(' ');
  }

  term(term: Term, style: Style = {}): string {
    return atLeast(style.priority ?? 0, this.shown(term, style));
  }

  shown(term: Term, { isTyped, isUndeclared }: Style = {}): Shown {
    const vocabulary = this.#vocabulary;
    const free = new Set(term.variables.map((v) => this.name(v)));
    const root = this.#node(term, free);
    const isPlain = (head: Call['head']): boolean =>
      head.kind === 'variable'
        ? !isUndeclared
        : head.kind === 'literal'
          ? sortOf(vocabulary, head.type).kind === 'wrapping'
          : head.name === 'convert' &&
            sortOf(vocabulary, head.typeArgs[0]).name !== sortOf(vocabulary, head.typeArgs[1]).name;
    annotate(root, { symbols: vocabulary.symbols, type: isTyped ? term.type : undefined, isPlain });
    return this.#show(root, new Map());
  }

  /** The arguments that stand for the hidden type parameters of a constant. */
  placeholders(constant: Constant, { hidden }: Named): readonly Shown[] {
    const { typeParams } = this.#vocabulary.symbols.entry(constant.name) as Entry;
    return hidden.map((param) =>
      word(`(undefined :: ${this.type(constant.typeArgs[typeParams.indexOf(param)] ?? BOOL)})`),
    );
  }

  /** The term as a tree, eta-expanded so that each notation, such as `case` or `+`, has all its arguments and binders. */
  #node(term: Term, taken: ReadonlySet<string>, binders = 0): Node {
    const [head, args] = [headOf(term), argsOf(term)];
    const shape = head.kind === 'constant' ? this.#shape(head) : [];
    if (term.kind === 'lambda' || binders > 0 || args.length < shape.length) {
      const v = variableFor(term);
      const name = this.#vocabulary.document.names.variable(v.name.split(MARK)[0], (each) => taken.has(each));
      const body = this.#node(apply(term, [v]), new Set(taken).add(name), binders - 1);
      return { kind: 'binder', variable: v, name, body };
    }
    const short = this.#abbreviate(term);
    if (short) {
      const { name, type } = short;
      const word = type.variables.length > 0 ? `(${name} :: ${this.type(type)})` : name;
      const nodes = short.args.map((arg) => this.#node(arg, taken));
      return { kind: 'call', head: variable(`${name}${MARK}`, type), word, args: nodes, type: term.type };
    }
    const nodes = args.map((arg, i) => this.#node(arg, taken, shape[i]));
    return { kind: 'call', head: head as Call['head'], args: nodes, type: term.type };
  }

  /** For each argument of a constant's notation, how many variables it binds. */
  #shape(constant: Constant): readonly number[] {
    const { name, type } = constant;
    const { symbols, constants } = this.#vocabulary;
    const entry = symbols.entry(name);
    if (entry?.kind === 'case') return [0, ...entry.datatype.constructors.map(({ fields }) => fields.length)];
    if (name === 'let') return [0, 1];
    if (UNARY.includes(name)) return [name === 'forall' || name === 'exists' ? 1 : 0];
    if (functionOfDomain(this.#vocabulary, name)) return uncurry(type).from.map(() => 0);
    const isBinary =
      Object.hasOwn(INFIXES, name) ||
      name === 'below' ||
      ['Cons', 'Pair'].includes(constants.get(name)?.name ?? '');
    return isBinary ? [0, 0] : [];
  }

  #show(node: Node, bound: Map<Variable, string>): Shown {
    if (node.kind === 'binder') return this.#binder('λ', node, bound, (body) => body);
    const { head, args } = node;
    const count = head.kind === 'constant' ? this.#shape(head).length : 0;
    const start =
      head.kind === 'constant'
        ? this.#notation(head, args.slice(0, count), bound)
        : head.kind === 'literal'
          ? numeral(sortOf(this.#vocabulary, head.type), head.value)
          : word(node.word ?? bound.get(head) ?? this.name(head));
    const shown = applied(
      start,
      args.slice(count).map((arg) => this.#show(arg, bound)),
    );
    return node.annotated ? word(`(${atLeast(4, shown)} :: ${this.type(node.type)})`) : shown;
  }

  #notation(head: Constant, nodes: readonly Node[], bound: Map<Variable, string>): Shown {
    const vocabulary = this.#vocabulary;
    const { name, typeArgs } = head;
    const show = (node: Node): Shown => this.#show(node, bound);
    if (vocabulary.symbols.entry(name)?.kind === 'case') return this.#case(nodes, bound);
    if (name === 'forall' || name === 'exists') {
      const deeper = (body: Node): Node | undefined =>
        body.kind === 'call' && body.head.kind === 'constant' && body.head.name === name
          ? body.args[0]
          : undefined;
      return this.#binder(name === 'forall' ? '∀' : '∃', nodes[0] as Binder, bound, deeper);
    }
    if (name === 'let') {
      const { variable, name, body } = nodes[1] as Binder;
      const value = atLeast(BINDER + 1, show(nodes[0]));
      bound.set(variable, name);
      return { text: `let ${name} = ${value} in ${atLeast(BINDER, show(body))}`, priority: BINDER };
    }
    const args = nodes.map(show);
    const [a, b] = args;
    if (name === 'not') return { text: `¬ ${atLeast(40, a)}`, priority: 40 };
    if (name === 'seq') return word(defined(vocabulary.document, 'seq'));
    if (name === 'below') return vocabulary.belowText(typeArgs[0], typeArgs[1], a, b);
    if (name === 'convert')
      return converted(sortOf(vocabulary, typeArgs[0]), sortOf(vocabulary, typeArgs[1]), a);
    if (
      ARITHMETIC.includes(name) &&
      sortOf(vocabulary, typeArgs[0]).kind === 'int' &&
      ['divide', 'modulo'].includes(name)
    )
      return applied(word(defined(vocabulary.document, name === 'divide' ? 'ediv' : 'emod')), args);
    if (Object.hasOwn(INFIXES, name)) return infix(INFIXES[name], a, b);

    const own = functionOfDomain(this.#vocabulary, name) ?? name;
    const named = vocabulary.constants.get(own);
    if (!named) throw new Unexportable(`${own} has no definition in the theory`);
    if (own !== name)
      return this.#domain(vocabulary.groups.get(own) as Group, named, [
        ...this.placeholders(head, named),
        ...args,
      ]);
    if (named.name === 'Nil') return word('[]');
    if (named.name === 'Pair') return tuple(args);
    if (named.name !== 'Cons') return applied(word(named.name), this.placeholders(head, named));
    const isEnumerated = b.priority === ATOM && b.text.startsWith('[');
    if (!isEnumerated) return infix(['#', 65, 'right'], a, b);
    return word(`[${atLeast(BINDER + 1, a)}${b.text === '[]' ? '' : ', '}${b.text.slice(1)}`);
  }

  #domain(group: Group, member: Named, args: readonly Shown[]): Shown {
    return applied(word(`${group.stem}_dom`), [
      injected(group.members.indexOf(member), group.members.length, tuple(args)),
    ]);
  }

  #case([subject, ...branches]: readonly Node[], bound: Map<Variable, string>): Shown {
    const show = (node: Node): string => atLeast(BINDER + 1, this.#show(node, bound));
    const { type } = subject as Call;
    if (type === BOOL)
      return {
        text: `if ${show(subject)} then ${show(branches[1])} else ${show(branches[0])}`,
        priority: BINDER,
      };
    const arms = this.#vocabulary.symbols.constructors(type).map((head, i) => {
      const args: Node[] = [];
      let body = branches[i];
      for (const type of uncurry(head.type).from) {
        const { variable, name, body: inner } = body as Binder;
        bound.set(variable, name);
        args.push({ kind: 'call', head: variable, args: [], type });
        body = inner;
      }
      return `${show({ kind: 'call', head, args, type })} ⇒ ${show(body)}`;
    });
    return { text: `case ${show(subject)} of ${arms.join(' | ')}`, priority: BINDER };
  }

  /** Gathers variables for as long as `deeper` leads to another binder. */
  #binder(
    symbol: string,
    first: Binder,
    bound: Map<Variable, string>,
    deeper: (body: Node) => Node | undefined,
  ): Shown {
    const names: string[] = [];
    let last = first;
    for (let next: Node | undefined = first; next?.kind === 'binder'; next = deeper(last.body)) {
      last = next;
      bound.set(last.variable, last.name);
      names.push(last.annotated ? `(${last.name} :: ${this.type(last.variable.type)})` : last.name);
    }
    const text = `${symbol}${names.join(' ')}. ${atLeast(BINDER, this.#show(last.body, bound))}`;
    return { text, priority: symbol === 'λ' ? 3 : BINDER };
  }
}

/** The arguments of mutual functions are a balanced tree of sums. */
export function injected(index: number, count: number, value: Shown): Shown {
  if (count === 1) return value;
  const half = count >> 1;
  return index < half
    ? applied(word('Inl'), [injected(index, half, value)])
    : applied(word('Inr'), [injected(index - half, count - half, value)]);
}
