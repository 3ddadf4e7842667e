/**
 * The text of an export. After the heading each line is a basis or an entry, in JSON, and stands by itself. So the
 * union of the lines of two exports, in any order, can be imported.
 */
import { z } from 'zod';
import { parseField } from './fields.ts';
import { digest, type EntryRecord, type History } from './record.ts';

/** Version 1 has no stars, times or counts. Its seals, trees and printed definitions are passed over. */
const VERSION = 2;
const HEADING = /^\ufeff?zeno-library (\d+)\s*$/;
export const HEADING_LINE = `zeno-library ${VERSION}`;

export interface ExportedEntry extends Partial<History> {
  readonly record: EntryRecord;
}

export interface ParsedExport {
  readonly entries: readonly (ExportedEntry & { readonly line: number })[];
  readonly problems: readonly { readonly line: number; readonly message: string }[];
}

/** Characters that `JSON.stringify` does not escape, but that a terminal or an editor would act on. */
const INVISIBLE = /[\p{Cc}\p{Cf}\u2028\u2029]/gu;

const hex = z.string().regex(/^[0-9a-f]{1,128}$/);

const basisLine = z.object({ basis: hex, declarations: z.string() });

const entryLine = z.object({
  key: hex,
  statement: z.string(),
  name: z.string().nullable(),
  starred: z.boolean().optional(),
  provedAt: z.iso.datetime().optional(),
  uses: z.int32().nonnegative().optional(),
  kind: z.enum(['property', 'lemma']),
  file: z.string(),
  property: z.string(),
  assumptions: z.string(),
  needs: z.array(hex),
  basis: hex,
  certificate: z.string(),
});

function lineOf(fields: object): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(fields).replace(INVISIBLE, (character) => character.split('').map(escape).join(''));
}

export function lineOfBasis(declarations: string): string {
  return lineOf({ basis: digest(declarations), declarations });
}

/** The statement is there for people to read. An import prints it anew. */
export function lineOfEntry({ record, name, starred, provedAt, uses }: ExportedEntry): string {
  const { key, statement, kind, file, property, assumptions, needs, certificate } = record;
  const labels = { name, starred, provedAt, uses, kind, file, property };
  return lineOf({ key, statement, ...labels, assumptions, needs, basis: digest(record.basis), certificate });
}

/** Windows PowerShell's `>` writes UTF-16. */
function inUtf8(saved: Buffer): Buffer {
  return saved[0] === 0xff && saved[1] === 0xfe ? Buffer.from(saved.toString('utf16le')) : saved;
}

export function isExport(saved: Buffer): boolean {
  return HEADING.test(inUtf8(saved.subarray(0, 100)).toString().split('\n')[0]);
}

/** Splits the bytes into lines one at a time, as a whole export may be too long for a string. */
function* linesIn(bytes: Buffer): Generator<[number, string]> {
  for (let line = 1, start = 0; start < bytes.length; line++) {
    const found = bytes.indexOf('\n', start);
    const end = found < 0 ? bytes.length : found;
    yield [line, bytes.toString('utf8', start, end)];
    start = end + 1;
  }
}

/** Gives the line's contents or, as a string, what is wrong with it. */
function parseLine(text: string): z.infer<typeof basisLine> | z.infer<typeof entryLine> | string {
  if (/^(<{7}|={7}|>{7}|\|{7})/.test(text))
    return 'this marks a merge conflict; delete it and keep both sides';
  const fields = parseField(z.looseObject({}), text);
  if (!fields) return 'this line is damaged or cut short';
  const parsed = ('key' in fields ? entryLine : basisLine).safeParse(fields);
  return parsed.success ? parsed.data : `"${String(parsed.error.issues[0].path[0])}" is missing or damaged`;
}

/** Checks only the form. A damaged line does not spoil the others. */
export function parseExport(saved: Buffer): ParsedExport {
  if (!isExport(saved)) {
    return { entries: [], problems: [{ line: 1, message: 'this is not an export of a Zeno library' }] };
  }
  const problems: { line: number; message: string }[] = [];
  const bases = new Map<string, string>();
  const found: (z.infer<typeof entryLine> & { line: number })[] = [];
  for (const [line, text] of linesIn(inUtf8(saved))) {
    const version = HEADING.exec(text)?.[1];
    if (version !== undefined && Number(version) > VERSION) {
      return { entries: [], problems: [{ line, message: 'this was exported by a newer release of Zeno' }] };
    }
    if (version !== undefined || text.trim() === '') continue;
    const parsed = parseLine(text);
    if (typeof parsed === 'string') problems.push({ line, message: parsed });
    else if ('key' in parsed) found.push({ ...parsed, line });
    else bases.set(parsed.basis, parsed.declarations);
  }
  const entries = found.flatMap(({ line, name, starred, provedAt, uses, ...fields }) => {
    const basis = bases.get(fields.basis);
    if (!basis) problems.push({ line, message: 'the definitions under this entry are missing' });
    return basis ? [{ line, name, starred, provedAt, uses, record: { ...fields, basis, cites: [] } }] : [];
  });
  return { entries, problems: problems.sort((a, b) => a.line - b.line) };
}
