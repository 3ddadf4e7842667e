/** The forms that a conjunct may have about what a field holds: the elements of a list, or the field of a constructor. */
import { isDeclared } from '../../../trusted/dependencies.ts';
import type { Symbols } from '../../../trusted/kernel/index.ts';
import { caseOf, COMPARISONS, equals, FALSE, not, TRUE } from '../../../trusted/logic/formulas.ts';
import { Names, substitute, substitution } from '../../../trusted/logic/substitution.ts';
import { apply, headName, lambda, literal, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { arrow, BOOL, isArrow, uncurry } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { compared } from '../contracts/atoms.ts';
import { listType } from '../lists/list-type.ts';
import type { Features } from './features.ts';
import type { Machine } from './machine.ts';
import { leavesOf } from './records.ts';

interface Container {
  readonly whole: Term;
  readonly element: Variable;
  readonly isList: boolean;
  /** That a formula holds of each element. */
  readonly every: (formula: Term) => Term;
}

export class Containers {
  readonly #context: Context;
  readonly #machine: Machine;
  readonly #features: Features;
  readonly #numbers: readonly Term[];
  readonly #containers: readonly Container[];

  /** Elements are compared with the `numbers`. */
  constructor(context: Context, machine: Machine, features: Features, numbers: readonly Term[]) {
    const { symbols, recursion } = context;
    const { words, fields, params } = machine;
    const names = new Names([...fields, ...params]);
    this.#context = context;
    this.#machine = machine;
    this.#features = features;
    this.#numbers = numbers;
    this.#containers = [...params, ...fields].flatMap((whole): readonly Container[] => {
      const list = listType(symbols, whole.type);
      if (!list)
        return symbols.datatype(whole.type) && !recursion.isRecursive(whole.type)
          ? payloadsOf(symbols, whole, names)
          : [];
      const element = names.fresh('x', list.element);
      return [
        { whole, element, isList: true, every: (formula) => words.all(lambda([element], formula), whole) },
      ];
    });
  }

  /** What holds of each element of a list, or else of a constructor's field: `case phase of Travelling n -> 0 <= n`. */
  elementwise(ofLists: boolean): readonly Term[] {
    return this.#containers
      .filter(({ isList }) => isList === ofLists)
      .flatMap(({ whole, element, every }) => {
        const others = this.#containers.filter((other) => other.whole !== whole);
        const parts = [...new Set([element, ...this.#leavesOf(element)])];
        return parts.flatMap((part) => this.#about(part, parts, others)).map(every);
      });
  }

  /** Where old states or old values of a field are kept, as for undoing, what holds of the present one may hold of each. */
  inherited(facts: readonly Term[]): readonly Term[] {
    const { records, fields } = this.#machine;
    const wholes = [...records, ...fields.filter(({ type }) => this.#context.symbols.datatype(type))];
    return this.#containers.flatMap(({ element, every }) =>
      wholes
        .filter(({ type }) => type === element.type)
        .flatMap(({ variables }) => {
          const parts = substitution(variables, this.#leavesOf(element));
          const about = facts.filter((fact) => fact.variables.some((v) => variables.includes(v)));
          return about.map((fact) => every(substitute(fact, parts)));
        }),
    );
  }

  /** That the elements of a list, or their keys, are distinct or in order, or stand in a relation of the program's. */
  pairwise(): readonly Term[] {
    const { symbols } = this.#context;
    const { words, history } = this.#machine;
    return this.#containers.flatMap(({ whole, element, isList }) => {
      if (!isList || whole === history) return [];
      const later = new Names([whole, element]).fresh('y', element.type);
      const byParts = this.#leavesOf(element).flatMap((a) => {
        const b = substitute(a, new Map([[element, later]]));
        const orders = symbols.sort(a.type)
          ? COMPARISONS.flatMap((name) => [compared(name, a, b), compared(name, b, a)])
          : [];
        return [not(equals(a, b)), ...orders];
      });
      const own = words
        .functions(arrow([element.type, element.type], BOOL))
        .filter((f) => isDeclared(headName(f) as string))
        .map((f) => apply(f, [element, later]));
      return [...byParts, ...own, ...own.map(not)].map((each) =>
        words.pairwise(lambda([element, later], each), whole),
      );
    });
  }

  /** Formulas about one of the parts of an element. */
  #about(part: Term, parts: readonly Term[], others: readonly Container[]): readonly Term[] {
    const { params, fields } = this.#machine;
    const { symbols } = this.#context;
    const asked = this.#features.templates.flatMap((template) => {
      const hole = template.variables.find((v) => !params.includes(v) && !fields.includes(v)) as Variable;
      return hole.type === part.type ? testsOf(symbols, substitute(template, new Map([[hole, part]]))) : [];
    });
    const numbers = [
      ...new Set([
        ...this.#numbers,
        ...this.#features.compared.flat(),
        ...this.#features.sums,
        ...parts.slice(0, parts.indexOf(part)),
      ]),
    ].filter(({ type }) => type === part.type);
    const bounds = (symbols.sort(part.type) ? [literal(0n, part.type), ...numbers] : []).flatMap((bound) =>
      COMPARISONS.flatMap((name) => [compared(name, part, bound), compared(name, bound, part)]),
    );
    const absences = others.flatMap(({ element, every }) =>
      this.#leavesOf(element).flatMap((each) =>
        each.type === part.type ? every(not(equals(part, each))) : [],
      ),
    );
    const same = this.#features.terms.filter(({ type }) => type === part.type && !isArrow(type));
    const tests = [
      ...asked,
      ...absences,
      ...testsOf(symbols, part),
      ...same.map((each) => equals(part, each)),
    ];
    return [...bounds, ...tests.flatMap((each) => [each, not(each)])];
  }

  #leavesOf(term: Term): readonly Term[] {
    return leavesOf(this.#context, this.#machine.words, term);
  }
}

