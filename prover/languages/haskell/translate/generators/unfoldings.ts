/** Unfolds the calls in a generator. A call that comes up again inside itself is made a definition: see `recursion.ts`. */
import type { Names } from '../../../../trusted/logic/substitution.ts';
import { apply, type Constant, type Term, type Variable } from '../../../../trusted/logic/terms.ts';
import { Unsupported } from '../../../../trusted/statement.ts';
import { ALL, type Demand, NONE } from './demand.ts';
import { drawsIn, merged, pathsOf, type Plan, planOf } from './plans.ts';
import { type Call, callOf, declareRecursions, Recursion } from './recursion.ts';
import type { Setting } from './setting.ts';

/** Where a generator is run. */
export interface Situation {
  readonly size: Term;
  /** Whether the draws have to be within the size. Otherwise it is taken to be as large as they need. */
  readonly isBounded: boolean;
  /** Whether it may be another size than that of the test. */
  readonly isResized: boolean;
  readonly isInInstance: boolean;
  /** What to call a draw. */
  readonly hint: string;
  /** How much of the value the test is sure to evaluate. */
  demand(): Demand;
}

export class TooLarge extends Error {}

const [MOST_UNFOLDINGS, DEEPEST, LARGEST_CALL, MOST_PATHS] = [3000, 150, 5000, 100];

/** A call that is being unfolded. */
interface Frame {
  readonly key: string;
  recursion?: Recursion;
  /** The least demand on its recursive calls. */
  demand: Demand;
  /** The parameter of which each recursive call takes a part. */
  descending?: number;
}

/** Leaves the body of a call that has turned out to be recursive. */
class Recurs extends Error {
  readonly frame: Frame;

  constructor(frame: Frame) {
    super();
    this.frame = frame;
  }
}

type Planning = (generator: Term, situation: Situation) => Plan;

export class Unfoldings {
  readonly unfolded = new Set<string>();
  readonly #setting: Setting;
  readonly #names: Names;
  readonly #plan: Planning;
  readonly #frames: Frame[] = [];
  /** The definitions that wait for one around them to be finished. */
  readonly #pending: Recursion[] = [];
  /** For a field, the variable that it is a part of. */
  readonly #wholes = new Map<Term, Term>();
  #count = 0;

  constructor(setting: Setting, names: Names, plan: Planning) {
    this.#setting = setting;
    this.#names = names;
    this.#plan = plan;
  }

  noteParts(subject: Term, fields: readonly Variable[]): void {
    for (const field of fields) this.#wholes.set(field, this.#wholes.get(subject) ?? subject);
  }

  /** Whether the plan calls a definition that is under way, so that its alternatives have to be kept apart. */
  recursIn(plan: Plan): boolean {
    const open = [...this.#frames.flatMap(({ recursion }) => recursion ?? []), ...this.#pending];
    return open.length > 0 && drawsIn(plan).some(({ type }) => open.some((each) => each.type === type));
  }

  /** The plan of `generator`, which unfolds to `body`. */
  unfold(generator: Term, body: Term, callee: Constant, situation: Situation): Plan {
    if (++this.#count > MOST_UNFOLDINGS || this.#frames.length > DEEPEST || body.size > LARGEST_CALL)
      throw new TooLarge();
    const call = callOf(generator, this.#setting.reducer, this.#setting.theory);
    const key = `${call.shape.id} ${situation.isBounded} ${situation.isResized}`;
    const open = this.#frames.find((each) => each.key === key);
    if (open) return this.#again(open, call, situation);

    const frame: Frame = { key, demand: ALL };
    this.unfolded.add(callee.name);
    this.#frames.push(frame);
    try {
      return this.#plan(body, situation);
    } catch (error) {
      if (!(error instanceof Recurs) || error.frame !== frame) throw error;
      return this.#defined(frame, call, callee, situation);
    } finally {
      this.#frames.pop();
    }
  }

  #again(frame: Frame, { args }: Call, situation: Situation): Plan {
    const { recursion } = frame;
    if (!recursion) throw new Recurs(frame);
    frame.demand = Math.min(frame.demand, this.#demandIn(situation)) as Demand;
    const descends = (i: number): boolean => this.#wholes.get(args[i]) === recursion.params[i];
    frame.descending ??= [...args.keys()].find(descends);
    const ends = frame.descending !== undefined && descends(frame.descending);
    const draws = this.#names.fresh('draws', recursion.type);
    return planOf(recursion.drawing(this.#argumentsOf(args, situation), draws, ends));
  }

  #demandIn(situation: Situation): Demand {
    return this.#setting.aim === 'proof' ? situation.demand() : ALL;
  }

  #argumentsOf(args: readonly Term[], { size }: Situation): readonly Term[] {
    return [...args.map((arg) => this.#setting.reducer.residual(arg)), size];
  }

  /**
   * Draws are finite, and a lazy generator need not be. So a proof may rely on them only if every recursive call is
   * evaluated, or the generator can come to an end from every call.
   */
  #defined(frame: Frame, { shape, args }: Call, callee: Constant, situation: Situation): Plan {
    const { theory, reducer, aim, readsInstances, literal, instances } = this.#setting;
    const names = this.#names;
    const given = this.#argumentsOf(args, situation);
    const outer = this.#frames.findLast((each) => each.recursion)?.recursion;
    const label = theory.entry(callee.name)?.label ?? '';
    const earlier = this.#pending.length;
    for (let demand = this.#demandIn(situation); ; demand = frame.demand) {
      const params = given.map((arg, i) =>
        names.fresh(i === args.length ? 'size' : arg.kind === 'variable' ? arg.name : 'n', arg.type),
      );
      const { isBounded, isResized } = situation;
      const key = [aim, readsInstances, instances.isAtInteger, isBounded, isResized, demand].join();
      const recursion = new Recursion(shape, params, { label, key, literal }, outer);
      Object.assign(frame, { recursion, demand, descending: undefined });
      this.#pending.length = earlier;
      const inner = { ...situation, size: params[args.length], hint: 'x', demand: () => demand };
      const step = reducer.step(apply(shape, params.slice(0, -1)), names);
      if (step.kind !== 'next') throw new Unsupported('this recursive generator is not covered');
      const plan = this.#plan(step.term, inner);
      if (frame.demand < demand) continue;

      recursion.paths = pathsOf(plan, theory);
      if (recursion.paths.length > MOST_PATHS) throw new TooLarge();
      const canFit = merged(plan, names, theory)?.canFit ?? false;
      if (recursion.paths.length === 0 || (demand === NONE && !canFit)) {
        this.#pending.length = earlier;
        throw new Unsupported('a recursive generator that may never end is not covered');
      }
      if (!this.#pending.some(({ name }) => name === recursion.name)) this.#pending.push(recursion);
      const whole = recursion.drawing(given, names.fresh('draws', recursion.type), canFit);
      if (outer) return planOf(whole);
      const shortened = declareRecursions(this.#pending.splice(0), theory);
      return planOf({ ...whole, fits: whole.fits.map(shortened), value: shortened(whole.value) });
    }
  }
}
