/** Reads a generator as draws: see `plans.ts`. */
import { comparison, conjuncts, or, seq, TRUE } from '../../../../trusted/logic/formulas.ts';
import { Names } from '../../../../trusted/logic/substitution.ts';
import { apply, argsOf, literal, type Term, type Variable } from '../../../../trusted/logic/terms.ts';
import { BOOL, isArrow, type Type } from '../../../../trusted/logic/types.ts';
import { ifSupported, orUnsupported, Unsupported } from '../../../../trusted/statement.ts';
import { reachesCrash } from '../crashing.ts';
import { seesHedgehog } from '../steps.ts';
import { unwrapped } from '../unwrapping.ts';
import { ALL, type Demand, demandOnArgument, NONE } from './demand.ts';
import { formOf, hintsOf, yieldOf } from './forms.ts';
import { holdsWritten, isWritten } from './instances.ts';
import { listDrawing } from './lists.ts';
import { continued, type Drawing, drawing, merged, NO_VALUE, type Plan, planOf, valuePlan } from './plans.ts';
import { chosen, enumerated, intoRange } from './ranges.ts';
import type { Setting } from './setting.ts';
import { type Situation, TooLarge, Unfoldings } from './unfoldings.ts';
import { hasWitness } from './witnesses.ts';

export class Planner {
  /** Whether a value depends on the size, other than by being within it. */
  usesSize = false;
  /** Why a part outside the user's instances was not read. */
  unread: Unsupported | undefined;
  /** The types of the draws that the size limits in a way that their premises do not say. */
  readonly limited = new Set<Type>();
  readonly #setting: Setting;
  readonly #names: Names;
  readonly #unfoldings: Unfoldings;

  /** `around` has the variables that a draw must not be confused with. */
  constructor(setting: Setting, around: readonly Term[]) {
    this.#setting = setting;
    this.#names = new Names(around);
    this.#unfoldings = new Unfoldings(setting, this.#names, (term, situation) => this.#plan(term, situation));
  }

  /** The functions whose bodies were read. */
  get unfolded(): ReadonlySet<string> {
    return this.#unfoldings.unfolded;
  }

