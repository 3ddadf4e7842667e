/** Works out the common stanzas and conditionals of a package description, as far as they can be decided. */
import type { BuildSetting } from '../dialect/build.ts';
import { EXTENSIONS } from '../dialect/extensions.ts';
import { GHC_VERSION } from '../dialect/ghc.ts';
import { both, either, not, type Truth } from '../dialect/truth.ts';
import { isWithin, parseRange, series } from '../dialect/versions.ts';
import { DescriptionError, type Entry, type Field, type Section } from './cabal-syntax.ts';
import { rulesOutInstalled } from './dependencies.ts';
import type { Fields } from './fields.ts';

/** Imports can make a short description stand for a huge one. */
const MOST_ENTRIES = 100_000;

export function sectionsOf(entries: readonly Entry[], name?: string): Section[] {
  return entries.filter(
    (each): each is Section => each.kind === 'section' && (name ?? each.name) === each.name,
  );
}

export function valueOf(entries: readonly Entry[], name: string): string | undefined {
  return entries
    .flatMap((each) => (each.kind === 'field' && each.name === name ? each.value.trim() : []))
    .at(-1);
}

export class Stanzas {
  readonly #top: readonly Entry[];
  readonly #flags = new Map<string, Truth>();
  #count = 0;

  /** `isOverridden` says whether the project around the package may set a flag. */
  constructor(top: readonly Entry[], isOverridden: (flag: string) => boolean) {
    this.#top = top;
    const automatic = new Map<string, boolean>();
    for (const { argument, entries } of sectionsOf(top, 'flag')) {
      const name = argument.toLowerCase();
      const says = (field: string, word: string): boolean => valueOf(entries, field)?.toLowerCase() === word;
      // Cabal turns a flag that is not manual the other way if the dependencies cannot be met as it stands.
      const isFixed = !isOverridden(name) && (says('manual', 'true') || !choosesDependencies(top, name));
      const byDefault = !says('default', 'false');
      this.#flags.set(name, isFixed ? byDefault : undefined);
      if (!isFixed && !isOverridden(name)) automatic.set(name, byDefault);
    }
    // It does not turn one that serves only older compilers.
    for (const [name, byDefault] of automatic) {
      const stays = !this.#rejectsGhc(name, byDefault) && this.#rejectsGhc(name, !byDefault);
      this.#flags.set(name, stays ? byDefault : undefined);
    }
  }

  /** Sets the flag, and tells whether a library then rules out a package that comes with GHC. */
  #rejectsGhc(flag: string, value: boolean): boolean {
    this.#flags.set(flag, value);
    return sectionsOf(this.#top, 'library').some(({ entries }) => rulesOutInstalled(this.fieldsOf(entries)));
  }

  fieldsOf(entries: readonly Entry[]): Fields {
    const fields = new Map<string, BuildSetting[]>();
    this.#collect(entries, true, fields);
    return fields;
  }

  /** A stanza's plain fields come first, wherever they stand, and then its conditionals. */
  #collect(written: readonly Entry[], sure: boolean, fields: Map<string, BuildSetting[]>): void {
    const entries = this.#withImports(written);
    for (const each of entries) {
      if (each.kind !== 'field') continue;
      if (!fields.has(each.name)) fields.set(each.name, []);
      fields.get(each.name)?.push({ text: each.value, sure });
    }
    let taken: Truth = true;
    for (const { name, argument, entries: inner } of sectionsOf(entries)) {
      if (!['if', 'elif', 'else'].includes(name)) continue;
      if (name === 'if') taken = false;
      const condition = name === 'else' || this.#decide(argument);
      const holds = both(not(taken), condition);
      taken = either(taken, condition);
      if (holds !== false) this.#collect(inner, sure && holds === true, fields);
    }
  }

  #withImports(entries: readonly Entry[]): Entry[] {
    return entries.flatMap((each) => {
      if (++this.#count > MOST_ENTRIES) throw new DescriptionError('it is too large');
      if (each.kind !== 'field' || each.name !== 'import') return [each];
      // Cabal ignores it there, or not, by the version of the format.
      if (entries.slice(0, entries.indexOf(each)).some(({ name }) => name !== 'import'))
        throw new DescriptionError(`the import of ${each.value.trim()} is not at the top of its stanza`);
      return (each.value.match(/[^\s,]+/g) ?? []).flatMap((name) => {
        const common = sectionsOf(this.#top, 'common').find(({ argument }) => argument === name);
        if (!common) throw new DescriptionError(`it has no common stanza ${name}`);
        return this.#withImports(common.entries);
      });
    });
  }

  #decide(condition: string): Truth {
    const words = condition.match(/\w+\s*\((?:[^()]|\([^()]*\))*\)|&&|\|\||\w+|\S/g) ?? [];
    const accept = (word: string): boolean => words[0] === word && words.shift() !== undefined;
    const invalid = (): never => {
      throw new DescriptionError(`its condition ${condition} cannot be read`);
    };
    const disjunction = (): Truth => {
      let truth = operand();
      while (accept('&&')) truth = both(truth, operand());
      return accept('||') ? either(truth, disjunction()) : truth;
    };
    const operand = (): Truth => {
      if (accept('!')) return not(operand());
      if (accept('(')) {
        const inner = disjunction();
        return accept(')') ? inner : invalid();
      }
      const word = words.shift()?.toLowerCase() ?? '';
      if (word === 'true' || word === 'false') return word === 'true';
      const [, test, name, rest] = /^(os|arch|flag|impl)\s*\(\s*([\w-]+)([^]*)\)$/.exec(word) ?? invalid();
      if (test === 'flag') return this.#flags.get(name);
      if (test !== 'impl') return undefined;
      // The releases of a series start at x.y.1.
      const releases = series(GHC_VERSION).map(([from, below]) => [[...from, 1], below] as const);
      return name === 'ghc' && isWithin(releases, parseRange(rest) ?? invalid());
    };
    const truth = disjunction();
    return words.length === 0 ? truth : invalid();
  }
}

/**
 * Whether Cabal's solver may find the field unsatisfiable, and so flip a flag. It treats `other-extensions` as a
 * dependency on a compiler that has them.
 */
function mayNotBeMet({ name, value }: Field): boolean {
  if (name !== 'other-extensions') return /depends$|^import$|^buildable$|^other-languages$/.test(name);
  return (value.match(/\w+/g) ?? []).some((word) => !EXTENSIONS.includes(word.replace(/^No(?=[A-Z])/, '')));
}

/** Whether the flag is in a condition on which a dependency rests. */
function choosesDependencies(entries: readonly Entry[], flag: string, isUnder: boolean = false): boolean {
  let isInChain = false;
  return entries.some((each) => {
    if (each.kind === 'field') return isUnder && mayNotBeMet(each);
    const flags = [...each.argument.toLowerCase().matchAll(/flag\s*\(\s*([\w-]+)/g)].map(([, name]) => name);
    isInChain = flags.includes(flag) || (isInChain && each.name.startsWith('el'));
    return choosesDependencies(each.entries, flag, isUnder || isInChain);
  });
}
