/** Decides which of a module's bindings are listed as properties. */
import { isUnknownType, type Monotype, spine, splitArrows } from '../../inference/types.ts';
import { datatypeOf, LIST, preludeName } from '../builtins.ts';
import type { Value } from '../core.ts';
import { whyUnknownIn } from '../opaque-types.ts';
import type { Defined } from '../scope/bindings.ts';
import { testsOf } from '../suites/tests.ts';
import { typeSpine, unquantify, writtenArrows } from '../syntax/types.ts';
import type * as syntax from '../syntax/tree.ts';
import { appliedBy, bodiesOf } from './applications.ts';
import type { Module } from './module.ts';
import { isZenoProp, mentionsProposition, whyNotProperty } from './propositions.ts';

/** `propagate…` and `properties…` start like the name of a property, but are ordinary names. */
const PROPERTY_NAME = /^prop(?!agat|erties)/;

/** What tasty, hspec, HUnit, test-framework and Hedgehog make groups of tests with. */
const GROUPING =
  /^((sequentialT|t)estGroup|testProperties|describe|context|hspec|defaultMain|TestList|Group)$/;

/** These make or run one test, so that several of them are a group. */
const RUNNING = /^(testProperty|testCase|it|prop|(quick|verbose)Check(With)?(Result)?)$/;

/** What a binding's result is: a property of a property language, a truth value, something else, or not known. */
type Result = 'property' | 'boolean' | 'other' | 'unknown';

interface Listing {
  readonly properties: ReadonlySet<Defined>;
  readonly run: ReadonlySet<Value>;
  applied(): ReadonlySet<Value>;
}

const listings = new WeakMap<Module, Listing>();

export function isProperty(defined: Defined, module: Module): boolean {
  return listingOf(module).properties.has(defined);
}

/** Whether the module gives the binding, as it is, to a function that tests it. */
export function isRun({ binding }: Defined, module: Module): boolean {
  return listingOf(module).run.has(binding);
}

/** Whether the module runs tests, and these reach the binding only through others that choose its arguments. */
export function isRunIndirectly(binding: Value, module: Module): boolean {
  const { run, applied } = listingOf(module);
  return testsOf(module).length > 0 && !run.has(binding) && applied().has(binding);
}

/** What the properties of a module apply to arguments, imported or not. */
export function appliedIn(module: Module): ReadonlySet<Value> {
  return listingOf(module).applied();
}

function listingOf(module: Module): Listing {
  let listing = listings.get(module);
  if (!listing) {
    const tests = testsOf(module);
    const run = new Set<Value>(tests.flatMap(({ bare, failure }) => (bare && !failure ? bare : [])));
    const inline = tests.filter(({ bare }) => !bare).map(({ subject }) => subject);
    const candidates = module.defined.filter(
      (each) => !each.source.name.qualifier && (run.has(each.binding) || isCandidate(each, module)),
    );
    let found: ReadonlySet<Value> | undefined;
    const applied = (): ReadonlySet<Value> => (found ??= appliedBy(candidates, inline, module));
    const properties = new Set(
      candidates.filter(
        (each) => run.has(each.binding) || !mayBeHelper(each) || !applied().has(each.binding),
      ),
    );
    listings.set(module, (listing = { properties, run, applied }));
  }
  return listing;
}

function isCandidate(defined: Defined, module: Module): boolean {
  const { label, scheme } = defined.binding;
  const isKnown = scheme && !isUnknownType(splitArrows(scheme.type).to);
  const result = isKnown ? inferredResult(defined, module) : writtenResult(defined, module);
  if (result === 'property') return true;
  if (!PROPERTY_NAME.test(label)) return false;
  if (result === 'boolean') return true;
  return (result === 'unknown' || label.startsWith('prop_')) && !isGroup(defined);
}

/**
 * Whether a binding that looks like a property may be only a helper of other properties: it takes arguments, and is not
 * named `prop…`. One in Zeno's own language never is, as it is a lemma that others may instantiate.
 */
export function mayBeHelper({ binding: { label, scheme }, source }: Defined): boolean {
  if (PROPERTY_NAME.test(label)) return false;
  if (!scheme) return source.clauses[0].patterns.length > 0 || arrowsOf(source.signature)?.from.length !== 0;
  const { from, to } = splitArrows(scheme.type);
  const result = datatypeOf(to);
  return from.length > 0 && !(result && isZenoProp(result));
}

