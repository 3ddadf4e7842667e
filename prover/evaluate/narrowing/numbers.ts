/** Unknown integers: linear expressions in them, and the questions that comparing those asks. */
import type { IntegerSort } from '../../trusted/logic/declarations.ts';
import { join, type Reason } from '../lazy/reasons.ts';
import type { SymbolicNumber } from '../lazy/values.ts';
import { Literal, type Question, type Trail } from './trail.ts';

export class Unknown {
  readonly id: number;
  /** Together, the values of all unknowns satisfy every constraint that holds. */
  value = 0n;
  readonly constraints: Constraint[] = [];
  /** Set while an equation is assumed that has been solved for this unknown. */
  binding: { readonly to: Linear; readonly because: Literal } | undefined;
  readonly least: bigint | undefined;
  readonly greatest: bigint | undefined;
  /** Where to start looking for a value. */
  readonly origin: bigint;
  /** Its origin comes from a seed, and so is worth keeping. */
  readonly isSeeded: boolean;

  constructor(id: number, origin: bigint, isSeeded: boolean, range: IntegerSort['range']) {
    [this.id, this.value, this.origin, this.isSeeded] = [id, origin, origin, isSeeded];
    [this.least, this.greatest] = [range?.min, range?.max];
  }
}

export class Linear implements SymbolicNumber {
  readonly isSymbolic = true;
  /** In order of `id`, with no zero factor. */
  readonly terms: readonly (readonly [Unknown, bigint])[];
  readonly constant: bigint;

  constructor(terms: Linear['terms'], constant: bigint) {
    this.terms = terms;
    this.constant = constant;
  }

  get value(): bigint {
    return this.terms.reduce((total, [unknown, factor]) => total + factor * unknown.value, this.constant);
  }
}

export type Symbolic = bigint | Linear;

/** `a + factor * b` */
export function combine(a: Symbolic, factor: bigint, b: Symbolic): Symbolic {
  const [left, right] = [a, b].map((n) => (typeof n === 'bigint' ? new Linear([], n) : n));
  const factors = new Map(left.terms);
  for (const [unknown, c] of right.terms) factors.set(unknown, (factors.get(unknown) ?? 0n) + factor * c);
  const terms = [...factors].filter(([, c]) => c !== 0n).sort(([x], [y]) => x.id - y.id);
  const constant = left.constant + factor * right.constant;
  return terms.length === 0 ? constant : new Linear(terms, constant);
}

export type Relation = 'zero' | 'nonzero' | 'natural' | 'negative';

export interface Constraint {
  readonly linear: Linear;
  readonly relation: Relation;
  readonly literal: Literal;
}

/** Gives the unknowns values that satisfy the constraints, or else gives some that conflict. Undefined if it cannot tell. */
export type Solve = (constraints: readonly Constraint[]) => true | readonly Constraint[] | undefined;

interface Comparison extends Question {
  readonly options: readonly Constraint[];
}

export class Numbers {
  /** How many constraints there may be on the same unknowns, which bounds recursion on them. */
  limit = 0;
  /** The decisions that the latest answers depend on. The caller takes it and resets it. */
  reason: Reason;
  readonly #trail: Trail;
  readonly #solve: Solve;
  readonly #comparisons = new Map<string, Comparison>();

  constructor(trail: Trail, solve: Solve) {
    this.#trail = trail;
    this.#solve = solve;
  }

  /** The number, with each unknown that has been bound replaced. */
  resolved(n: Symbolic): Symbolic {
    const bound = typeof n === 'bigint' ? undefined : n.terms.find(([unknown]) => unknown.binding);
    if (!bound?.[0].binding) return n;
    const [unknown, factor] = bound;
    const { to, because } = bound[0].binding;
    this.reason = join(this.reason, because);
    if (to.terms.length === 0 && (n as Linear).terms.length === 1)
      return (n as Linear).constant + factor * to.constant;
    return this.resolved(combine(combine(n, -factor, new Linear([[unknown, 1n]], 0n)), factor, to));
  }

