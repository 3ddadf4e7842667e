/** The language in which a module is written: which extensions are on, which are off, and which may be either. */
import type { Place } from '../../../report.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import type { BuildSetting } from './build.ts';
import {
  CHANGING_DECLARATIONS,
  CHANGING_EQUATIONS,
  EDITIONS,
  EXTENSIONS,
  IMPLIED,
  PARTLY_READ,
  PERMISSIVE,
  SYNONYMS,
} from './extensions.ts';
import type { Flag } from './flags.ts';
import { GHC } from './ghc.ts';
import { agreed, type Truth } from './truth.ts';

/** One edition, and what was turned on or off on top of it. */
interface Reading {
  readonly edition: BuildSetting;
  readonly changes: readonly Change[];
}

interface Change extends Omit<BuildSetting, 'text'> {
  readonly name: string;
  readonly isOn: boolean;
}

const KNOWN = new Set(EXTENSIONS);

export class Dialect {
  /** Why none of the module's declarations can be read. */
  readonly refusal: string | undefined;
  readonly #readings: readonly Reading[];
  readonly #states = new Map<string, Truth>();

  private constructor(readings: readonly Reading[], refusal: string | undefined) {
    this.#readings = readings;
    const changing = [...CHANGING_DECLARATIONS].find(
      (name) => this.state(name) !== (name === 'ListTuplePuns'),
    );
    this.refusal =
      refusal ?? (changing && this.uncovered(changing === 'ListTuplePuns' ? `No${changing}` : changing));
  }

  /** Each of `builds` is the flags of one way in which the module may be compiled, its own pragmas last. */
  static of(builds: readonly (readonly Flag[])[], refusal?: string): Dialect {
    const readings = builds.flatMap((flags) => {
      let editions: BuildSetting[] = [];
      const changes: Change[] = [];
      const set = (written: string, sure: boolean, origin?: string): void => {
        const isOn = !/^No[A-Z]/.test(written) || KNOWN.has(written);
        const bare = isOn ? written : written.slice(2);
        const name = SYNONYMS.get(bare) ?? bare;
        if (!KNOWN.has(name))
          refusal ??= `${written} is no extension of ${GHC}, which is the GHC that is modelled`;
        changes.push({ name, isOn, sure, origin });
        if (isOn) for (const implied of IMPLIED.get(name) ?? []) set(implied, sure, origin);
        // Releases of GHC differ in this.
        if (isOn && name === 'LinearTypes') set('MonoLocalBinds', false, origin);
      };
      for (const flag of flags) {
        const { kind, text, sure, origin } = flag;
        if (kind === 'unknown') refusal ??= `GHC's option ${text} may change what this module means`;
        if (kind !== 'language') continue;
        if (EDITIONS.has(text)) editions = sure ? [flag] : [...editions, flag];
        else set(text, sure, origin);
      }
      return editions.map((edition) => ({ edition, changes }));
    });
    return new Dialect(readings, refusal);
  }

  state(extension: string): Truth {
    if (!this.#states.has(extension))
      this.#states.set(extension, agreed(this.#readings.map((each) => stateIn(each, extension))));
    return this.#states.get(extension);
  }

  may(extension: string): boolean {
    return this.state(extension) !== false;
  }

  /** Whether the extension is on. Throws `Unsupported`, for this place, if that is not known. */
  has(extension: string, place: Place): boolean {
    const state = this.state(extension);
    if (state === undefined) throw new Unsupported(undecided(extension), place);
    return state;
  }

  /** Throws `Unsupported` unless the extension is surely off. */
  insistOff(extension: string, place: Place): void {
    if (this.may(extension)) throw new Unsupported(this.uncovered(extension), place);
  }

  /**
   * The message that an extension, or its `No` form, is not supported. It says where the extension was turned on, which
   * may be outside the module.
   */
  uncovered(written: string): string {
    const isOn = KNOWN.has(written);
    const extension = isOn ? written : written.slice(2);
    const { edition, changes } =
      this.#readings.find((each) => stateIn(each, extension) !== !isOn) ?? this.#readings[0];
    const { origin } = changes.findLast((each) => each.name === extension && each.isOn === isOn) ?? edition;
    return `the extension ${written}${origin ? `, which comes from ${origin},` : ''} is not covered`;
  }

  /** The dialect on the assumption that the extension is on, for a module that GHC would reject without it. */
  given(extension: string): Dialect {
    const readings = this.#readings.filter((each) => stateIn(each, extension) !== false);
    return readings.length > 0 ? new Dialect(readings, this.refusal) : this;
  }

  /** Why none of the module's equations can be read. */
  get refusalOfEquations(): string | undefined {
    const changing = [...CHANGING_EQUATIONS].find((name) => this.may(name));
    return changing && this.uncovered(changing);
  }

  /** An extension that was asked for, under which what looks like a mistake may be valid. */
  get permissive(): string | undefined {
    const asked = this.#readings.flatMap(({ edition, changes }) => [
      ...(edition.text === 'GHC2024' ? ['GADTs', 'DataKinds'] : []),
      ...changes.map(({ name }) => name),
    ]);
    // Record wildcards are read, and imply an extension that they do not need.
    const isImplied = (name: string): boolean =>
      name === 'DisambiguateRecordFields' && this.may('RecordWildCards');

    const isForeign = (name: string): boolean =>
      PERMISSIVE.has(name) || PARTLY_READ.has(name) || CHANGING_EQUATIONS.has(name);
    return asked.find((name) => isForeign(name) && this.may(name) && !isImplied(name));
  }

  /** A text that is equal for equal dialects. */
  get key(): string {
    return JSON.stringify([this.#readings, this.refusal]);
  }
}

function stateIn({ edition, changes }: Reading, extension: string): Truth {
  return changes.reduce<Truth>(
    (state, { name, isOn, sure }) => (name !== extension ? state : sure ? isOn : agreed([state, isOn])),
    EDITIONS.get(edition.text)?.has(extension),
  );
}

export function undecided(extension: string): string {
  return (
    `this depends on the extension ${extension}, which may be on or off; ` +
    `say which with {-# LANGUAGE ${extension} #-} or No${extension}`
  );
}