  /** A type stands for `arbitrary`. Undefined if no value is found. */
  read(source: Term | Type, type: Type, situation: Situation): Drawing | undefined {
    try {
      return this.#merged(
        'size' in source ? this.#plan(source, situation) : this.#arbitrary(type, situation),
      );
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
      const why = new Unsupported('this generator grows too large as it is unfolded');
      return this.#merged(this.#unknown(type, why, { ...situation, isInInstance: source === type }));
    }
  }

  #merged(plan: Plan): Drawing | undefined {
    return merged(plan, this.#names, this.#setting.theory);
  }

  get #isForProof(): boolean {
    return this.#setting.aim === 'proof';
  }

  #plan(generator: Term, situation: Situation): Plan {
    const plan = orUnsupported(() => this.#evaluated(generator, situation));
    return plan instanceof Unsupported ? this.#unknown(yieldOf(generator), plan, situation) : plan;
  }

  /** What cannot be read may give any value, and is not sure to give a particular one. */
  #unknown(type: Type, why: Unsupported, { hint, isInInstance }: Situation): Plan {
    if (this.#setting.reducer.isStatic(type)) throw why;
    if (!isInInstance) this.unread ??= why;
    return this.#isForProof ? this.#draw(hint, type, () => []) : NO_VALUE;
  }

  #draw(hint: string, type: Type, fits: (draw: Variable) => readonly Term[], value?: Term): Plan {
    const { reducer } = this.#setting;
    const draw = reducer.residual(this.#names.fresh(hint, type)) as Variable;
    const premises = fits(draw).flatMap((each) => conjuncts(reducer.residual(each)));
    const built = value ? reducer.residual(apply(value, [draw])) : draw;
    return drawing({ draws: [draw], fits: premises, canFit: true }, valuePlan(built));
  }

  #evaluated(generator: Term, situation: Situation): Plan {
    const { reducer } = this.#setting;
    const step = reducer.step(generator, this.#names);
    switch (step.kind) {
      case 'evaluated':
        return this.#form(generator, situation);
      case 'crash':
        return this.#after(
          reducer.crash(step.name, BOOL),
          valuePlan(reducer.crash(step.name, yieldOf(generator))),
        );
      case 'forcing': {
        const first = reducer.residual(step.first);
        return this.#after(
          first,
          continued(this.#plan(step.term, situation), (value) => valuePlan(seq(first, value))),
        );
      }
      case 'branching': {
        const subject = reducer.residual(step.subject);
        const branches = step.branches.map(({ fields, body }) => {
          this.#unfoldings.noteParts(subject, fields);
          return { fields, plan: this.#plan(body, situation) };
        });
        return this.#after(subject, { kind: 'case', subject, branches });
      }
      case 'next':
        return step.callee
          ? this.#unfoldings.unfold(generator, step.term, step.callee, situation)
          : this.#evaluated(step.term, situation);
    }
  }

  /** Hedgehog runs a generator even if its value is not needed, so a proof has to show that it gets past `first`. */
  #after(first: Term, plan: Plan): Plan {
    const { theory } = this.#setting;
    if (!this.#isForProof || !seesHedgehog(theory) || reachesCrash(first, theory) === false) return plan;
    return drawing({ draws: [], fits: [seq(first, TRUE)], canFit: true }, plan);
  }

  #form(generator: Term, situation: Situation): Plan {
    const { theory, reducer, instances } = this.#setting;
    const [first, second, third] = argsOf(generator);
    const type = yieldOf(generator);
    const { hint, size, isBounded } = situation;
    const yielding = (value: Term): Plan =>
      valuePlan(reducer.isStatic(value.type) ? value : reducer.residual(value));
    switch (formOf(generator, theory)) {
      case 'AnyValue':
        return this.#arbitrary(type, situation);
      case 'Unrestricted':
        return this.#draw(hint, type, () => []);
      case 'Between':
        return this.#inRange(first, chosen, type, hint);
      case 'Enumerated':
        return (
          ifSupported(() => this.#inRange(first, enumerated, type, hint)) ?? this.#plan(second, situation)
        );
      case 'Among':
        return this.#isForProof
          ? this.#draw(hint, type, (x) => [apply(second, [x])])
          : this.#draw('position', size.type, () => [], third);
      case 'Yielding':
        return yielding(first);
      case 'NoValue':
        return NO_VALUE;
      case 'EitherOf':
        return { kind: 'choice', options: [first, second].map((each) => this.#plan(each, situation)) };
      case 'Provided':
        return drawing(
          { draws: [], fits: [reducer.residual(first)], canFit: false },
          this.#plan(second, situation),
        );
      case 'Satisfying':
        return this.#filtered(first, second, situation);
      case 'CurrentSize':
        this.usesSize = true;
        return yielding(apply(first, [size]));
      case 'AtSize': {
        const given = reducer.residual(first);
        // Where `Integer` stands in for other types, the size says nothing of its values.
        const matters = !this.#isForProof || (given.kind === 'literal' && !instances.isAtInteger);
        return this.#plan(second, { ...situation, size: given, isBounded: matters, isResized: true });
      }
      case 'BySize':
        return this.#plan(isBounded ? apply(second, [size]) : first, situation);
      case 'Retried':
        return this.#isForProof ? this.#atAnySize(first, situation) : this.#plan(first, situation);
      case 'Roughly':
        return this.#plan(this.#isForProof ? second : first, situation);
      case 'listsOfLength':
        return this.#lists(first, second, type, situation);
      default:
        return this.#sequenced(first, second, situation);
    }
  }

  #inRange(written: Term, contains: typeof chosen, type: Type, hint: string): Plan {
    const { theory } = this.#setting;
    const range = unwrapped(written, theory);
    return this.#isForProof
      ? this.#draw(hint, type, (x) => [contains(range, x, theory)])
      : this.#draw(hint, type, () => [], intoRange(range, contains, type, theory));
  }

  #arbitrary(type: Type, situation: Situation): Plan {
    const { theory, instances, readsInstances, invariants } = this.#setting;
    const isUsers = isWritten(type, theory);
    const isRead = isUsers
      ? readsInstances
      : situation.isBounded || (readsInstances && holdsWritten(type, theory));
    const generator = isRead ? instances.at(type) : undefined;
    if (generator)
      return this.#plan(generator, { ...situation, isInInstance: situation.isInInstance || isUsers });
    if (!this.#isForProof && situation.isBounded && !ignoresSize(type)) {
      if (situation.isResized) return NO_VALUE;
      this.limited.add(type);
    }
    return this.#draw(situation.hint, type, invariants);
  }

  #sequenced(first: Term, next: Term, situation: Situation): Plan {
    const { theory, reducer } = this.#setting;
    const demand = (): Demand => demandOnArgument(next, situation.demand(), theory);
    // The library's own binds have no names worth showing.
    const [hint] = isArrow(yieldOf(first)) ? [] : hintsOf(next);
    const plan = this.#plan(first, {
      ...situation,
      demand,
      hint: hint === 'x' || !hint ? situation.hint : hint,
    });
    const keepsWays = this.#unfoldings.recursIn(plan) || reducer.isStatic(yieldOf(first));
    return continued(keepsWays ? plan : planOf(this.#merged(plan)), (value) =>
      this.#plan(apply(next, [value]), situation),
    );
  }

  /**
   * Where no value passes, a test that does not need one goes on all the same. So the filter is a premise of a proof
   * only if the value is needed, or some value is seen to pass. Otherwise it is evaluated only for its crashes.
   */
  #filtered(source: Term, wanted: Term, situation: Situation): Plan {
    const { theory, reducer } = this.#setting;
    const plan = this.#plan(source, situation);
    const whole = this.#merged(plan);
    const passes = (value: Term): Term => reducer.residual(apply(wanted, [value]));
    const isPremise = !this.#isForProof || situation.demand() !== NONE;
    const canFit =
      !isPremise && whole && hasWitness(whole.draws, [...whole.fits, passes(whole.value)], theory);
    return continued(this.#unfoldings.recursIn(plan) ? plan : planOf(whole), (value) => {
      const fits = isPremise || canFit ? conjuncts(passes(value)) : [or([passes(value), TRUE])];
      return drawing({ draws: [], fits, canFit: !isPremise }, valuePlan(value));
    });
  }

  #atAnySize(generator: Term, situation: Situation): Plan {
    const size = this.#names.fresh('size', situation.size.type);
    const plan = this.#plan(generator, { ...situation, size, isBounded: false });
    const whole = this.#merged(plan);
    const isUsed = whole && [whole.value, ...whole.fits].some(({ variables }) => variables.includes(size));
    return isUsed ? drawing({ draws: [size], fits: [isSize(size)], canFit: true }, plan) : plan;
  }

  #lists(allowed: Term, values: Term, type: Type, situation: Situation): Plan {
    const { theory, reducer, literal } = this.#setting;
    const demand = (): Demand => (situation.demand() === ALL && !isArrow(yieldOf(values)) ? ALL : NONE);
    const element = this.#merged(this.#plan(values, { ...situation, demand, hint: 'x' }));
    const setting = { theory, names: this.#names, literal, drawsValues: this.#isForProof };
    const hint = situation.hint === 'x' ? 'xs' : situation.hint;
    const list = listDrawing(reducer.residual(allowed), element, type, hint, setting);
    return planOf({ ...list, value: reducer.residual(list.value) });
  }
}

export function isSize(size: Term): Term {
  return apply(comparison('atMost', size.type), [literal(0n, size.type), size]);
}

/** A type variable stands for every type, and so for one whose generator ignores the size. */
export function ignoresSize(type: Type): boolean {
  return type.kind === 'variable' || /^(Bool|Prelude\.(Char|Ordering|\(\)))$/.test(type.name);
}
