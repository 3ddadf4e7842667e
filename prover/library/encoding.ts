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
} from '../trusted/logic/terms.ts';
import {
  insist,
  isInternedType,
  namedType,
  Rejection,
  type Type,
  typeVariable,
} from '../trusted/logic/types.ts';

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
    insist(typeof text === 'string', 'a row is malformed');
    let size = 1;
    for (const part of parts) {
      insist(Number.isInteger(part) && part in sizes, 'a reference leads nowhere');
      size += sizes[part];
    }
    insist(size <= largest, 'a term or a type is too large');
    sizes.push(size);
    const [first] = parts;
    switch (tag) {
      case 'a':
        return typeVariable(text);
      case 'T':
        return namedType(text, parts.map(type));
      case 'v':
        return variable(text, type(first));
      case 'b':
        return bound(Number(text), type(first));
      case 'n':
        return literal(BigInt(text), type(first));
      case 'c':
        return constant(text, parts.slice(1).map(type), type(first));
      case 'l':
        return binder(text, type(first), term(parts[1]));
      case '@':
        return apply(head(first), parts.slice(1).map(term));
      default:
        throw new Rejection('a row is of no known kind');
    }
  }

  /** Several times faster than a reviver. */
  function resolved(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    const parts = value as Record<string, unknown>;
    if (REFERENCE in parts) {
      insist(nodes[Number(parts[REFERENCE])], 'a reference leads nowhere');
      return nodes[Number(parts[REFERENCE])];
    }
    if (Array.isArray(value)) return value.map(resolved);
    for (const key in parts) parts[key] = resolved(parts[key]);
    return parts;
  }

  for (const row of JSON.parse(table) as readonly Row[]) nodes.push(node(row));
  return resolved(JSON.parse(body));
}