function inferredResult({ binding }: Defined, module: Module): Result {
  const { scheme, label } = binding;
  const result = scheme && datatypeOf(splitArrows(scheme.type).to);
  if (!result || whyNotProperty(binding)) return 'other';
  if (!result.role) return 'boolean';
  return label === 'proveBool' && module.own.types.includes(result) ? 'other' : 'property';
}

/** The result of a binding whose type could not be inferred, judged by its signature or else by its equations. */
function writtenResult({ source }: Defined, module: Module): Result {
  const arrows = arrowsOf(source.signature);
  if (!arrows)
    return source.clauses.some((clause) => statesProperty(clause, module)) ? 'property' : 'unknown';
  const takesProperty = arrows.from.some((each) => resultNamed(each, module) === 'property');
  return takesProperty ? 'other' : resultNamed(arrows.to, module);
}

function arrowsOf(signature: syntax.Type | undefined): ReturnType<typeof writtenArrows> | undefined {
  return signature && writtenArrows(unquantify(signature).body);
}

/** `seen` are the synonyms that led here. */
function resultNamed(type: syntax.Type, module: Module, seen: readonly string[] = []): Result {
  const { head } = typeSpine(type);
  if (head.kind !== 'constructor') return head.kind === 'variable' ? 'other' : 'unknown';
  const { text } = head.name;
  const entity = module.scope.types.candidates(head.name).find(({ kind }) => kind !== 'missing');
  if (entity?.kind === 'constant')
    return entity.role === 'property'
      ? 'property'
      : entity.name === preludeName('Bool')
        ? 'boolean'
        : 'other';
  const synonym = module.tree.declarations.find((each) => each.kind === 'synonym' && each.name.text === text);
  if (synonym?.kind === 'synonym' && !seen.includes(text))
    return resultNamed(writtenArrows(unquantify(synonym.type).body).to, module, [...seen, text]);
  if (!entity && (text === 'Property' || text === 'Prop')) return 'property';
  return /^[([]|^IO$/.test(text) ? 'other' : 'unknown';
}

/** Whether a right-hand side is joined by a connective that is QuickCheck's, or may be. */
function statesProperty({ alternatives }: syntax.Clause, module: Module): boolean {
  const isConnective = (item: syntax.OperatorItem): boolean =>
    item.kind === 'operator' &&
    ['===', '=/=', '==>', '.&&.', '.||.'].includes(item.name.text) &&
    module.scope.values.candidates(item.name).every(({ place }) => !place);
  const isOtherUse = (item: syntax.OperatorItem): boolean =>
    item.kind === 'operator' && item.name.text === '$';
  return alternatives.some(
    ({ body }) => body.kind === 'operators' && body.items.some(isConnective) && !body.items.some(isOtherUse),
  );
}

function isGroup({ binding: { scheme }, source }: Defined): boolean {
  const to = scheme && splitArrows(scheme.type).to;
  if (to && !whyUnknownIn([to]) && datatypeOf(to)?.role !== 'action') return isListOfTests(to);
  const result = arrowsOf(source.signature)?.to;
  const head = result && typeSpine(result).head;
  if (head?.kind === 'constructor' && ['[]', 'Spec', 'SpecWith', 'Group'].includes(head.name.text))
    return true;
  // A test of a group takes its inputs itself.
  if (source.clauses[0].patterns.length > 0) return false;
  const bodies = bodiesOf(source.clauses);
  const calls = bodies.flatMap(outermostCalls);
  return (
    bodies.every(({ kind }) => kind === 'list') ||
    calls.some((text) => GROUPING.test(text)) ||
    calls.filter((text) => RUNNING.test(text)).length > 1
  );
}

/** The functions that the steps of a `do` block or the operands of an expression call, or the expression itself. */
function outermostCalls(expression: syntax.Expression): string[] {
  switch (expression.kind) {
    case 'application':
      return expression.fn.kind === 'name' ? [expression.fn.name.text] : [];
    case 'parentheses':
      return outermostCalls(expression.inner);
    case 'operators':
      return expression.items.flatMap((item) =>
        item.kind === 'operand' ? outermostCalls(item.operand) : [],
      );
    case 'do':
      return expression.statements.flatMap((each) => (each.kind === 'let' ? [] : outermostCalls(each.value)));
    default:
      return [];
  }
}

function isListOfTests(type: Monotype): boolean {
  return spine(type).head === LIST && mentionsProposition(type);
}
