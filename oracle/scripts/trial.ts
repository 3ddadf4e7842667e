/** Compares the prover's verdicts on one script with the solvers' answers. */
import { loadFile, type Options, type Task, type Verdict } from '../../prover/index.ts';
import type { Tally } from '../random/tally.ts';
import { printScript } from './script.ts';
import { type Answer, ask, SOLVERS } from './solvers.ts';
import type { Node } from './syntax.ts';

const PROVING_POLLS = 60;
const REFUTING_POLLS = 3000;

function limited(mostPolls: number, solve: boolean): Options {
  let polls = 0;
  const outOfTime = (): boolean => polls++ > mostPolls;
  return { check: false, solve, outOfTime, omit: ['findings', 'attempt'] };
}

/** Each search runs by itself, so that neither can hide a wrong verdict of the other. */
function verdictsOf(task: Task): readonly Verdict[] {
  return [limited(PROVING_POLLS, true), limited(REFUTING_POLLS, false)].map(
    (options) => task.decide(options).verdict,
  );
}

function answerOf({ status, assumptions }: Verdict): Answer {
  if (status === 'refuted') return 'sat';
  const isProved = status === 'proved' || status === 'conditional';
  return isProved && assumptions.every(({ kind }) => kind === 'axiom') ? 'unsat' : 'unknown';
}

function decisive(answers: readonly (Answer | undefined)[]): readonly Answer[] {
  return (['sat', 'unsat'] as const).filter((answer) => answers.includes(answer));
}

/** `misread` changes the text that the prover gets, so that a test can see a fault being caught. */
export function tryScript(
  commands: readonly Node[],
  program: number,
  tally: Tally,
  misread = (text: string): string => text,
): void {
  const source = printScript(commands, 'zeno');
  const fail = (property: string, complaint: string): void =>
    void tally.failures.push({ program, property, complaint, source });
  const replies = SOLVERS.map((solver) => {
    const { answers, error } = ask(solver, printScript(commands, solver));
    if (error) tally.count(`scripts on which ${solver} gives up with an error`);
    return answers;
  });
  const file = loadFile('sample.smt2', { read: () => misread(source), includeDirs: [] });
  for (const { line, message } of file.diagnostics) fail(`line ${line}`, message);
  if (file.properties.length !== source.split('(check-sat').length - 1) fail('', 'a check-sat is not listed');

  file.properties.forEach(({ name }, i) => {
    tally.count('properties');
    let verdicts: readonly Verdict[];
    try {
      verdicts = verdictsOf(file.prepare(name));
    } catch (error) {
      return fail(name, `internal error: ${error instanceof Error ? error.stack : String(error)}`);
    }
    for (const { fault, reason } of verdicts) if (fault) fail(name, `fault: ${reason}`);
    const [ours, theirs] = [
      decisive(verdicts.map(answerOf)),
      decisive(replies.map((answers) => answers.at(i))),
    ];
    if (ours.length > 1) return fail(name, 'it is both proved and refuted');
    if (ours.length === 0) {
      const isUnsupported = verdicts.some(({ status }) => status === 'unsupported');
      return tally.count(
        `${isUnsupported ? 'unsupported' : 'unknown'}, solvers: ${theirs.join(' and ') || 'unknown'}`,
      );
    }
    tally.count(`${ours[0]}, solvers: ${theirs.join(' and ') || 'unknown'}`);
    if (theirs.length === 1 && theirs[0] !== ours[0])
      fail(name, `${ours[0]}, where a solver says ${theirs[0]}`);
  });
}
