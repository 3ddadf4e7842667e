/** The built window, held in memory: a request picks one of these files by name, and never reaches the disk. */
import { readdir, readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';

export type Page = ReadonlyMap<string, { readonly type: string; readonly body: Buffer }>;

const TYPES: ReadonlyMap<string, string> = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
  ['.otf', 'font/otf'],
  ['.woff2', 'font/woff2'],
]);

export async function readPage(folder: string): Promise<Page> {
  const page = new Map<string, { type: string; body: Buffer }>();
  for (const name of await readdir(folder, { recursive: true }).catch(() => [])) {
    const type = TYPES.get(extname(name));
    if (type) page.set(name.split(sep).join('/'), { type, body: await readFile(join(folder, name)) });
  }
  if (!page.has('index.html')) throw new Error(`The window is missing from ${folder}. Run "npm run build".`);
  return page;
}
