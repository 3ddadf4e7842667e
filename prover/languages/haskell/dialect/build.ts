/** How a module is built: the options that GHC is given, and the packages that it depends on. */
import type { Range } from './versions.ts';

/**
 * An option, or a value of a package's field. It is not `sure` if it stands under a condition that cannot be decided.
 */
export interface BuildSetting {
  readonly text: string;
  readonly sure: boolean;
  /** For an option of GHC that is not in the module itself, the description that it comes from. */
  readonly origin?: string;
}

export interface Build {
  /** GHC's options, in order. The edition, extensions, macros and include folders are among them. */
  readonly flags: readonly BuildSetting[];
  /**
   * The packages that it may depend on, with the possible versions of those that it surely does. None where any installed
   * package can be imported.
   */
  readonly dependencies?: ReadonlyMap<string, Range | undefined>;
  /** A script of the package's own may define further macros. */
  readonly isConfigured?: boolean;
  /** Why nothing is known of the build. */
  readonly refusal?: string;
}

/**
 * The build of a file that belongs to no package. Its language edition is left open, as GHC 9.2 changed the default and
 * such a file does not say which it was written for.
 */
export const STANDALONE: Build = {
  flags: [
    { text: '-XHaskell2010', sure: true },
    { text: '-XGHC2021', sure: false },
  ],
};

/** The build of Zeno's own standard library. */
export const BUILT_IN: Build = {
  flags: ['-XHaskell2010', '-XPostfixOperators'].map((text) => ({ text, sure: true })),
};

/** Splits options as a shell would at its simplest: at spaces, but not between double quotes. */
export function optionsIn(text: string): string[] {
  const options = text.match(/(?:"(?:[^"\\]|\\.)*"|\S)+/g) ?? [];
  return options.map((option) =>
    /^".*"$/.test(option) ? option.slice(1, -1).replace(/\\(.)/g, '$1') : option,
  );
}
