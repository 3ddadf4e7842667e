/** Reads the command line. */
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { defaultLibraryFile } from '../../main/files/data-folder.ts';
import { isSourceFile } from '../../main/files/extensions.ts';
import { DEFAULT_ISABELLE_LIMIT } from '../../main/isabelle/limit.ts';
import { DEFAULT_BUDGET } from '../../main/proving.ts';
import type { AssumptionKind } from '../../prover/report.ts';
import { addLibraryCommands, type LibraryOptions } from './library-options.ts';
import { budgetSeconds, nameOf, number, wholeNumber } from './option-values.ts';
import { readShard, type Shard } from './shard.ts';
import { printable } from './terminal.ts';

export interface ProveOptions {
  readonly paths: readonly string[];
  readonly match: readonly string[];
  readonly printCore: boolean;
  readonly check: boolean;
  readonly solve: boolean;
  readonly includeDirs: readonly string[];
  /** Seconds for the whole run, 0 for no limit. */
  readonly timeout: number;
  readonly budget: number;
  readonly jobs: number | undefined;
  readonly assume: readonly AssumptionKind[];
  readonly proof: boolean;
  readonly json: boolean;
  readonly smt: boolean;
  readonly junitFile: string | null;
  readonly shard: Shard | null;
  readonly watch: boolean;
  readonly libraryFile: string | null;
  readonly isaDir: string | null;
  readonly isaAll: boolean;
  /** Whether Isabelle may be run. */
  readonly isa: boolean;
  /** Seconds for Isabelle, 0 for no limit. */
  readonly isaTimeout: number;
  readonly tryzeno: boolean;
  readonly markdownDir: string | null;
  readonly certificatesDir: string | null;
  readonly fillDir: string | null;
}

export interface CheckOptions {
  readonly paths: readonly string[];
  readonly json: boolean;
}

interface OpenOptions {
  readonly path?: string;
  readonly libraryFile: string | null;
}

interface ServeOptions extends OpenOptions {
  readonly port: number;
  readonly open: boolean;
  readonly jobs?: number;
  readonly budget?: number;
}

export type Invocation =
  | { readonly command: 'prove'; readonly options: ProveOptions }
  | { readonly command: 'check'; readonly options: CheckOptions }
  | { readonly command: 'library'; readonly options: LibraryOptions }
  | { readonly command: 'open'; readonly options: OpenOptions }
  | { readonly command: 'serve'; readonly options: ServeOptions };

/** As Commander names them. */
interface Flags {
  match?: string[];
  printCore?: true;
  check: boolean;
  solve: boolean;
  includeDir?: string[];
  timeout?: number;
  budget?: number;
  jobs?: number;
  assume?: AssumptionKind[];
  proof?: true;
  json?: true;
  smt?: true;
  junit?: string;
  shard?: Shard;
  watch?: true;
  library?: string | false;
  isaDir?: string;
  isaAll?: true;
  isa: boolean;
  isaTimeout?: number;
  tryzeno?: true;
  markdown?: string;
  certificates?: string;
  fill?: string;
  port?: number;
  open: boolean;
}

const KINDS = Object.keys({
  termination: true,
  'no-crash': true,
  'no-overflow': true,
  'lawful-instance': true,
  'type-instance': true,
  axiom: true,
} satisfies Record<AssumptionKind, true>) as AssumptionKind[];

const EXIT_CODES = `
Exit codes:
  0  every property is proved, or no verdict was asked for
  1  a property is refuted
  2  a property is unknown, unsupported, or conditional on a kind not in --assume; or there is none
  3  bad usage, unreadable or ill-formed input, or --match matched nothing
  4  a fault in Zeno: the kernel or Isabelle rejected a proof that the search had found`;

const CHECK_EXIT_CODES = `
Exit codes:
  0  every certificate is accepted
  1  the kernel rejected a certificate
  3  bad usage, or a file is no readable certificate`;

