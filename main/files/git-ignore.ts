/** What git ignores, by the `.gitignore` files of a repository and its `info/exclude`, unless it is tracked. Git is not run. */
import { existsSync } from 'node:fs';
import { dirname, join, posix, relative, resolve } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { pathsInIndex } from './git-index.ts';
import { isFolder, withSlashes } from './paths.ts';
import { readSourceIfPresent } from './source.ts';

/** The names of the files whose patterns are read. */
export const PATTERN_FILES: readonly string[] = ['.gitignore', 'exclude'];

/** The patterns of one file, which are relative to `base`. */
interface Patterns {
  readonly base: string;
  readonly matcher: Ignore;
}

/** Called with each folder in which a file of patterns is looked for, so that it can be watched. */
type Look = (folder: string) => void;

/** As for git, a file that cannot be read is an empty one. */
function textOf(path: string): string {
  try {
    return readSourceIfPresent(path)?.text ?? '';
  } catch {
    return '';
  }
}

/** Case counts on every system, so that all the machines of a sharded run list the same files. */
function matcherFor(...patterns: readonly (string | Ignore)[]): Ignore {
  const matcher = ignore({ ignorecase: false, allowRelativePaths: true });
  for (const each of patterns) matcher.add(each);
  return matcher;
}

function patternsIn(file: string, base: string): Patterns[] {
  const text = textOf(file);
  return text === '' ? [] : [{ base, matcher: matcherFor(text) }];
}

/** In a submodule or a linked work tree, `.git` is a file that says where the repository is. */
function gitFolders(root: string): { readonly own: string; readonly common: string } {
  const dotGit = join(root, '.git');
  const own = isFolder(dotGit) ? dotGit : resolve(root, /^gitdir: (.*)/.exec(textOf(dotGit))?.[1] ?? '.git');
  return { own, common: resolve(own, textOf(join(own, 'commondir')).trim()) };
}

/** Whether a file is tracked, or a folder holds one that is. */
type IsTracked = (path: string) => boolean;

/** The index is read when a pattern first matches. */
function trackedIn(root: string): IsTracked {
  let tracked: Set<string> | undefined;
  return (path) => (tracked ??= trackedPaths(root)).has(withSlashes(relative(root, path)));
}

function trackedPaths(root: string): Set<string> {
  const { own, common } = gitFolders(root);
  const hashBytes = /^\s*objectformat\s*=\s*sha256/im.test(textOf(join(common, 'config'))) ? 32 : 20;
  const paths = new Set<string>();
  for (const file of pathsInIndex(join(own, 'index'), hashBytes))
    for (let path = file; !paths.has(path); path = posix.dirname(path)) paths.add(path);
  return paths;
}

function isRepository(folder: string): boolean {
  return existsSync(join(folder, '.git'));
}

/** The patterns in force in one folder. Paths are absolute. */
export class GitIgnore {
  static readonly NONE = new GitIgnore([], () => false);

  /** In rising precedence. */
  readonly #patterns: readonly Patterns[];
  readonly #isTracked: IsTracked;

  private constructor(patterns: readonly Patterns[], isTracked: IsTracked) {
    this.#patterns = patterns;
    this.#isTracked = isTracked;
  }

  /**
   * The patterns for a folder that the user has named, from the root of its repository down. Those that ignore the
   * folder itself do not apply inside it.
   */
  static at(folder: string, look?: Look): GitIgnore {
    const route = [folder];
    while (!isRepository(route[0]) && dirname(route[0]) !== route[0]) route.unshift(dirname(route[0]));
    return (isRepository(route[0]) ? route : [folder]).reduce(
      (outer, each) =>
        (outer.#matches(each, true) ? new GitIgnore([], outer.#isTracked) : outer).inside(each, look),
      GitIgnore.NONE,
    );
  }

  /** The patterns for a subfolder that is not ignored. A repository inside another has only its own. */
  inside(folder: string, look?: Look): GitIgnore {
    look?.(folder);
    const own = patternsIn(join(folder, '.gitignore'), folder);
    if (isRepository(folder)) {
      const info = join(gitFolders(folder).common, 'info');
      look?.(info);
      return new GitIgnore([...patternsIn(join(info, 'exclude'), folder), ...own], trackedIn(folder));
    }
    // A folder that a pattern matches is entered only for its tracked files.
    const patterns = this.#matches(folder, true)
      ? [{ base: folder, matcher: matcherFor('*') }]
      : [...this.#patterns.map((each) => admitting(each, folder)), ...own];
    return new GitIgnore(patterns, this.#isTracked);
  }

  /** The same patterns, as though nothing were tracked. */
  withoutIndex(): GitIgnore {
    return new GitIgnore(this.#patterns, () => false);
  }

  ignores(path: string, isFolder: boolean): boolean {
    return this.#matches(path, isFolder) && !this.#isTracked(path);
  }

  #matches(path: string, isFolder: boolean): boolean {
    const results = this.#patterns.map((each) => each.matcher.test(pathFor(each, path, isFolder)));
    return results.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored ?? false;
  }
}

function pathFor({ base }: Patterns, path: string, isFolder: boolean): string {
  return withSlashes(relative(base, path)) + (isFolder ? '/' : '');
}

/** A matcher ignores all that is in a folder which it ignores, and cannot know that a deeper `!` has brought it back. */
function admitting(patterns: Patterns, folder: string): Patterns {
  const path = pathFor(patterns, folder, true);
  if (!patterns.matcher.ignores(path)) return patterns;
  return { ...patterns, matcher: matcherFor(patterns.matcher, `!/${path.replace(/[\\*?[\]]/g, '\\$&')}`) };
}
