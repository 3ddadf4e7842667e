/** The blocks that have begun and not ended, and where a command stands among them. */
import { orUnsupported, Unsupported } from '../../../trusted/statement.ts';
import type { Entity, TypeEntity } from '../entities.ts';
import type { Bundle, Scope } from '../scope.ts';
import type { Frame, Locale } from '../structures/frames.ts';
import { leaveOut } from '../structures/members.ts';
import type { Command } from '../syntax/commands.ts';
import { framesOf } from './locales.ts';
import { newNamesOf } from './new-names.ts';
import { INTERPRETING } from './skipping.ts';
import { declareLocale, hasSubject, isUnprefixed } from './targets.ts';

/** From a `begin` to its `end`. */
export interface Block {
  readonly frames: readonly Frame[];
  /** Why its contents are unsupported, if they are. */
  readonly why?: Unsupported;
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

export interface Position {
  /** Without the words that name its target. */
  readonly command: Command;
  /** Whether it names one: `definition (in ring) …`, or `sublocale ring ⊆ …`. */
  readonly hasTarget: boolean;
  readonly frames: readonly Frame[];
  readonly locale: Locale | undefined;
  /** The innermost block around it that is unsupported. */
  readonly skipped: Block | undefined;
  /** Why nothing can be read there. */
  readonly why: Unsupported | undefined;
}

export class Blocks {
  readonly #scope: Scope;
  readonly #open: Block[] = [];

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  get depth(): number {
    return this.#open.length;
  }

  get innermost(): Block | undefined {
    return this.#open.at(-1);
  }

  positionOf(whole: Command): Position {
    const { tokens } = whole;
    const isIn = tokens[0]?.text === '(' && tokens[1]?.text === 'in' && tokens[1].kind === 'name';
    const [target, length] = isIn ? [tokens[2], 4] : hasSubject(whole) ? [tokens[0], 2] : [];
    const skipped = this.#open.findLast(({ why }) => why);
    const frames = target
      ? orUnsupported(() => framesOf(this.#scope, target))
      : this.#open.flatMap((block) => block.frames);
    return {
      command: target ? { ...whole, tokens: tokens.slice(length) } : whole,
      hasTarget: target !== undefined,
      frames: frames instanceof Unsupported ? [] : frames,
      locale: target
        ? this.#scope.locales.get(target.text)
        : this.#open.findLast(({ locale }) => locale)?.locale,
      skipped,
      why: skipped?.why ?? (frames instanceof Unsupported ? frames : undefined),
    };
  }

  begin(frames: readonly Frame[]): void {
    this.#open.push({ frames, locale: frames[0].locale, constants: [], types: [] });
  }

  /** Carries out `end`, and returns whether it is the theory that ends. */
  end(): boolean {
    const block = this.#open.pop();
    for (const entity of block?.constants ?? []) this.#scope.constants.hide(entity.label, entity);
    for (const type of block?.types ?? []) this.#scope.types.hide(type.label, type);
    return !block;
  }

  /** Follows a skipped command of the named theory, which may declare a locale or a bundle, and begin a block. */
  beginSkipped({ command, hasTarget, locale: target }: Position, theory: string, why: Unsupported): void {
    const scope = this.#scope;
    const { keyword, tokens } = command;
    const word = keyword.text;
    // One in a block may be out of sight after it, and then the name is again that of an earlier one.
    const earlier = hasTarget || this.depth > 0 ? scope.bundles.get(tokens[0]?.text) : undefined;
    const bundle = /^(?:open_)?bundle$/.test(word) ? new Set<Command>(earlier) : undefined;
    if (bundle)
      for (const key of [tokens[0]?.text, `${theory}.${tokens[0]?.text}`]) scope.bundles.set(key, bundle);
    const named = word === 'context' ? scope.locales.get(tokens[0]?.text) : undefined;
    const locale = /^(?:locale|class|experiment)$/.test(word)
      ? declareLocale(scope, command, theory, why)
      : (named ?? target);
    // What the block defines is missing from the locale, which may be understood elsewhere.
    const frames = named?.frame ? [named.frame] : [];
    if (tokens.some(({ kind, text }) => kind === 'name' && text === 'begin'))
      this.#open.push({
        frames,
        why,
        locale,
        bundle,
        isOpen: word === 'open_bundle',
        constants: [],
        types: [],
      });
  }

  /** Makes unsupported, within the frames around a skipped command, the names that it may have given a meaning there. */
  noteSkipped({ command, frames }: Position, why: Unsupported): void {
    const word = command.keyword.text;
    if (frames.length === 0) return;
    leaveOut(this.#scope, frames, newNamesOf(command).constants, why);
    if (!INTERPRETING.test(word) || !isUnprefixed(command)) return;
    const { structures } = this.#scope;
    const frame = word === 'sublocale' ? frames[0] : frames[frames.length - 1];
    structures.inclusions = [...structures.inclusions, { frame, instance: why }];
  }
}
