/** Carries out a theory's commands in order. If one is not understood, only what depends on it becomes unsupported. */
import type { Diagnostic } from '../../../report.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import { unknown } from '../../inference/types.ts';
import { excessOf } from '../../limits.ts';
import { type Frame, isPlain } from '../structures/frames.ts';
import { exportDefinitions } from '../structures/members.ts';
import { type Command, unfinishedStepOf } from '../syntax/commands.ts';
import { isHarmless, misspelt } from '../syntax/keywords.ts';
import { Reader } from '../syntax/reader.ts';
import { SourceError, placeOf, type Span } from '../syntax/source.ts';
import { mayBeCoerced, noteAttributes } from './attributes.ts';
import { Blocks, type Position } from './blocks.ts';
import { noteInstance } from './classes.ts';
import type { Handler, Opener } from './command-table.ts';
import { withdrawConstrained } from './constraints.ts';
import { seesElement } from './elements.ts';
import { HANDLERS, OPENERS } from './handlers.ts';
import { type Lemma, readLemma, summaryOf } from './lemmas.ts';
import { type Listener, QUESTIONS } from './listener.ts';
import { notateLocally } from './locales.ts';
import { isML, mayChangeMeanings } from './ml.ts';
import { INTERPRETING, skip } from './skipping.ts';
import { unbundled } from './targets.ts';
import type { SourceTheory } from './theory.ts';

/** A lemma as the theory states it. `lemma` is `Unsupported` if its statement could not be read. */
export interface Claim {
  readonly name: string | undefined;
  readonly text: string;
  readonly span: Span;
  readonly lemma: Lemma | Unsupported;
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
  readonly #blocks: Blocks;
  #previous = '';

  constructor(theory: SourceTheory, listener: Listener, read: (file: string) => string | undefined) {
    this.#read = read;
    this.#theory = theory;
    this.#listener = listener;
    this.#blocks = new Blocks(theory.scope);
  }

  /** How many blocks have begun and not ended. */
  get depth(): number {
    return this.#blocks.depth;
  }

  /** Carries out a command, and returns whether it ends the theory. */
  run(command: Command): boolean {
    const { scope } = this.#theory;
    const { keyword } = command;
    const word = keyword.text;
    const isPrivate = ['private', 'qualified'].includes(this.#previous);
    this.#previous = word;
    if (!STATEMENTS.includes(word)) this.#theory.scope.congruences.note(command);
    if (word === 'end') return this.#blocks.end();
    const position = this.#blocks.positionOf(command);
    this.#markUnreadable(noteAttributes(scope, command, this.depth === 0 && !position.hasTarget));
    if (command.proof.length > 0) this.#checkProof(command);
    if (word === 'instance') noteInstance(scope, command);
    const [entry, opener] = [HANDLERS.get(word), OPENERS.get(word)];
    if (!entry && (isHarmless(word) || /^(?:diag|document)/.test(scope.keywords.get(word) ?? '')))
      return false;
    const { frames, why: outer } = position;
    const fits = entry?.isLocal ?? frames.every((frame) => isPlain(frame) || frame.slots);
    if (QUESTIONS.includes(word)) this.#ask(position);
    else if (STATEMENTS.includes(word)) this.#state(command, position);
    else if (isML(word)) this.#judgeML(command);
    else if (entry && !outer && fits) this.#define(position, entry.run, isPrivate);
    else if (word === 'notation' && !outer)
      this.#declare(position, (reader) => notateLocally(this.#theory, reader));
    else if (opener && !outer) this.#open(position, opener);
    else {
      const meant = scope.unreadable || scope.keywords.has(word) ? undefined : misspelt(word);
      const message = meant
        ? `there is no command ${word}. Did you mean ${meant}?`
        : `the command ${word} is not supported${entry ? ' in a locale or a context' : ''}`;
      const why = outer ?? new Unsupported(message, placeOf(keyword));
      const isEmpty = word === 'unbundle' && unbundled(scope, command)?.length === 0;
      if (meant) this.#report('error', message, keyword);
      else if (!position.skipped && !isEmpty) this.#warn(why, keyword);
      if (!isEmpty) this.#skip(position, why);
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

  /** Skips a command that is unsupported, or has failed. */
  #skip(position: Position, why: Unsupported): void {
    const { scope, name } = this.#theory;
    const { command, frames, skipped } = position;
    const word = command.keyword.text;
    this.#blocks.noteSkipped(position, why);
    // An interpretation lasts only to the end of the block that it stands in.
    if ((skipped || frames.length > 0) && word === 'interpretation') return;
    const held = word === 'unbundle' ? unbundled(scope, command) : [command];
    for (const each of held ?? []) skipped?.bundle?.add(each);
    if (!skipped?.bundle || skipped.isOpen || !held) this.#invalidate(position, why);
    this.#blocks.beginSkipped(position, name, why);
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
  #attempt<T>(reader: Reader, frames: readonly Frame[], read: () => T, isQuiet = false): T | Unsupported {
    const { scope, uses } = this.#theory;
    const unclosed = reader.command.tokens.find((token) => token.unclosed)?.unclosed;
    if (unclosed) return new Unsupported(unclosed.message, placeOf(unclosed.span));
    const earlier = uses.length;
    try {
      const result = this.#theory.inside(frames, reader.span, read);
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

  #state(whole: Command, { command, frames, why }: Position): void {
    const reader = new Reader(command);
    const lemma = why ?? this.#attempt(reader, frames, () => readLemma(this.#theory, reader));
    const summary = summaryOf(whole);
    this.#theory.scope.congruences.note(whole, 'formula' in lemma ? lemma.formula : undefined);
    this.claims.push({ ...summary, span: reader.span, lemma });
    const local = frames.every(isPlain) ? undefined : new Unsupported('a fact of a locale is not shown');
    this.#listener.added({ kind: 'lemma', name: summary.name, lemma: local ?? lemma });
  }

  /**
   * Hands a question to the listener. Within a proof it may use names that are not known here, so it is then no error if
   * it cannot be read. One within a locale is not answered.
   */
  #ask({ command, frames, hasTarget, why }: Position): void {
    if (why || hasTarget || !frames.every(isPlain)) return;
    const reader = new Reader(command);
    const { span } = reader;
    const owner = this.#proved?.proof.some(({ keyword }) => keyword.start > span.start)
      ? this.#proved
      : undefined;
    this.#listener.asked(reader, owner, (parse) => {
      const errors = this.diagnostics.length;
      const asked = this.#attempt(reader, frames, parse, owner !== undefined);
      return errors < this.diagnostics.length || asked === this.#theory.scope.unreadable ? undefined : asked;
    });
  }

