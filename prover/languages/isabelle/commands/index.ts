/** Carries out a theory's commands in order. If one is not understood, only what depends on it becomes unsupported. */
import type { Diagnostic } from '../../../report.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import { unknown } from '../../inference/types.ts';
import { excessOf } from '../../limits.ts';
import type { Entity, TypeEntity } from '../entities.ts';
import { type Command, unfinishedStepOf } from '../syntax/commands.ts';
import { isHarmless, misspelt } from '../syntax/keywords.ts';
import { Reader } from '../syntax/reader.ts';
import { SourceError, placeOf, type Span } from '../syntax/source.ts';
import { mayBeCoerced, noteAttributes } from './attributes.ts';
import type { Handler } from './command-table.ts';
import { withdrawConstrained } from './constraints.ts';
import { HANDLERS } from './handlers.ts';
import { type Lemma, readLemma, summaryOf } from './lemmas.ts';
import { type Listener, QUESTIONS } from './listener.ts';
import { isML, mayChangeMeanings } from './ml.ts';
import { skip } from './skipping.ts';
import { declareLocale, unbundled } from './targets.ts';
import type { Bundle, Locale } from '../scope.ts';
import type { SourceTheory } from './theory.ts';

/** A lemma as the theory states it. `lemma` is `Unsupported` if its statement could not be read. */
export interface Claim {
  readonly name: string | undefined;
  readonly text: string;
  readonly span: Span;
  readonly lemma: Lemma | Unsupported;
}

/** From a `begin` to its `end`. */
interface Block {
  /** Why its contents are unsupported, if they are. */
  readonly why: Unsupported | undefined;
  /** The locale or class that its definitions go into, if the user's theories declare that. */
  readonly locale?: Locale;
  /** The bundle that its commands go into. */
  readonly bundle?: Bundle;
  /** It is an `open_bundle`, whose commands also take effect at once. */
  readonly isOpen?: boolean;
  /** What was declared `private` or `qualified`, and loses its short name at the end. */
  readonly constants: Entity[];
  readonly types: TypeEntity[];
}

const STATEMENTS = ['lemma', 'theorem', 'corollary', 'proposition'];

export class Interpreter {
  readonly diagnostics: Diagnostic[] = [];
  readonly claims: Claim[] = [];
  /** Some skipped command may have added axioms about constants that are only declared. */
  hasAxioms = false;
  readonly #theory: SourceTheory;
  readonly #listener: Listener;
  /** The text of a file beside the theory. */
  readonly #read: (file: string) => string | undefined;
  /** The latest command that has a proof. */
  #proved: Command | undefined;
  readonly #blocks: Block[] = [];
  #previous = '';

  constructor(theory: SourceTheory, listener: Listener, read: (file: string) => string | undefined) {
    this.#read = read;
    this.#theory = theory;
    this.#listener = listener;
  }

  /** How many blocks have begun and not ended. */
  get depth(): number {
    return this.#blocks.length;
  }

  /** Carries out a command, and returns whether it ends the theory. */
  run(command: Command): boolean {
    const { scope } = this.#theory;
    const { keyword, tokens } = command;
    const reader = new Reader(command);
    const word = keyword.text;
    const isPrivate = ['private', 'qualified'].includes(this.#previous);
    this.#previous = word;
    if (!STATEMENTS.includes(word)) this.#theory.scope.congruences.note(command);
    if (word === 'end') return this.#close();
    this.#markUnreadable(noteAttributes(scope, command));
    if (command.proof.length > 0) this.#checkProof(command);
    const handler = HANDLERS.get(word)?.run;
    if (!handler && (isHarmless(word) || /^(?:diag|document)/.test(scope.keywords.get(word) ?? '')))
      return false;
    const isLocal = reader.sees('(') && reader.sees('in', 1);
    const outer =
      this.#blocks.findLast(({ why }) => why)?.why ??
      (isLocal ? new Unsupported('locales and classes are not supported', placeOf(reader.span)) : undefined);
    if (QUESTIONS.includes(word)) this.#ask(reader, outer);
    else if (STATEMENTS.includes(word)) this.#state(reader, outer);
    else if (isML(word)) this.#judgeML(command);
    else if (handler && !outer) this.#define(reader, handler, isPrivate);
    else if (word === 'context' && tokens.length === 1)
      this.#blocks.push({ why: undefined, constants: [], types: [] });
    else {
      const meant = scope.unreadable || scope.keywords.has(word) ? undefined : misspelt(word);
      const message = meant
        ? `there is no command ${word}. Did you mean ${meant}?`
        : `the command ${word} is not supported`;
      const why = outer ?? new Unsupported(message, placeOf(keyword));
      if (meant) this.#report('error', message, keyword);
      else if (!outer || isLocal) this.#warn(why, keyword);
      this.#skip(command, isLocal, why);
    }
    return false;
  }

  /** A proof is not read, but Isabelle would not get past one that is left open. */
  #checkProof(command: Command): void {
    this.#proved = command;
    const step = this.#theory.scope.unreadable ? undefined : unfinishedStepOf(command);
    if (step)
      this.#report('error', 'the proof is not finished; “sorry” or “oops” would end it', step.keyword);
  }

