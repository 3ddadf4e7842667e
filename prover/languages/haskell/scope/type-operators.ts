/** Associates a sequence of type operators by their fixities. */
import { SourceError, span } from '../errors.ts';
import { type Fixity, type Name, type Type, written } from '../syntax/tree.ts';
import { infixType, typeSpine } from '../syntax/types.ts';
import { DEFAULT_FIXITY } from './fixity.ts';
import type { Scope } from './scope.ts';

const OF_EQUALITY: Fixity = { associativity: 'none', precedence: 4 };

/** Like `typeSpine`, but also takes apart a sequence of operators. */
export function spineIn(type: Type, scope: Scope): { head: Type; args: Type[] } {
  const { head, args } = typeSpine(type);
  if (head.kind !== 'operators') return { head, args };
  const inner = typeSpine(associated(head.operands, head.operators, scope));
  return { head: inner.head, args: [...inner.args, ...args] };
}

function associated(operands: readonly Type[], operators: readonly Name[], scope: Scope): Type {
  if (operators.length === 0) return operands[0];
  const fixities = operators.map((name) => fixityOf(name, scope));
  const lowest = Math.min(...fixities.map(({ precedence }) => precedence));
  const loosest = [...fixities.keys()].filter((i) => fixities[i].precedence === lowest);
  const { associativity } = fixities[loosest[0]];
  const clash = loosest
    .slice(1)
    .find((i) => associativity === 'none' || fixities[i].associativity !== associativity);
  if (clash !== undefined)
    throw new SourceError(`${written(operators[clash])} needs parentheses here`, operators[clash].place);
  const at = loosest[associativity === 'left' ? loosest.length - 1 : 0];
  const left = associated(operands.slice(0, at + 1), operators.slice(0, at), scope);
  const right = associated(operands.slice(at + 1), operators.slice(at + 1), scope);
  return infixType(operators[at], left, right, span(left.place, right.place));
}

function fixityOf(name: Name, { module }: Scope): Fixity {
  if (module.isEquality(name)) return OF_EQUALITY;
  const { fixity = DEFAULT_FIXITY, unreadFixity } = module.types.find(name);
  if (unreadFixity) throw unreadFixity;
  return fixity;
}
