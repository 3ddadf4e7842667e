/**
 * Strictness analysis. QuickCheck runs a generator only when its value is needed, so that one which never yields, such
 * as a filter that nothing passes, takes a test away only if the test is sure to need that value.
 */
import { COMPARISONS, OPERATIONS } from '../../../../trusted/logic/formulas.ts';
import { Names } from '../../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  type Constant,
  headOf,
  type Term,
  type Variable,
} from '../../../../trusted/logic/terms.ts';
import { isArrow, type Type, uncurry } from '../../../../trusted/logic/types.ts';
import { ifSupported } from '../../../../trusted/statement.ts';
import type { HaskellTheory } from '../theory.ts';
import { constructorOf, isGenerator, unfolded } from '../unwrapping.ts';
import { formOf } from './forms.ts';

/**
 * How much of a value is sure to be evaluated. For a function it is said of the result of a call that is sure to be
 * made, and for a generator of what it yields.
 */
export type Demand = typeof NONE | typeof OUTERMOST | typeof ALL;
export const [NONE, OUTERMOST, ALL] = [0, 1, 2] as const;

const STRICT: readonly string[] = [...OPERATIONS, ...COMPARISONS, 'convert', 'not'];
const FUEL = 3_000;

const most = (demands: readonly Demand[]): Demand => Math.max(NONE, ...demands) as Demand;
const least = (demands: readonly Demand[]): Demand => Math.min(ALL, ...demands) as Demand;

/** The demand on the argument of `fn`, given that on its result. */
export function demandOnArgument(fn: Term, demand: Demand, theory: HaskellTheory): Demand {
  return new Analysis(theory, fn).onArgument(fn, [], demand);
}

class Analysis {
  readonly #theory: HaskellTheory;
  readonly #names: Names;
  /** The functions whose bodies are being looked at. */
  readonly #open = new Set<string>();
  /** What a recursive function is taken to demand of a parameter, while that is being checked. */
  readonly #assumed = new Map<string, Demand>();
  #fuel = FUEL;

  constructor(theory: HaskellTheory, around: Term) {
    this.#theory = theory;
    this.#names = new Names([around]);
  }

  onArgument(fn: Term, others: readonly Term[], demand: Demand): Demand {
    const input = this.#fresh(uncurry(fn.type).from[0]);
    return this.#on(input, apply(fn, [input, ...others]), demand);
  }

