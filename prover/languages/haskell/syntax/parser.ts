/** The grammar of a module. After an error, parsing resumes at the next top-level declaration. */
import { SourceError } from '../errors.ts';
import { parseDeclaration } from './declarations.ts';
import { joinClauses } from './equations.ts';
import { foreignExtension } from './extensions.ts';
import { Tokens } from './layout.ts';
import { lex, type Token } from './lexer.ts';
import { unliterate } from './literate.ts';
import { parseName } from './names.ts';
import {
  type Declaration,
  type Import,
  isConstructorName,
  type Listed,
  type Module,
  type Name,
  written,
} from './tree.ts';

export function parseModule(file: string, text: string): { module: Module; errors: readonly SourceError[] } {
  const lexed = lex(file, /\.lhs$/i.test(file) ? unliterate(text) : text);
  const tokens = new Tokens(lexed);
  const errors = [...lexed.errors];
  const imports: Import[] = [];
  const declarations: Declaration[] = [];
  let name: Name = { text: 'Main', place: tokens.peek().place };
  let exports: Listed[] | undefined;

  function recovering(parse: () => void): void {
    const start = tokens.peek().place;
    try {
      parse();
    } catch (error) {
      const failure =
        error instanceof RangeError ? new SourceError('This is nested too deeply', start) : error;
      if (!(failure instanceof SourceError)) throw failure;
      tokens.skipItem();
      // What follows from a line that the lexer gave up on is no second error.
      const { text: more, place: next } = tokens.peek();
      const within = ({ place }: SourceError): boolean =>
        place.line >= start.line && (!more || place.line < next.line);
      if (!lexed.errors.some(within)) errors.push(failure);
    }
  }

  function whole<T>(parsed: T): T {
    return tokens.atItemEnd() ? parsed : tokens.fail('the end of the declaration');
  }

  function item(): void {
    if (declarations.length === 0 && tokens.accept('import'))
      return void imports.push(whole(parseImport(tokens)));
    const extension = foreignExtension(lexed.extensions);
    if (!extension) return void declarations.push(whole(parseDeclaration(tokens)));
    const all = tokens.item();
    const doubtful = all.some((token) => token.doubtful);
    const parsed = doubtful ? undefined : tokens.attempt(() => whole(parseDeclaration(tokens)));
    if (parsed) return void declarations.push(parsed);
    tokens.skipItem();
    const reason = doubtful
      ? 'this declaration depends on the C preprocessor, which is not run'
      : `this declaration cannot be read; it may need the extension ${extension}, which is not covered`;
    declarations.push({ kind: 'unread', reason, names: leftNames(all), place: tokens.since(all[0].place) });
  }

  recovering(() => {
    if (tokens.accept('module')) {
      name = moduleName(tokens);
      if (tokens.at('(')) exports = listing(tokens);
      tokens.expect('where');
    }
    tokens.block(() => recovering(item));
    if (tokens.peek().kind !== 'end') tokens.fail('a declaration in line with the others');
  });
  const { extensions } = lexed;
  return { module: { name, extensions, exports, imports, declarations: joinClauses(declarations) }, errors };
}

/** The names that a binding, a signature or a fixity declaration may be about. */
function leftNames(item: readonly Token[]): Name[] {
  if (item[0].kind === 'reserved' && /^(data|newtype|type|class|instance|deriving)$/.test(item[0].text))
    return [];
  const end = item.findIndex(({ kind, text }) => kind === 'reserved' && ['=', '|', '::'].includes(text));
  const left = end < 0 ? item : item.slice(0, end);
  return left
    .filter(({ kind }) => kind === 'variable' || kind === 'operator')
    .map(({ text, place }) => ({ text, place }));
}

function moduleName(tokens: Tokens): Name {
  const name = tokens.name('constructor', 'the name of a module');
  return { text: written(name), place: name.place };
}

function parseImport(tokens: Tokens): Import {
  tokens.accept('safe', 'variable');
  const before = tokens.accept('qualified', 'variable');
  if (tokens.peek().kind === 'string') tokens.next();
  const module = moduleName(tokens);
  const qualified = before || tokens.accept('qualified', 'variable');
  const alias = (tokens.accept('as', 'variable') ? moduleName(tokens) : module).text;
  const hiding = tokens.accept('hiding', 'variable');
  return { module, qualified, alias, hiding, names: hiding || tokens.at('(') ? listing(tokens) : undefined };
}

function listing(tokens: Tokens): Listed[] {
  return bracketedList(tokens, (): Listed => {
    if (tokens.accept('module')) return { kind: 'module', name: moduleName(tokens), children: [] };
    const synonym = tokens.peek(1).kind === 'constructor' && tokens.accept('pattern', 'variable');
    const type = tokens.accept('type');
    const name = parseName(tokens);
    if (synonym || !(type || isConstructorName(name.text))) return { kind: 'value', name, children: [] };
    const child = (): Name | undefined => (tokens.accept('..') ? undefined : parseName(tokens));
    const children = tokens.at('(') ? bracketedList(tokens, child) : [];
    return { kind: 'type', name, children: children.every((each) => each !== undefined) ? children : 'all' };
  });
}

/** Allows spare commas. */
function bracketedList<T>(tokens: Tokens, item: () => T): T[] {
  tokens.expect('(');
  const items = tokens.separated(',', () => (tokens.at(',') || tokens.at(')') ? [] : [item()]));
  tokens.expect(')');
  return items.flat(1) as T[];
}
