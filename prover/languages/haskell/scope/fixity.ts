/** Associates a sequence of operators by their fixities, as section 10.6 of the Haskell 2010 report asks. */
import { SourceError, span } from '../errors.ts';
import { type Expression, type Fixity, type Name, type OperatorItem, written } from '../syntax/tree.ts';
import { PRELUDE, type Scope } from './scope.ts';

export const DEFAULT_FIXITY: Fixity = { associativity: 'left', precedence: 9 };

interface Operator extends Fixity {
  readonly text: string;
}

const NEGATION: Operator = { text: 'negation', associativity: 'left', precedence: 6 };

/** Turns a sequence of operands and operators into nested applications. */
export function associate(items: readonly OperatorItem[], scope: Scope): Expression {
  let position = 0;

  function operand(outer: Operator): Expression {
    const item = items[position++];
    if (item.kind !== 'minus') return rest(outer, (item as { operand: Expression }).operand);
    if (outer.precedence >= NEGATION.precedence) {
      throw new SourceError(`A negation after ${outer.text} needs parentheses`, item.place);
    }
    const negated = operand(NEGATION);
    const name: Name = { text: 'negate', qualifier: PRELUDE, place: item.place };
    return rest(outer, application(name, [negated], span(item.place, negated.place)));
  }

  function rest(outer: Operator, left: Expression): Expression {
    for (let item = items[position]; item?.kind === 'operator'; item = items[position]) {
      const { fixity = DEFAULT_FIXITY, unreadFixity } = scope.value(item.name);
      if (unreadFixity) throw unreadFixity;
      const inner = { ...fixity, text: written(item.name) };
      const level = inner.precedence === outer.precedence;
      if (level && (inner.associativity !== outer.associativity || inner.associativity === 'none')) {
        const message = `${outer.text} and ${inner.text} have the same precedence, and need parentheses here`;
        throw new SourceError(message, item.name.place);
      }
      if (inner.precedence < outer.precedence || (level && inner.associativity === 'left')) break;
      position++;
      const right = operand(inner);
      left = application(item.name, [left, right], span(left.place, right.place));
    }
    return left;
  }

  return operand({ text: '', associativity: 'none', precedence: -1 });
}

function application(name: Name, args: readonly Expression[], place: Expression['place']): Expression {
  return { kind: 'application', fn: { kind: 'name', name, place: name.place }, args, place };
}
