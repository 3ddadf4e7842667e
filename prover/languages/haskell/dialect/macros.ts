/** What the C preprocessor knows of each name: GHC's and Cabal's own macros, those of options, and `#define`s. */
import type { Build } from './build.ts';
import { flagsIn, type Flag } from './flags.ts';
import { buildableVersions, comesWithGhc, GHC_VERSION, versionsOf } from './ghc.ts';
import { agreed, type Truth } from './truth.ts';
import { ANY_VERSION, atLeast, isWithin, type Range, series, type Version } from './versions.ts';

export interface Macro {
  /** None for a macro without parentheses. */
  readonly params?: readonly string[];
  readonly body: string;
}

/** What the preprocessor knows of a name: its macro, that it is not defined, or nothing. */
export type Meaning = Macro | 'undefined' | 'unknown';

/** Macros that depend on the machine or the way of building, and names that C reserves for its compiler. */
const OF_THE_MACHINE =
  /_(HOST|BUILD|TARGET)_(OS|ARCH)$|^_+[A-Z]\w*__$|^_(WIN|STDC|_has_)|^PROFILING$|^(MIN_)?(TOOL_)?VERSION_|^CURRENT_(PACKAGE|COMPONENT)_/;
const OF_OTHER_COMPILERS =
  /^__(HUGS|NHC|JHC|UHC|YHC|MHS|GHCJS|HASTE|FAY|HADDOCK(_VERSION)?|HLINT|GHCIDE|PARALLEL_HASKELL)__$/;

/** GHC's own headers, and the names that they may define. */
const GHC_HEADER = /^(MachDeps|ghcconfig|ghcautoconf|ghcplatform|ghcversion|HsBaseConfig)\.h$/;
const OF_GHC_HEADERS = new RegExp(
  [
    String.raw`^(SIZEOF|ALIGNMENT|HAVE|HTYPE|CONST|WORDS?|FLOAT_WORDS|TAG|HOST|BUILD|PACKAGE|STDC|CC|RETSIGTYPE)(_|$)`,
    String.raw`^(USE|NEED|RTS|GHC|AC|HAS_VISIBILITY|TABLES_NEXT|TIME_WITH|UNSETENV|DEFAULT_NATIVE|sUPPORTED)_`,
    String.raw`^(C_ALLOCA|LEADING_UNDERSCORE|STACK_DIRECTION)$|^_[A-Z]|_(HOST|BUILD)(_|$)|Platform_TYPE$`,
  ].join('|'),
);

