/** Reads a theory and those that it imports. */
import type { Diagnostic } from '../../report.ts';
import { Unsupported } from '../../trusted/statement.ts';
import { MANY_IMPORTS, MOST_IMPORTS } from '../limits.ts';
import type { Sources } from '../sources.ts';
import { type Claim, Interpreter } from './commands/index.ts';
import type { Addition, Listen, Listener } from './commands/listener.ts';
import { SourceTheory } from './commands/theory.ts';
import { Importer, placeInDistribution, standardName } from './imports.ts';
import { BUILT_IN, withLacking } from './library/built-in.ts';
import { deferred } from './library/deferral.ts';
import mainText from './library/Main.thy?raw';
import { FOREIGN_CONSTANTS, FOREIGN_DELIMITERS } from './library/foreign.ts';
import { levelOf, scopeOfLibrary } from './library/parts.ts';
import { Scope } from './scope.ts';
import { normalised } from './sessions.ts';
import { obscureLacking, standInFor } from './stand-ins.ts';
import { type Command, commandsOf } from './syntax/commands.ts';
import { type Header, headerOf } from './syntax/header.ts';
import { DOCUMENTS } from './syntax/keywords.ts';
import { SourceError, placeOf, Source, type Span } from './syntax/source.ts';
import { type Token, tokenise } from './syntax/tokens.ts';

export interface Read {
  /** The theory's name, in its header. */
  readonly name: Token;
  readonly theory: SourceTheory;
  readonly claims: readonly Claim[];
  /** Its commands up to its `end`, each with the number of blocks around it. */
  readonly outline: readonly { readonly command: Command; readonly depth: number }[];
  readonly isEnded: boolean;
  /** It is imported from Isabelle's distribution, or stands for a theory that is. */
  readonly isStandard: boolean;
}

/** What `Main` declares, in order, once `mainTheory` has been called. */
export const MAIN_ADDITIONS: Addition[] = [];
let main: SourceTheory | undefined;

export function mainTheory(): SourceTheory {
  if (main) return main;
  const theory = new SourceTheory('Main', new Scope([]), false);
  const listener: Listener = { added: (each) => void MAIN_ADDITIONS.push(each), asked: () => undefined };
  const interpreter = new Interpreter(theory, listener, () => undefined);
  const source = new Source('Main.thy', mainText);
  for (const command of commandsOf(headerOf(source, tokenise(source)).body, false, new Map())) {
    const entity = deferred(theory, command);
    if (entity) listener.added({ kind: 'definition', command, entities: [entity], types: [] });
    else interpreter.run(command);
  }
  const [problem] = interpreter.diagnostics;
  if (problem) throw new Error(`Main.thy:${problem.line}: ${problem.message}`);
  const { scope } = theory;
  const words = FOREIGN_DELIMITERS.filter((word) => !scope.lexicon.delimiters.includes(word));
  theory.doubt(
    [...FOREIGN_CONSTANTS, ...words].filter((name) => !scope.constant(name)),
    lacking,
  );
  return (main = theory);
}

function lacking(name: string): Unsupported {
  return new Unsupported(`${name} is not part of this Main`);
}

/**
 * Whether a diagnostic repeats an earlier one. Everything that depends on a faulty command is warned of at that
 * command, and once is enough.
 */
function isRepeated({ file, line, column, severity, message }: Diagnostic, earlier: Diagnostic): boolean {
  const isThere = file === earlier.file && line === earlier.line && column === earlier.column;
  return isThere && (message === earlier.message || (severity === 'warning' && earlier.severity === 'error'));
}

/** Whether it may be the heading of a block with variables or assumptions, even if its keyword is misspelt. */
function mayAssume({ keyword, tokens }: Command): boolean {
  const hasBegin = tokens.some(({ kind, text }) => kind === 'name' && text === 'begin');
  return keyword.text === 'context'
    ? tokens.length > 1 || !hasBegin
    : hasBegin || ['locale', 'class', 'experiment'].includes(keyword.text);
}

export class Theories {
  /** Each after those that it imports. */
  readonly all: SourceTheory[] = [mainTheory()];
  hasAxioms = false;
  /** A theory of the user's imports a file of Isabelle's distribution. */
  hasStandardImport = false;
  readonly #diagnostics: Diagnostic[] = [];
  /** The paths of the files that are imported from the distribution. */
  readonly #standard = new Set<string>();
  readonly #sources: Sources;
  readonly #listen: Listen;
  /** By their texts, as one file may be reached by several paths. Null while its imports are being read. */
  readonly #read = new Map<string, Read | Unsupported | null>();
  /** The theories of Isabelle's own that have been imported without being read, by name. */
  readonly #library = new Map<string, Scope | undefined>();

