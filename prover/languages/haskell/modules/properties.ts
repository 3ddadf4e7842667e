/** Decides which of a module's bindings are listed as properties. */
import { type Monotype, spine, splitArrows } from '../../inference/types.ts';
import { datatypeOf, LIST, preludeName } from '../builtins.ts';
import type { Defined } from '../scope/bindings.ts';
import { typeSpine, unquantify, writtenArrows } from '../syntax/types.ts';
import type * as syntax from '../syntax/tree.ts';
import { appliedBy, namesIn } from './applications.ts';
import type { Module } from './module.ts';
import { isZenos, mentionsProposition, whyNoClaim } from './propositions.ts';

/** Two English words start like the name of a property, and are ordinary names. */
const PROPERTY_NAME = /^prop(?!agat|erties)/;

/** What tasty, hspec, HUnit, test-framework, Hedgehog and QuickCheck itself make groups of tests with. */
const GROUPING = new Set([
  ...[
    'testGroup',
    'sequentialTestGroup',
    'testProperties',
    'describe',
    'context',
    'hspec',
    'defaultMain',
    'TestList',
  ],
  ...[
    'Group',
    'discover',
    'discoverPrefix',
    'allProperties',
    'forAllProperties',
    'quickCheckAll',
    'verboseCheckAll',
  ],
]);

/** These make or run one test, so that several of them are a group. */
const RUNNING = /^(testProperty|testCase|it|prop|(quick|verbose)Check(With)?(Result)?)$/;

/** What a binding's result is: a property of a property language, a truth value, something else, or not known. */
type Result = 'property' | 'boolean' | 'other' | 'unknown';

const listings = new WeakMap<Module, ReadonlySet<Defined>>();

export function isProperty(defined: Defined, module: Module): boolean {
  const listed = listings.get(module) ?? propertiesOf(module);
  listings.set(module, listed);
  return listed.has(defined);
}

function propertiesOf(module: Module): ReadonlySet<Defined> {
  const written = module.defined.filter(({ source }) => !source.name.qualifier);
  const candidates = written.filter((each) => isCandidate(each, module));
  const applied = appliedBy(candidates, written, module);
  return new Set(candidates.filter((each) => !(applied.has(each) && mayBeHelper(each))));
}

function isCandidate(defined: Defined, module: Module): boolean {
  const { label, scheme } = defined.binding;
  const result = scheme ? inferredResult(defined, module) : writtenResult(defined, module);
  if (result === 'property') return true;
  if (!PROPERTY_NAME.test(label)) return false;
  if (result === 'boolean') return true;
  return (result === 'unknown' || label.startsWith('prop_')) && !isGroup(defined);
}

/** Zeno's own properties are lemmas, which others may instantiate. */
function mayBeHelper({ binding: { label, scheme }, source }: Defined): boolean {
  if (PROPERTY_NAME.test(label)) return false;
  if (!scheme) return source.clauses[0].patterns.length > 0 || arrowsOf(source.signature)?.from.length !== 0;
  const { from, to } = splitArrows(scheme.type);
  const result = datatypeOf(to);
  return from.length > 0 && !(result && isZenos(result));
}

function inferredResult({ binding }: Defined, module: Module): Result {
  const { scheme, label } = binding;
  const result = scheme && datatypeOf(splitArrows(scheme.type).to);
  if (!result || whyNoClaim(binding)) return 'other';
  if (!result.role) return 'boolean';
  return label === 'proveBool' && module.own.types.includes(result) ? 'other' : 'property';
}

/** Its type involves something that we do not know, and what is written must decide. */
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
  if (scheme) return isListOfTests(splitArrows(scheme.type).to);
  const result = arrowsOf(source.signature)?.to;
  const head = result && typeSpine(result).head;
  if (head?.kind === 'constructor' && ['[]', 'Spec', 'SpecWith', 'Group'].includes(head.name.text))
    return true;
  const [{ body }] = source.clauses[0].alternatives;
  const names = namesIn(source.clauses).map(({ text }) => text);
  return (
    body.kind === 'list' ||
    names.some((text) => GROUPING.has(text)) ||
    names.filter((text) => RUNNING.test(text)).length > 1
  );
}

function isListOfTests(type: Monotype): boolean {
  return spine(type).head === LIST && mentionsProposition(type);
}
