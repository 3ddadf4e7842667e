/**
 * The words under which the table `features` indexes an entry. Each is a letter for its kind and then hex, so
 * nothing in a statement or a query is ever read as FTS syntax. To change them takes a migration that reindexes.
 */
import { areEqual, isHole } from './pattern.ts';
import { parseStatement, symbolsOf, type Tree } from './syntax.ts';

/** The trigram index finds no shorter text. */
export const TRIGRAM = 3;

/** How many arguments of a call are compared, to find equal ones. */
const TWINS_AMONG = 6;

function word(kind: string, text: string): string {
  return kind + Buffer.from(text).toString('hex');
}

export function symbolFeature(symbol: string): string {
  return word('s', symbol);
}

/** For a text that is too short for the trigram index. */
export function fragmentFeature(text: string): string {
  return word('g', text.toLowerCase());
}

/**
 * Each head; each head with the head of its nth argument, and with that one's in turn; and each pair of equal
 * arguments. A statement has all the features of any pattern that occurs in it.
 */
export function treeFeatures(tree: Tree): string[] {
  const below = tree.args.flatMap(treeFeatures);
  if (isHole(tree)) return below;
  const paths = (from: Tree, path: string, depth: number): string[] =>
    from.args.flatMap((arg, i) => {
      if (isHole(arg)) return [];
      const longer = `${path} ${i} ${arg.head}`;
      return [word('p', longer), ...(depth > 1 ? paths(arg, longer, depth - 1) : [])];
    });
  const isDefinite = (arg: Tree): boolean => arg.head !== '_' && arg.args.every(isDefinite);
  const twins = tree.args
    .slice(0, TWINS_AMONG)
    .flatMap((arg, i, args) =>
      args
        .slice(0, i)
        .flatMap((other, j) => (areEqual(arg, other) && isDefinite(arg) ? [`${tree.head} ${j} ${i}`] : [])),
    );
  return [
    symbolFeature(tree.head),
    ...paths(tree, tree.head, 2),
    ...twins.map((at) => word('t', at)),
    ...below,
  ];
}

function fragmentsOf(text: string): string[] {
  return [...text].flatMap((character, i, all) => [character, character + (all[i + 1] ?? '')]);
}

/** `labels` are the other texts in which a search by text looks. */
export function entryFeatures(statement: string, ...labels: (string | null)[]): string {
  const tree = parseStatement(statement);
  const symbols = symbolsOf(statement).flatMap((symbol) => [symbol, symbol.replace(/^(\p{Lu}\w*\.)+/u, '')]);
  const fragments = [statement, ...labels].flatMap((text) => fragmentsOf(text ?? ''));
  const words = [
    ...[...new Set(symbols)].map(symbolFeature),
    ...[...new Set(fragments)].map(fragmentFeature),
    ...(tree ? treeFeatures(tree) : []),
  ];
  return [...new Set(words)].join(' ');
}
