/** Finds the bindings that properties apply to arguments. It reads the source, as a body may have failed to resolve. */
import type { Defined } from '../scope/bindings.ts';
import type * as syntax from '../syntax/tree.ts';
import type { Module } from './module.ts';

/** The functions and connectives that take a property as it is, and so test a function on all arguments. */
const TESTING = new Set([
  ...[
    'property',
    'conjoin',
    'disjoin',
    '.&&.',
    '.&.',
    '.||.',
    '==>',
    'once',
    'again',
    'verbose',
    'verboseShrinking',
  ],
  ...[
    'noShrinking',
    'checkCoverage',
    'withMaxSuccess',
    'withNumTests',
    'withMaxShrinks',
    'withDiscardRatio',
    'within',
  ],
  ...[
    'label',
    'collect',
    'classify',
    'cover',
    'tabulate',
    'coverTable',
    'counterexample',
    'whenFail',
    'expectFailure',
  ],
  ...['quickCheck', 'quickCheckWith', 'verboseCheck', 'testProperty', 'prop'],
]);

/**
 * Those of `all` that `properties` give arguments to, themselves or through other bindings. Handing a function to another,
 * as in `forAll sortedLists check`, counts too.
 */
export function appliedBy(
  properties: readonly Defined[],
  all: readonly Defined[],
  module: Module,
): ReadonlySet<Defined> {
  const byName = new Map(all.map((each) => [each.binding.label, each]));
  const reached = new Set(properties);
  const applied = new Set<Defined>();
  for (const user of reached) {
    const { binding, source } = user;
    const tested = new Set(
      source.clauses.flatMap(({ alternatives }) => alternatives.flatMap(({ body }) => testedIn(body))),
    );
    for (const name of namesIn(source.clauses)) {
      const isOwn = name.qualifier === undefined || name.qualifier === module.tree.name.text;
      const used = isOwn ? byName.get(name.text) : undefined;
      // A body that has been resolved tells a local variable from the binding of its name.
      if (!used || used === user || (binding.body && !binding.uses.has(used.binding))) continue;
      reached.add(used);
      if (!tested.has(name)) applied.add(used);
    }
  }
  return applied;
}

/** The names that stand as whole properties in a property. */
function testedIn(property: syntax.Expression): syntax.Name[] {
  switch (property.kind) {
    case 'name':
      return [property.name];
    case 'parentheses':
    case 'annotated':
      return testedIn(property.inner);
    case 'list':
      return property.items.flatMap(testedIn);
    case 'application':
      return isTesting(property.fn) ? testedIn(property.args[property.args.length - 1]) : [];
    case 'operators':
      return property.items.flatMap((item, i) => {
        const [before, after] = [property.items[i - 1], property.items[i + 1]];
        const isWhole =
          (!after || joins(after)) && (!before || joins(before) || isPassedOn(property.items, i));
        return item.kind === 'operand' && isWhole ? testedIn(item.operand) : [];
      });
    default:
      return [];
  }
}

function isTesting(fn: syntax.Expression): boolean {
  return fn.kind === 'application' ? isTesting(fn.fn) : fn.kind === 'name' && TESTING.has(fn.name.text);
}

function joins(item: syntax.OperatorItem): boolean {
  return item.kind === 'operator' && TESTING.has(item.name.text);
}

/** Whether the operand at a position is the `p` of `once $ p`. */
function isPassedOn(items: readonly syntax.OperatorItem[], position: number): boolean {
  const [fn, operator] = [items[position - 2], items[position - 1]];
  return (
    operator.kind === 'operator' &&
    operator.name.text === '$' &&
    fn?.kind === 'operand' &&
    isTesting(fn.operand)
  );
}

/** Every name that is written in some equations. */
export function namesIn(clauses: readonly syntax.Clause[]): syntax.Name[] {
  const parts: unknown[] = [clauses];
  const names: syntax.Name[] = [];
  for (const part of parts) {
    if (typeof part !== 'object' || part === null) continue;
    if ('text' in part) names.push(part as syntax.Name);
    else for (const [key, inner] of Object.entries(part)) if (key !== 'place') parts.push(inner);
  }
  return names;
}
