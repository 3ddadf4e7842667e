/** Has a real Isabelle, on the PATH or named in `ZENO_ISABELLE`, judge each proof in some theories by itself. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { tryScripts } from '../../main/fill/trial.ts';
import { findIsabelle } from '../../main/isabelle/locate.ts';
import { endOfProof, scriptOf, STATEMENTS, statementOf } from '../../prover/fill/script.ts';
import type { TheoryScript } from '../../prover/filling.ts';
import type { Command } from '../../prover/languages/isabelle/syntax/commands.ts';
import { Source } from '../../prover/languages/isabelle/syntax/source.ts';

export interface Judged {
  readonly path: string;
  /** The lemma's name, or else its first word. */
  readonly name: string;
  readonly statement: string;
  /** Null for `sorry` and `oops`. */
  readonly proof: string | null;
  /** Why Isabelle does not accept the proof, if it does not. */
  readonly objection: string | null;
}

/** Seconds for each proof. */
const LIMIT = 10;

function proofOf(command: Command): string | null {
  const { keyword, proof } = command;
  const isAdmitted = ['sorry', 'oops', undefined].includes(proof.at(-1)?.keyword.text);
  return isAdmitted ? null : keyword.source.text.slice(proof[0].keyword.start, endOfProof(command));
}

/** Every lemma of the theories, in order. The paths are absolute, and an import is looked for from its theory's folder. */
export async function judged(paths: readonly string[]): Promise<readonly Judged[]> {
  const scripts = new Map<string, TheoryScript>();
  const lemmas = new Map<string, Command[]>();

  function add(path: string): string {
    if (lemmas.has(path)) return path;
    const commands: Command[] = [];
    lemmas.set(path, commands);
    const script = scriptOf(new Source(path, readFileSync(path, 'utf8')), {
      keywords: new Map(),
      isStandard: false,
      pathOf(name) {
        const file = join(dirname(path), `${name}.thy`);
        return existsSync(file) ? add(file) : null;
      },
      goalsAt(command) {
        if (STATEMENTS.includes(command.keyword.text)) commands.push(command);
        const text = paths.includes(path) ? proofOf(command) : null;
        const goal = { id: `${commands.length - 1}`, statement: statementOf(command) };
        return text === null ? undefined : [{ ...goal, candidates: [{ text, needs: [], isReliable: true }] }];
      },
    });
    scripts.set(path, script);
    return path;
  }

  paths.forEach(add);
  const isabelle = findIsabelle();
  if (!isabelle) throw new Error('There is no isabelle on the PATH, and none in ZENO_ISABELLE.');
  const driver = readFileSync(join(import.meta.dirname, '../../main/fill/Trial.ML'), 'utf8');
  const { signal } = new AbortController();
  const tried = await tryScripts([...scripts.values()], { isabelle, driver, limit: LIMIT, signal });
  if (tried.build.ending !== 'succeeded') throw new Error(`Isabelle failed: ${JSON.stringify(tried.build)}`);
  return paths.flatMap((path) =>
    (lemmas.get(path) ?? []).map((command, i) => {
      const ruling = tried.rulingOn(path, `${i}`);
      const objection = ruling && ruling.result !== 0 ? ruling.message : null;
      return {
        path,
        name: command.tokens[0].text,
        statement: statementOf(command),
        proof: proofOf(command),
        objection,
      };
    }),
  );
}