/** Each field of each constructor, and the first fields together where several have one type. */
function payloadsOf(symbols: Symbols, whole: Term, names: Names): readonly Container[] {
  const shapes = symbols.constructors(whole.type).map(({ type }) => uncurry(type).from);
  const groups = shapes.flatMap((from, index) =>
    from.flatMap((type, place) => {
      const alike = [...shapes.keys()].filter((i) => place === 0 && shapes[i][0] === type);
      const sets = alike.length > 1 && alike[0] === index ? [alike, [index]] : [[index]];
      return sets.map((indices) => ({ indices, place, element: names.fresh('x', type) }));
    }),
  );
  return groups.map(({ indices, place, element }) => ({
    whole,
    element,
    isList: false,
    every: (formula) =>
      byCases(symbols, whole, [formula], (i, own) =>
        indices.includes(i) ? substitute(formula, new Map([[element, own[place]]])) : TRUE,
      ),
  }));
}

/** A formula itself, and of any other value, that it has one or another constructor. */
export function testsOf(symbols: Symbols, term: Term): readonly Term[] {
  if (term.type === BOOL) return [term];
  const constructors = symbols.datatype(term.type) ? symbols.constructors(term.type) : [];
  const constant = constructors.find(({ type }) => !isArrow(type));
  const tested =
    constructors.length > 2 ? constructors : constructors.length === 2 ? [constant ?? constructors[0]] : [];
  return tested.map((each) =>
    isArrow(each.type)
      ? byCases(symbols, term, [], (i) => (constructors[i] === each ? TRUE : FALSE))
      : equals(term, each),
  );
}

/** The fields in its branches are none of the variables of the `taken` terms. */
function byCases(
  symbols: Symbols,
  whole: Term,
  taken: readonly Term[],
  branch: (index: number, fields: readonly Term[]) => Term,
): Term {
  const branches = symbols.constructors(whole.type).map(({ type }, i) => {
    const names = new Names(taken);
    const fields = uncurry(type).from.map((field) => names.fresh('n', field));
    return lambda(fields, branch(i, fields));
  });
  return caseOf(whole, branches, BOOL);
}
