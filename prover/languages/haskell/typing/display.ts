/** Types as Haskell text. */
import { leaves, type Monotype, resolve, spine, type Unknown, variableName } from '../../inference/types.ts';
import { EQUALITY, isTupleName, unpacked } from '../builtins.ts';
import type { Constraint, Scheme } from '../core.ts';
import { isOperatorName } from '../syntax/tree.ts';

/** Where a type stands: anywhere, left of an arrow, or as an argument. */
export type Position = 0 | 1 | 2;

/** Shows a type constructor with its arguments, each of which can be shown for a position. */
export function showApplied(
  label: string,
  args: readonly ((at: Position) => string)[],
  at: Position,
): string {
  if (/^(\w+\.)*Tagged(Map|Set)$/.test(label) && /^(\w+\.)*(Int)?(Map|Set)$/.test(args[0]?.(2) ?? '')) {
    // The model of maps or sets, whose first argument names the type that it stands for.
    const tag = args[0](2).replace(/^.*\./, '');
    return showApplied(tag, args.slice(tag.startsWith('Int') ? 2 : 1), at);
  }
  if (label === '[]' && args.length === 1) return `[${args[0](0)}]`;
  if (isTupleName(label) && args.length > 1 && args.length === label.length - 1) {
    return `(${args.map((arg) => arg(0)).join(', ')})`;
  }
  const arrow = label === '->' && args.length === 2;
  const words = (): string[] => [isOperatorName(label) ? `(${label})` : label, ...args.map((arg) => arg(2))];
  const text = arrow ? `${args[0](1)} -> ${args[1](0)}` : words().join(' ');
  return args.length > 0 && at > (arrow ? 0 : 1) ? `(${text})` : text;
}

/**
 * Shows the types of one message. Unification variables get unused letters, and different types of one name are
 * qualified by their modules.
 */
export function showTypes(types: readonly Monotype[], at: Position = 0): string[] {
  const all = types.flatMap(leaves);
  const unknowns: Unknown[] = [...new Set(all.filter((leaf) => leaf.kind === 'unknown'))];
  const taken = all.flatMap((leaf) => (leaf.kind === 'rigid' ? [leaf.name] : []));
  const letters = Array.from(all, (_, i) => variableName(i)).filter((name) => !taken.includes(name));
  const constants = all.filter((leaf) => leaf.kind === 'constant');
  const show = (type: Monotype, position: Position): string => {
    const whole = resolve(type);
    if (whole.kind === 'application' && whole.alias) return whole.alias;
    const { head, args } = spine(type);
    const parts = args.flatMap(unpacked).map((arg) => (inner: Position) => show(arg, inner));
    if (head.kind === 'unknown') return showApplied(letters[unknowns.indexOf(head)], parts, position);
    const distinct = head.kind === 'constant' && constants.every((c) => c.label !== head.label || c === head);
    return showApplied(distinct ? head.label : head.name, parts, position);
  };
  return types.map((type) => show(type, at));
}

export function showConstraint({ class: parent, type }: Constraint): string {
  if (parent === EQUALITY) return showTypes(unpacked(type), 1).join(' ~ ');
  const args = showTypes(unpacked(type), 2).map((text) => () => text);
  return showApplied(parent.label, args, 0);
}

export function showScheme({ context, type }: Scheme): string {
  const constraints = context.map(showConstraint).join(', ');
  const [text] = showTypes([type]);
  return context.length === 0 ? text : `${context.length > 1 ? `(${constraints})` : constraints} => ${text}`;
}

/** A text that differs for different types, to go into the name of a constant. */
export function typeKey(type: Monotype): string {
  const { head, args } = spine(type);
  const name = head.kind === 'unknown' ? '_' : head.name;
  return args.length === 0 ? name : `${name}(${args.map(typeKey).join(',')})`;
}