  #judgeML(command: Command): void {
    const message = 'this ML code may give a name or a notation another meaning';
    if (withdrawConstrained(this.#theory.scope, command)) return;
    this.hasAxioms = true;
    if (mayChangeMeanings(this.#theory.scope, command, this.#read))
      this.#markUnreadable(new Unsupported(message, placeOf(command.keyword)));
  }

  /** Makes every later term unsupported, for this reason. */
  #markUnreadable(why: Unsupported | undefined): void {
    const { scope } = this.#theory;
    if (!why || scope.unreadable) return;
    scope.unreadable = why;
    this.#warn(why);
  }

  /** Skips an unsupported command. It `isLocal` if it names its own target: `definition (in ring) …`. */
  #skip(whole: Command, isLocal: boolean, why: Unsupported): void {
    const { scope, name } = this.#theory;
    const command = isLocal ? { ...whole, tokens: whole.tokens.slice(4) } : whole;
    const { keyword, tokens } = command;
    const word = keyword.text;
    const within = this.#blocks.findLast((block) => block.why);
    const target = isLocal ? scope.locales.get(whole.tokens[2]?.text) : within?.locale;
    // An interpretation lasts only to the end of the block that it stands in.
    if (within && word === 'interpretation') return;
    const held = word === 'unbundle' ? unbundled(scope, command) : [command];
    for (const each of held ?? []) within?.bundle?.add(each);
    if (!within?.bundle || within.isOpen || !held) this.#invalidate(command, target, why);
    // One in a block may be out of sight after it, and then the name is again that of an earlier one.
    const earlier = isLocal || this.#blocks.length > 0 ? scope.bundles.get(tokens[0]?.text) : undefined;
    const bundle = /^(?:open_)?bundle$/.test(word) ? new Set<Command>(earlier) : undefined;
    if (bundle)
      for (const key of [tokens[0]?.text, `${name}.${tokens[0]?.text}`]) scope.bundles.set(key, bundle);
    const locale = /^(?:locale|class|experiment)$/.test(word)
      ? declareLocale(scope, command, name, why)
      : ((word === 'context' ? scope.locales.get(tokens[0]?.text) : undefined) ?? target);
    if (tokens.some(({ kind, text }) => kind === 'name' && text === 'begin'))
      this.#blocks.push({
        why,
        locale,
        bundle,
        isOpen: word === 'open_bundle',
        constants: [],
        types: [],
      });
  }

  /** Carries out `end`, and returns whether it is the theory that ends. */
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

  #warn({ message, place }: Unsupported, span?: Span): void {
    const at = span ? placeOf(span) : place;
    if (at)
      this.diagnostics.push({
        severity: 'warning',
        message: `${message}, and what depends on it is left out`,
        ...at,
      });
  }

  /**
   * Runs `read`, and turns its failure into `Unsupported`. An error is reported, unless an earlier skipped command may
   * have made the text valid.
   */
  #attempt<T>(reader: Reader, read: () => T, isQuiet = false): T | Unsupported {
    const { scope, uses } = this.#theory;
    const unclosed = reader.command.tokens.find((token) => token.unclosed)?.unclosed;
    if (unclosed) return new Unsupported(unclosed.message, placeOf(unclosed.span));
    const earlier = uses.length;
    try {
      const result = read();
      reader.finish();
      for (const use of uses.slice(earlier)) {
        const why = use.kind === 'constant' ? scope.withdrawn.get(use.entity) : undefined;
        if (why) return why;
        if (scope.coercions && mayBeCoerced(use)) return scope.coercions;
      }
      return result;
    } catch (error) {
      if (error instanceof Unsupported) return error;
      if (!(error instanceof SourceError || error instanceof RangeError)) throw error;
      const [message, span] =
        error instanceof SourceError
          ? [error.message, error.span]
          : [excessOf('this command', error), reader.span];
      const gap = scope.unreadable ?? scope.gap;
      if (!gap && !isQuiet) this.#report('error', message, span);
      return new Unsupported(gap ? `${message}, perhaps because ${gap.message}` : message, placeOf(span));
    }
  }

  #state(reader: Reader, outer: Unsupported | undefined): void {
    const lemma = outer ?? this.#attempt(reader, () => readLemma(this.#theory, reader));
    const summary = summaryOf(reader.command);
    this.#theory.scope.congruences.note(reader.command, 'formula' in lemma ? lemma.formula : undefined);
    this.claims.push({ ...summary, span: reader.span, lemma });
    this.#listener.added({ kind: 'lemma', name: summary.name, lemma });
  }

  /**
   * Hands a question to the listener. Within a proof or a locale it may use names that are not known here, so it is
   * then no error if it cannot be read.
   */
  #ask(reader: Reader, outer: Unsupported | undefined): void {
    if (outer) return;
    const { span } = reader;
    const owner = this.#proved?.proof.some(({ keyword }) => keyword.start > span.start)
      ? this.#proved
      : undefined;
    this.#listener.asked(reader, owner, (parse) => {
      const errors = this.diagnostics.length;
      const asked = this.#attempt(reader, parse, owner !== undefined);
      return errors < this.diagnostics.length || asked === this.#theory.scope.unreadable ? undefined : asked;
    });
  }

  #define(reader: Reader, handler: Handler, isPrivate: boolean): void {
    const theory = this.#theory;
    const [errors, types] = [this.diagnostics.length, theory.types.length];
    theory.pending = [];
    const why = this.#attempt(reader, () => handler(theory, reader));
    const block = isPrivate ? this.#blocks.at(-1) : undefined;
    block?.constants.push(...theory.pending);
    block?.types.push(...theory.types.slice(types));
    if (!why) {
      // Mutual rules define one more predicate, under all their names.
      const labels = theory.pending
        .filter(({ meaning }) => meaning.kind === 'predicate')
        .map(({ label }) => label);
      if (labels.length > 1) theory.obscure([labels.join('_'), `${labels.join('p_')}p`], reader.span);
      return this.#listener.added({
        kind: 'definition',
        command: reader.command,
        entities: theory.pending,
        types: theory.types.slice(types),
      });
    }
    const isReported =
      errors < this.diagnostics.length ||
      why === theory.scope.unreadable ||
      reader.command.tokens.some(({ unclosed }) => unclosed);
    if (!isReported) this.#warn(why, why.place ? undefined : reader.span);
    for (const entity of theory.pending)
      Object.assign(entity, { type: unknown(0), meaning: { kind: 'unsupported', why } });
    for (const type of theory.types.slice(types)) type.unsupported = why;
    this.#invalidate(reader.command, undefined, why);
  }

  #invalidate(command: Command, target: Locale | undefined, why: Unsupported): void {
    const { keyword, tokens } = command;
    const { scope } = this.#theory;
    this.hasAxioms ||= keyword.text !== 'notepad';
    const entry = HANDLERS.get(keyword.text);
    const isOwn = entry ? !entry.addsSyntax : misspelt(keyword.text) !== undefined;
    const hasOperator = tokens.some(({ text }) => /^(?:infix[lr]?|binder)$/.test(text));
    const hasTypeNotation = keyword.text.startsWith('type') && tokens.at(-1)?.text === ')';
    if (!isOwn || hasOperator || hasTypeNotation) scope.gap ??= why;
    if (!skip(scope, command, target, why))
      this.#markUnreadable(
        new Unsupported(
          `this ${keyword.text} may give any name or notation another meaning`,
          placeOf(keyword),
        ),
      );
  }
}