  /** Whether the number is zero, or whether it is not negative. */
  is(relation: 'zero' | 'natural', number: Symbolic): boolean {
    const n = this.resolved(number);
    if (typeof n === 'bigint') return relation === 'zero' ? n === 0n : n >= 0n;
    const comparison = this.#comparison(
      relation,
      relation === 'zero' && n.terms[0][1] < 0n ? (combine(0n, -1n, n) as Linear) : n,
    );
    if (!comparison.answers.some(({ level }) => level > 0)) this.#trail.decide(comparison);
    const taken = comparison.options.find(({ literal }) => literal.level > 0) as Constraint;
    this.reason = join(this.reason, taken.literal);
    return taken.relation === relation;
  }

  /** Settles on a value, for an operation that is not linear. */
  concrete(number: Symbolic): bigint {
    for (let n = this.resolved(number); ; n = this.resolved(n)) {
      if (typeof n === 'bigint') return n;
      const [[unknown]] = n.terms;
      this.is('zero', new Linear([[unknown, 1n]], -unknown.value));
    }
  }

  #comparison(relation: 'zero' | 'natural', linear: Linear): Comparison {
    const key = `${relation} ${linear.constant} ${linear.terms.map(([{ id }, factor]) => `${id}*${factor}`).join()}`;
    let comparison = this.#comparisons.get(key);
    if (!comparison) {
      // Without a seed, to equal a constant comes first, so that a recursion on the number meets its base case.
      const isZero = linear.terms[0][0].isSeeded ? linear.value === 0n : linear.terms.length === 1;
      const holds = relation === 'zero' ? isZero : linear.value >= 0n;
      const relations: readonly Relation[] =
        relation === 'zero' ? ['zero', 'nonzero'] : ['natural', 'negative'];
      const options = (holds ? relations : relations.toReversed()).map((each) => ({
        linear,
        relation: each,
        literal: new Literal(),
      }));
      const answers = options.map(({ literal }) => literal);
      comparison = {
        options,
        answers,
        take: (i) => this.#assert(options[i]),
        release: (i) => retract(options[i]),
      };
      this.#comparisons.set(key, comparison);
    }
    return comparison;
  }

  #assert(constraint: Constraint): readonly Literal[] | undefined {
    const { linear, relation, literal } = constraint;
    const [[first]] = linear.terms;
    if (relation !== 'zero') {
      const own = first.constraints.filter((each) => haveSameUnknowns(each.linear, linear));
      if (own.length > this.limit) return [this.#trail.bound, ...own.map((each) => each.literal)];
    }
    for (const [unknown] of linear.terms) unknown.constraints.push(constraint);
    // With a seed the outermost number gives way, as a cached height does. Without, the latest is the least constrained.
    const movable = first.isSeeded ? linear.terms : linear.terms.toReversed();
    const repaired = satisfied(constraint) || movable.some(([unknown]) => repair(unknown));
    const obstacle = repaired ? undefined : this.#reconsider(constraint);
    if (obstacle) {
      retract(constraint);
      return obstacle;
    }
    const solved =
      relation === 'zero' ? movable.find(([, factor]) => factor === 1n || factor === -1n) : undefined;
    if (solved) {
      const [unknown, sign] = solved;
      const rest = linear.terms
        .filter(([other]) => other !== unknown)
        .map(([other, c]) => [other, -sign * c] as const);
      unknown.binding = { to: new Linear(rest, -sign * linear.constant), because: literal };
    }
    return undefined;
  }

  /** Solves all the constraints that are connected to a new one, where moving a single unknown has not satisfied it. */
  #reconsider(constraint: Constraint): readonly Literal[] | undefined {
    const [[unknown, factor], second] = constraint.linear.terms;
    if (!second && constraint.relation === 'zero' && constraint.linear.constant % factor === 0n) {
      // The value is forced, so a constraint that it breaks, on it and on unknowns bound to constants, is to blame.
      const before = unknown.value;
      unknown.value = -constraint.linear.constant / factor;
      const isFixed = ([other]: readonly [Unknown, bigint]): boolean =>
        other === unknown || other.binding?.to.terms.length === 0;
      const broken = unknown.constraints.find((each) => !satisfied(each) && each.linear.terms.every(isFixed));
      unknown.value = before;
      if (broken)
        return [broken.literal, ...broken.linear.terms.flatMap(([other]) => other.binding?.because ?? [])];
    }
    const connected = new Set([constraint]);
    for (const { linear } of connected)
      for (const [each] of linear.terms) for (const other of each.constraints) connected.add(other);
    const isAlone = [...connected].every(({ linear }) => linear.terms.length === 1);
    const outcome = isAlone ? [...connected] : this.#solve([...connected]);
    if (outcome === true) return undefined;
    return [
      ...(outcome ? [] : [this.#trail.bound]),
      ...(outcome ?? [...connected]).map(({ literal }) => literal),
    ];
  }
}

function haveSameUnknowns({ terms }: Linear, other: Linear): boolean {
  return terms.length === other.terms.length && terms.every(([unknown], i) => unknown === other.terms[i][0]);
}

function retract({ linear, literal }: Constraint): void {
  for (const [unknown] of linear.terms) {
    unknown.constraints.pop();
    if (unknown.binding?.because === literal) unknown.binding = undefined;
  }
}

function satisfied({ linear, relation }: Constraint): boolean {
  const { value } = linear;
  return relation === 'zero'
    ? value === 0n
    : relation === 'nonzero'
      ? value !== 0n
      : (relation === 'natural') === value >= 0n;
}

/** Moves one unknown to the value nearest its origin that satisfies all its constraints, if there is one. */
function repair(unknown: Unknown): boolean {
  let { least, greatest } = unknown;
  const excluded = new Set<bigint>();
  const atLeast = (factor: bigint, rest: bigint): void => {
    const size = factor < 0n ? -factor : factor;
    const floor = rest / size - (rest % size < 0n ? 1n : 0n);
    if (factor > 0n && (least === undefined || -floor > least)) least = -floor;
    if (factor < 0n && (greatest === undefined || floor < greatest)) greatest = floor;
  };
  for (const { linear, relation } of unknown.constraints) {
    const [, factor] = linear.terms.find(([each]) => each === unknown) as readonly [Unknown, bigint];
    const rest = linear.value - factor * unknown.value;
    if (relation === 'nonzero' && rest % factor === 0n) excluded.add(-rest / factor);
    if (relation === 'natural' || relation === 'zero') atLeast(factor, rest);
    if (relation === 'negative' || relation === 'zero')
      atLeast(-factor, relation === 'zero' ? -rest : -rest - 1n);
  }
  const { origin } = unknown;
  const start =
    least !== undefined && least > origin
      ? least
      : greatest !== undefined && greatest < origin
        ? greatest
        : origin;
  for (let distance = 0n; distance <= excluded.size; distance++) {
    for (const value of [start + distance, start - distance]) {
      if (
        excluded.has(value) ||
        (least !== undefined && value < least) ||
        (greatest !== undefined && value > greatest)
      )
        continue;
      unknown.value = value;
      return true;
    }
  }
  return false;
}
