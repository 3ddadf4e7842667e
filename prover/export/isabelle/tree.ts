/** A term as a tree of occurrences, with a type written on just enough of them for Isabelle to infer the rest. */
import type { Symbols } from '../../trusted/kernel/index.ts';
import type { Constant, Literal, Variable } from '../../trusted/logic/terms.ts';
import { ARROW, type Type, type TypeVariable } from '../../trusted/logic/types.ts';

export type Node = Call | Binder;

export interface Call {
  readonly kind: 'call';
  readonly head: Constant | Variable | Literal;
  /** How the head is written, if it stands for an abbreviation. */
  readonly word?: string;
  readonly args: readonly Node[];
  readonly type: Type;
  annotated?: boolean;
}

export interface Binder {
  readonly kind: 'binder';
  readonly variable: Variable;
  readonly name: string;
  readonly body: Node;
  /** The type is written on the variable. */
  annotated?: boolean;
}

/** What inference knows of a type. One without a name is yet unknown. */
interface Guess {
  name?: string;
  args: readonly Guess[];
  same?: Guess;
}

function guessOf(type: Type, unknowns?: ReadonlyMap<TypeVariable, Guess>): Guess {
  if (type.kind === 'variable') return unknowns?.get(type) ?? { name: `'${type.name}`, args: [] };
  return { name: type.name, args: type.args.map((arg) => guessOf(arg, unknowns)) };
}

function resolved(guess: Guess): Guess {
  return guess.same ? resolved(guess.same) : guess;
}

/** The term is well typed, so this cannot fail. */
function unify(left: Guess, right: Guess): void {
  const [a, b] = [resolved(left), resolved(right)];
  if (a === b) return;
  if (a.name === undefined) a.same = b;
  else if (b.name === undefined) b.same = a;
  else a.args.forEach((arg, i) => unify(arg, b.args[i]));
}

function isOpen(guess: Guess): boolean {
  const { name, args } = resolved(guess);
  return name === undefined || args.some(isOpen);
}

export interface Known {
  readonly symbols: Symbols;
  /** The type of the whole, if what surrounds it tells. */
  readonly type: Type | undefined;
  /** Whether a free variable, a number or a constant is written in a way that fixes its type. */
  readonly isPlain: (head: Call['head']) => boolean;
}

export function annotate(root: Node, { symbols, type, isPlain }: Known): void {
  const variables = new Map<Variable, Guess>();
  /** In the order in which they may take an annotation. */
  const places: (readonly [Node, Guess, Type])[] = [];

  function ofHead(head: Call['head']): Guess {
    const bound = head.kind === 'variable' ? variables.get(head) : undefined;
    if (bound || isPlain(head)) return bound ?? guessOf(head.type);
    const unknown: Guess = { args: [] };
    if (head.kind === 'variable') variables.set(head, unknown);
    const entry = head.kind === 'constant' ? symbols.entry(head.name) : undefined;
    return entry
      ? guessOf(entry.type, new Map(entry.typeParams.map((param) => [param, { args: [] }])))
      : unknown;
  }

  function infer(node: Node): Guess {
    const unknown: Guess = { args: [] };
    if (node.kind === 'binder') {
      variables.set(node.variable, unknown);
      places.push([node, unknown, node.variable.type]);
      return { name: ARROW, args: [unknown, infer(node.body)] };
    }
    const head = ofHead(node.head);
    unify(
      head,
      node.args.map(infer).reduceRight((to, from) => ({ name: ARROW, args: [from, to] }), unknown),
    );
    places.push([node, unknown, node.type]);
    return unknown;
  }

  const whole = infer(root);
  if (type) unify(whole, guessOf(type));
  for (const [node, guess, actual] of places) {
    node.annotated = isOpen(guess);
    if (node.annotated) unify(guess, guessOf(actual));
  }
}
