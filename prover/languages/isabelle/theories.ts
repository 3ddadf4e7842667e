/** Reads a theory and those that it imports. */
import type { Diagnostic } from '../../report.ts';
import { MANY_IMPORTS, MOST_IMPORTS } from '../limits.ts';
import { type Sources, Unsupported } from '../program.ts';
import { Facts } from './answers/facts.ts';
import { type Asked, type Claim, Interpreter } from './commands/index.ts';
import { Theory } from './commands/theory.ts';
import { FOREIGN_ANALYSIS, FOREIGN_CONSTANTS, FOREIGN_TYPES } from './library/foreign.ts';
import mainText from './library/Main.thy?raw';
import { Scope } from './scope.ts';
import { type Command, commandsOf, isOf2000 } from './syntax/commands.ts';
import { Mistake, placeOf, Source } from './syntax/source.ts';
import { type Token, tokenise } from './syntax/tokens.ts';

/** Importing one of these is importing `Main`, or a part of it. */
const BUILT_IN =
  /^(?:HOL\.)?(?:Main|Complex_Main|HOL|Plain|PreList|Datatype|List|Nat|Int|Set|Option|Map|Presburger|Fun_Def|FunDef|Recdef|Inductive|BNF_Least_Fixpoint|Pure)$/;

export interface Read {
  /** The theory's name, in its header. */
  readonly name: Token;
  readonly theory: Theory;
  readonly claims: readonly Claim[];
  readonly questions: readonly Asked[];
}

const MAIN_FACTS = new Facts('Main', []);
let main: Theory | undefined;

export function mainTheory(): Theory {
  if (main) return main;
  const theory = new Theory('Main', new Scope([]), false);
  const interpreter = new Interpreter(theory, MAIN_FACTS);
  for (const command of commandsOf(tokenise(new Source('Main.thy', mainText))).slice(1))
    interpreter.run(command);
  const [problem] = interpreter.diagnostics;
  if (problem) throw new Error(`Main.thy:${problem.line}: ${problem.message}`);
  theory.doubt([...FOREIGN_CONSTANTS, ...FOREIGN_TYPES], lacking);
  return (main = theory);
}

function lacking(name: string): Unsupported {
  return new Unsupported(`${name} is not part of this Main`);
}

/** Without `.` and `dir/..`, so that a theory is the same by whatever route it is imported. */
function normalised(path: string): string {
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/');
}

export class Theories {
  readonly diagnostics: Diagnostic[] = [];
  /** Each after those that it imports. */
  readonly all: Theory[] = [mainTheory()];
  hasAxioms = false;
  readonly #sources: Sources;
  readonly #facts = new Map<Scope | Unsupported, Facts>();
  /** Null while its imports are being read. */
  readonly #read = new Map<string, Read | null>();
  readonly #broken = new Set<string>();

  constructor(sources: Sources) {
    this.#sources = sources;
  }

  get files(): readonly Read[] {
    return [...this.#read.values()].filter((each) => each !== null);
  }

  /** Undefined if there is no such file, or it does not begin as a theory does. */
  read(path: string): Read | undefined {
    const text = this.#sources.read(path);
    const key = normalised(path);
    if (text === undefined || this.#broken.has(key)) return undefined;
    this.#read.set(key, null);
    const source = new Source(path, text);
    try {
      const read = this.#interpret(source);
      this.#read.set(key, read);
      return read;
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      this.#read.delete(key);
      this.#broken.add(key);
      this.diagnostics.push({ severity: 'error', message: error.message, ...placeOf(error.span) });
      return undefined;
    }
  }

  #interpret(source: Source): Read {
    const tokens = tokenise(source);
    const commands = commandsOf(tokens);
    const start = commands.findIndex(({ keyword }) => keyword.text === 'theory');
    const [name, ...header] = commands[start]?.tokens ?? [];
    if (!name)
      throw new Mistake(
        'expected “theory NAME imports Main begin”',
        tokens[0] ?? { source, start: 0, end: 0 },
      );
    const end = header.findIndex(
      ({ kind, text }) =>
        kind !== 'quoted' && ['begin', ':', 'uses', 'files', 'keywords', 'abbrevs'].includes(text),
    );
    if (end < 0) throw new Mistake('expected “begin” after the imports', header.at(-1) ?? name);
    const imports = header
      .slice(1, end)
      .filter(({ kind }) => kind !== 'symbol')
      .map((each) => this.#import(each));
    const scope = new Scope([mainTheory().scope, ...imports.filter((each) => each instanceof Scope)]);
    const missing = imports.find((each) => each instanceof Unsupported);
    scope.missing ??= missing;
    scope.gap ??= missing;
    const taken = this.all.filter((each) => each.name.replace(/'+$/, '') === name.text).length;
    const theory = new Theory(name.text + "'".repeat(taken), scope, isOf2000(tokens));
    if (header.some(({ text }) => text.endsWith('Complex_Main'))) {
      theory.doubt(FOREIGN_ANALYSIS, lacking);
      scope.gap ??= new Unsupported('the notation and coercions of Complex_Main are not known');
    }
    const facts = new Facts(name.text, [
      MAIN_FACTS,
      ...imports.flatMap((each) => this.#facts.get(each) ?? []),
    ]);
    this.#facts.set(scope, facts);
    const interpreter = new Interpreter(theory, facts);
    const last = commands.slice(start + 1).find((command: Command) => interpreter.run(command));
    this.all.push(theory);
    // All that depends on one unsupported command is warned of at that command, and once is enough.
    const distinct = new Map(interpreter.diagnostics.map((each) => [JSON.stringify(each), each]));
    for (const each of distinct.values()) this.diagnostics.push(each);
    if (!last)
      this.diagnostics.push({
        severity: 'warning',
        message: 'the theory has no “end”',
        ...placeOf(tokens[tokens.length - 1]),
      });
    this.hasAxioms ||= interpreter.hasAxioms || missing !== undefined;
    return { name, theory, claims: interpreter.claims, questions: interpreter.questions };
  }

  #imported(path: string, name: Token): Read | undefined {
    const known = this.#read.get(normalised(path));
    if (known === null) throw new Mistake(`${name.text} imports this theory in turn`, name);
    if (!known && this.#read.size > MOST_IMPORTS) throw new Mistake(MANY_IMPORTS, name);
    return known ?? this.read(path);
  }

  #import(name: Token): Scope | Unsupported {
    const file = `${name.text.replace(/^[\w-]+\./, '')}.thy`;
    const folder = name.source.path.replace(/[^/\\]*$/, '');
    // A theory of Isabelle's own library is not the file of that name beside this one.
    const beside = /^HOL(?:-Library)?\./.test(name.text) ? [] : [folder + file];
    const paths = [...beside, ...this.#sources.includeDirs.map((each) => `${each}/${file}`)];
    const path = /^(?:HOL\.)?Main$/.test(name.text)
      ? undefined
      : paths.find((each) => this.#sources.read(each) !== undefined);
    const read = path === undefined ? undefined : this.#imported(path, name);
    if (read) return read.theory.scope;
    if (path === undefined && BUILT_IN.test(name.text)) return mainTheory().scope;
    const why = new Unsupported(`the theory ${name.text} was not found`, placeOf(name));
    if (path === undefined)
      this.diagnostics.push({
        severity: 'warning',
        message: `${why.message}, and what may depend on it is left out`,
        ...placeOf(name),
      });
    return why;
  }
}
