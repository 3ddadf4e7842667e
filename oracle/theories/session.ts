/** Runs a theory of this folder in a real Isabelle, on the PATH or named in `ZENO_ISABELLE`. */
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The `inputs` are files beside it. Gives the text of the file `output`, which it writes. */
export function runTheory(name: string, inputs: Readonly<Record<string, string>>, output: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'zeno-isabelle-'));
  try {
    copyFileSync(join(import.meta.dirname, `${name}.thy`), join(folder, `${name}.thy`));
    const files = { ...inputs, ROOT: `session ${name} = HOL + theories ${name}\n` };
    for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
    execFileSync(process.env.ZENO_ISABELLE ?? 'isabelle', ['build', '-d', '.', name], {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    return readFileSync(join(folder, output), 'utf8');
  } finally {
    rmSync(folder, { recursive: true });
  }
}
