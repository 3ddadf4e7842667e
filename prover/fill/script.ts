/** Cuts a theory into the steps in which Isabelle tries its new proofs. */
import type { Goal, TheoryScript } from '../filling.ts';
import { isML } from '../languages/isabelle/commands/ml.ts';
import { type Command, commandsOf } from '../languages/isabelle/syntax/commands.ts';
import { headerOf } from '../languages/isabelle/syntax/header.ts';
import { DOCUMENTS } from '../languages/isabelle/syntax/keywords.ts';
import type { Source } from '../languages/isabelle/syntax/source.ts';
import { SYMBOLS } from '../languages/isabelle/syntax/symbols.ts';
import { tokenise } from '../languages/isabelle/syntax/tokens.ts';

export const STATEMENTS: readonly string[] = ['lemma', 'theorem', 'corollary', 'proposition'];

/** Commands that only print or search, some of them for a long time. */
const IDLE =
  /^(?:values?|term|thm|typ|prop|quickcheck|nitpick|nunchaku|sledgehammer|try0?|solve_direct|export_code|(?:find|print)_\w+)$/;

const NAMES = new Map([...SYMBOLS].reverse().map(([name, symbol]) => [symbol, `\\<${name}>`]));

/** With its symbols by name, which is how Isabelle's ML process reads them. */
export function inAscii(text: string): string {
  return text.replace(/[^\0-~]/g, (each) => NAMES.get(each) ?? each);
}

/** Where a command ends, before its proof. */
export function endOfWords({ keyword, tokens }: Command): number {
  return (tokens.at(-1) ?? keyword).end;
}

export function endOfProof(command: Command): number {
  return endOfWords(command.proof.at(-1) ?? command);
}

export function statementOf(command: Command): string {
  const { source, start } = command.keyword;
  return source.text.slice(start, endOfWords(command));
}

export interface Cutting {
  /** The commands that ML code has defined, with their kinds. */
  readonly keywords: ReadonlyMap<string, string>;
  readonly isStandard: boolean;
  /** The path of an import that has a script of its own. */
  pathOf(name: string): string | null;
  /** For a lemma whose proof is to be tried: the new lemmas above it, and last the lemma itself. */
  goalsAt(command: Command): readonly Goal[] | undefined;
}

export function scriptOf(source: Source, { keywords, isStandard, pathOf, goalsAt }: Cutting): TheoryScript {
  const tokens = tokenise(source);
  const { body, imports, isOld } = headerOf(source, tokens);
  const commands = commandsOf(body, isOld, keywords);
  const last = commands.findLastIndex(({ keyword }) => keyword.text === 'end');
  const steps: (string | Goal)[] = [];
  let [modifier, hasCode] = ['', false];
  for (const command of last < 0 ? commands : commands.slice(0, last)) {
    const { text: word, start } = command.keyword;
    const prefix = modifier;
    modifier = ['private', 'qualified'].includes(word) ? `${word} ` : '';
    if (modifier || DOCUMENTS.has(word) || IDLE.test(word)) continue;
    hasCode ||= !isStandard && runsCode(command);
    const goals = STATEMENTS.includes(word) ? goalsAt(command) : undefined;
    if (goals) steps.push(...goals.map((goal, i) => encoded(goal, i === goals.length - 1 ? prefix : '')));
    else if (!STATEMENTS.includes(word))
      steps.push(inAscii(prefix + source.text.slice(start, endOfProof(command))));
    else if (command.proof.at(-1)?.keyword.text !== 'oops')
      steps.push(inAscii(`${prefix}${statementOf(command)} sorry`));
  }
  const start = tokens.find(({ kind, text }) => kind === 'name' && text === 'theory')?.start;
  return {
    path: source.path,
    header: inAscii(source.text.slice(start, body[0]?.start)),
    imports: imports.map(({ text: name }) => ({ name, path: pathOf(name) })),
    steps,
    hasCode,
  };
}

/** A lemma's proof is left out, so only its statement counts. */
function runsCode(command: Command): boolean {
  const parts = STATEMENTS.includes(command.keyword.text) ? [command] : [command, ...command.proof];
  return parts.some(
    ({ keyword, tokens }) =>
      isML(keyword.text) ||
      /ML|generate|code_reflect/.test(keyword.text) ||
      tokens.some(({ kind, text }) => kind === 'name' && /^(?:raw_)?tactic$|simproc_setup/.test(text)),
  );
}

function encoded({ id, statement, candidates }: Goal, prefix: string): Goal {
  return {
    id,
    statement: inAscii(prefix + statement),
    candidates: candidates.map((each) => ({ ...each, text: inAscii(each.text) })),
  };
}
