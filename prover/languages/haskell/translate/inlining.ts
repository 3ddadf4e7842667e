/**
 * Decides which functions are inlined: aliases, thin wrappers and the connectives of properties. No proof then shows a
 * step for them.
 */
import { type Monotype, splitArrows } from '../../inference/types.ts';
import { datatypeOf, preludeName } from '../builtins.ts';
import type { Binding, Expression, Value } from '../core.ts';

/** Whether a call of the binding is inlined. `type` is its type at this call, which has `argumentCount` arguments. */
export function isInlined(binding: Binding, type: Monotype, argumentCount: number): boolean {
  const { body, uses, method } = binding;
  if (!body || uses.has(binding)) return false;
  const recursive = method && uses.has(method) && body.kind === 'match' && body.clauses.length > 1;
  if (datatypeOf(splitArrows(type).to)?.role) return !recursive;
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
