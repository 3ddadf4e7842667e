/** The provers that run side by side: how each is started, and how its answer is read. */
import { delimiter, join } from 'node:path';
import { describeError } from '../../main/files/errors.ts';
import { isProgram } from '../../main/programs.ts';
import type { Finished, Launch } from '../processes.ts';
import { reportedProperties } from '../zeno-report.ts';

export const PEERS = ['cvc5', 'z3', 'vampire'] as const;

export type Peer = (typeof PEERS)[number];

export interface Reply {
  readonly answer: 'proved' | 'refuted' | 'unknown' | 'timeout' | 'error';
  readonly reason: string;
}

/** The paths of a problem as it was written, and in standard SMT-LIB. */
export interface Versions {
  readonly original: string;
  readonly standard: string;
}

export interface Contender {
  readonly name: 'zeno' | Peer;
  /** `budget` is in seconds. */
  readonly launch: (problem: Versions, budget: number) => Launch;
  readonly read: (finished: Finished) => Reply;
}

interface Manner {
  readonly flags: (budget: number) => readonly string[];
  /** The first that matches decides. An error comes first, as a solver may skip a command and still answer. */
  readonly answers: readonly (readonly [RegExp, Reply['answer']])[];
}

const SMTLIB_ANSWERS: Manner['answers'] = [
  [/^\(error .*/m, 'error'],
  [/^unsat$/m, 'proved'],
  [/^sat$/m, 'refuted'],
  [/^unknown$/m, 'unknown'],
];

const MANNERS: Readonly<Record<Peer, Manner>> = {
  cvc5: { flags: () => ['--quant-ind'], answers: SMTLIB_ANSWERS },
  z3: { flags: () => [], answers: SMTLIB_ANSWERS },
  vampire: {
    flags: (budget) => [
      ...['--mode', 'portfolio', '--schedule', 'struct_induction', '--cores', '1'],
      ...['--input_syntax', 'smtlib2', '--proof', 'off', '--time_limit', `${Math.ceil(budget * 10)}d`],
    ],
    // One strategy of the portfolio may fail with an error, and a later one succeed.
    answers: [
      [/SZS status (Unsatisfiable|Theorem|ContradictoryAxioms)/, 'proved'],
      [/SZS status (Satisfiable|CounterSatisfiable)/, 'refuted'],
      [/SZS status Timeout/, 'timeout'],
      [/SZS status GaveUp/, 'unknown'],
      [/(User error|Parsing Error).*/i, 'error'],
    ],
  },
};

const TIMEOUT: Reply = { answer: 'timeout', reason: '' };

function readPeer({ answers }: Manner, { stdout, stderr, timedOut }: Finished): Reply {
  const printed = `${stdout}\n${stderr}`.trim();
  const [pattern, answer] = answers.find(([candidate]) => candidate.test(printed)) ?? [];
  if (answer === 'error') return { answer, reason: pattern?.exec(printed)?.[0] ?? '' };
  if (timedOut) return TIMEOUT;
  if (answer) return { answer, reason: '' };
  return { answer: 'error', reason: printed.split('\n')[0] || 'it ended without an answer' };
}

/** An axiom is one of the problem's assertions, so a proof that assumes nothing else is a solver's `unsat`. */
function readZeno(finished: Finished): Reply {
  if (finished.timedOut) return TIMEOUT;
  try {
    const [goal] = reportedProperties(finished);
    if (!goal) return { answer: 'error', reason: 'the file has no goal' };
    const { status, assumptions, reason } = goal;
    if (status === 'proved' || status === 'refuted') return { answer: status, reason: '' };
    if (status !== 'conditional') return { answer: 'unknown', reason: reason ?? '' };
    const other = assumptions.find(({ kind }) => kind !== 'axiom');
    return other
      ? { answer: 'unknown', reason: `it assumes ${other.kind}` }
      : { answer: 'proved', reason: '' };
  } catch (error) {
    return { answer: 'error', reason: describeError(error) };
  }
}

export function zenoAt(script: string): Contender {
  return {
    name: 'zeno',
    launch: ({ original }, budget) => ({
      command: process.execPath,
      args: [script, original, '--no-library', '--no-isa', '--jobs', '1', '--json', '--budget', `${budget}`],
    }),
    read: readZeno,
  };
}

export function findPeers(searchPath: string): Contender[] {
  const folders = searchPath.split(delimiter).filter(Boolean);
  return PEERS.flatMap((name): Contender[] => {
    const file = process.platform === 'win32' ? `${name}.exe` : name;
    const command = folders.map((folder) => join(folder, file)).find(isProgram);
    if (command === undefined) return [];
    const manner = MANNERS[name];
    return [
      {
        name,
        launch: ({ standard }, budget) => ({ command, args: [...manner.flags(budget), standard] }),
        read: (finished) => readPeer(manner, finished),
      },
    ];
  });
}
