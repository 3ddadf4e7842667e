import { appendFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith } from '../main/testing/folders.ts';
import { zeno } from './cli/testing.ts';

const ROOT = join(import.meta.dirname, '..');
const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const DOCS = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
const PAGES = ['README.md', 'CHANGELOG.md', ...DOCS.map((name) => `docs/${name}`)];

const blocksOf = (page) =>
  [...read(page).matchAll(/^```(\w+)(?: (\S+))?\n([^]*?)^```/gm)].map(([, language, file, text]) => ({
    language,
    file,
    text,
  }));

const withoutTimes = (text) => text.replace(/ +\(?\d[\d.]* m?s\)?(?=$| {2}library$)/gm, '');

/** `…` stands for any text, or alone on a line for any lines. */
const patternFor = (shown) =>
  new RegExp(
    `^${RegExp.escape(shown)
      .replace(/(?<=^|\\n)…\\n/g, '(?:.*\\n)*')
      .replaceAll('…', '.*')}$`,
  );

// A block that names a file is added to that file, and a `console` block is run.
it.each(PAGES.filter((page) => blocksOf(page).some(({ language }) => language === 'console')))(
  'the commands of %s print what it shows',
  async (page) => {
    const folder = folderWith();
    for (const { language, file, text } of blocksOf(page)) {
      if (file) appendFileSync(join(folder, file), `${text}\n`);
      if (language !== 'console') continue;
      const [, args, shown] = /^\$ (?:npx )?zeno (.*)\n([^]*)/.exec(text);
      const { out, err } = await zeno(folder, `${args} --jobs 1`);
      expect(withoutTimes(out + err)).toMatch(patternFor(shown));
    }
  },
);

it('has no broken link, and lists every page in the README', () => {
  const anchorsOf = (page) =>
    read(page)
      .match(/^#+ .*/gm)
      .map((heading) =>
        heading
          .replace(/^#+ |[^\w -]/g, '')
          .replaceAll(' ', '-')
          .toLowerCase(),
      );
  const broken = PAGES.flatMap((page) =>
    [...read(page).matchAll(/(?<!`[^`\s]*)\]\((?!https?:)([^\s)#]*)(?:#([^)]*))?\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
  expect(PAGES.slice(1).filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});
