/** A small theory and a short notation for derivations, for the kernel's tests. */
import { constantOf, type Datatype, type FunctionDefinition, signatureOf } from '../logic/declarations.ts';
import { caseOf } from '../logic/formulas.ts';
import { apply, constant, lambda, literal, type Term, type Variable, variable } from '../logic/terms.ts';
import {
  arrow,
  BOOL,
  INTEGER,
  namedType,
  type Type,
  type TypeVariable,
  typeVariable,
} from '../logic/types.ts';
import { type Derivation, domainOf, type Instance, type Step, terminationOf, Theory } from './index.ts';

export const A = typeVariable('a');
export const NAT = namedType('Nat');
export const ZERO = constant('Z', [], NAT);
export const succ = (n: Term) => apply(constant('S', [], arrow([NAT], NAT)), [n]);
export const list = (type: Type) => namedType('List', [type]);
export const int = (value: number) => literal(BigInt(value), INTEGER);
export const [x, y, z] = ['x', 'y', 'z'].map((name) => variable(name, NAT));
export const [p, q] = ['p', 'q'].map((name) => variable(name, BOOL));

export function datatype(name: string, typeParams: TypeVariable[], shapes: Record<string, Type[]>): Datatype {
  const constructors = Object.entries(shapes).map(([name, fields]) => ({ name, fields }));
  return { kind: 'datatype', name, typeParams, constructors };
}

export function definition(name: string, params: Variable[], body: Term, typeParams: TypeVariable[] = []) {
  return { kind: 'function', name, typeParams, params, body } satisfies FunctionDefinition;
}

/** A call of a function without type parameters. */
export function call(name: string, result: Type, ...args: Term[]) {
  const from = args.map(({ type }) => type);
  return apply(constant(name, [], arrow(from, result)), args);
}

export const plus = (a: Term, b: Term) => call('plus', NAT, a, b);
export const PLUS = definition('plus', [x, y], caseOf(x, [y, lambda([z], succ(plus(z, y)))], NAT));
export const domain = (of: FunctionDefinition, ...args: Term[]) => apply(constantOf(domainOf(of)), args);

export const hyp = (formula: Term, ...terms: Term[]): Instance => ({
  fact: { kind: 'hypothesis', formula },
  terms,
});
export const by = (instance: Instance): Derivation => ({ rule: 'apply', instance });
export const TRIVIAL = by({ fact: { kind: 'truth' } });
export const fix = (variable: Variable, next: Derivation): Derivation => ({ rule: 'fix', variable, next });
export const assume = (next: Derivation): Derivation => ({ rule: 'assume', next });
export const rewrite = (steps: Step[], next = TRIVIAL): Derivation => ({ rule: 'rewrite', steps, next });
export const COMPUTE: Step = { kind: 'compute' };
export const at = (index: number, ...steps: Step[]): Step => ({ kind: 'argument', index, steps });
export const using = (instance: Instance): Step => ({ kind: 'equation', instance });

export function cases(term: Term, ...branches: [Variable[], Derivation][]): Derivation {
  return { rule: 'cases', term, branches: branches.map(([fields, proof]) => ({ fields, proof })) };
}

export function equation(of: FunctionDefinition, index: number, ...terms: Term[]): Instance {
  return { fact: { kind: 'equation', constant: constantOf(signatureOf(of)), index }, terms };
}

export function introduction(of: FunctionDefinition, index: number, terms: Term[], ...proofs: Derivation[]) {
  return by({ fact: { kind: 'introduction', constant: constantOf(domainOf(of)), index }, terms, proofs });
}

export function induction(predicate: Term, base: Derivation, step: Derivation, ...terms: Term[]) {
  return by({
    fact: { kind: 'datatype-induction', types: [NAT] },
    terms: [predicate, ...terms],
    proofs: [base, step],
  });
}

/** Natural numbers, lists, and an addition that is proved to terminate. */
export function numbers() {
  const theory = new Theory();
  theory.declareDatatypes([datatype('Nat', [], { Z: [], S: [NAT] })]);
  theory.declareDatatypes([datatype('List', [A], { Nil: [], Cons: [A, list(A)] })]);
  theory.defineFunctions([PLUS]);
  const total = (n: Term) => domain(PLUS, n, y);
  const step = fix(x, assume(introduction(PLUS, 1, [x, y], by(hyp(total(x))))));
  const proof = fix(x, fix(y, induction(lambda([x], total(x)), introduction(PLUS, 0, [y]), step, x)));
  theory.establishTermination('plus', [theory.prove(terminationOf(PLUS), proof)]);
  return theory;
}
