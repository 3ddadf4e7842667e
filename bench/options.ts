/** Reads the benchmark's command line. */
import { Command, CommanderError, Option } from 'commander';
import { DEFAULT_BUDGET } from '../main/proving.ts';
import { type Technique, TECHNIQUES } from '../prover/search/techniques.ts';
import { count, seconds, seed, someOf } from './option-values.ts';
import { type Peer, PEERS } from './peers/contenders.ts';
import type { Settings } from './session.ts';

export type Invocation =
  | { readonly command: 'run' | 'termination'; readonly settings: Settings; readonly out: string | undefined }
  | {
      readonly command: 'peers';
      readonly settings: Settings;
      readonly out: string | undefined;
      /** None stands for all that are found. */
      readonly peers: readonly Peer[];
      readonly plot: string | undefined;
    }
  | { readonly command: 'compare'; readonly older: string; readonly newer: string }
  | { readonly command: 'evaluator' };

interface Flags {
  budget?: number;
  jobs?: number;
  match?: string[];
  out?: string;
  scramble?: number;
  without?: Technique[];
  peers?: true;
  peer?: Peer[];
  plot?: string;
  compare?: true;
  termination?: true;
  evaluator?: true;
}

/** Prints the help or a usage error itself, and then gives the exit code instead of an invocation. */
export function parseArguments(
  args: readonly string[],
  output: { out(text: string): void; err(text: string): void },
): Invocation | number {
  const program = new Command('npm run bench --')
    .description('Runs files and folders of problems, and writes a row for each problem.')
    .argument('[path...]')
    .option('--budget <seconds>', `limit for each problem (default: ${DEFAULT_BUDGET})`, seconds)
    .option('--jobs <n>', 'prover processes (default: the number of cores)', count)
    .option(
      '-m, --match <text>',
      'only problems whose file or qualified name contains the text; repeatable',
      (text: string, earlier: string[] = []) => [...earlier, text],
    )
    .option('--out <file>', 'write the rows to this file')
    .addOption(
      new Option('--scramble <seed>', 'first rename the symbols and reorder the definitions of each problem')
        .argParser(seed)
        .conflicts(['termination', 'compare', 'evaluator']),
    )
    .addOption(
      new Option('--without <technique>', `leave a technique out; repeatable (${TECHNIQUES.join(', ')})`)
        .argParser(someOf(TECHNIQUES))
        .conflicts(['termination', 'compare', 'evaluator']),
    )
    .addOption(
      new Option(
        '--peers',
        'run Zeno and the peers on the PATH side by side, on the .smt2 problems',
      ).conflicts(['scramble', 'without', 'termination', 'compare', 'evaluator']),
    )
    .addOption(
      new Option('--peer <name>', `side by side with only this peer; repeatable (${PEERS.join(', ')})`)
        .argParser(someOf(PEERS))
        .implies({ peers: true }),
    )
    .option('--plot <file>', 'with --peers, draw a cactus plot in this SVG file')
    .option('--termination', 'count the distinct recursive functions by what is known of their termination')
    .addOption(
      new Option('--compare', 'list what changed between two files of rows, the older first').conflicts([
        'budget',
        'jobs',
        'match',
        'out',
        'termination',
      ]),
    )
    .addOption(
      new Option('--evaluator', 'time the evaluator beside JavaScript written directly').conflicts([
        'budget',
        'jobs',
        'match',
        'out',
        'termination',
        'compare',
      ]),
    )
    .configureOutput({ writeOut: output.out, writeErr: output.err })
    .exitOverride();
  try {
    const paths = program.parse(args, { from: 'user' }).args;
    const {
      budget = DEFAULT_BUDGET,
      jobs,
      match = [],
      out,
      scramble,
      without = [],
      peers,
      peer = [],
      plot,
      compare,
      termination,
      evaluator,
    } = program.opts<Flags>();
    if (plot !== undefined && !peers) program.error('error: --plot needs --peers');
    if (evaluator && paths.length > 0) program.error('error: --evaluator takes no paths');
    if (evaluator) return { command: 'evaluator' };
    if (paths.length === 0) program.error("error: missing required argument 'path'");
    const settings = { paths, match, budget, jobs, scramble, without };
    if (peers) return { command: 'peers', settings, out, peers: peer, plot };
    if (!compare) return { command: termination ? 'termination' : 'run', settings, out };
    if (paths.length !== 2) program.error('error: --compare takes two files, the older first');
    return { command: 'compare', older: paths[0], newer: paths[1] };
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? 0 : 3;
  }
}