function collect(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

const timeLimit = number('a number of seconds', () => true);

function kinds(text: string, earlier: AssumptionKind[] = []): AssumptionKind[] {
  const named = text.split(',').map((name) => {
    const kind = KINDS.find((known) => known === name.trim());
    if (!kind) throw new InvalidArgumentError(`The kinds are ${KINDS.join(', ')}.`);
    return kind;
  });
  return [...earlier, ...named];
}

/** In `zeno --junit *.hs`, the report's name was forgotten. */
function reportFile(text: string): string {
  if (isSourceFile(text)) throw new InvalidArgumentError('It must name a file for the report, not a source.');
  return nameOf('file')(text);
}

const NOT_WHILE_WATCHING: (keyof Flags)[] = [
  'shard',
  'printCore',
  'isaDir',
  'isaAll',
  'tryzeno',
  'markdown',
  'certificates',
  'fill',
];

function addEffort(command: Command): Command {
  return command
    .option(
      '--budget <seconds>',
      `processor time for each property (default: ${DEFAULT_BUDGET})`,
      budgetSeconds,
    )
    .option('--jobs <n>', 'prover processes (default: the number of cores)', wholeNumber(1, 1024));
}

function addLibrary(command: Command): Command {
  return command
    .option(
      '--library <file>',
      'use another lemma library (default: $ZENO_LIBRARY, or your own)',
      nameOf('file'),
    )
    .option('--no-library', 'use no lemma library');
}

function addExport(command: Command): Command {
  const folder = nameOf('folder');
  return command
    .option('-o, --isa-dir <dir>', 'write the proofs there, as Zeno.thy and its ROOT', folder)
    .option('-a, --isa-all', 'export the whole program, not only what the proofs use (default folder: isa)')
    .option('-I, --no-isa', 'do not run Isabelle')
    .option(
      '--isa-timeout <seconds>',
      `limit for Isabelle, 0 for none (default: ${DEFAULT_ISABELLE_LIMIT})`,
      timeLimit,
    )
    .option('--tryzeno', 'print the theory instead of writing it, and do not run Isabelle')
    .option('--markdown <dir>', 'write each proof there, as Markdown', folder)
    .option('--certificates <dir>', 'write each proof there, as a certificate for `zeno check`', folder)
    .addOption(
      new Option(
        '--fill <dir>',
        'write each theory there, with a proof in place of each sorry that was proved',
      )
        .argParser(folder)
        .conflicts(['printCore', 'smt']),
    );
}

function libraryFile({ library }: Flags): string | null {
  return library === false ? null : (library ?? defaultLibraryFile());
}

function proveOptions(paths: string[], flags: Flags): ProveOptions {
  return {
    paths,
    match: flags.match ?? [],
    printCore: flags.printCore ?? false,
    check: flags.check,
    solve: flags.solve,
    includeDirs: flags.includeDir ?? [],
    timeout: flags.timeout ?? 0,
    budget: flags.budget ?? DEFAULT_BUDGET,
    jobs: flags.jobs,
    assume: flags.assume ?? [],
    proof: flags.proof ?? false,
    json: flags.json ?? false,
    smt: flags.smt ?? false,
    junitFile: flags.junit ?? null,
    shard: flags.shard ?? null,
    watch: flags.watch ?? false,
    libraryFile: libraryFile(flags),
    isaDir: flags.isaDir ?? null,
    isaAll: flags.isaAll ?? false,
    isa: flags.isa,
    isaTimeout: flags.isaTimeout ?? DEFAULT_ISABELLE_LIMIT,
    tryzeno: flags.tryzeno ?? false,
    markdownDir: flags.markdown ?? null,
    certificatesDir: flags.certificates ?? null,
    fillDir: flags.fill ?? null,
  };
}

/** Prints the help, the version or a usage error itself, and then gives the exit code instead of an invocation. */
export function parseArguments(
  args: readonly string[],
  output: { out(text: string): void; err(text: string): void },
): Invocation | number {
  let parsed: Invocation | number = 3;
  const program = new Command('zeno')
    .description(
      'Proves or refutes the properties in Haskell, Isabelle/HOL, SMT-LIB and TIP files and folders.',
    )
    .usage('[options] <path...>\n       zeno <command> [options] [path]')
    .configureOutput({
      writeOut: output.out,
      writeErr: (text) => output.err(text.split('\n').map(printable).join('\n')),
    })
    .exitOverride()
    .showHelpAfterError('Try `zeno --help`.')
    .enablePositionalOptions()
    .argument('[path...]')
    .option(
      '-m, --match <text>',
      'only properties whose qualified name contains the text; repeatable',
      collect,
    )
    .option('-c, --print-core', 'print the internal program and properties, and stop')
    .option('-C, --no-check', 'skip the first counterexample search')
    .option('-S, --no-solve', 'only look for counterexamples')
    .option('-i, --include-dir <dir>', 'where imports are looked for; repeatable', collect)
    .option('-t, --timeout <seconds>', 'wall time for the whole run, 0 for none', timeLimit);
  addLibrary(addEffort(addExport(program)))
    .option('--assume <kind,...>', 'let these kinds of assumption pass in the exit code', kinds)
    .option('--proof', 'print each proof, or where the attempt got stuck')
    .option('--json', 'print one JSON document instead of text')
    .addOption(
      new Option('--smt', 'print only sat, unsat or unknown for each check-sat, as a solver does').conflicts([
        'watch',
        'printCore',
        'tryzeno',
      ]),
    )
    .option('--junit <file>', 'also write a JUnit XML report', reportFile)
    .option(
      '--shard <i/n>',
      'take every nth property, from the ith, to spread a project over machines',
      readShard,
    )
    .addOption(new Option('--watch', 'prove again what a saved change affects').conflicts(NOT_WHILE_WATCHING))
    .version(manifest.version, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .addHelpText('after', EXIT_CODES)
    .action((paths: string[], flags: Flags) => {
      if (paths.length === 0) program.error('error: name a file or folder to prove, or a command');
      parsed = { command: 'prove', options: proveOptions(paths, flags) };
    });

  program
    .command('check')
    .description('verify certificates with the kernel alone')
    .argument('<file...>')
    .option('--json', 'print one JSON document instead of text')
    .addHelpText('after', CHECK_EXIT_CODES)
    .action((paths: string[], _: unknown, command: Command) => {
      parsed = { command: 'check', options: { paths, json: command.optsWithGlobals<Flags>().json ?? false } };
    });

  addLibraryCommands(program, (options) => (parsed = { command: 'library', options }));

  addLibrary(program.command('open'))
    .description('open the workbench on a folder or file, or where it was left')
    .argument('[path]')
    .action((path: string | undefined, _: unknown, command: Command) => {
      parsed = { command: 'open', options: { path, libraryFile: libraryFile(command.optsWithGlobals()) } };
    });

  addLibrary(addEffort(program.command('serve')))
    .description('offer the workbench to a browser on this machine, and print its URL')
    .argument('[path]')
    .option(
      '--port <n>',
      'the port to listen on (default: the last one for this folder, or any free one)',
      wholeNumber(0, 65_535),
    )
    .option('--no-open', 'do not open a browser')
    .action((path: string | undefined, _: unknown, command: Command) => {
      const flags = command.optsWithGlobals<Flags>();
      const { port = 0, open, jobs, budget } = flags;
      parsed = {
        command: 'serve',
        options: { path, port, open, jobs, budget, libraryFile: libraryFile(flags) },
      };
    });

  try {
    program.parse(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? 0 : 3;
  }
  return parsed;
}
