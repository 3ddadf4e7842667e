/** Finds the file that an import names, as Isabelle does: by its path, or by its session. */
import { isPresent, type Sources } from '../sources.ts';
import { Source } from './syntax/source.ts';
import { tokenise } from './syntax/tokens.ts';

/** How many folders above a theory its `ROOT` file, or the top of Isabelle's distribution, is looked for. */
const MOST_LEVELS = 5;

/** The path without its `.` and `dir/..` parts. */
export function normalised(path: string): string {
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..' && parts.length > 0 && !['..', ''].includes(parts.at(-1) as string)) parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/** The path of the theory `name`, as it is imported by the file `importer`, or of an unreadable `ROOT` that may say where it is. */
export function locate(sources: Sources, importer: string, name: string): string | undefined {
  return candidates(sources, importer, name).find((path) => isPresent(sources, path));
}

function candidates(sources: Sources, importer: string, name: string): readonly string[] {
  const folders = [importer.replace(/[^/\\]*$/, ''), ...sources.includeDirs.map((each) => `${each}/`)];
  const above = folders.flatMap((folder) =>
    Array.from({ length: MOST_LEVELS + 1 }, (_, level) => normalised(folder + '../'.repeat(level))),
  );
  if (name.startsWith('~~/')) {
    const home = above.find((folder) => isPresent(sources, `${folder}src/Pure/Pure.thy`));
    return home === undefined ? [] : [`${home}${name.slice('~~/'.length)}.thy`];
  }
  // The variables of Isabelle's environment, such as `$AFP`, are not known.
  if (/^~|\$/.test(name)) return [];
  if (name.startsWith('/')) return [`${name}.thy`];
  const [, session, theory] = /^([^/]+)\.([^./]+)$/.exec(name) ?? [];
  if (!session) return folders.map((folder) => `${folder}${name}.thy`);
  // An included folder that is called as the session is, such as `HOL/Library/` for `HOL-Library`, stands for it.
  const named = folders
    .slice(1)
    .filter((folder) => `-${folder.replace(/[/\\]/g, '-')}`.endsWith(`-${session}-`));
  const inside = (folder: string): string => normalised(`${folder}${theory}.thy`);
  // Isabelle refuses a second session under the name of one of its own.
  const isStandard = /^HOL(-|$)/.test(session);
  const declared = above.flatMap((folder) =>
    !isStandard && sources.obstacleAt?.(`${folder}ROOT`)
      ? `${folder}ROOT`
      : foldersOf(session, folder, sources.read(`${folder}ROOT`) ?? '').map(inside),
  );
  return [...declared, ...named.map(inside)];
}

/** `session NAME (groups) in DIR = PARENT + … directories DIRS theories …`, in the `ROOT` file of a folder. */
function foldersOf(session: string, folder: string, root: string): readonly string[] {
  if (!root.includes(session)) return [];
  const tokens = tokenise(new Source(`${folder}ROOT`, root));
  const from = (start: number, word: string): number => {
    const found = tokens.findIndex(({ kind, text }, i) => i > start && kind !== 'quoted' && text === word);
    return found < 0 ? tokens.length : found;
  };
  let start = from(-1, 'session');
  while (start < tokens.length && tokens[start + 1]?.text !== session) start = from(start, 'session');
  if (start === tokens.length) return [];
  const [within, end] = [from(start, 'in'), Math.min(from(start, 'theories'), from(start, 'session'))];
  const own = within < from(start, '=') ? `${folder}${tokens[within + 1]?.text}/` : folder;
  return [own, ...tokens.slice(from(start, 'directories') + 1, end).map(({ text }) => `${own}${text}/`)];
}
