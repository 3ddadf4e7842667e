/** Reads the command line of `zeno library`. */
import { type Command, Option } from 'commander';
import { defaultLibraryFile } from '../../main/files/data-folder.ts';
import type { LibraryQuery } from '../../main/library/types.ts';
import { DEFAULT_BUDGET } from '../../main/proving.ts';
import { budgetSeconds, nameOf, wholeNumber } from './option-values.ts';

interface CheckingEffort {
  /** Seconds for each entry. */
  readonly budget: number;
  readonly jobs: number | undefined;
}

export type LibraryAction =
  | { readonly kind: 'search'; readonly query: LibraryQuery }
  | { readonly kind: 'show'; readonly reference: string }
  | { readonly kind: 'remove'; readonly references: readonly string[] }
  /** With no path, to standard output. */
  | { readonly kind: 'export'; readonly path: string | null }
  | { readonly kind: 'import'; readonly paths: readonly string[] }
  | { readonly kind: 'verify' };

export interface LibraryOptions extends CheckingEffort {
  readonly action: LibraryAction;
  readonly file: string;
  /** Whether `--library` gave the file, so that its absence is a mistake. */
  readonly isNamed: boolean;
  readonly json: boolean;
}

/** As Commander names them. */
interface Flags extends Partial<LibraryQuery>, Partial<CheckingEffort> {
  readonly library?: string | false;
  readonly json?: true;
}

const DEFAULT_LIMIT = 50;

const EXIT_CODES = `
An entry is given by its number, its name, or the first eight or more digits of its key.

Exit codes:
  0  done, also when a search finds nothing
  1  an entry failed its check
  2  verify met an entry that cannot be checked
  3  bad usage, no such entry, nothing to export, or a library or file that cannot be read or written`;

function addPaging(command: Command): Command {
  const count = wholeNumber(0, 1_000_000_000);
  return command
    .option('--starred', 'only starred entries')
    .addOption(
      new Option('--order <order>', 'what comes first (default: newest)').choices([
        'newest',
        'used',
        'statement',
      ]),
    )
    .option('--limit <n>', `print at most so many, 0 for all (default: ${DEFAULT_LIMIT})`, count)
    .option('--offset <n>', 'skip so many', count);
}

function addEffort(command: Command): Command {
  return command
    .option('--budget <seconds>', `limit for each entry (default: ${DEFAULT_BUDGET})`, budgetSeconds)
    .option('--jobs <n>', 'prover processes (default: the number of cores)', wholeNumber(1, 1024));
}

function search(text: string, flags: Flags): LibraryAction {
  const { by = 'text', starred = false, order = 'newest', offset = 0, limit = DEFAULT_LIMIT } = flags;
  return {
    kind: 'search',
    query: { by, text, starred, order, offset, limit: limit || Number.MAX_SAFE_INTEGER },
  };
}

export function addLibraryCommands(program: Command, accept: (options: LibraryOptions) => void): void {
  const addCommon = (command: Command): Command =>
    command
      .option(
        '--library <file>',
        'use another lemma library (default: $ZENO_LIBRARY, or your own)',
        nameOf('file'),
      )
      .option('--json', 'print one JSON document instead of text')
      .showHelpAfterError('Try `zeno library --help`.')
      .addHelpText('after', EXIT_CODES);
  const parent = addCommon(program.command('library'))
    .description('list, search, show, export, import, remove or verify stored lemmas')
    .helpCommand(false);

  function add(
    usage: string,
    description: string,
    read: (args: string[], flags: Flags) => LibraryAction,
  ): Command {
    const command = addCommon(parent.command(usage)).description(description);
    return command.action(() => {
      const flags = command.optsWithGlobals<Flags>();
      const { library, json = false, budget = DEFAULT_BUDGET, jobs } = flags;
      if (library === false) return command.error('error: this command needs a library');
      const file = library ?? defaultLibraryFile();
      accept({ action: read(command.args, flags), file, isNamed: library !== undefined, json, budget, jobs });
    });
  }

  addPaging(add('list', 'list the entries', (_, flags) => search('', flags)));
  addPaging(
    add('search <text...>', 'find entries', (words, flags) => search(words.join(' '), flags)),
  ).addOption(
    new Option('--by <kind>', 'what the text is; a pattern is like "rev (_ ++ _)" (default: text)').choices([
      'text',
      'function',
      'pattern',
    ]),
  );
  add('show <entry>', 'print an entry with its proof and definitions', ([reference]) => ({
    kind: 'show',
    reference,
  }));
  addEffort(
    add('export [file]', 'write the library as text, to a file or standard output', (args) => ({
      kind: 'export',
      path: args.at(0) ?? null,
    })),
  );
  addEffort(
    add('import <file...>', 'check the entries of exports, and keep those that pass', (paths) => ({
      kind: 'import',
      paths,
    })),
  );
  add('remove <entry...>', 'delete entries', (references) => ({ kind: 'remove', references }));
  addEffort(add('verify', 'have the kernel check every entry', () => ({ kind: 'verify' })));
}
