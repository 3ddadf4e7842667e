/**
 * Rewrites one definition or statement. Each step is one of lazy evaluation, or puts the call of a fused function in
 * place of its template. So the value, and whether it crashes, stay the same.
 */
import type { Place } from '../../../../report.ts';
import type { FunctionDefinition } from '../../../../trusted/logic/declarations.ts';
import {
  apply,
  argsOf,
  headName,
  headOf,
  type Term,
  type Variable,
} from '../../../../trusted/logic/terms.ts';
import { isArrow } from '../../../../trusted/logic/types.ts';
import { Unsupported } from '../../../../trusted/statement.ts';
import type { HaskellTheory } from '../theory.ts';
import { Binders, type Choice, choiceOf, isList, patternsFirst, termOf } from './choices.ts';
import type { Survey } from './survey.ts';
import { type Role, unfolded } from './templates.ts';

/** A function is made of a consumer with its producers, or of a function with those that steer it. */
export type Purpose = 'fusing' | 'specialising';

/** The functions that are made of templates. */
export interface Registry {
  /** A call that equals the term, or undefined if its template is too large. */
  callFor(
    term: Term,
    purpose: Purpose,
    roleOf: (call: Term, position: number) => Role,
    origin: Pick<Setting, 'place' | 'allowance'>,
  ): Term | undefined;
  /** The rewritten definition of a function that it has made. */
  made(name: string): FunctionDefinition | undefined;
  /** The positions of the parameters on which it depends whether a function returns. */
  steering(name: string): readonly number[];
}

export interface Setting {
  readonly theory: HaskellTheory;
  readonly survey: Survey;
  readonly registry: Registry;
  readonly place: Place | undefined;
  /** Whether this is the body of a fused function. Every unbounded list is then taken apart, not only an endless one. */
  readonly isFusing: boolean;
  readonly allowance: Allowance;
}

/** The nodes that may still be visited for one statement or definition, and for all the functions that are made for it. */
export interface Allowance {
  left: number;
}

export const TOO_INTRICATE = 'a use of an infinite list is too intricate';

/** What to go on with when a list has been evaluated by one step. */
interface Outlets {
  /** It is a constructor, or a list that is not taken apart. */
  value(list: Term): Term;
  /** It has come to a recursive call without giving an element, as `filter` may. */
  skip(list: Term): Term;
}

/** A list that is defined by its own first element would be unfolded for ever. */
const MOST_UNFOLDINGS = 300;

export class Rewriter {
  readonly #setting: Setting;
  readonly #binders: Binders;
  #unfoldings = 0;

  constructor(setting: Setting, inScope: readonly Variable[]) {
    this.#setting = setting;
    this.#binders = new Binders(inScope);
  }

  /** The body of the function for a template. It is a step further than the template, or it would only call itself. */
  body(template: Term): Term {
    const { survey, registry } = this.#setting;
    const definition = survey.unfoldable(template) ?? registry.made(headName(template) ?? '');
    return this.term(definition ? unfolded(template, definition) : template, template);
  }

  /** `whole` is a template that equals the term, given the choices made so far. */
  term(term: Term, whole?: Term): Term {
    const { survey, theory, isFusing } = this.#setting;
    if (!survey.isInvolved(term)) return term;
    this.#charge(term);
    if (term.kind === 'lambda') return this.#binders.under(term, 1, (body) => this.term(body));
    const choice = choiceOf(term, theory);
    if (!choice) return this.#call(term);
    const proceed = (outcome: Term): Term => this.term(outcome, whole);
    const isDriven = (isFusing ? survey.unbounded : survey.endless).has(choice.subject);
    if (!isDriven) return this.#kept(choice, proceed);
    return this.#decided(choice, whole, proceed, (rest) => this.#resumed(rest));
  }

