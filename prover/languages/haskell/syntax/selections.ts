/** The grammar of OverloadedRecordDot, in which a dot without spaces around it selects a field. */
import type { Place } from '../../../report.ts';
import type { Tokens } from './layout.ts';
import type { Expression } from './tree.ts';

function touches({ end }: Place, next: Place): boolean {
  return end.line === next.line && end.column === next.column;
}

/** Whether `.field` comes next. */
export function atSelection(tokens: Tokens): boolean {
  if (!tokens.is('operator', '.') || !tokens.dialect.state('OverloadedRecordDot')) return false;
  const { kind, qualifier, place } = tokens.peek(1);
  return kind === 'variable' && !qualifier && touches(tokens.peek().place, place);
}

/** The record that was just read, with the selections after it. In a section, a space may come before the first. */
export function selected(tokens: Tokens, record: Expression, isSection: boolean = false): Expression {
  if (!atSelection(tokens) || !(isSection || touches(tokens.since(record.place), tokens.peek().place)))
    return record;
  tokens.next();
  const { text, place } = tokens.next();
  const fn: Expression = { kind: 'selection', field: text, place };
  return selected(tokens, { kind: 'application', fn, args: [record], place: tokens.since(record.place) });
}
