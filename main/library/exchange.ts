/**
 * The text of an export. After the heading each line is a basis or an entry, in JSON, and stands by itself. So the
 * union of the lines of two exports, in any order, can be imported.
 */
import { z } from 'zod';
import { assumptionsField, parseField, proofField, textsField } from './fields.ts';
import { type Basis, basisDigest, type EntryRecord } from './record.ts';

const VERSION = 1;
const HEADING = /^\ufeff?zeno-library (\d+)\s*$/;
export const HEADING_LINE = `zeno-library ${VERSION}`;

export interface ExportedEntry {
  readonly record: EntryRecord;
  readonly name: string | null;
  readonly seal: string;
}

export interface ParsedExport {
  readonly entries: readonly (ExportedEntry & { readonly line: number })[];
  readonly problems: readonly { readonly line: number; readonly message: string }[];
}

/** What JSON leaves as it is, but a terminal or an editor would act on. */
const INVISIBLE = /[\p{Cc}\p{Cf}\u2028\u2029]/gu;

const hex = z.string().regex(/^[0-9a-f]{1,128}$/);

function jsonText<T>(field: z.ZodType<T>): z.ZodType<string> {
  return z.string().refine((text) => parseField(field, text) !== undefined);
}

const basisLine = z.object({ basis: hex, definitions: jsonText(textsField), declarations: z.string() });

const entryLine = z.object({
  key: hex,
  statement: z.string(),
  name: z.string().nullable(),
  kind: z.enum(['property', 'lemma']),
  file: z.string(),
  property: z.string(),
  assumptions: jsonText(assumptionsField),
  needs: z.array(hex),
  cites: z.array(hex).refine((keys) => keys.every((key, i) => i === 0 || keys[i - 1] < key)),
  basis: hex,
  seal: hex,
  certificate: z.string(),
  proof: jsonText(proofField),
});

function lineOf(fields: object): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(fields).replace(INVISIBLE, (character) => character.split('').map(escape).join(''));
}

export function lineOfBasis(basis: Basis): string {
  return lineOf({
    basis: basisDigest(basis),
    definitions: basis.definitions,
    declarations: basis.declarations,
  });
}

export function lineOfEntry({ record, name, seal }: ExportedEntry): string {
  const { key, statement, kind, file, property, assumptions, needs, cites, certificate, proof } = record;
  const basis = basisDigest(record.basis);
  return lineOf({
    key,
    statement,
    name,
    kind,
    file,
    property,
    assumptions,
    needs,
    cites,
    basis,
    seal,
    certificate,
    proof,
  });
}

export function isExport(start: string): boolean {
  return HEADING.test(start.split('\n')[0]);
}

/** An export can be longer than a string. */
function* linesIn(bytes: Buffer): Generator<[number, string]> {
  for (let line = 1, start = 0; start < bytes.length; line++) {
    const found = bytes.indexOf('\n', start);
    const end = found < 0 ? bytes.length : found;
    yield [line, bytes.toString('utf8', start, end)];
    start = end + 1;
  }
}

/** A text says what is wrong with the line. */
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
  // Windows PowerShell's `>` writes UTF-16.
  const bytes = saved[0] === 0xff && saved[1] === 0xfe ? Buffer.from(saved.toString('utf16le')) : saved;
  if (!isExport(bytes.toString('utf8', 0, 100))) {
    return { entries: [], problems: [{ line: 1, message: 'this is not an export of a Zeno library' }] };
  }
  const problems: { line: number; message: string }[] = [];
  const bases = new Map<string, Basis>();
  const found: (z.infer<typeof entryLine> & { line: number })[] = [];
  for (const [line, text] of linesIn(bytes)) {
    const version = HEADING.exec(text)?.[1];
    if (version !== undefined && Number(version) !== VERSION) {
      return { entries: [], problems: [{ line, message: 'this was exported by a newer release of Zeno' }] };
    }
    if (version !== undefined || text.trim() === '') continue;
    const parsed = parseLine(text);
    if (typeof parsed === 'string') problems.push({ line, message: parsed });
    else if ('key' in parsed) found.push({ ...parsed, line });
    else if (basisDigest(parsed) === parsed.basis) bases.set(parsed.basis, parsed);
    else problems.push({ line, message: 'these definitions have been changed' });
  }
  const entries = found.flatMap(({ line, name, seal, ...fields }) => {
    const basis = bases.get(fields.basis);
    if (!basis) problems.push({ line, message: 'the definitions under this entry are missing' });
    return basis ? [{ line, name, seal, record: { ...fields, basis } }] : [];
  });
  return { entries, problems: problems.sort((a, b) => a.line - b.line) };
}
