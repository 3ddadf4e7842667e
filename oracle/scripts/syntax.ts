/** S-expressions, as the prover and each solver get them. */

export type Reader = 'zeno' | 'z3' | 'cvc5';

/** An object stands for a text that differs between readers, and means the same to each. */
export type Node = string | readonly Node[] | { readonly [reader in Reader]: Node };

export function print(node: Node, reader: Reader): string {
  // Z3 4.8 takes a reserved word between bars for the word itself.
  if (typeof node === 'string') return reader === 'z3' ? node.replace(/^\|(\w+)\|$/, '$1!') : node;
  if ('zeno' in node) return print(node[reader], reader);
  return `(${node.map((item) => print(item, reader)).join(' ')})`;
}

export function isList(node: Node): node is readonly Node[] {
  return Array.isArray(node);
}

export function call(name: string, args: readonly Node[]): Node {
  return args.length === 0 ? name : [name, ...args];
}

export function numeral(value: number): Node {
  return value < 0 ? ['-', String(-value)] : String(value);
}

/** A function, a constructor, a selector or a variable. */
export interface Operator {
  readonly name: string;
  readonly from: readonly string[];
  readonly to: string;
}

export interface Datatype {
  readonly name: string;
  readonly constructors: readonly {
    readonly name: string;
    readonly fields: readonly { readonly selector: string; readonly sort: string }[];
  }[];
}

/** What is in scope. An operator hides the earlier ones of its name. */
export interface Scope {
  readonly sorts: readonly string[];
  readonly datatypes: readonly Datatype[];
  readonly operators: readonly Operator[];
}

export const EMPTY: Scope = { sorts: ['Int', 'Int', 'Bool'], datatypes: [], operators: [] };

export function withOperators(scope: Scope, added: readonly Operator[]): Scope {
  const visible = scope.operators.filter(({ name }) => !added.some((each) => each.name === name));
  return { ...scope, operators: [...visible, ...added] };
}

export function sortedVariables(variables: readonly Operator[]): Node {
  return variables.map(({ name, to }) => [name, to]);
}