export class Macros {
  readonly #builds: readonly Build[];
  readonly #defined = new Map<string, Meaning>([
    ['__GLASGOW_HASKELL__', { body: `${GHC_VERSION[0] * 100 + GHC_VERSION[1]}` }],
    ['__GLASGOW_HASKELL_TH__', { body: '1' }],
  ]);
  #hasGhcHeader = false;

  /** `pragmas` are the module's own flags. What its builds do not agree on is unknown. */
  constructor(builds: readonly Build[], pragmas: readonly Flag[]) {
    this.#builds = builds;
    const tables = builds.map(({ flags }) => definitionsBy([...flagsIn(flags), ...pragmas]));
    for (const name of tables.flatMap((table) => [...table.keys()])) {
      const text = agreed(tables.map((table) => table.get(name) ?? (table.has(name) ? undefined : '')));
      this.#defined.set(name, text === undefined ? 'unknown' : (parseDefinition(text)?.macro ?? 'undefined'));
    }
  }

  /** What a name means in the text of the program. Unlike in an `#if`, few names there are macros. */
  inText(name: string): Meaning {
    return this.#defined.get(name) ?? (this.#isOutOfSight(name) ? 'unknown' : 'undefined');
  }

  inCondition(name: string): Meaning {
    const mayBeConfigured = !this.#defined.has(name) && !OF_OTHER_COMPILERS.test(name);
    return mayBeConfigured && this.#builds.some(({ isConfigured }) => isConfigured)
      ? 'unknown'
      : this.inText(name);
  }

  isDefined(name: string): Truth {
    if (this.isVersionTest(name) && this.#versions(name)) return true;
    const meaning = this.inCondition(name);
    return meaning === 'unknown' ? undefined : meaning !== 'undefined';
  }

  /** Whether the name is `MIN_VERSION_…`, and the module has not given it a meaning of its own. */
  isVersionTest(name: string): boolean {
    return name.startsWith('MIN_VERSION_') && !this.#defined.has(name);
  }

  /** Whether what `MIN_VERSION_…` names is at least of this version. */
  reaches(name: string, version: Version): Truth {
    const known = this.#versions(name);
    // The macro takes a missing number for zero, so that 0.7 reaches 0.7.0.
    const end = version.findLastIndex((part) => part !== 0) + 1;
    const asked = atLeast(version.slice(0, end));
    // A build that lacks the package cannot even read this condition.
    const isOld = end > 0 && isWithin(buildableVersions(name.replace('MIN_VERSION_', '')), asked) === true;
    return isOld || (known && isWithin(known, asked));
  }

  /** `sure` is false under a condition that cannot be decided. */
  set(name: string, meaning: Meaning, sure: boolean): void {
    const isSame = JSON.stringify(meaning) === JSON.stringify(this.inText(name));
    this.#defined.set(name, sure || isSame ? meaning : 'unknown');
  }

  /** Returns false, and does nothing, unless the header is one of GHC's. */
  includeGhcHeader(name: string, sure: boolean): boolean {
    if (!GHC_HEADER.test(name)) return false;
    if (name === 'MachDeps.h' && sure) this.set('WORD_SIZE_IN_BITS', { body: '64' }, true);
    return (this.#hasGhcHeader = true);
  }

  #isOutOfSight(name: string): boolean {
    if (OF_OTHER_COMPILERS.test(name)) return false;
    return OF_THE_MACHINE.test(name) || (this.#hasGhcHeader && OF_GHC_HEADERS.test(name));
  }

  /** The possible versions of the package that a version macro names. Undefined unless every build has the package. */
  #versions(macro: string): Range | undefined {
    if (macro === 'MIN_VERSION_GLASGOW_HASKELL') return series([...GHC_VERSION]);
    const name = macro.replace('MIN_VERSION_', '').replaceAll('_', '-');
    const ranges = this.#builds.map(({ dependencies }) => {
      if (dependencies) return dependencies.get(name);
      return comesWithGhc(name) ? versionsOf(name, ANY_VERSION) : undefined;
    });
    return ranges.every((range) => range !== undefined) ? ranges.flat() : undefined;
  }
}

/** For each name the text of its `#define`: empty after `-U`, and `undefined` where that is not known. */
function definitionsBy(flags: readonly Flag[]): Map<string, string | undefined> {
  const table = new Map<string, string | undefined>();
  for (const { kind, text, sure } of flags) {
    if (kind !== 'define' && kind !== 'undefine') continue;
    const definition = kind === 'undefine' ? '' : text.includes('=') ? text.replace('=', ' ') : `${text} 1`;
    table.set(text.replace(/\W[^]*/, ''), sure ? definition : undefined);
  }
  return table;
}

/** Parses the text after `#define`. */
export function parseDefinition(text: string): { name: string; macro: Macro | 'unknown' } | undefined {
  const [, name, list, body] = /^\s*([A-Za-z_]\w*)(?:\(([^)]*)\))?([^]*)$/.exec(text) ?? [];
  if (name === undefined) return undefined;
  const params = list?.split(',').flatMap((param) => param.trim() || []);
  const isPlain = params?.every((param) => /^\w+$/.test(param)) ?? !body.startsWith('(');
  return {
    name,
    macro: isPlain ? { params, body: body.replace(/^[\s\0]+|(?<![\s\0])[\s\0]+$/g, '') } : 'unknown',
  };
}
