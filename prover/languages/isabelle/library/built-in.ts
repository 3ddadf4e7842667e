/** The theories of Isabelle's library that Zeno has in its own words. They are used even where Isabelle is installed. */

/** The text of each, by a name such as `HOL-Library.Tree`. */
export const BUILT_IN: ReadonlyMap<string, string> = new Map([]);
