/** The sessions that `ROOT` files declare, and the folders that hold their theories. */
import type { Sources } from '../sources.ts';
import { Source } from './syntax/source.ts';
import { type Token, tokenise } from './syntax/tokens.ts';

/** How deep a `ROOTS` file may lead, since it can list its own folder. */
const MOST_DEPTH = 3;

export interface Session {
  readonly name: string;
  /** Each ends in `/`, or is empty. */
  readonly folders: readonly string[];
}

/** The path without its `.` and `dir/..` parts. */
export function normalised(path: string): string {
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..' && parts.length > 0 && !['..', ''].includes(parts.at(-1) as string)) parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/** The folder, and those that its `ROOTS` file lists. Each may have a `ROOT` file. */
export function rootFolders(sources: Sources, folder: string, depth = 0): readonly string[] {
  const lines = depth < MOST_DEPTH ? (sources.read(`${folder}ROOTS`) ?? '').split('\n') : [];
  const listed = lines.map((line) => line.trim().replace(/\/$/, '')).filter((line) => /^[^#$~/]/.test(line));
  return [
    folder,
    ...listed.flatMap((line) => rootFolders(sources, normalised(`${folder}${line}/`), depth + 1)),
  ];
}

/** The sessions in the `ROOT` file of a folder. It is parsed only if it has the word `mentioned`. */
export function sessionsIn(sources: Sources, folder: string, mentioned: string): readonly Session[] {
  const text = sources.read(`${folder}ROOT`);
  if (!text?.includes(mentioned)) return [];
  const tokens = tokenise(new Source(`${folder}ROOT`, text));
  const starts = tokens.flatMap((token, i) => (isWord(token, 'session') ? i : []));
  return starts.map((start, i) => sessionOf(folder, tokens.slice(start + 1, starts[i + 1])));
}

function isWord({ kind, text }: Token, word: string): boolean {
  return kind !== 'quoted' && text === word;
}

/** `NAME (groups) in DIR = PARENT + … directories DIRS theories …` */
function sessionOf(folder: string, tokens: readonly Token[]): Session {
  const at = (word: string): number => {
    const found = tokens.findIndex((token) => isWord(token, word));
    return found < 0 ? tokens.length : found;
  };
  const own = at('in') < at('=') ? `${folder}${tokens[at('in') + 1]?.text}/` : folder;
  const others = tokens.slice(at('directories') + 1, at('theories')).map(({ text }) => `${own}${text}/`);
  return { name: tokens[0]?.text ?? '', folders: [own, ...others].map(normalised) };
}
