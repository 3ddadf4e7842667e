/** JSON for data that holds terms and types. Each is written once, in a table, and referred to by its row. */
import {
  apply,
  binder,
  bound,
  type Constant,
  constant,
  isInterned,
  literal,
  type Term,
  type Variable,
  variable,
} from '../logic/terms.ts';
import { insist, isInternedType, namedType, type Type, typeVariable } from '../logic/types.ts';

/** A tag, a text, and the earlier rows that the node is made of. */
type Row = readonly [tag: string, text: string, ...parts: number[]];

const REFERENCE = '$';

export type Named = Type | Variable | Constant;

/** Without `hints`, the text does not depend on the names of bound variables. `nameOf` is asked once for each node. */
export function encode(data: unknown, hints: boolean, nameOf = ({ name }: Named): string => name): string {
  const rows: Row[] = [];
  const places = new Map<Term | Type, number>();

  function place(node: Term | Type): number {
    if (!places.has(node)) places.set(node, rows.push('loose' in node ? termRow(node) : typeRow(node)) - 1);
    return places.get(node) as number;
  }

  function typeRow(type: Type): Row {
    return type.kind === 'variable' ? ['a', nameOf(type)] : ['T', nameOf(type), ...type.args.map(place)];
  }

  function termRow(term: Term): Row {
    switch (term.kind) {
      case 'variable':
        return ['v', nameOf(term), place(term.type)];
      case 'bound':
        return ['b', String(term.index), place(term.type)];
      case 'literal':
        return ['n', String(term.value), place(term.type)];
      case 'constant':
        return ['c', nameOf(term), place(term.type), ...term.typeArgs.map(place)];
      case 'lambda':
        return ['l', hints ? term.hint : '', place(term.domain), place(term.body)];
      case 'application':
        return ['@', '', place(term.head), ...term.args.map(place)];
    }
  }

  const body = JSON.stringify(data, (_, value: unknown) => {
    if (typeof value === 'bigint') return String(value);
    const isNode = typeof value === 'object' && value !== null && 'id' in value;
    return isNode ? { [REFERENCE]: place(value as Term | Type) } : value;
  });
  return `${JSON.stringify(rows)}\n${body}`;
}

/**
 * The text may have been damaged or forged. Each term in the result is well typed, and nothing more is promised.
 * A few rows can stand for an enormous tree, so none may have more nodes than `largest`.
 */
export function decode(text: string, largest = Infinity): unknown {
  const [table, body, ...rest] = text.split('\n');
  insist(
    rest.every((line) => line.trim() === ''),
    'something follows the end',
  );
  const nodes: (Term | Type)[] = [];
  const sizes: number[] = [];

  function type(row: number): Type {
    insist(isInternedType(nodes[row] as Type), 'a type is expected');
    return nodes[row] as Type;
  }

  function term(row: number): Term {
    insist(isInterned(nodes[row] as Term), 'a term is expected');
    return nodes[row] as Term;
  }

  /** A lambda would be reduced, and that can take any time. */
  function head(row: number): Term {
    insist(term(row).kind !== 'lambda', 'a term is not in normal form');
    return term(row);
  }

  function node([tag, text, ...parts]: Row): Term | Type {
    insist(typeof text === 'string' && parts.every(Number.isInteger), 'a row is malformed');
    const [first, ...rest] = parts;
    const make: Readonly<Record<string, () => Term | Type>> = {
      a: () => typeVariable(text),
      T: () => namedType(text, parts.map(type)),
      v: () => variable(text, type(first)),
      b: () => bound(Number(text), type(first)),
      n: () => literal(BigInt(text), type(first)),
      c: () => constant(text, rest.map(type), type(first)),
      l: () => binder(text, type(first), term(rest[0])),
      '@': () => apply(head(first), rest.map(term)),
    };
    insist(Object.hasOwn(make, tag), 'a row is of no known kind');
    insist(
      parts.every((part) => part in sizes),
      'a reference leads nowhere',
    );
    const size = parts.reduce((total, part) => total + sizes[part], 1);
    insist(size <= largest, 'a term or a type is too large');
    sizes.push(size);
    return make[tag]();
  }

  for (const row of JSON.parse(table) as readonly Row[]) nodes.push(node(row));
  return JSON.parse(body, (_, value: unknown) => {
    if (typeof value !== 'object' || value === null || !(REFERENCE in value)) return value;
    insist(nodes[Number(value[REFERENCE])], 'a reference leads nowhere');
    return nodes[Number(value[REFERENCE])];
  });
}
