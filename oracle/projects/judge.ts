/** GHCi with a project loaded: one process for all loose modules, and `cabal repl` for each package. */
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import outcomes from './Outcomes.hs?raw';

const END = 'the end';
const QUIET = ['-v0', '-w', '-ignore-dot-ghci'];
/** A counterexample of a polymorphic property is tried at several types, and need not have each of them. */
const HEADER = [
  outcomes.slice(0, outcomes.indexOf('\n')),
  '{-# OPTIONS_GHC -w -fdefer-type-errors #-}',
  'module Checks where',
  'import Data.Word',
  'import Outcomes',
];

/** GHC or cabal does not accept the project. */
export class Rejection extends Error {}

export class Repl implements AsyncDisposable {
  readonly #process: ChildProcessWithoutNullStreams;
  readonly #closed: Promise<unknown>;
  readonly #lines: AsyncIterator<string>;

  private constructor(folder: string, command: readonly string[], env = process.env) {
    this.#process = spawn('sh', ['-c', 'exec "$@" 2>&1', 'sh', ...command], { cwd: folder, env });
    this.#closed = once(this.#process, 'close');
    // If it has ended, `send` says so with its last words.
    this.#process.stdin.on('error', () => {});
    this.#lines = createInterface({ input: this.#process.stdout })[Symbol.asyncIterator]();
  }

  static ofGhc(folder: string): Repl {
    return new Repl(folder, ['ghc', '--interactive', ...QUIET, '+RTS', '-A64m', '-RTS']);
  }

  /** Cabal gets an empty configuration, so that it knows only the installed packages. */
  static ofCabal(folder: string, target: string): Repl {
    const home = join(folder, 'dist-newstyle');
    mkdirSync(home);
    writeFileSync(join(home, 'config'), '');
    const options = ['--offline', '-v0', '-O0', '--disable-library-vanilla', '--ghc-options=-w'];
    const command = [
      'cabal',
      'v2-repl',
      target,
      ...options,
      ...QUIET.map((each) => `--repl-options=${each}`),
    ];
    return new Repl(folder, command, { ...process.env, CABAL_DIR: home });
  }

  async send(...commands: readonly string[]): Promise<readonly string[]> {
    this.#process.stdin.write([...commands, `:! echo ${END}\n`].join('\n'));
    const lines: string[] = [];
    for (;;) {
      const { value, done } = await this.#lines.next();
      if (done) throw new Rejection(lines.join('\n'));
      if (value === END) return lines;
      lines.push(value);
    }
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#process.stdin.end();
    await this.#closed;
  }
}

/** Runs actions of `Outcomes.hs` on the project in a folder. */
export class Judge {
  readonly #repl: Repl;
  readonly #folder: string;
  #load: readonly string[];

  constructor(repl: Repl, folder: string, isPackage: boolean) {
    this.#repl = repl;
    this.#folder = join(folder, 'checks');
    mkdirSync(this.#folder);
    writeFileSync(join(this.#folder, 'Outcomes.hs'), outcomes);
    const files = ['Outcomes.hs', 'Checks.hs']
      .map((name) => JSON.stringify(join(this.#folder, name)))
      .join(' ');
    this.#load = isPackage
      ? [`:add ${files}`]
      : [`:set -i ${JSON.stringify(`-i${folder}`)}`, `:load ${files}`];
  }

  /** The line that each action prints. Throws a `Rejection` if the project does not compile. */
  async run(modules: readonly string[], actions: readonly string[]): Promise<readonly string[]> {
    const imports = modules.map((name) => `import qualified ${name}`);
    const bindings = actions.map((action, i) => `check${i} () = ${action}`);
    const main = `main = mapM_ (\\check -> typed (check ())) [${actions.map((_, i) => `check${i}`).join(', ')}]\n`;
    writeFileSync(join(this.#folder, 'Checks.hs'), [...HEADER, ...imports, ...bindings, main].join('\n'));
    const complaints = await this.#repl.send(...this.#load);
    this.#load = [':reload'];
    const lines = await this.#repl.send('Checks.main');
    if (lines.length !== actions.length || lines.some((line) => line.startsWith('<interactive>')))
      throw new Rejection([...complaints, ...lines].join('\n'));
    return lines;
  }
}
