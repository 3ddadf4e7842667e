/** Answers a theory's commands, such as `value` and `thm`. Effort is counted in steps, so the answers are the same in every run. */
import type { Program } from '../program.ts';
import type { Diagnostic } from '../report.ts';
import type { Query } from '../surface/surface.ts';
import { Unsupported } from '../trusted/statement.ts';
import { PartialEvaluator, TOO_DEEP } from './partial-evaluation.ts';

/** Steps of evaluation. Once the file's are spent, each further query still has a few. */
const STEPS = { file: 6_000_000, most: 3_000_000, least: 50_000 };

export function answer(program: Program): readonly Diagnostic[] {
  let left = STEPS.file;
  const replies: Diagnostic[] = [];
  for (const query of program.queries ?? []) {
    const steps = Math.max(STEPS.least, Math.min(STEPS.most, left));
    const evaluator = new PartialEvaluator(program, steps);
    const reply = replyTo(query, evaluator);
    left -= steps - evaluator.stepsLeft;
    if (!reply) continue;
    const earlier = replies.findLastIndex((each) => isContinuedBy(each, reply));
    if (earlier < 0) replies.push(reply);
    else replies[earlier] = { ...reply, message: `${replies[earlier].message}\n${reply.message}` };
  }
  return replies;
}

/** All the answers to one command make one message. */
function isContinuedBy(first: Diagnostic, second: Diagnostic): boolean {
  return [first, second].every(
    ({ severity, line, column }) => severity === 'info' && line === first.line && column === first.column,
  );
}

function replyTo(query: Query, evaluator: PartialEvaluator): Diagnostic | undefined {
  try {
    return { severity: 'info', message: query.answer((term) => evaluator.normalise(term)), ...query.place };
  } catch (error) {
    if (!(error instanceof Unsupported || error instanceof RangeError)) throw error;
    const message = error instanceof Unsupported ? error.message : TOO_DEEP;
    return query.isOptional ? undefined : { severity: 'warning', message, ...query.place };
  }
}