  #charge({ size }: Term): void {
    const { allowance, place } = this.#setting;
    if ((allowance.left -= size) < 0) throw new Unsupported(TOO_INTRICATE, place);
  }

  #call(term: Term): Term {
    const { survey, theory } = this.#setting;
    const head = headOf(term);
    const args = argsOf(term);
    const { params } = survey.unfoldable(term) ?? theory.entry(headName(term) ?? '')?.template ?? {};
    const lacking = params && args.length > 0 ? params.length - args.length : 0;
    if (lacking > 0) {
      const expanded = this.#binders.under(term, lacking, (call) => this.#call(call));
      return expanded === this.#binders.under(term, lacking, (call) => call) ? term : expanded;
    }
    const better =
      params && args.length > 0 && (this.#inlined(term) ?? this.#fused(term) ?? this.#specialised(term));
    if (better) return this.term(better);
    // A crash takes the inputs of its function only to tell it from other crashes.
    const found = survey.declaration(headName(term) ?? '');
    const isIdle = (arg: Term): boolean =>
      found?.kind === 'unspecified' && found.crashes && isList(arg.type) && survey.unbounded.has(arg);
    return apply(
      head,
      args.map((arg) => (isIdle(arg) ? theory.types.constructorsOf(arg.type)[0] : this.term(arg))),
    );
  }

  /** A function such as `flip` is inlined, to bring together a producer and a consumer among its arguments. */
  #inlined(call: Term): Term | undefined {
    const { survey } = this.#setting;
    const args = argsOf(call);
    const definition = survey.unfoldable(call);
    const joins = args.some(({ type }) => isArrow(type)) && args.some((arg) => survey.unbounded.has(arg));
    if (!definition || !joins || survey.isRecursive(definition.name)) return undefined;
    return this.#unfoldings++ < MOST_UNFOLDINGS ? unfolded(call, definition) : undefined;
  }

  #fused(call: Term): Term | undefined {
    const { survey, registry, isFusing } = this.#setting;
    const lists = argsOf(call).filter((arg) => this.#isOpen(arg));
    if (lists.length === 0 || !survey.unfoldable(call) || survey.endless.has(call)) return undefined;
    if (lists.some((list) => survey.endless.has(list))) return this.#named(call);
    // A list that may end is left alone unless its consumer is sure to stop, as `take n` is.
    const fused = survey.unbounded.has(call) ? undefined : this.#named(call);
    return fused && (isFusing || registry.steering(headName(fused) as string).length === 0)
      ? fused
      : undefined;
  }

  #specialised(call: Term): Term | undefined {
    const { registry } = this.#setting;
    const args = argsOf(call);
    if (!args.some(({ kind, type }) => isArrow(type) && kind !== 'variable')) return undefined;
    const positions = registry.steering(headName(call) as string).filter((i) => args[i].kind !== 'variable');
    if (positions.length === 0) return undefined;
    return registry.callFor(
      call,
      'specialising',
      (_, i) => (positions.includes(i) ? 'text' : 'parameter'),
      this.#setting,
    );
  }

  /** The call of the fused function for a consumer, which is a call or a choice. */
  #named(consumer: Term): Term | undefined {
    const { registry, theory } = this.#setting;
    const roleOf = (call: Term, position: number): Role => {
      const arg = argsOf(call)[position];
      if (position > 0 && choiceOf(call, theory)) return 'text';
      if (!this.#isOpen(arg)) return 'parameter';
      return choiceOf(arg, theory) ? 'text' : 'call';
    };
    return registry.callFor(this.#exposed(consumer), 'fusing', roleOf, this.#setting);
  }

  /** The consumer with the mere names among its lists spelt out, as `[0 ..]` is for `naturals`. */
  #exposed(consumer: Term): Term {
    const { survey, theory } = this.#setting;
    const spelt = (list: Term): Term => {
      if (!this.#isOpen(list) || choiceOf(list, theory)) return list;
      const definition = survey.unfoldable(list);
      const meaning = definition && !survey.isRecursive(definition.name) && unfolded(list, definition);
      return meaning && !choiceOf(meaning, theory) ? spelt(meaning) : this.#exposed(list);
    };
    return choiceOf(consumer, theory) ? consumer : apply(headOf(consumer), argsOf(consumer).map(spelt));
  }

  /** Goes on with a consumer whose list has skipped. A choice becomes a function, so that it can be a loop. */
  #resumed(consumer: Term): Term {
    const choice = choiceOf(consumer, this.#setting.theory);
    const call = choice ? this.#named(consumer) : consumer;
    return call ? this.term(call) : this.#kept(choice as Choice, (outcome) => this.term(outcome));
  }

  /** Makes a choice whose subject is an unbounded list. If the list skips, `skip` gets what is left to do. */
  #decided(
    choice: Choice,
    whole: Term | undefined,
    proceed: (outcome: Term) => Term,
    skip: (rest: Term) => Term,
  ): Term {
    const { kind, subject, branches } = choice;
    if (kind === 'let') return proceed(apply(branches[0], [subject]));
    const position = whole ? argsOf(whole).indexOf(subject) : -1;
    return this.#evaluated(subject, {
      value: (list) => {
        const index = this.#constructorIndex(list);
        if (index === undefined) return this.#kept({ ...choice, subject: list }, proceed);
        return proceed(kind === 'seq' ? branches[0] : apply(branches[index], argsOf(list)));
      },
      skip: (list) =>
        skip(
          whole && position >= 0
            ? apply(headOf(whole), argsOf(whole).with(position, list))
            : termOf({ ...choice, subject: list }),
        ),
    });
  }

  /** Evaluates a list by at least one step. */
  #evaluated(list: Term, outlets: Outlets): Term {
    if (!this.#isOpen(list) || this.#unfoldings++ >= MOST_UNFOLDINGS) return outlets.value(list);
    const definition = this.#setting.survey.unfoldable(list);
    return definition
      ? this.#peeled(unfolded(list, definition), list, outlets)
      : this.#peeled(list, undefined, outlets);
  }

  /** Moves the choices at the top of a list outwards, and hands on each outcome. */
  #peeled(list: Term, whole: Term | undefined, outlets: Outlets): Term {
    const { survey, theory } = this.#setting;
    if (!this.#isOpen(list) || this.#constructorIndex(list) !== undefined) return outlets.value(list);
    this.#charge(list);
    const proceed = (outcome: Term): Term => this.#peeled(outcome, whole, outlets);
    const choice = choiceOf(list, theory);
    if (choice && survey.unbounded.has(choice.subject))
      return this.#decided(choice, whole, proceed, outlets.skip);
    if (choice) return this.#kept(choice, proceed);
    const definition = survey.unfoldable(list) as FunctionDefinition;
    return survey.isRecursive(definition.name) ? outlets.skip(list) : proceed(unfolded(list, definition));
  }

  /** A choice that is left to be made when the program runs. */
  #kept(choice: Choice, proceed: (outcome: Term) => Term): Term {
    const { theory, isFusing } = this.#setting;
    const kept = this.#binders.within({ ...choice, subject: this.term(choice.subject) }, proceed);
    return isFusing ? patternsFirst(kept, this.#binders, theory) : termOf(kept);
  }

  /** Whether the term is an unbounded list that can be taken apart. */
  #isOpen(term: Term): boolean {
    const { survey, theory } = this.#setting;
    if (!isList(term.type) || !survey.unbounded.has(term)) return false;
    return (
      Boolean(choiceOf(term, theory) ?? survey.unfoldable(term)) || this.#constructorIndex(term) !== undefined
    );
  }

  #constructorIndex(list: Term): number | undefined {
    const { types } = this.#setting.theory;
    return isList(list.type) ? types.constructorNamed(headName(list) ?? '')?.index : undefined;
  }
}
