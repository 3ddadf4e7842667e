/** Tells which tokens of a Haskell module are names that the user chose. */
import type { Entity } from '../../prover/languages/haskell/core.ts';
import type { Module } from '../../prover/languages/haskell/modules/module.ts';
import type { Token } from '../../prover/languages/haskell/syntax/lexer.ts';
import type { Listed, Name } from '../../prover/languages/haskell/syntax/tree.ts';
import type { Place, Position } from '../../prover/report.ts';

/** Any node of the syntax tree. */
interface Node {
  readonly kind?: string;
  readonly name?: Name;
  readonly place?: Place;
}

const NAMING_TYPES = new Set(['constructor', 'data', 'synonym', 'class', 'type']);
/** Keywords that the lexer takes for variables. */
const CONTEXTUAL = new Set(
  'forall family role pattern stock anyclass via export ccall safe unsafe'.split(' '),
);

/** That of the first token that does not start before the position. */
export function indexAt(tokens: readonly Token[], { line, column }: Position): number {
  return tokens.findIndex(
    ({ place }) => place.line > line || (place.line === line && place.column >= column),
  );
}

/** `tokens` are the module's, and `modules` all those that are the user's. */
export function usersNames(module: Module, tokens: readonly Token[], modules: readonly Module[]): Set<Token> {
  const { tree, scope } = module;
  const nodes = nodesOf([tree.declarations, tree.exports, tree.imports]);
  const named = ({ text, place }: Name): Token =>
    tokens.slice(indexAt(tokens, place)).find((token) => token.text === text) as Token;
  const types = new Set(
    nodes.flatMap(({ kind = '', name }) => (name && NAMING_TYPES.has(kind) ? [named(name)] : [])),
  );
  const candidates = (token: Token, qualifier = token.qualifier): readonly Entity[] => {
    const name = { text: token.text, qualifier };
    return types.has(token) ? scope.types.candidates(name) : scope.values.candidates(name);
  };
  const isUsers = (token: Token, index: number): boolean => {
    if (!['variable', 'constructor', 'operator'].includes(token.kind)) return false;
    if (tokens[index - 1]?.text === 'module' || endsForall(tokens, index)) return false;
    const found = candidates(token);
    if (found.length > 0) return found.some(({ place }) => place);
    return token.kind === 'variable' && !token.qualifier && !CONTEXTUAL.has(token.text);
  };

  const first = tree.declarations.at(0);
  const body = first ? indexAt(tokens, first.place) : tokens.length;
  const imports = tokens.findIndex(({ text }) => text === 'import');
  const names = new Set(
    tokens.filter((token, i) => (i < imports || imports < 0 || i >= body) && isUsers(token, i)),
  );
  for (const { module: source, alias, names: listed = [] } of tree.imports) {
    if (!modules.some((each) => each.tree.name.text === source.text)) continue;
    for (const token of listed.flatMap(namesIn).map(named))
      if (candidates(token, alias).every(({ place }) => place)) names.add(token);
  }
  for (const { kind, place } of nodes)
    if (kind === 'minus') names.delete(tokens[indexAt(tokens, place as Place)]);
  for (const { defined } of module.methods) {
    const { method } = defined.binding;
    if (!method || defined.source.derived) continue;
    // An instance names a method of its class, whatever else is in scope under that name.
    for (const { place } of defined.source.clauses)
      names[method.place ? 'add' : 'delete'](named({ text: method.label, place }));
  }
  return names;
}

function nodesOf(tree: unknown): Node[] {
  if (typeof tree !== 'object' || tree === null) return [];
  return [tree, ...Object.entries(tree).flatMap(([key, part]) => (key === 'place' ? [] : nodesOf(part)))];
}

function namesIn({ name, children }: Listed): readonly Name[] {
  return children === 'all' ? [name] : [name, ...children];
}

function endsForall(tokens: readonly Token[], index: number): boolean {
  if (tokens[index].text !== '.') return false;
  return (
    tokens.slice(0, index).findLast(({ kind, text }) => kind !== 'variable' || text === 'forall')?.text ===
    'forall'
  );
}
