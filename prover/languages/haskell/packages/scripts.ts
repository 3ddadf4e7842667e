/** A script says in a comment how it is built: for `cabal run` or for `stack`, or on its `#!` line. */
import type { Build } from '../dialect/build.ts';
import { linesOf } from '../dialect/code.ts';
import { componentsOf, optionsAmong } from './components.ts';

const COMMAND = /^#!.*|^-- *stack\s.*|^\{-\s*stack\s[^-]*(?:-(?!\})[^-]*)*/gm;
const CABAL_SCRIPT = ['cabal-version: 3.0', 'executable script', ' default-language: { Haskell2010 }'];

/** The ways in which a file may be compiled, which are `usual` unless it is a script. */
export function scriptBuilds(folder: string, text: string, usual: readonly Build[]): Build[] {
  const lines = text.includes('{- cabal:') ? linesOf(text).map((line) => line.text.trimEnd()) : [];
  const start = lines.indexOf('{- cabal:');
  const end = start < 0 ? -1 : lines.indexOf('-}', start);
  if (end < 0) {
    const options = optionsAmong(text.match(COMMAND)?.join('\n') ?? '');
    return options.length === 0
      ? [...usual]
      : usual.map((build) => ({ ...build, flags: [...build.flags, ...options] }));
  }
  const stanza = lines.slice(start + 1, end).map((line) => `  ${line}`);
  const description = [...CABAL_SCRIPT, ...stanza].join('\n');
  return componentsOf(folder, "the script's `cabal:` comment", description, '').map(({ build }) => build);
}
