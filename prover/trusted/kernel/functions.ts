/**
 * Recursive functions, after Krauss's function package. Any definition is admitted, with an inductive domain:
 * a call is in it when all the calls that it makes are. The equations hold on the domain, and elsewhere nothing is
 * known, so a definition that loops proves nothing. Termination is the theorem that the domain is everything.
 */
import { constantOf, type FunctionDefinition, type Signature, signatureOf } from '../logic/declarations.ts';
import { equals, forall, hasValue, implies } from '../logic/formulas.ts';
import { Names, substitute, substituteTypes, typeVariablesOf } from '../logic/substitution.ts';
import {
  apply,
  argsOf,
  type Constant,
  headName,
  headOf,
  lambda,
  type Term,
  type Variable,
} from '../logic/terms.ts';
import { arrow, BOOL, insist, isArrow, type Type, typeSubstitution, uncurry } from '../logic/types.ts';
import type { Congruence } from './congruences.ts';
import { mentions, predicateEntries } from './predicates.ts';
import {
  type CaseTree,
  type Clause,
  type Entry,
  type FunctionEntry,
  insistVariables,
  insistWithin,
  type Rule,
  type Vocabulary,
} from './vocabulary.ts';

/** These do not always need all their arguments, so a call inside one is read through its definition. */
const LAZY = ['and', 'or', 'implies', 'let'];

/** `congruences` have been proved, by the name of their function. */
export function admitFunctions(
  vocabulary: Vocabulary,
  definitions: readonly FunctionDefinition[],
  congruences: ReadonlyMap<string, Congruence> = new Map(),
): void {
  const signatures = definitions.map(signatureOf);
  for (const { params, body, typeParams } of definitions) {
    insistVariables(params);
    const closed = lambda(params, body);
    insist(new Set(params).size === params.length, 'a parameter is repeated');
    insist(closed.variables.length === 0, 'its body has a free variable');
    vocabulary.checkTerm(body, signatures);
    insistWithin(typeVariablesOf(closed), typeParams);
  }
  if (definitions.some(({ tailRecursive }) => tailRecursive))
    for (const { body } of definitions)
      insist(callsLast(vocabulary, definitions, body), 'a recursive call is not a tail call');
  const recursive = definitions.some(({ body }) => mentions(body, definitions));
  const group = recursive ? definitions.map(({ name }) => name) : [];
  const entries = definitions.map((definition, i): Signature & FunctionEntry => {
    return { ...signatures[i], kind: 'function', definition, group, ...clausesOf(vocabulary, definition) };
  });
  let domains: readonly Entry[] = [];
  if (recursive) {
    const rules = entries.flatMap(({ definition, clauses }) =>
      clauses.map((clause) => domainRule(vocabulary, congruences, definitions, definition, clause)),
    );
    domains = predicateEntries(vocabulary, definitions.map(domainOf), rules, signatures).map((entry, i) => ({
      ...entry,
      domainOf: definitions[i].name,
    }));
  }
  vocabulary.extend([], [...entries, ...domains]);
}

export function domainOf({ name, typeParams, params }: FunctionDefinition): Signature {
  const from = params.map((param) => param.type);
  return { name: `domain ${name}`, typeParams, type: arrow(from, BOOL) };
}

/** `∀xs. domain xs` */
export function terminationOf(definition: FunctionDefinition): Term {
  return forall(definition.params, apply(constantOf(domainOf(definition)), definition.params));
}

export function equationOf(definition: FunctionDefinition, clause: Clause, guarded: boolean): Term {
  const guard = guarded ? [apply(constantOf(domainOf(definition)), clause.patterns)] : [];
  const left = apply(constantOf(signatureOf(definition)), clause.patterns);
  return forall(clause.variables, implies(guard, equals(left, clause.body)));
}

/**
 * Whether each branch is one full call of the group, or has none. A call outside the domain then leads to another
 * such, and so the equations hold there if all those calls have the same value.
 */
function callsLast(vocabulary: Vocabulary, group: readonly FunctionDefinition[], whole: Term): boolean {
  const names = new Names([whole]);
  const isPlain = (term: Term): boolean => !mentions(term, group);
  function visit(term: Term): boolean {
    if (isPlain(term)) return true;
    const analysis = caseAnalysis(vocabulary, term);
    if (!analysis) {
      const callee = group.find(({ name }) => name === headName(term));
      return argsOf(term).length === callee?.params.length && argsOf(term).every(isPlain);
    }
    const branches = vocabulary
      .constructors(analysis.subject.type)
      .map(({ type }, i) => analysis.branch(i, fieldsFor(analysis.branches[i], uncurry(type).from, names)));
    return isPlain(analysis.subject) && branches.every(visit);
  }
  return visit(whole);
}

