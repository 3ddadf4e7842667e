/** Carries out a theory's commands in order. One that is not understood costs only what depends on it. */
import type { Diagnostic } from '../../../report.ts';
import { excessOf } from '../../limits.ts';
import { Unsupported } from '../../program.ts';
import type { Facts } from '../answers/facts.ts';
import { type Asker, ASKERS, type Question } from '../answers/questions.ts';
import type { Entity, TypeEntity } from '../scope.ts';
import { type Command, INERT } from '../syntax/commands.ts';
import { Reader } from '../syntax/reader.ts';
import { Mistake, placeOf, type Span } from '../syntax/source.ts';
import { unknown } from '../../inference/types.ts';
import {
  declareConstants,
  defineByMeasure,
  defineDirectly,
  defineRecursively,
  defineSeveral,
} from './functions.ts';
import { defineInductively } from './inductives.ts';
import { type Lemma, readLemma, summaryOf } from './lemmas.ts';
import { changeNotation, hideNames, setDefaultSort } from './notation.ts';
import { skip } from './skipping.ts';
import { claimTermination } from './termination.ts';
import type { Theory } from './theory.ts';
import { declareDatatypes, declareOpaqueType, declareSynonyms } from './types.ts';

/** A lemma, or why it has no meaning. */
export interface Claim {
  readonly name: string | undefined;
  readonly text: string;
  readonly span: Span;
  readonly lemma: Lemma | Unsupported;
}

export interface Asked extends Question {
  readonly isInProof: boolean;
}

/** From a `begin` to its `end`. */
interface Block {
  /** Why what is inside it is not understood, unless it is. */
  readonly why: Unsupported | undefined;
  /** What was declared `private` or `qualified`, and loses its short name at the end. */
  readonly constants: Entity[];
  readonly types: TypeEntity[];
}

type Handler = (theory: Theory, reader: Reader) => void;

const HANDLERS: ReadonlyMap<string, Handler> = new Map(
  (
    [
      ['datatype', declareDatatypes],
      ['type_synonym types', declareSynonyms],
      ['typedecl', declareOpaqueType],
      ['consts', declareConstants],
      ['defs constdefs', defineSeveral],
      ['definition abbreviation', defineDirectly],
      ['primrec fun function', defineRecursively],
      ['recdef', defineByMeasure],
      ['termination', claimTermination],
      ['inductive inductive_set', defineInductively],
      ['notation no_notation', changeNotation],
      ['hide_const hide_type', hideNames],
      ['default_sort defaultsort', setDefaultSort],
    ] as const
  ).flatMap(([words, handler]) => words.split(' ').map((word) => [word, handler] as const)),
);

const STATEMENTS = ['lemma', 'theorem', 'corollary', 'proposition'];
/** Though not understood, they are taken to give no name or notation a meaning. */
const HARMLESS = /^(?:ML\w*|\w*setup|notepad|schematic_\w+|code_datatype|declaration)$/;

export class Interpreter {
  readonly diagnostics: Diagnostic[] = [];
  readonly claims: Claim[] = [];
  readonly questions: Asked[] = [];
  /** Some command may have constrained the declared constants. */
  hasAxioms = false;
  readonly #theory: Theory;
  readonly #facts: Facts;
  /** The latest command that has a proof. */
  #proved: Command | undefined;
  readonly #blocks: Block[] = [];
  #previous = '';

  constructor(theory: Theory, facts: Facts) {
    this.#theory = theory;
    this.#facts = facts;
  }

  /** Says whether the command ends the theory. */
  run(command: Command): boolean {
    const { keyword, tokens } = command;
    const reader = new Reader(command);
    const word = keyword.text;
    const isPrivate = ['private', 'qualified'].includes(this.#previous);
    this.#previous = word;
    if (word === 'end') return this.#close();
    if (word === 'declare' && tokens.some(({ text }) => text === 'coercion_enabled'))
      this.#theory.scope.gap ??= new Unsupported('coercions are not supported', placeOf(keyword));
    if (INERT.has(word)) return false;
    if (command.proof.length > 0) this.#proved = command;
    const isLocal = reader.sees('(') && reader.sees('in', 1);
    const outer =
      this.#blocks.findLast(({ why }) => why)?.why ??
      (isLocal ? new Unsupported('locales and classes are not supported', placeOf(reader.span)) : undefined);
    const handler = HANDLERS.get(word);
    const asker = ASKERS.get(word);
    if (asker) this.#ask(reader, asker, outer);
    else if (STATEMENTS.includes(word)) this.#state(reader, outer);
    // A bundle or a locale may be opened later, and the notation must not keep its old meaning then.
    else if (handler && (!outer || word === 'no_notation')) this.#define(reader, handler, isPrivate);
    else if (word === 'context' && tokens.length === 1) this.#open(undefined);
    else {
      const why = outer ?? new Unsupported(`the command ${word} is not supported`, placeOf(keyword));
      if (!outer || isLocal)
        this.#report('warning', `${why.message}, and what depends on it is left out`, keyword);
      this.#passOver(command, why);
      if (tokens.some(({ kind, text }) => kind === 'name' && text === 'begin')) this.#open(why);
    }
    return false;
  }

  #open(why: Unsupported | undefined): void {
    this.#blocks.push({ why, constants: [], types: [] });
  }

