/** Finds the recursive definitions that are not plainly terminating. Such a one may say more than what its value is. */
import { components } from '../../graphs/components.ts';
import type { FunctionDefinition } from '../../logic/declarations.ts';
import { caseName } from '../../logic/formulas.ts';
import { Names } from '../../logic/substitution.ts';
import { apply, argsOf, headName, subterms, type Term } from '../../logic/terms.ts';
import { uncurry } from '../../logic/types.ts';
import type { Environment } from './environment.ts';

/** A term is the parameter at `position`, or else a proper part of it. */
interface Size {
  readonly position: number;
  readonly smaller: boolean;
}

interface Call {
  readonly caller: string;
  readonly callee: string;
  readonly sizes: readonly (Size | undefined)[];
}

/** The groups of mutually recursive functions that do not descend structurally, by name. */
export function doubtfulGroups(environment: Environment): readonly (readonly string[])[] {
  const functions = [...environment.constants.values()].filter((each) => each.kind === 'function');
  const callees = ({ body }: FunctionDefinition): FunctionDefinition[] =>
    [...subterms(body)].flatMap((part) => {
      const callee = part.kind === 'constant' ? environment.constants.get(part.name) : undefined;
      return callee?.kind === 'function' ? [callee] : [];
    });
  return [...components(functions, callees)].flatMap((group) => {
    const names = group.map(({ name }) => name);
    return descend(group.flatMap((each) => callsOf(each, names, environment))) ? [] : [names];
  });
}

/** Whether the arguments, in some lexicographic order of their positions, get smaller around every cycle of calls. */
function descend(all: readonly Call[]): boolean {
  const callees = (name: string): string[] => all.flatMap((c) => (c.caller === name ? [c.callee] : []));
  return [...components([...new Set(all.map(({ caller }) => caller))], callees)].every((cycle) => {
    const calls = all.filter(({ caller, callee }) => cycle.includes(caller) && cycle.includes(callee));
    if (calls.length === 0) return true;
    const position = calls[0].sizes.findIndex(
      (_, i) =>
        calls.every(({ sizes }) => sizes[i]?.position === i) && calls.some((c) => c.sizes[i]?.smaller),
    );
    return position >= 0 && descend(calls.filter(({ sizes }) => !sizes[position]?.smaller));
  });
}

function callsOf(
  { name: caller, params, body }: FunctionDefinition,
  group: readonly string[],
  environment: Environment,
): readonly Call[] {
  const names = new Names(params);
  const calls: Call[] = [];
  const visit = (term: Term, known: ReadonlyMap<Term, Size>): void => {
    if (![...subterms(term)].some((part) => part.kind === 'constant' && group.includes(part.name))) return;
    if (term.kind === 'lambda') return visit(apply(term, [names.fresh(term.hint, term.domain)]), known);
    const callee = headName(term) ?? '';
    const args = argsOf(term);
    if (group.includes(callee)) calls.push({ caller, callee, sizes: args.map((arg) => known.get(arg)) });
    const size = known.get(args[0]);
    const matches = size && callee === caseName(args[0].type.name);
    const constructors = matches ? environment.constructorsOf(args[0].type) : [];
    args.forEach((arg, i) => {
      const constructor = constructors[i - 1];
      if (!size || !constructor) return visit(arg, known);
      const fields = uncurry(constructor.type).from.map((type) => names.fresh('field', type));
      const inner = new Map(known).set(apply(constructor, fields), size);
      for (const field of fields) inner.set(field, { ...size, smaller: true });
      visit(apply(arg, fields), inner);
    });
  };
  visit(body, new Map(params.map((param, position) => [param, { position, smaller: false }])));
  return calls;
}
