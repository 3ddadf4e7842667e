/** Answers questions about a file. No verdict depends on the answers. */
import type { Program, ProgramFile } from '../program.ts';
import type { Reply } from '../replies.ts';
import type { Inquiry, Position } from '../report.ts';
import { Unsupported } from '../trusted/statement.ts';
import { describeDefinition, definitionsIn } from './definitions.ts';
import { evaluate } from './evaluation.ts';

export function inquire(file: ProgramFile, inquiry: Inquiry, outOfTime: () => boolean): Reply {
  const program = file.twin();
  try {
    switch (inquiry.kind) {
      case 'name':
        return nameAt(program, inquiry.position);
      case 'definitions':
        return {
          kind: 'definitions',
          definitions: definitionsIn(program, file.path).map(({ summary }) => summary),
        };
      case 'definition': {
        const found = definitionsIn(program, file.path).find(({ summary }) => summary.name === inquiry.name);
        return found
          ? describeDefinition(program, found.item, outOfTime)
          : refusal(`the file does not define ${inquiry.name}`);
      }
      case 'evaluate':
        return evaluate(program, inquiry.expression, outOfTime);
    }
  } catch (error) {
    if (error instanceof RangeError) return refusal('the computation nests too deeply, and may never end');
    if (error instanceof Unsupported) return refusal(error.message);
    throw error;
  }
}

function nameAt(program: Program, position: Position): Reply {
  const mention = program.mention(position);
  return mention
    ? { kind: 'name', ...mention, definedAt: mention.definedAt ?? null }
    : { kind: 'none', reason: null };
}

/** A reason may begin with a name from the source, so only the words that are surely English get a capital. */
function refusal(reason: string): Reply {
  const sentence = reason.replace(
    /^(?:the|this|there|no|an?|one|expected) /,
    (word) => word[0].toUpperCase() + word.slice(1),
  );
  return { kind: 'none', reason: /[.?]$/.test(sentence) ? sentence : `${sentence}.` };
}