  /** Says whether it is the theory that ends. */
  #close(): boolean {
    const { scope } = this.#theory;
    const block = this.#blocks.pop();
    for (const entity of block?.constants ?? []) scope.constants.hide(entity.label, entity);
    for (const type of block?.types ?? []) scope.types.hide(type.label, type);
    return !block;
  }

  #report(severity: Diagnostic['severity'], message: string, span: Span): void {
    this.diagnostics.push({ severity, message, ...placeOf(span) });
  }

  /** After a gap, what seems a mistake may only be something that is not known here. */
  #attempt<T>(reader: Reader, read: () => T, isQuiet = false): T | Unsupported {
    try {
      const result = read();
      reader.finish();
      return result;
    } catch (error) {
      if (error instanceof Unsupported) return error;
      if (!(error instanceof Mistake || error instanceof RangeError)) throw error;
      const [message, span] =
        error instanceof Mistake
          ? [error.message, error.span]
          : [excessOf('this command', error), reader.span];
      const { gap } = this.#theory.scope;
      if (!gap && !isQuiet) this.#report('error', message, span);
      return new Unsupported(gap ? `${message}, perhaps because ${gap.message}` : message, placeOf(span));
    }
  }

  #state(reader: Reader, outer: Unsupported | undefined): void {
    const lemma = outer ?? this.#attempt(reader, () => readLemma(this.#theory, reader));
    const summary = summaryOf(reader.command);
    this.claims.push({ ...summary, span: reader.span, lemma });
    this.#facts.add(summary.name, () => {
      if (lemma instanceof Unsupported) throw lemma;
      return [lemma.formula];
    });
  }

  /** Within a proof or a locale, a question may be about names that are not known here. */
  #ask(reader: Reader, asker: Asker, outer: Unsupported | undefined): void {
    if (outer) return;
    const { span } = reader;
    const owner = this.#proved?.proof.some(({ keyword }) => keyword.start > span.start)
      ? this.#proved
      : undefined;
    const isInProof = owner !== undefined;
    const setting = { theory: this.#theory, facts: this.#facts, owner };
    const asked = this.#attempt(reader, () => asker(reader, setting), isInProof);
    const refuse = (): never => {
      throw asked as Unsupported;
    };
    const questions = asked instanceof Unsupported ? [{ span, answer: refuse }] : asked;
    this.questions.push(...questions.map((question) => ({ ...question, isInProof })));
  }

  #define(reader: Reader, handler: Handler, isPrivate: boolean): void {
    const theory = this.#theory;
    const [errors, types] = [this.diagnostics.length, theory.types.length];
    theory.pending = [];
    const why = this.#attempt(reader, () => handler(theory, reader));
    const block = isPrivate ? this.#blocks.at(-1) : undefined;
    block?.constants.push(...theory.pending);
    block?.types.push(...theory.types.slice(types));
    if (!why) return this.#facts.record(reader.command, theory.pending, theory.types.slice(types));
    if (errors === this.diagnostics.length)
      this.diagnostics.push({
        severity: 'warning',
        message: `${why.message}, and what depends on it is left out`,
        ...(why.place ?? placeOf(reader.span)),
      });
    for (const entity of theory.pending)
      Object.assign(entity, { type: unknown(0), meaning: { kind: 'unsupported', why } });
    for (const type of theory.types.slice(types)) type.unsupported = why;
    this.#passOver(reader.command, why);
  }

  #passOver(command: Command, why: Unsupported): void {
    const { keyword, tokens } = command;
    if (HARMLESS.test(keyword.text)) return;
    this.hasAxioms = true;
    const isOwn = HANDLERS.has(keyword.text);
    if (!isOwn || tokens.some(({ text }) => /^(?:infix[lr]?|binder)$/.test(text)))
      this.#theory.scope.gap ??= why;
    skip(this.#theory, command, why);
  }
}