  /**
   * Runs `read`, which may declare things. If it fails, these are withdrawn, the command is skipped, and the result is
   * undefined. Locales and classes have forms that are not known here, so what looks like an error in them gets a warning.
   */
  #declare<T>(position: Position, read: (reader: Reader) => T): { readonly result: T } | undefined {
    const theory = this.#theory;
    const { command, frames } = position;
    const reader = new Reader(command);
    const [errors, types] = [this.diagnostics.length, theory.types.length];
    const word = command.keyword.text;
    const isQuiet = OPENERS.has(word) || INTERPRETING.test(word) || word.startsWith('axiom');
    theory.pending = [];
    const result = this.#attempt(reader, frames, () => read(reader), isQuiet);
    if (!(result instanceof Unsupported)) return { result };
    const why = result;
    const isReported =
      errors < this.diagnostics.length ||
      why === theory.scope.unreadable ||
      command.tokens.some(({ unclosed }) => unclosed);
    if (!isReported) this.#warn(why, why.place ? undefined : reader.span);
    for (const entity of theory.pending)
      Object.assign(entity, {
        type: unknown(0),
        meaning: { kind: 'unsupported', why },
        implements: undefined,
      });
    for (const type of theory.types.slice(types)) type.unsupported = why;
    this.#skip(position, why);
    return undefined;
  }

  #open(position: Position, opener: Opener): void {
    const { keyword, tokens } = position.command;
    const isNestable =
      keyword.text === 'context' && (tokens.length === 1 || seesElement(new Reader(position.command)));
    const opened = this.#declare(position, (reader) => {
      if (position.hasTarget || (!isNestable && position.frames.length > 0))
        throw new Unsupported(`this ${keyword.text} is not supported within a block`, placeOf(keyword));
      const frames = opener(this.#theory, reader);
      return reader.accept('begin') ? frames : undefined;
    });
    if (opened?.result) this.#blocks.begin(opened.result);
  }

  #define(position: Position, handler: Handler, isPrivate: boolean): void {
    const theory = this.#theory;
    const { command, frames } = position;
    const earlier = theory.types.length;
    const isGlobal = frames.every(isPlain);
    const isDone = this.#declare(position, (reader) => {
      handler(theory, reader);
      if (!isGlobal && HANDLERS.get(command.keyword.text)?.isLocal)
        exportDefinitions(theory, isPrivate, reader.span);
    });
    const [entities, types] = [theory.pending, theory.types.slice(earlier)];
    const block = isPrivate ? this.#blocks.innermost : undefined;
    block?.constants.push(...entities);
    block?.types.push(...types);
    if (!isDone) return;
    // Mutual rules define one more predicate, under all their names.
    const labels = entities.filter(({ meaning }) => meaning.kind === 'predicate').map(({ label }) => label);
    if (labels.length > 1) theory.obscure([labels.join('_'), `${labels.join('p_')}p`], command.keyword);
    if (isGlobal && !INTERPRETING.test(command.keyword.text))
      this.#listener.added({ kind: 'definition', command, entities, types });
  }

  #invalidate({ command, locale }: Position, why: Unsupported): void {
    const { keyword, tokens } = command;
    const { scope } = this.#theory;
    this.hasAxioms ||= keyword.text !== 'notepad';
    const entry = HANDLERS.get(keyword.text);
    const isOwn = entry ? !entry.addsSyntax : misspelt(keyword.text) !== undefined;
    const hasOperator = tokens.some(({ text }) => /^(?:infix[lr]?|binder)$/.test(text));
    const hasTypeNotation = keyword.text.startsWith('type') && tokens.at(-1)?.text === ')';
    if (!isOwn || hasOperator || hasTypeNotation) scope.gap ??= why;
    if (!skip(scope, command, locale, why))
      this.#markUnreadable(
        new Unsupported(
          `this ${keyword.text} may give any name or notation another meaning`,
          placeOf(keyword),
        ),
      );
  }
}
