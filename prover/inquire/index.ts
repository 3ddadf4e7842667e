/** Answers questions about a file. No verdict depends on the answers. */
import type { Program } from '../languages/program.ts';
import type { Reply } from '../replies.ts';
import type { Inquiry } from '../report.ts';

export function inquire(_program: Program, _inquiry: Inquiry, _outOfTime: () => boolean): Reply {
  return { kind: 'none', reason: null };
}
