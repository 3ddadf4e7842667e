/**
 * Decides which functions are inlined: aliases, thin wrappers and the connectives of properties. No proof then shows a
 * step for them.
 */
import { headName, subterms, type Term } from '../../../trusted/logic/terms.ts';
import { isArrow } from '../../../trusted/logic/types.ts';
import { type Monotype, type Rigid, spine, splitArrows } from '../../inference/types.ts';
import { datatypeOf, preludeName } from '../builtins.ts';
import type { Binding, Expression, Value } from '../core.ts';
import { isContainerInterface } from './containers.ts';

/** Whether the result is a property, perhaps in a newtype that only tags it with a type, as `Tagged t Property` does. */
export function givesProperty(type: Monotype): boolean {
  const { to } = splitArrows(type);
  const { role, newtype, constructors = [], params = [] } = datatypeOf(to) ?? {};
  const scheme = newtype && params.length > 1 ? constructors[0].scheme : undefined;
  const inner = scheme && spine(to).args[params.indexOf(splitArrows(scheme.type).from[0] as Rigid)];
  return role !== undefined || (inner !== undefined && givesProperty(inner));
}

/** Whether a call of the binding is inlined. `type` is its type at this call, which has `argumentCount` arguments. */
export function isInlined(binding: Binding, type: Monotype, argumentCount: number): boolean {
  const { body, uses, method } = binding;
  if (!body || uses.has(binding)) return false;
  const recursive = method && uses.has(method) && body.kind === 'match' && body.clauses.length > 1;
  if (givesProperty(type)) return !recursive;
  if (isContainerInterface(binding)) return true;
  // It is often given an infinite list, which can be fused only with the function inside it.
  if (!binding.place && binding.name === 'Data.Array.listArray') return true;
  const library = !binding.place;
  if (body.kind === 'variable')
    return library || method !== undefined || body.target.name === preludeName('True');

  const wrapper = asWrapper(body);
  if (!wrapper) return false;
  const { params, result } = wrapper;
  const head = result.kind === 'application' ? result.fn : result;
  if (library && head.kind === 'variable' && head.target.kind === 'binding' && head.target.primitive)
    return true;
  const used = variablesOf(result);
  if (argumentCount < params.length || !used?.every((variable) => params.includes(variable))) return false;
  const application = params.length === 2 && used.length === 2 && used.every((each, i) => each === params[i]);
  return library || application;
}

/**
 * Whether the binding is one of the library's, such as `(.)` or `uncurry`, that is given a function which may recur through
 * `owner`. Unless it is inlined, nothing shows what that function is called on, and so that the recursion ends.
 */
export function hidesRecursion(
  binding: Binding,
  args: readonly Term[],
  owner: Binding,
  family: string,
): boolean {
  const wrapper = !binding.place && binding.body && !binding.uses.has(binding) && asWrapper(binding.body);
  const head = wrapper && wrapper.result.kind === 'application' && wrapper.result.fn;
  if (!head || head.kind !== 'variable' || !wrapper.params.includes(head.target) || !owner.place)
    return false;
  const names = args
    .filter(({ type }) => isArrow(type))
    .flatMap((arg) => [...subterms(arg)].flatMap((part) => headName(part) ?? []));
  const cycle = [...usedBy(owner)].filter(
    (each) => names.some((name) => name.split('@')[0] === each.name) && usedBy(each).has(owner),
  );
  return cycle.length > 0 || names.some((name) => name === family || name.startsWith(`${family} `));
}

/** The program's bindings that one uses, at any remove. */
function usedBy(binding: Binding): ReadonlySet<Binding> {
  const direct = ({ uses }: Binding): readonly Binding[] =>
    [...uses].filter((each): each is Binding => each.kind === 'binding' && !!each.place);
  const found = new Set(direct(binding));
  for (const each of found) for (const inner of direct(each)) found.add(inner);
  return found;
}

/** The parts of a function with one unguarded equation that takes nothing apart. */
function asWrapper(
  body: Expression,
): { params: readonly (Value | undefined)[]; result: Expression } | undefined {
  if (body.kind !== 'match' || body.clauses.length !== 1) return undefined;
  const [{ patterns, where, alternatives }] = body.clauses;
  const plain = patterns.every((each) => (each.kind === 'named' ? each.inner : each).kind === 'wildcard');
  if (!plain || where || alternatives[0].guards.length > 0) return undefined;
  const params = patterns.map((each) => (each.kind === 'named' ? each.parameter : undefined));
  return { params, result: alternatives[0].body };
}

/** The variables of an expression that consists of nothing else. */
function variablesOf(expression: Expression): Value[] | undefined {
  if (expression.kind === 'variable') return [expression.target];
  if (expression.kind !== 'application') return undefined;
  const parts = [expression.fn, ...expression.args].map(variablesOf);
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}