  #fresh(type: Type): Variable {
    return this.#names.fresh(`demanded ${this.#fuel--} `, type);
  }

  #on(x: Variable, term: Term, demand: Demand): Demand {
    if (demand === NONE || !term.variables.includes(x) || this.#fuel-- < 0) return NONE;
    const head = headOf(term);
    const args = argsOf(term);
    if (head === x) return demand;
    if (term.kind === 'lambda') return this.#on(x, apply(term, [this.#fresh(term.domain)]), demand);
    if (head.kind !== 'constant') return NONE;
    const [first, second, ...others] = args;
    const form = formOf(term, this.#theory);
    if (form) return this.#inGenerator(x, form, args, demand);
    if (head.name.startsWith('case ')) return this.#inAnalysis(x, args, demand);
    if (head.name === 'let' && second) return this.#inBinding(x, first, second, others, demand);
    if (head.name === 'seq' && second)
      return most([this.#inData(x, first, OUTERMOST), this.#on(x, apply(second, others), demand)]);
    if (['and', 'or', 'implies'].includes(head.name)) return this.#on(x, first, OUTERMOST);
    if (STRICT.includes(head.name) || head.name === '=')
      return most(args.map((arg) => this.#inData(x, arg, OUTERMOST)));
    const constructor = constructorOf(term, this.#theory);
    if (!constructor) return this.#inCall(x, head, args, demand);
    const isPassedOn = constructor.datatype.newtype || demand === ALL;
    return isPassedOn ? most(args.map((arg) => this.#inData(x, arg, demand))) : NONE;
  }

  /** To evaluate a function or a generator is not to run it. */
  #inData(x: Variable, term: Term, demand: Demand): Demand {
    return isArrow(term.type) || isGenerator(term.type, this.#theory) ? NONE : this.#on(x, term, demand);
  }

  #inGenerator(x: Variable, form: string, [first, second]: readonly Term[], demand: Demand): Demand {
    switch (form) {
      case 'andThen':
        return this.#inBinding(x, first, second, [], demand);
      case 'Yielding':
      case 'Retried':
      case 'Satisfying':
        return this.#on(x, first, demand);
      case 'Provided':
      case 'AtSize':
        return this.#on(x, second, demand);
      case 'EitherOf':
        return least(
          [first, second].map((each) =>
            formOf(each, this.#theory) === 'NoValue' ? ALL : this.#on(x, each, demand),
          ),
        );
      case 'Between':
        return this.#on(x, first, ALL);
      case 'Among':
        return this.#on(x, first, OUTERMOST);
      default:
        return NONE;
    }
  }

  #inBinding(x: Variable, value: Term, body: Term, args: readonly Term[], demand: Demand): Demand {
    const inBody = this.#on(x, apply(body, [this.#fresh(uncurry(body.type).from[0]), ...args]), demand);
    if (inBody === ALL || !value.variables.includes(x)) return inBody;
    return most([inBody, this.#on(x, value, this.onArgument(body, args, demand))]);
  }

  #inAnalysis(x: Variable, [subject, ...rest]: readonly Term[], demand: Demand): Demand {
    const constructors = subject ? this.#theory.types.constructorsOf(subject.type) : [];
    if (!subject || rest.length < constructors.length) return NONE;
    const branches = constructors.map(({ type }, i) => {
      const fields = uncurry(type).from.map((each) => this.#fresh(each));
      return { fields, body: apply(rest[i], [...fields, ...rest.slice(constructors.length)]) };
    });
    const inBranches = least(branches.map(({ body }) => this.#on(x, body, demand)));
    if (inBranches === ALL || !subject.variables.includes(x)) return inBranches;
    const onFields = least(
      branches.flatMap(({ fields, body }) => fields.map((field) => this.#on(field, body, demand))),
    );
    const isNewtype = constructorOf(constructors[0], this.#theory)?.datatype.newtype;
    return most([inBranches, this.#on(x, subject, isNewtype ? onFields : most([onFields, OUTERMOST]))]);
  }

  /** A call is looked into, but a recursive one is judged by what its function demands of each parameter. */
  #inCall(x: Variable, head: Constant, args: readonly Term[], demand: Demand): Demand {
    const body = ifSupported(() => unfolded(head, this.#theory));
    if (!body) return NONE;
    if (this.#open.has(head.name)) {
      const onArg = (arg: Term, i: number): Demand =>
        arg.variables.includes(x) ? this.#on(x, arg, this.#onParameter(head, body, i, demand)) : NONE;
      return most(args.map(onArg));
    }
    this.#open.add(head.name);
    const found = this.#on(x, apply(body, args), demand);
    this.#open.delete(head.name);
    return found;
  }

  /** The greatest demand that the body bears out if its recursive calls do. A mark, which only calls itself, has none. */
  #onParameter(head: Constant, body: Term, position: number, demand: Demand): Demand {
    const key = `${head.id} ${position} ${demand}`;
    const known = this.#assumed.get(key);
    if (known !== undefined) return known;
    const params = uncurry(head.type).from.map((type) => this.#fresh(type));
    const applied = apply(body, params);
    let found: Demand = headOf(applied) === head ? NONE : ALL;
    while (found !== NONE && this.#assumed.get(key) !== found) {
      this.#assumed.set(key, found);
      found = least([found, this.#on(params[position], applied, demand)]);
    }
    this.#assumed.delete(key);
    return found;
  }
}
