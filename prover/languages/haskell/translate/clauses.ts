/** Equations, guards and local bindings as decision trees. */
import type { Place } from '../../../report.ts';
import { operands } from '../../../trusted/logic/formulas.ts';
import { lambda, type Term } from '../../../trusted/logic/terms.ts';
import { arrow, type Type, uncurry } from '../../../trusted/logic/types.ts';
import type { Monotype } from '../../inference/types.ts';
import type * as matching from '../../patterns/matcher.ts';
import { datatypeOf } from '../builtins.ts';
import {
  type Binding,
  type Clause,
  type Expression,
  type ExpressionOf,
  type Guard,
  type Locals,
  parametersOf,
  type Pattern,
} from '../core.ts';
import { schemeOf } from '../failures.ts';
import { forcing, insistForceable } from './forcing.ts';
import { type Frame, isLifted, logicalType } from './frame.ts';
import { type Expansion, expansionOf } from './pattern-synonyms.ts';
import { ground } from './specialisation.ts';
import { insistBoxed } from './unboxed-tuples.ts';

/** What the translation of clauses needs from that of expressions. */
export type Translator = (source: Expression, args: readonly Term[], frame: Frame) => Term;

type Outcome = matching.Outcome;

export class Clauses {
  readonly #translator: Translator;
  readonly #frame: Frame;
  readonly #matcher: matching.Matcher;

  constructor(translator: Translator, frame: Frame) {
    this.#translator = translator;
    this.#frame = frame;
    this.#matcher = frame.definition.matcher;
  }

  /** The patterns that each argument of an expression will meet, from which it can take a name. */
  columns(source: Expression): matching.Pattern[][] {
    if (source.kind === 'annotated') return this.columns(source.inner);
    if (source.kind === 'application' && source.fn.kind === 'annotated')
      return this.columns(source.fn).slice(source.args.length);
    if (source.kind !== 'match') return [];
    const own = Array.from({ length: source.arity }, (_, i) =>
      source.clauses.map(({ patterns }) => this.#pattern(patterns[i])),
    );
    const body = source.clauses[0]?.alternatives[0].body;
    return body ? [...own, ...this.columns(body)] : own;
  }

  /** Arguments beyond the patterns are handed on to each right-hand side. */
  match(source: ExpressionOf<'match'>, args: readonly Term[]): Term {
    const { what, arity, clauses, place } = source;
    const { from, to } = uncurry(logicalType(source.type, this.#frame));
    if (args.length < arity) {
      const columns = this.columns(source).slice(args.length);
      return this.#frame.definition.withInputs(from.slice(args.length, arity), columns, (inputs) =>
        lambda(inputs, this.match(source, [...args, ...inputs])),
      );
    }
    const subjects = args.slice(0, arity);
    const rows = clauses.map((clause) => ({
      patterns: clause.patterns.map((pattern) => this.#pattern(pattern)),
      body: (fail: Outcome) =>
        this.#locals(clause.where, () => this.#alternatives(clause, args.slice(arity), fail)),
    }));
    return this.#matcher.rows(subjects, rows, () =>
      this.#missing(what, subjects, place, arrow(from.slice(args.length), to)),
    );
  }

  #missing(what: string, subjects: readonly Term[], place: Place, result: Type): Term {
    const { definition, owner } = this.#frame;
    const shapes = subjects.map((subject) => this.#matcher.shape(subject));
    const tested = shapes.some((shape, i) => shape !== subjects[i]);
    const shown = definition.theory.printer.patterns(shapes, definition.theory);
    const label = tested ? `${what} has no case for ${shown}` : `no case of ${what} applies`;
    return definition.crash(label, owner.place && (place.file ? place : owner.place), result);
  }

  #alternatives({ alternatives }: Clause, args: readonly Term[], fail: Outcome): Term {
    const from = (index: number): Term => {
      if (index === alternatives.length) return fail();
      const { guards, body } = alternatives[index];
      return this.#guards(
        guards,
        () => this.#term(body, args),
        () => from(index + 1),
      );
    };
    return from(0);
  }

