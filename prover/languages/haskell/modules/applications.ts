/** Finds the bindings that properties apply to arguments. It reads the source, as a body may have failed to resolve. */
import type { Value } from '../core.ts';
import type { Defined } from '../scope/bindings.ts';
import { type Closure, globalOf } from '../suites/environments.ts';
import { namesIn } from '../syntax/traversal.ts';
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
    'withMaxSize',
    'mapSize',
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
    'printTestCase',
    'whenFail',
    "whenFail'",
    'expectFailure',
  ],
  ...['quickCheck', 'quickCheckWith', 'verboseCheck', 'testProperty', 'prop'],
]);

/**
 * The values that the properties apply to arguments, directly or through other bindings of the module. Passing a
 * function to another, as in `forAll sortedLists check`, counts too. `inline` are the properties without a binding.
 */
export function appliedBy(
  properties: readonly Defined[],
  inline: readonly Closure[],
  module: Module,
): ReadonlySet<Value> {
  const definitions = new Map<Value, Defined>(module.defined.map((each) => [each.binding, each]));
  const reached = new Set(properties);
  const applied = new Set<Value>();
  const use = (used: Value, isApplied: boolean): void => {
    const definition = definitions.get(used);
    if (definition) reached.add(definition);
    if (isApplied) applied.add(used);
  };
  const closures = inline.map((each) => ({ ...each, isWhole: each.args.length === 0 }));
  for (const { source, environment, args, isWhole } of closures) {
    const tested = isWhole ? testedIn(source) : [];
    for (const name of namesIn(source)) {
      const used = globalOf(name, environment);
      if (used) use(used, !tested.includes(name));
    }
    closures.push(...args.map((each) => ({ ...each, isWhole: false })));
  }
  for (const { binding, source } of reached) {
    const tested = new Set(bodiesOf(source.clauses).flatMap(testedIn));
    for (const name of namesIn(source.clauses)) {
      for (const used of module.scope.values.candidates(name)) {
        // A body that has been resolved tells a local variable from the binding of its name.
        if (used !== binding && (!binding.body || binding.uses.has(used))) use(used, !tested.has(name));
      }
    }
  }
  return applied;
}

export function bodiesOf(clauses: readonly syntax.Clause[]): syntax.Expression[] {
  return clauses.flatMap(({ alternatives }) => alternatives.map(({ body }) => body));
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
