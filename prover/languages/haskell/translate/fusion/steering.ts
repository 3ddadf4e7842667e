/**
 * A function steers a recursion if nothing else brings that to an end, as the step does in `unfoldr`. This too is only a
 * guess, which decides what is specialised.
 */
import type { FunctionDefinition } from '../../../../trusted/logic/declarations.ts';
import { operands } from '../../../../trusted/logic/formulas.ts';
import { argsOf, headName, headOf, subterms, type Term } from '../../../../trusted/logic/terms.ts';
import { isArrow } from '../../../../trusted/logic/types.ts';
import type { HaskellTheory } from '../theory.ts';
import { Binders, choiceOf } from './choices.ts';

const CONNECTIVES = ['and', 'or', 'implies'];

/** The positions of the parameters that are functions, and that each recursive call passes on as they are. */
export function constantFunctions({ name, params, body }: FunctionDefinition): number[] {
  const functions = [...params.keys()].filter((i) => isArrow(params[i].type));
  if (functions.length === 0) return [];
  const calls = [...subterms(body)].filter((part) => part.kind === 'application' && headName(part) === name);
  return functions.filter((i) => calls.every((call) => (argsOf(call)[i] ?? params[i]) === params[i]));
}

/** The positions of the parameters that steer a function's calls of itself. */
export function steeringParameters(definition: FunctionDefinition, theory: HaskellTheory): number[] {
  const { name, params, body } = definition;
  const parts = [...subterms(body)];
  const isCallOf = (fn: Term, term: Term): boolean => headOf(term) === fn && !isArrow(term.type);
  const positions = constantFunctions(definition).filter((i) =>
    parts.some((each) => isCallOf(params[i], each)),
  );
  if (positions.length === 0) return [];
  const binders = new Binders(params);
  /** For a variable of a `let` or a `case`, the term that it is taken from. */
  const sources = new Map<Term, Term>();

  /** Whether the value comes from a call of one of the functions. */
  function isComputed(term: Term): boolean {
    const source = sources.get(term);
    if (source) return isComputed(source);
    if (positions.some((i) => isCallOf(params[i], term))) return true;
    const bodyOf = (branch: Term): Term => (branch.kind === 'lambda' ? bodyOf(branch.body) : branch);
    return (choiceOf(term, theory) ? argsOf(term).map(bodyOf) : argsOf(term)).some(isComputed);
  }

  function restsOn(term: Term, param: Term): boolean {
    return term.variables.some(
      (each) => each === param || (sources.has(each) && restsOn(sources.get(each) as Term, param)),
    );
  }

  /** Whether some argument is tested and changed without the functions. */
  function isBounded(call: Term, tests: readonly Term[]): boolean {
    const own = tests.flatMap(atomsOf).filter((test) => !isComputed(test) && !isOverflowTest(test));
    return params.some((param, i) => {
      const arg = argsOf(call)[i];
      return arg !== param && !isComputed(arg) && own.some((test) => restsOn(test, param));
    });
  }

  function isSteered(term: Term, tests: readonly Term[]): boolean {
    if (term.kind !== 'application') return false;
    const choice = choiceOf(term, theory);
    const [first, ...others] = term.args;
    if (CONNECTIVES.includes(headName(term) ?? ''))
      return isSteered(first, tests) || others.some((each) => isSteered(each, [...tests, first]));
    if (!choice) {
      const isRecursive = headName(term) === name && term.args.length >= params.length;
      return (isRecursive && !isBounded(term, tests)) || term.args.some((arg) => isSteered(arg, tests));
    }
    const later = choice.branches.length > 1 ? [...tests, first] : tests;
    return (
      isSteered(first, tests) ||
      choice.branches.some((branch, i) =>
        binders.with(branch, choice.arities[i], (outcome, variables) => {
          for (const each of variables) sources.set(each, first);
          return isSteered(outcome, later);
        }),
      )
    );
  }

  return parts.some((part) => headName(part) === name) && isSteered(body, []) ? positions : [];
}

function atomsOf(test: Term): readonly Term[] {
  const parts = [...CONNECTIVES, 'not'].flatMap((name) => operands(name, test) ?? []);
  return parts.length > 0 ? parts.flatMap(atomsOf) : [test];
}

/** As `n + 1 < n` is, which ends `[n ..]` only in theory. */
function isOverflowTest(test: Term): boolean {
  return [...subterms(test)].some((part) => {
    const [left, right] = operands('less', part) ?? [];
    return left !== undefined && headName(left) === 'add' && argsOf(left)[0] === right;
  });
}
