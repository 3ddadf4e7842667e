/** Prints the types of inference as Isabelle does. */
import { FUNCTION, leaves, type Monotype, spine, variableName } from '../inference/types.ts';
import { byRecordName } from './syntax/records.ts';

export function showType(type: Monotype): string {
  return showTypes([type])[0]();
}

const INFIX: ReadonlyMap<string, readonly [string, number]> = new Map([
  [FUNCTION.name, ['⇒', 0]],
  ['Main.sum', ['+', 1]],
  ['Main.prod', ['×', 2]],
]);

/** Printers for the types of one message, which give each unknown the same name throughout. */
export function showTypes(types: readonly Monotype[]): readonly (() => string)[] {
  function show(type: Monotype, least: number): string {
    const { head, args } = spine(byRecordName(type) ?? type);
    if (head.kind === 'rigid') return head.name;
    if (head.kind === 'unknown')
      return `?'${variableName([...new Set(types.flatMap(leaves).filter(({ kind }) => kind === 'unknown'))].indexOf(head))}`;
    const [symbol, level = 0] = INFIX.get(head.name) ?? [];
    const text = symbol && `${show(args[0], level + 1)} ${symbol} ${show(args[1], level)}`;
    if (text) return level < least ? `(${text})` : text;
    if (args.length > 1) return `(${args.map((arg) => show(arg, 0)).join(', ')}) ${head.label}`;
    return [...args.map((arg) => show(arg, INFIX.size)), head.label].join(' ');
  }
  return types.map((type) => () => show(type, 0));
}