/** Turns the outermost case analyses on variables into patterns. */
function clausesOf(
  vocabulary: Vocabulary,
  definition: FunctionDefinition,
): Pick<FunctionEntry, 'clauses' | 'tree'> {
  const clauses: Clause[] = [];
  function split(clause: Clause): CaseTree {
    const { variables, patterns, body } = clause;
    const analysis = caseAnalysis(vocabulary, body);
    const known = analysis && vocabulary.headEntry(analysis.subject);
    // A strict field is evaluated though it is dropped, so the calls in it must stay in sight of the domain.
    if (
      analysis &&
      known?.kind === 'constructor' &&
      !known.datatype.constructors[known.index].strict?.length
    ) {
      return split({ ...clause, body: analysis.branch(known.index, argsOf(analysis.subject)) });
    }
    if (analysis?.subject.kind !== 'variable') return { kind: 'clause', index: clauses.push(clause) - 1 };
    const { subject } = analysis;
    const branches = vocabulary.constructors(subject.type).map((constructor, i) => {
      const fields = fieldsFor(analysis.branches[i], uncurry(constructor.type).from, new Names(variables));
      const value = new Map([[subject, apply(constructor, fields)]]);
      const tree = split({
        variables: variables.flatMap((v) => (v === subject ? fields : [v])),
        patterns: patterns.map((pattern) => substitute(pattern, value)),
        body: substitute(analysis.branch(i, fields), value),
      });
      return { fields, tree };
    });
    return { kind: 'split', subject, branches };
  }
  const { params, body } = definition;
  return { clauses, tree: split({ variables: params, patterns: params, body }) };
}

export interface CaseAnalysis {
  readonly subject: Term;
  readonly branches: readonly Term[];
  /** What the whole term is when the subject is the constructor of that index, with those fields. */
  branch(index: number, fields: readonly Term[]): Term;
}

export function caseAnalysis(
  vocabulary: Pick<Vocabulary, 'headEntry'>,
  term: Term,
): CaseAnalysis | undefined {
  const entry = vocabulary.headEntry(term);
  if (entry?.kind !== 'case') return undefined;
  const count = entry.datatype.constructors.length;
  const [subject, ...rest] = argsOf(term);
  if (rest.length < count) return undefined;
  const branch = (index: number, fields: readonly Term[]): Term =>
    apply(rest[index], [...fields, ...rest.slice(count)]);
  return { subject, branches: rest.slice(0, count), branch };
}

/** New variables for a branch to be applied to, named as the branch names them. */
export function fieldsFor(branch: Term, types: readonly Type[], names: Names): readonly Variable[] {
  return types.map((type) => {
    const hint = branch.kind === 'lambda' ? branch.hint : 'x';
    if (branch.kind === 'lambda') branch = branch.body;
    return names.fresh(hint, type);
  });
}

/** `(∀ys. conditions ⟹ domain args) ⟹ … ⟹ domain patterns`, with a premise for each recursive call. */
function domainRule(
  vocabulary: Vocabulary,
  congruences: ReadonlyMap<string, Congruence>,
  group: readonly FunctionDefinition[],
  definition: FunctionDefinition,
  { variables, patterns, body }: Clause,
): Rule {
  const names = new Names(variables);
  const premises = new Set<Term>();
  function visit(term: Term, inner: readonly Variable[], conditions: readonly Term[]): void {
    if (!mentions(term, group)) return;
    const args = argsOf(term);
    const entry = vocabulary.headEntry(term);
    const callee = group.find(({ name }) => name === headName(term));
    const analysis = caseAnalysis(vocabulary, term);
    const congruence = entry && congruences.get(entry.name);
    if (isArrow(term.type) && (term.kind === 'lambda' || (callee && args.length < callee.params.length))) {
      // A function that is passed on may be called with anything.
      const [arg] = fieldsFor(term, [term.type.args[0]], names);
      visit(apply(term, [arg]), [...inner, arg], conditions);
    } else if (analysis) {
      visit(analysis.subject, inner, conditions);
      vocabulary.constructors(analysis.subject.type).forEach((constructor, i) => {
        const fields = fieldsFor(analysis.branches[i], uncurry(constructor.type).from, names);
        const condition = hasValue(analysis.subject, apply(constructor, fields));
        visit(analysis.branch(i, fields), [...inner, ...fields], [...conditions, condition]);
      });
    } else if (entry?.kind === 'function' && LAZY.includes(entry.name) && args.length >= 2) {
      const { params, body } = entry.definition;
      visit(apply(atTypesOf(term, entry, lambda(params, body)), args), inner, conditions);
    } else if (entry?.kind === 'function' && congruence && args.length >= entry.definition.params.length) {
      const others = args.toSpliced(congruence.position, 1);
      for (const arg of others) visit(arg, inner, conditions);
      const applies = apply(
        atTypesOf(term, entry, congruence.condition),
        others.slice(0, entry.definition.params.length - 1),
      );
      const ys = fieldsFor(args[congruence.position], uncurry(applies.type).from, names);
      visit(apply(args[congruence.position], ys), [...inner, ...ys], [...conditions, apply(applies, ys)]);
    } else {
      for (const arg of args) visit(arg, inner, conditions);
      if (!callee) return;
      const inDomain = apply(constantOf(domainOf(callee)), args.slice(0, callee.params.length));
      premises.add(forall(inner, implies(conditions, inDomain)));
    }
  }
  visit(body, [], []);
  return {
    variables,
    premises: [...premises],
    conclusion: apply(constantOf(domainOf(definition)), patterns),
  };
}

/** A closed term about a constant, at the types of a call of it. */
function atTypesOf(call: Term, { typeParams }: Signature, term: Term): Term {
  return substituteTypes(term, typeSubstitution(typeParams, (headOf(call) as Constant).typeArgs));
}
