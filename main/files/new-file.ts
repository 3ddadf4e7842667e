/** What a new source file may be called, and the text that it starts with. */
import { posix } from 'node:path';
import { isByProduct } from './by-products.ts';
import { extensionOf, isSourceFile, SOURCE_EXTENSIONS } from './extensions.ts';

/** Throws unless a file of this path, relative to a project, would be listed in it on every system. */
export function checkSourcePath(path: string): void {
  const parts = path.split('/');
  if (parts[0] === '~' || parts.some((part) => part === '' || part === '..'))
    throw new Error('give a path inside the open project, such as src/Sort.hs');
  if (/[\\:*?"<>|\p{Cc}]/u.test(path)) throw new Error('a name cannot contain any of \\ : * ? " < > |');
  const skipped = parts.find(isByProduct);
  if (skipped !== undefined) throw new Error(`Zeno does not list what is named ${skipped}`);
  if (!isSourceFile(path)) throw new Error(`the name must end in one of ${SOURCE_EXTENSIONS.join(', ')}`);
}

export function startingText(path: string): string {
  const { name } = posix.parse(path);
  const module = /^[A-Z]\w*$/.test(name) ? name : 'Main';
  switch (extensionOf(path)) {
    case '.hs':
      return `module ${module} where\n\nimport Zeno\n\n`;
    case '.lhs':
      return `> module ${module} where\n\n> import Zeno\n\n`;
    case '.thy':
      return `theory ${/^[A-Za-z]\w*$/.test(name) ? name : `"${name}"`}\n  imports Main\nbegin\n\n\n\nend\n`;
    default:
      return '';
  }
}
