/** The modules of the packages `text` and `bytestring`, which are copies of three templates. */
import bytes from '../library/Bytes.template.hs?raw';
import encoding from '../library/Data/Text/Encoding.hs?raw';
import packed from '../library/Packed.template.hs?raw';
import text from '../library/Text.template.hs?raw';
import type { LibraryEntry } from './library-sources.ts';

/** The marks at the end of a line that is for some of the modules only. */
const MARKS = /( -- (strict|lazy|bytes|characters))+\r?$/;

/** A template for one module: the lines that are for its `kinds`, with `words` put for the words in capitals. */
function copy(template: string, kinds: readonly string[], words: Readonly<Record<string, string>>): string {
  const isWanted = (line: string): boolean =>
    (MARKS.exec(line)?.[0].match(/\w+/g) ?? []).every((kind) => kinds.includes(kind));
  const sizes = kinds.includes('lazy')
    ? { SIZE: 'Int64', COUNT: 'fromIntegral', SIZED: 'fromIntegral' }
    : { SIZE: 'Int', COUNT: '', SIZED: '' };
  const all: Record<string, string> = { STORE: '', STORED: '', FETCH: '', FETCHED: '', ...sizes, ...words };
  return template
    .split('\n')
    .filter(isWanted)
    .join('\n')
    .replace(/\b[A-Z]{4,}\b/g, (word) => all[word] ?? word);
}

function textModule(name: string, kind: string): LibraryEntry {
  const words = { MODULE: name, PACKED: 'Text', ELEMENT: 'Char', STORE: 'scalar', STORED: 'List.map scalar' };
  return [name, () => copy(text + packed, [kind], words)];
}

function byteModules(name: string, kind: string): LibraryEntry[] {
  const shared = { PACKED: 'ByteString', BYTES: name };
  const characters = {
    ...shared,
    MODULE: `${name}.Char8`,
    ELEMENT: 'Char',
    STORE: 'narrow',
    STORED: 'List.map narrow',
    FETCH: 'widen',
    FETCHED: 'List.map widen',
  };
  return [
    [name, () => copy(bytes + packed, [kind, 'bytes'], { ...shared, MODULE: name, ELEMENT: 'Word8' })],
    [characters.MODULE, () => copy(bytes + packed, [kind, 'characters'], characters)],
  ];
}

export const PACKED_LIBRARY: readonly LibraryEntry[] = [
  textModule('Data.Text', 'strict'),
  textModule('Data.Text.Lazy', 'lazy'),
  ['Data.Text.Encoding', encoding],
  ...byteModules('Data.ByteString', 'strict'),
  ...byteModules('Data.ByteString.Lazy', 'lazy'),
];