  constructor(sources: Sources, listen: Listen) {
    this.#sources = sources;
    this.#listen = listen;
  }

  /**
   * Those in the user's files. Isabelle has accepted its own, and the user cannot change them: what is left out there
   * shows in the reasons of the lemmas that need it.
   */
  get diagnostics(): readonly Diagnostic[] {
    return this.#diagnostics.filter(({ file }) => !this.#standard.has(file));
  }

  get files(): readonly Read[] {
    return [...this.#read.values()].flatMap((each) => (each instanceof Unsupported ? [] : (each ?? [])));
  }

  /** Undefined if there is no such file, or it does not begin as a theory does. */
  read(path: string): Read | undefined {
    const text = this.#sources.read(path);
    const read = text === undefined ? undefined : this.#load(path, text, false);
    return read instanceof Unsupported ? undefined : read;
  }

  #load(path: string, text: string, isStandard: boolean): Read | Unsupported {
    this.#read.set(text, null);
    if (isStandard) this.#standard.add(path);
    const source = new Source(path, text);
    const tokens = tokenise(source);
    const header = this.#attempt(() => headerOf(source, tokens));
    const read = header instanceof Unsupported ? header : this.#interpret(header, tokens, isStandard);
    this.#read.set(text, read);
    return read;
  }

  #attempt<T>(read: () => T): T | Unsupported {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      this.#report('error', error.message, error.span);
      return new Unsupported(error.message, placeOf(error.span));
    }
  }

  #report(severity: Diagnostic['severity'], message: string, span: Span): void {
    this.#diagnostics.push({ severity, message, ...placeOf(span) });
  }

  #interpret(header: Header, tokens: readonly Token[], isStandard: boolean): Read {
    const { name, isOld, body } = header;
    const imports = this.#imports(header);
    const scope = this.#merged(header, imports);
    const taken = this.all.filter((each) => each.name.replace(/'+$/, '') === name.text).length;
    const theory = new SourceTheory(name.text + "'".repeat(taken), scope, isOld);
    const folder = name.source.path.replace(/[^/\\]*$/, '');
    const interpreter = new Interpreter(theory, this.#listen(theory, imports), (file) =>
      this.#sources.read(normalised(folder + file)),
    );
    const commands = commandsOf(body, isOld, scope.keywords);
    const outline: Read['outline'][number][] = [];
    const last = commands.findIndex((command) => {
      outline.push({ command, depth: interpreter.depth });
      return interpreter.run(command);
    });
    this.all.push(theory);
    for (const mistake of [header.mistake, ...tokens.map(({ unclosed }) => unclosed)])
      if (mistake) this.#report('error', mistake.message, mistake.span);
    for (const each of interpreter.diagnostics)
      if (!isStandard && !this.#diagnostics.some((earlier) => isRepeated(each, earlier)))
        this.#diagnostics.push(each);
    const final = tokens.at(-1) as Token;
    // What the rest of the text was to define is lost, to the theories that import this one.
    if (final.unclosed)
      scope.unreadable ??= new Unsupported(final.unclosed.message, placeOf(final.unclosed.span));
    else if (last < 0) this.#report('warning', 'the theory has no “end”', final);
    const late =
      last < 0 ? undefined : commands.slice(last + 1).find(({ keyword }) => !DOCUMENTS.has(keyword.text));
    let claims: readonly Claim[] = interpreter.claims;
    if (late && !isOld) {
      this.#report('error', 'this stands after the end of the theory, and is not read', late.keyword);
      const why = new Unsupported('a theory ends before its last command', placeOf(late.keyword));
      scope.unreadable ??= why;
      // A block has lost its `begin`, or has ended too soon. So a lemma that seems to follow one may be under its assumptions.
      const start = commands.find(mayAssume)?.keyword.start ?? Infinity;
      claims = claims.map((claim) => (claim.span.start > start ? { ...claim, lemma: why } : claim));
    }
    this.hasAxioms ||= interpreter.hasAxioms;
    return { name, theory, claims, outline, isEnded: last >= 0, isStandard };
  }

  /**
   * The scopes of a theory's imports. A part of `Main` is dropped beside a larger part, or a theory that has the whole.
   */
  #imports({ imports }: Header): readonly Scope[] {
    const scopes = imports
      .filter(({ text }) => text !== 'Pure' || imports.every((each) => each.text === 'Pure'))
      .map((each) => this.#import(each));
    const level = (scope: Scope): number =>
      levelOf([...this.#library].find(([, each]) => each === scope)?.[0] ?? '');
    const [largest] = scopes.some(({ part }) => !part) ? [] : scopes.toSorted((a, b) => level(b) - level(a));
    return scopes.filter((scope) => level(scope) < 0 || scope === largest);
  }

  #merged({ name, keywords, loads }: Header, imports: readonly Scope[]): Scope {
    const scope = new Scope(imports);
    for (const [word, kind] of keywords) scope.keywords.set(word, kind);
    if (loads) this.#markUnreadable(scope, 'the ML code that the header loads is not read', loads);
    // Which of their names hide the others' depends on just what each part has.
    if (imports.some(({ part }) => part !== imports[0].part))
      this.#markUnreadable(scope, 'the imports rest on different parts of Main; let each import Main', name);
    return scope;
  }

  #markUnreadable(scope: Scope, message: string, span: Span): Scope {
    if (!scope.unreadable) this.#report('warning', `${message}, and what depends on it is left out`, span);
    scope.unreadable ??= new Unsupported(message, placeOf(span));
    return scope;
  }

  /**
   * The scope of one import. If the theory cannot be read, no term can be: it may have changed any name or notation,
   * even those of the logic.
   */
  #import(name: Token): Scope {
    const named = this.#provided(standardName(name.text), name);
    if (named) return named;
    const importer = new Importer(this.#sources, name.source.path);
    const path = name.text.startsWith('HOL.')
      ? undefined
      : (importer.locate(name.text) ?? this.#misspelt(importer, name));
    if (path === undefined) {
      const message =
        name.text === 'Pure'
          ? 'only theories that build on HOL are read'
          : `the theory ${name.text} was not found (${importer.advice(name.text)})`;
      return this.#provided(name.text, name) ?? this.#unreadable(message, name);
    }
    const place = placeInDistribution(this.#sources, path);
    const provided = place && this.#provided(standardName(`~~/src/${place}`), name);
    if (provided) return provided;
    const obstacle = this.#sources.obstacleAt?.(path);
    if (obstacle) return this.#unreadable(`${path} cannot be read: ${obstacle}`, name);
    this.hasStandardImport ||=
      place !== undefined && placeInDistribution(this.#sources, name.source.path) === undefined;
    return this.#imported(path, this.#sources.read(path) as string, name, place !== undefined);
  }

  /** The path of a theory whose name the import has in other capitals, as a file system may have let pass. */
  #misspelt(importer: Importer, name: Token): string | undefined {
    const meant = importer.respelt(name.text);
    if (meant) this.#report('warning', `this is taken for ${meant}, as its file spells it`, name);
    return meant && importer.locate(meant);
  }

  #unreadable(message: string, name: Token): Scope {
    return this.#markUnreadable(new Scope([mainTheory().scope]), message, name);
  }

  /** The scope of a theory that Zeno knows without its file. `name` is the import. */
  #provided(theory: string | undefined, name: Token): Scope | undefined {
    if (theory === undefined) return undefined;
    const { scope: whole } = mainTheory();
    if (theory === 'Main') return whole;
    const text = BUILT_IN.get(theory) ?? standInFor(theory);
    if (text !== undefined) {
      const scope = this.#imported(`${theory}.thy`, text, name, true);
      obscureLacking(theory, scope);
      return withLacking(scope, theory);
    }
    if (!this.#library.has(theory)) this.#library.set(theory, scopeOfLibrary(theory, whole, name));
    return this.#library.get(theory);
  }

  #imported(path: string, text: string, name: Token, isStandard: boolean): Scope {
    const read = this.#attempt(() => {
      const known = this.#read.get(text);
      if (known === null) throw new SourceError(`${name.text} imports this theory in turn`, name);
      if (!known && this.#read.size > MOST_IMPORTS) throw new SourceError(MANY_IMPORTS, name);
      return known ?? this.#load(path, text, isStandard);
    });
    if (!(read instanceof Unsupported)) return read.theory.scope;
    return Object.assign(new Scope([mainTheory().scope]), { unreadable: read });
  }
}
