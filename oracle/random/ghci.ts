/** One long-lived GHCi, which loads a module after another. */
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import zeno from '../harness/Zeno.hs?raw';
import runs from './Runs.hs?raw';

const END = 'the end';

export class Ghci implements Disposable {
  readonly #folder = mkdtempSync(join(tmpdir(), 'zeno-random-'));
  readonly #process: ChildProcessWithoutNullStreams;
  readonly #lines: AsyncIterator<string>;

  constructor() {
    for (const [name, text] of Object.entries({ Zeno: zeno, Runs: runs, Sample: 'module Sample where' }))
      writeFileSync(join(this.#folder, `${name}.hs`), text);
    // The harness is compiled, so that loading a module does not interpret it again.
    const script =
      'ghc -v0 -w -dynamic -c Zeno.hs Runs.hs && exec ghc --interactive -v0 -w -ignore-dot-ghci +RTS -A64m -RTS 2>&1';
    this.#process = spawn('sh', ['-c', script], { cwd: this.#folder });
    this.#lines = createInterface({ input: this.#process.stdout })[Symbol.asyncIterator]();
  }

  /** What GHC prints, complaints included, for the module `Sample` and its action `checks`. */
  async run(source: string): Promise<readonly string[]> {
    writeFileSync(join(this.#folder, 'Sample.hs'), source);
    this.#process.stdin.write(`:load *Sample\nchecks\nPrelude.putStrLn "${END}"\n`);
    const lines: string[] = [];
    for (;;) {
      const { value, done } = await this.#lines.next();
      if (done) throw new Error(`GHCi has ended: ${lines.join('\n')}${this.#process.stderr.read() ?? ''}`);
      if (value === END) return lines;
      lines.push(value);
    }
  }

  [Symbol.dispose](): void {
    this.#process.kill();
    rmSync(this.#folder, { recursive: true });
  }
}
