/** The grammar of a module's header and imports. */
import { SourceError } from '../errors.ts';
import { Tokens } from './layout.ts';
import type { Token } from './lexer.ts';
import { parseName } from './names.ts';
import { type Import, isConstructorName, type Listed, type Module, type Name, written } from './tree.ts';

export interface Header extends Pick<Module, 'name' | 'exports' | 'hasUnreadExports'> {
  readonly tokens: readonly Token[];
  readonly error?: SourceError;
}

export function parseHeader(tokens: Tokens): Header {
  const { place } = tokens.peek();
  if (!tokens.at('module')) return { name: { text: 'Main', place }, tokens: [] };
  const second = tokens.peek(1);
  const name = { text: second.kind === 'constructor' ? written(second) : 'Main', place: second.place };
  const skip = (): void => {
    const isInside = ({ kind, text, startsLine, indent }: Token): boolean =>
      kind !== 'end' && (!startsLine || indent > 1 || /^[(),]$|^where$/.test(text));
    do if (tokens.next().text === 'where') return;
    while (isInside(tokens.peek()));
  };
  const { tokens: taken, result } = tokens.recovering(() => exportList(tokens), skip);
  const isSure = taken.every(({ doubt }) => !doubt);
  if (isSure && !(result instanceof SourceError)) return { name, exports: result, tokens: taken };
  // What is in no doubt is exported either way.
  const end: Token = { kind: 'end', text: '', place, indent: 0, startsLine: true };
  const sure = new Tokens([...taken.filter(({ doubt }) => !doubt), end], tokens.dialect);
  const exports = sure.attempt(() => exportList(sure)) ?? [];
  const error = isSure && result instanceof SourceError ? result : undefined;
  return { name, exports, hasUnreadExports: true, tokens: taken, error };
}

function exportList(tokens: Tokens): Listed[] | undefined {
  tokens.expect('module');
  moduleName(tokens);
  const exports = tokens.at('(') ? listing(tokens) : undefined;
  tokens.expect('where');
  return exports;
}

function moduleName(tokens: Tokens): Name {
  const name = tokens.name('constructor', 'the name of a module');
  return { text: written(name), place: name.place };
}

export function parseImport(tokens: Tokens): Import {
  tokens.expect('import');
  const doubt = tokens.peek().pragma === 'SOURCE' ? 'a boot file is not read' : undefined;
  tokens.accept('safe', 'variable');
  const before = tokens.accept('qualified', 'variable');
  const from = tokens.peek().kind === 'string' ? tokens.next().text.slice(1, -1) : undefined;
  const module = moduleName(tokens);
  const qualified = before || tokens.accept('qualified', 'variable');
  const alias = (tokens.accept('as', 'variable') ? moduleName(tokens) : module).text;
  const hiding = tokens.accept('hiding', 'variable');
  const names = hiding || tokens.at('(') ? listing(tokens) : undefined;
  return { module, package: from, doubt, qualified, alias, hiding, names };
}

function listing(tokens: Tokens): Listed[] {
  return bracketedList(tokens, (): Listed => {
    if (tokens.accept('module')) return { kind: 'module', name: moduleName(tokens), children: [] };
    const synonym =
      (tokens.peek(1).kind === 'constructor' || tokens.at('(', 1)) && tokens.accept('pattern', 'variable');
    const type = tokens.accept('type');
    const name = parseName(tokens);
    if (synonym || !(type || isConstructorName(name.text))) return { kind: 'value', name, children: [] };
    if (!tokens.at('(')) return { kind: 'type', name, children: [], isBare: true };
    const child = (): Name | undefined => {
      tokens.accept('type');
      return tokens.accept('..') ? undefined : parseName(tokens);
    };
    const children = bracketedList(tokens, child);
    const names = children.filter((each) => each !== undefined);
    return names.length < children.length
      ? { kind: 'type', name, children: 'all', bundled: names }
      : { kind: 'type', name, children: names };
  });
}

/** Allows spare commas. */
function bracketedList<T>(tokens: Tokens, item: () => T): T[] {
  tokens.expect('(');
  const items = tokens.separated(',', () => (tokens.at(',') || tokens.at(')') ? [] : [item()]));
  tokens.expect(')');
  return items.flat(1) as T[];
}
