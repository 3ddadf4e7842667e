/**
 * The grammar of a module. A declaration that has an error, or whose text GHC may see differently, is kept as `Unread`.
 */
import { type Build, STANDALONE } from '../dialect/build.ts';
import type { Dialect } from '../dialect/dialect.ts';
import { type Code, prepare } from '../dialect/prepare.ts';
import { SourceError } from '../errors.ts';
import { parseDeclaration } from './declarations.ts';
import { joinClauses } from './equations.ts';
import { SPLICE } from './expressions.ts';
import { parseHeader, parseImport } from './header.ts';
import { continues, type Item, Tokens } from './layout.ts';
import { lex, type Token } from './lexer.ts';
import type { Declaration, Import, Module } from './tree.ts';
import { hasOnlyImports, unreadDeclaration, unreadImports } from './unread.ts';

export interface Parsed {
  readonly module: Module;
  readonly errors: readonly SourceError[];
}

type Entry = Item<Import | Declaration>;

/** Preprocesses and parses a text that has no `#include`. */
export function parseModule(file: string, text: string, build: Build = STANDALONE): Parsed {
  return parseCode(prepare(file, text, [build]));
}

export function parseCode(code: Code): Parsed {
  const { dialect } = code;
  const lexed = lex(code);
  const tokens = new Tokens(lexed.tokens, dialect);
  const header = parseHeader(tokens);
  const items = tokens.topLevel((): Import | Declaration => {
    const parsed = tokens.at('import') ? parseImport(tokens) : parseDeclaration(tokens);
    return tokens.atItemEnd() ? parsed : tokens.fail('the end of the declaration');
  });
  const refusal = dialect.refusal ?? lexed.refusal ?? doubtOfOutline(header.tokens, items);
  const doubts = items.map((item) => refusal ?? doubtOf(item));
  const mistakes = items.map((item, i) => (doubts[i] ? undefined : mistakeIn(item, items[i - 1])));
  const reasons = mistakes.map((mistake, i) => doubts[i] ?? (mistake && reasonFor(mistake, dialect)));
  for (let i = items.length - 1, goesOn = false; i > 0; i--) {
    goesOn = mayGoOn(items[i], goesOn);
    if (goesOn) reasons[i - 1] ??= reasons[i];
  }

  const imports: Import[] = [];
  const declarations: Declaration[] = [];
  items.forEach((item, i) => {
    const { tokens: own, result } = item;
    const reason = reasons[i];
    if (reason === undefined && !(result instanceof SourceError))
      return void ('module' in result ? imports.push(result) : declarations.push(result));
    const imported = unreadImports(own, reason ?? '');
    imports.push(...imported);
    if (imported.length === 0 || !hasOnlyImports(own))
      declarations.push(unreadDeclaration(own, reason ?? '', mayBeSplice(item) || refusal !== undefined));
  });

  const isReported = !refusal && !dialect.permissive;
  const found = isReported ? [header.error, ...mistakes].filter((each) => each !== undefined) : [];
  return {
    module: {
      name: header.name,
      dialect,
      tokens: lexed.tokens,
      exports: refusal ? [] : header.exports,
      hasUnreadExports: refusal !== undefined || header.hasUnreadExports,
      mayBindKinds: tokens.mayBindKinds || undefined,
      imports,
      declarations: joinClauses(declarations),
    },
    errors: [...code.errors, ...(dialect.refusal ? [] : lexed.errors), ...found],
  };
}

/** The grammar leaves out some of Template Haskell, such as a splice in a type or one quotation within another. */
function mayBeSplice({ tokens, result }: Entry): boolean {
  if (!(result instanceof SourceError)) return 'what' in result && result.what === SPLICE;
  return tokens.some(({ kind, text }) => kind === 'quotation' || (kind === 'prefix' && text.startsWith('$')));
}

function doubtOf(item: Entry): string | undefined {
  const doubt = item.tokens.find((token) => token.doubt)?.doubt;
  return doubt?.reason ?? (mayBeSplice(item) ? 'a splice is not run' : undefined);
}

function mistakeIn(
  { tokens, result, isOutdented }: Entry,
  previous: Entry | undefined,
): SourceError | undefined {
  const invalid = tokens.find(({ kind }) => kind === 'invalid');
  if (invalid) return new SourceError(invalid.text, invalid.place);
  if (result instanceof SourceError) return result;
  const [{ place, text }] = tokens;
  if (isOutdented)
    return new SourceError(`Expected a declaration in line with the others, but found \`${text}\``, place);
  const isLate = 'module' in result && previous && 'kind' in previous.result && !previous.tokens[0].doubt;
  return isLate ? new SourceError('An import must come before the declarations', place) : undefined;
}

function reasonFor({ message, place }: SourceError, { permissive }: Dialect): string {
  return permissive
    ? `this declaration cannot be read; it may need the extension ${permissive}, which is not covered`
    : `there is an error on line ${place.line}: ${message}`;
}

/**
 * Whether some of an item's tokens may belong to the item before it. `isContinued` says that some of the next item's
 * may belong to this one, and so to the one before if the preprocessor leaves this one out.
 */
function mayGoOn({ tokens, result, isOutdented }: Entry, isContinued: boolean): boolean {
  const [first] = tokens;
  if (first.branch) return isContinued || tokens.some(({ branch }) => branch !== first.branch);
  return result instanceof SourceError && (isOutdented || continues(first) || first.text === 'deriving');
}

/** Why it is not even known what the module's declarations are. */
function doubtOfOutline(header: readonly Token[], items: readonly Entry[]): string | undefined {
  const macro = items.find(({ tokens: [first] }) => first.doubt?.macro === first.text)?.tokens[0];
  const keywords = header.length > 0 ? [header[0], header[1], header[header.length - 1]] : [];
  return (macro?.doubt ?? keywords.find((token) => token?.branch)?.branch)?.reason;
}
