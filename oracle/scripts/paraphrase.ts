/**
 * Writes a term in other words. Random assertions mostly have a model, but a term and its paraphrase cannot differ. Some
 * steps are slips, which change the meaning a little, so that only a careful reader can tell which pairs agree.
 */
import type { Dice } from '../random/generate/dice.ts';
import { isList, type Node } from './syntax.ts';

const SLIPS = 0.12;
const CONVERSES: Readonly<Record<string, string>> = { '<': '>', '>': '<', '<=': '>=', '>=': '<=', '=': '=' };
const NEIGHBOURS: Readonly<Record<string, string>> = {
  '<': '<=',
  '<=': '<',
  '>': '>=',
  '>=': '>',
  and: 'or',
  or: 'xor',
  xor: 'distinct',
  div: 'mod',
  forall: 'exists',
  exists: 'forall',
};

export function paraphrase(term: Node, dice: Dice): Node {
  if (!isList(term)) return term;
  const [head, ...parts] = term;
  const again = (part: Node): Node => paraphrase(part, dice);
  const lastAgain = (pair: Node): Node => (isList(pair) ? [pair[0], again(pair[1])] : pair);
  if (head === 'let') return [head, (parts[0] as readonly Node[]).map(lastAgain), again(parts[1])];
  if (head === 'match') return [head, again(parts[0]), (parts[1] as readonly Node[]).map(lastAgain)];
  const args = head === 'forall' || head === 'exists' ? [parts[0], again(parts[1])] : parts.map(again);
  if (typeof head !== 'string') return [head, ...args];
  if (dice.chance(SLIPS)) return slip(head, args);
  return dice.chance(0.6) ? reworded(head, args) : [head, ...args];
}

function slip(head: string, args: readonly Node[]): Node {
  if (head === '=>' && args.length === 3) return [head, [head, args[0], args[1]], args[2]];
  if (head === '-' || head === '=>') return [head, ...args.toReversed()];
  return [head === 'div' && args.length > 2 ? '*' : (NEIGHBOURS[head] ?? head), ...args];
}

function reworded(head: string, args: readonly Node[]): Node {
  const [first, second, third] = args;
  const not = (formula: Node): Node => ['not', formula];
  if (head in CONVERSES)
    return third ? ['and', [head, first, second], [head, second, third]] : [CONVERSES[head], second, first];
  switch (head) {
    case 'and':
    case 'or':
      return not([head === 'and' ? 'or' : 'and', ...args.map(not)]);
    case '=>':
      return ['or', ...args.slice(0, -1).map(not), ...args.slice(-1)];
    case 'xor':
      return third ? ['xor', first, ['distinct', second, third]] : not(['=', first, second]);
    case 'distinct':
      return not(
        third
          ? ['or', ['=', first, second], ['=', first, third], ['=', second, third]]
          : ['=', first, second],
      );
    case 'forall':
    case 'exists':
      return not([head === 'forall' ? 'exists' : 'forall', first, not(second)]);
    case 'ite':
      return ['ite', not(first), third, second];
    case '+':
    case '*':
      return [head, ...args.toReversed()];
    case '-':
      return second ? ['+', first, ...args.slice(1).map((arg) => ['-', arg])] : ['-', '0', first];
    case 'abs':
      return ['let', [['n', first]], ['ite', ['<', 'n', '0'], ['-', 'n'], 'n']];
    // This holds for any divisor but zero.
    case 'mod':
      return ['-', first, ['*', second, ['div', first, second]]];
    case 'div':
      return third ? ['div', ['div', first, second], third] : [head, ...args];
    default:
      return [head, ...args];
  }
}