  #guards([first, ...others]: readonly Guard[], succeed: Outcome, fail: Outcome): Term {
    if (!first) return succeed();
    const rest = (): Term => this.#guards(others, succeed, fail);
    switch (first.kind) {
      case 'condition':
        return this.#matcher.branch(this.#term(first.value), rest, fail);
      case 'pattern':
        return this.#matching(this.#term(first.value), first.pattern, rest, fail);
      case 'let':
        return this.#locals(first.locals, rest);
    }
  }

  #locals(locals: Locals | undefined, body: Outcome): Term {
    if (!locals) return body();
    const { declared, definition, types, values } = this.#frame;
    const bindings = locals.groups.flat();
    for (const binding of bindings) insistBoxed(datatypeOf(schemeOf(binding).type)?.name);
    for (const binding of bindings.filter(isLifted)) declared.set(binding, types);
    for (const each of locals.forced)
      if (each.kind === 'variable' && each.target.kind === 'binding')
        insistForceable(ground(schemeOf(each.target).type, types), definition);
    const define = ([first, ...others]: readonly Binding[]): Term => {
      if (!first)
        return locals.forced.reduceRight((rest, each) => this.#forcing(this.#term(each), rest), body());
      return this.#matcher.define(first.label, this.#term(first.body as Expression), (value) => {
        values.set(first, value);
        return define(others);
      });
    };
    return define(bindings.filter((binding) => !isLifted(binding)));
  }

  #matching(value: Term, pattern: Pattern, succeed: Outcome, fail: Outcome): Term {
    insistBoxed(value.type.name, pattern);
    return this.#matcher.match(value, this.#pattern(pattern), succeed, fail);
  }

  #forcing(value: Term, rest: Term): Term {
    return forcing(value, rest, this.#frame.definition);
  }

  #pattern(pattern: Pattern): matching.Pattern {
    const { definition, values, inlining, types } = this.#frame;
    const custom = (test: (subject: Term, succeed: Outcome, fail: Outcome) => Term): matching.Pattern => ({
      kind: 'custom',
      test,
    });
    switch (pattern.kind) {
      case 'wildcard':
        return pattern;
      case 'annotated':
        return this.#pattern(pattern.inner);
      case 'named': {
        const bind = (value: Term): void => void values.set(pattern.parameter, value);
        const inner = this.#pattern(pattern.inner);
        return { kind: 'named', name: pattern.parameter.label, inner, bind, copies: inlining.length > 0 };
      }
      case 'constructor': {
        const fields = pattern.fields.map((field) => this.#pattern(field));
        const { index, datatype } = pattern.constructor;
        const strict = !datatype.newtype && datatype.constructors.some((each) => each.strict?.length);
        return { kind: 'constructor', index, fields, strict, order: pattern.order };
      }
      case 'literal':
        return custom((subject, succeed, fail) => {
          const value = this.#term(pattern.value);
          // GHC matches a `String` without its `Eq`, so that the instance in sight here does not settle an overlap.
          const condition = this.#term({ ...pattern.equals, instance: undefined }, [subject, value]);
          const exact = value.kind === 'literal' && operands('=', condition);
          return exact
            ? this.#matcher.literal(subject, value, succeed, fail)
            : this.#matcher.branch(condition, succeed, fail);
        });
      case 'view':
        if (pattern.synonym) {
          const { arity } = pattern.synonym;
          return custom((subject, succeed, fail) =>
            this.#expanded(
              expansionOf(pattern.view, pattern.inner, arity, this.#frame),
              subject,
              succeed,
              fail,
            ),
          );
        }
        return custom((subject, succeed, fail) =>
          this.#matching(this.#term(pattern.view, [subject]), pattern.inner, succeed, fail),
        );
      case 'bang': {
        insistForceable(ground(pattern.type as Monotype, types), definition);
        const inner = this.#pattern(pattern.inner);
        const test = custom((subject, succeed, fail) =>
          this.#forcing(subject, this.#matcher.match(subject, inner, succeed, fail)),
        );
        return inner.kind === 'named' ? { ...inner, inner: test, bind: () => undefined } : test;
      }
      case 'lazy':
        return custom((subject, succeed) => {
          const inner = this.#pattern(pattern.inner);
          const parameters = parametersOf(pattern.inner);
          const parts = parameters.map((parameter) => {
            const type = logicalType(parameter.type, this.#frame);
            const missing = (): Term => this.#missing('a lazy pattern', [subject], pattern.place, type);
            return this.#matcher.match(subject, inner, () => values.get(parameter) as Term, missing);
          });
          parameters.forEach((parameter, i) => values.set(parameter, parts[i]));
          return succeed();
        });
    }
  }

  #expanded({ frame, pattern, fields }: Expansion, subject: Term, succeed: Outcome, fail: Outcome): Term {
    const inside = new Clauses(this.#translator, frame);
    const from = (i: number): Term =>
      i === fields.length
        ? succeed()
        : this.#matcher.match(
            inside.#term(fields[i].value),
            this.#pattern(fields[i].pattern),
            () => from(i + 1),
            fail,
          );
    return this.#matcher.match(subject, inside.#pattern(pattern), () => from(0), fail);
  }

  #term(source: Expression, args: readonly Term[] = []): Term {
    return this.#translator(source, args, this.#frame);
  }
}
