/** The forms that a conjunct of an invariant may have. Whether one is true of the reachable states is not asked here. */
import { operate } from '../../../arithmetic/terms.ts';
import {
  caseOf,
  implies,
  operands,
  COMPARISONS,
  equals,
  FALSE,
  not,
  TRUE,
} from '../../../trusted/logic/formulas.ts';
import { Names, substitute, substitution } from '../../../trusted/logic/substitution.ts';
import { lambda, literal, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { BOOL, isArrow, type Type, uncurry } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { INVARIANTS } from '../../tuning.ts';
import {
  areDifferent,
  areEqual,
  areOrdered,
  areRelated,
  type Atom,
  compared,
  isTrue,
  type Sum,
} from '../contracts/atoms.ts';
import type { Features } from './features.ts';
import { listType } from '../lists/list-type.ts';
import { afterwards, type Machine } from './machine.ts';
import { partsOf } from './records.ts';

/** The elements of a list, or the field of one constructor of a value. */
interface Container {
  readonly whole: Term;
  readonly element: Variable;
  readonly isList: boolean;
  /** That a formula holds of each. */
  readonly every: (formula: Term) => Term;
}

export class Templates {
  /** The numbers that a state holds or has, in one list for each sort. */
  readonly numbers: readonly (readonly Term[])[];
  readonly #context: Context;
  readonly #machine: Machine;
  readonly #features: Features;
  readonly #lists: readonly Term[];
  /** The sides of the comparisons that the program makes. */
  readonly #compared: readonly (readonly Term[])[];
  readonly #names: Names;
  readonly #containers: readonly Container[];

  constructor(context: Context, machine: Machine, features: Features) {
    const { symbols } = context;
    const { fields, history, words } = machine;
    this.#context = context;
    this.#machine = machine;
    this.#features = features;
    this.#names = new Names([...fields, ...machine.params]);
    this.#lists = features.terms.filter(({ type }) => listType(symbols, type)).slice(0, INVARIANTS.lists);
    this.#compared = features.terms.flatMap((term) =>
      COMPARISONS.map((name) => operands(name, term)).filter((sides) => sides !== undefined),
    );
    this.#containers = this.#findContainers();
    const numbers = features.terms.filter(({ type }) => symbols.sort(type));
    const counted = this.#lists.filter((each) => fields.includes(each as Variable) && each !== history);
    this.numbers = [...new Set(numbers.map(({ type }) => type))].map((sort) => {
      const own = numbers.filter(({ type }) => type === sort);
      const lengths = counted.map((each) => words.size(each, sort));
      const isSummed = (whole: Term): boolean =>
        own.some((each) => each.size > 2 && each.variables.includes(whole as Variable));
      const totals = this.#containers
        .filter(({ whole }) => counted.includes(whole) && !isSummed(whole))
        .flatMap(({ whole, element }) =>
          this.#leavesOf(element).flatMap((part) =>
            part.type === sort ? words.total(lambda([element], part), whole) : [],
          ),
        );
      const all = [...own.filter(({ kind }) => kind === 'variable'), ...lengths, ...own, ...totals];
      return [...new Set(all)].slice(0, INVARIANTS.numbers);
    });
  }

  /** What the program itself asks of a state, and the constructors of its fields. Each comes with its negation. */
  tests(): readonly Atom[] {
    const tests = this.#features.terms.flatMap((term) => this.#testsOf(term));
    return tests.flatMap((each) => [isTrue(each), isTrue(each, false)]);
  }

  /** Between two numbers, between a number and a constant, and between two other values of one type. */
  comparisons(): readonly Atom[] {
    const { symbols } = this.#context;
    const { terms, literals } = this.#features;
    const numbers = this.numbers.flatMap((some) => {
      const { type } = some[0];
      const constants = new Set([literal(0n, type), ...literals.filter((each) => each.type === type)]);
      return pairsOf(some, [...constants].slice(0, INVARIANTS.constants));
    });
    const others = pairsOf(
      terms.filter(
        ({ type }) =>
          type !== BOOL &&
          !symbols.sort(type) &&
          !isArrow(type) &&
          !this.#machine.records.some((each) => each.type === type),
      ),
    );
    return [
      ...numbers.flatMap(([a, b]) =>
        COMPARISONS.flatMap((name) => [areOrdered(name, a, b), areOrdered(name, b, a)]),
      ),
      ...[...numbers, ...others].flatMap(([a, b]) => [areEqual(a, b), areDifferent(a, b)]),
    ];
  }

  /** `a + b ≤ c` and `c ≤ a + b` */
  sums(): readonly Atom[] {
    const sum = (...added: Term[]): Sum => ({ type: added[0].type, added, taken: [], offset: 0n });
    return this.numbers.flatMap((some) =>
      pairsOf(some).flatMap(([a, b]) =>
        some
          .filter((c) => c !== a && c !== b)
          .flatMap((c) => [areRelated('atMost', sum(a, b), sum(c)), areRelated('atMost', sum(c), sum(a, b))]),
      ),
    );
  }

  /** A comparison of the goal or of a guard, with one more number on a side: what is spent and what is left are within a budget. */
  slacks(): readonly Term[] {
    return this.#compared.flatMap(([a, b]) =>
      (this.numbers.find(([{ type }]) => type === a.type) ?? []).flatMap((n) => [
        compared('atMost', operate('add', a, n), b),
        compared('atMost', a, operate('add', b, n)),
      ]),
    );
  }

  /** That the goal holds after a command that has no arguments. */
  preconditions(): readonly Term[] {
    const { symbols } = this.#context;
    const { command, guard } = this.#machine;
    const constructors = symbols.datatype(command.type) ? symbols.constructors(command.type) : [];
    return constructors
      .filter(({ type }) => !isArrow(type))
      .flatMap((constant) =>
        this.#features.goals.map((goal) =>
          substitute(implies(guard, afterwards(this.#machine, goal)), new Map([[command, constant]])),
        ),
      );
  }

  /** That one list is two others joined: what was served and what waits is what has arrived. */
  joins(): readonly Term[] {
    const { words } = this.#machine;
    return this.#lists.flatMap((whole) => {
      const others = this.#lists.filter(
        ({ type, variables }) => type === whole.type && !variables.some((v) => whole.variables.includes(v)),
      );
      return pairsOf(others).flatMap(([a, b]) =>
        [words.join(a, b), words.join(b, a)].map((each) => equals(each, whole)),
      );
    });
  }

  /** What holds of each element of a list. If those are old states, that may be any of the `facts`. */
  elementwise(facts: readonly Term[]): readonly Term[] {
    return this.#ofEach(
      this.#containers.filter(({ isList }) => isList),
      facts,
    );
  }

  /** What holds of a constructor's field: `case phase of Travelling n -> 0 <= n`. */
  payloads(): readonly Term[] {
    return this.#ofEach(
      this.#containers.filter(({ isList }) => !isList),
      [],
    );
  }

  #ofEach(containers: readonly Container[], facts: readonly Term[]): readonly Term[] {
    const { records, params } = this.#machine;
    return containers.flatMap((container) => {
      const { element, every } = container;
      const inherited = records
        .filter(({ type }) => type === element.type)
        .flatMap((record) => {
          const isOwn = (v: Variable): boolean => record.variables.includes(v) || params.includes(v);
          const parts = substitution(record.variables, this.#leavesOf(element));
          return facts
            .filter(({ variables }) => variables.every(isOwn))
            .map((each) => substitute(each, parts));
        });
      const others = this.#containers.filter(({ whole }) => whole !== container.whole);
      const own = [...new Set([element, ...this.#leavesOf(element)])].flatMap((part) =>
        this.#about(part, others),
      );
      return [...inherited, ...own].filter(({ variables }) => variables.includes(element)).map(every);
    });
  }

  /** That the elements of a list, or their keys, are distinct or in order. */
  pairwise(): readonly Term[] {
    const { symbols } = this.#context;
    const { words, history } = this.#machine;
    return this.#containers.flatMap(({ whole, element, isList }) => {
      if (!isList || whole === history) return [];
      const later = new Names([whole, element]).fresh('y', element.type);
      return this.#leavesOf(element).flatMap((a) => {
        const b = substitute(a, new Map([[element, later]]));
        const orders = symbols.sort(a.type)
          ? COMPARISONS.flatMap((name) => [compared(name, a, b), compared(name, b, a)])
          : [];
        return [not(equals(a, b)), ...orders].map((each) =>
          words.pairwise(lambda([element, later], each), whole),
        );
      });
    });
  }

  /** Formulas about one part of an element. */
  #about(part: Term, others: readonly Container[]): readonly Term[] {
    const { params, fields } = this.#machine;
    const { symbols } = this.#context;
    const asked = this.#features.templates.flatMap((template) => {
      const hole = template.variables.find((v) => !params.includes(v) && !fields.includes(v)) as Variable;
      return hole.type === part.type ? this.#testsOf(substitute(template, new Map([[hole, part]]))) : [];
    });
    const numbers = [...new Set([...this.numbers.flat(), ...this.#compared.flat()])].filter(
      ({ type }) => type === part.type,
    );
    const bounds = (symbols.sort(part.type) ? [literal(0n, part.type), ...numbers] : []).flatMap((bound) =>
      COMPARISONS.flatMap((name) => [compared(name, part, bound), compared(name, bound, part)]),
    );
    const absences = others.flatMap(({ element, every }) =>
      this.#leavesOf(element).flatMap((each) =>
        each.type === part.type ? every(not(equals(part, each))) : [],
      ),
    );
    const same = this.#features.terms.filter(({ type }) => type === part.type);
    const tests = [...asked, ...absences, ...this.#testsOf(part), ...same.map((each) => equals(part, each))];
    return [...bounds, ...tests.flatMap((each) => [each, not(each)])];
  }

  #findContainers(): readonly Container[] {
    const { symbols, recursion } = this.#context;
    const { words, fields } = this.#machine;
    const held = this.#lists.filter((each) => each.kind === 'variable');
    const ofLists = held.map((whole): Container => {
      const element = this.#names.fresh('x', listType(symbols, whole.type)?.element as Type);
      return {
        whole,
        element,
        isList: true,
        every: (formula) => words.all(lambda([element], formula), whole),
      };
    });
    const variants = fields.filter(({ type }) => symbols.datatype(type) && !recursion.isRecursive(type));
    const ofVariants = variants.flatMap((whole) =>
      symbols.constructors(whole.type).flatMap((constructor, index) =>
        uncurry(constructor.type).from.map((type, place): Container => {
          const element = this.#names.fresh('x', type);
          const every = (formula: Term): Term =>
            this.#cases(whole, (i, own) =>
              i === index ? substitute(formula, new Map([[element, own[place]]])) : TRUE,
            );
          return { whole, element, isList: false, every };
        }),
      ),
    );
    return [...ofLists, ...ofVariants];
  }

  /** A formula itself, and of any other value, that it has one or another constructor. */
  #testsOf(term: Term): readonly Term[] {
    const { symbols } = this.#context;
    if (term.type === BOOL) return [term];
    const constructors = symbols.datatype(term.type) ? symbols.constructors(term.type) : [];
    const constant = constructors.find(({ type }) => !isArrow(type));
    const tested =
      constructors.length > 2 ? constructors : constructors.length === 2 ? [constant ?? constructors[0]] : [];
    return tested.map((each) =>
      isArrow(each.type)
        ? this.#cases(term, (i) => (constructors[i] === each ? TRUE : FALSE))
        : equals(term, each),
    );
  }

  #cases(whole: Term, branch: (index: number, fields: readonly Term[]) => Term): Term {
    const branches = this.#context.symbols.constructors(whole.type).map(({ type }, i) => {
      const fields = uncurry(type).from.map((field) => this.#names.fresh('n', field));
      return lambda(fields, branch(i, fields));
    });
    return caseOf(whole, branches, BOOL);
  }

  /** A record's fields, and theirs in turn. Any other value is its only leaf. */
  #leavesOf(term: Term): readonly Term[] {
    const parts = partsOf(this.#context, this.#machine.words, term);
    return parts.length > 0 ? parts.flatMap((part) => this.#leavesOf(part)) : [term];
  }
}

/** Each term with each later one of its type, and with each of the `others`. */
function pairsOf(terms: readonly Term[], others: readonly Term[] = []): readonly (readonly [Term, Term])[] {
  return terms.flatMap((a, i) =>
    [...others, ...terms.slice(i + 1)].filter(({ type }) => type === a.type).map((b) => [a, b] as const),
  );
}
