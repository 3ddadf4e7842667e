/**
 * Turns stored entries into what the user is shown. Every statement that leaves the library passes through here, and is
 * printed from what the kernel has accepted.
 */
import type { FindingCheck } from '../../prover/report.ts';
import type { Checker } from './checking.ts';
import { LONGEST_NAME, readEntry, reindexEntry, type StoredEntry } from './entries.ts';
import { assumptionsField, parseField } from './fields.ts';
import type { Library } from './library.ts';
import type { EntryRecord } from './record.ts';
import type { LibraryEntry } from './types.ts';

export interface CheckedEntry {
  readonly stored: StoredEntry;
  readonly entry: LibraryEntry;
  /** The keys of the lemmas that its checked derivation cites. */
  readonly cites: readonly string[];
}

const NO_BASIS = 'it is stored without its definitions, as an early release did';

/** Makes stored text safe to show: one line, without control characters or symbols that could pass for a verdict. */
function asLabel(text: string, longest: number = LONGEST_NAME): string {
  return text
    .slice(0, longest)
    .replace(/\s+/g, ' ')
    .replace(/[\p{C}✓✔✅☑◐]/gu, '\ufffd');
}

export function originOf({ file, property }: EntryRecord): LibraryEntry['origin'] {
  return { file: asLabel(file), property: asLabel(property) };
}

/** Combines a stored entry with the kernel's check of it. An entry from format 1 has no definitions, and so no check. */
export function checkedEntry(stored: StoredEntry, check: FindingCheck | undefined): CheckedEntry {
  const { id, name, starred, provedAt, uses, record } = stored;
  const entry = {
    id,
    key: asLabel(record.key),
    kind: record.kind === 'property' ? 'property' : 'lemma',
    name: name && asLabel(name),
    starred,
    ...claimOf(record, check),
    origin: originOf(record),
    provedAt: new Date(Date.parse(provedAt) || 0).toISOString(),
    uses,
  } as const;
  return { stored, entry, cites: check && 'cites' in check ? check.cites : [] };
}

function claimOf(
  record: EntryRecord,
  check: FindingCheck | undefined,
): Pick<LibraryEntry, 'status' | 'reason' | 'statement' | 'assumptions'> {
  if (!check) {
    const assumptions = parseField(assumptionsField, record.assumptions) ?? [];
    return {
      status: 'unchecked',
      reason: NO_BASIS,
      statement: asLabel(record.statement, Infinity),
      assumptions,
    };
  }
  if ('reason' in check) return { status: 'rejected', reason: check.reason, statement: '', assumptions: [] };
  const { statement, assumptions } = check;
  return { status: assumptions.length > 0 ? 'conditional' : 'proved', reason: null, statement, assumptions };
}

/**
 * Checks the entries that still exist, and corrects the index where it disagrees with the kernel. If `wasReindexed`,
 * the search that found them should be repeated.
 */
export async function checkEntries(
  library: Library,
  ids: readonly number[],
  checker: Checker,
): Promise<{ checked: CheckedEntry[]; wasReindexed: boolean }> {
  const entries = library.read((sql) => ids.flatMap((id) => readEntry(sql, id) ?? []));
  const checkable = entries.filter(({ record }) => record.basis !== '');
  const checks = await checker.check(checkable.map(({ record }) => record));
  const checkOf = new Map(checkable.map((stored, i) => [stored, checks[i]]));
  const checked = entries.map((stored) => checkedEntry(stored, checkOf.get(stored)));
  const stale = checked.filter(
    ({ stored: { record }, entry, cites }) =>
      entry.reason === null && (entry.statement !== record.statement || cites.join() !== record.cites.join()),
  );
  return { checked, wasReindexed: stale.length > 0 && reindex(library, stale) };
}

/** Returns false if the library cannot be written. Its entries are shown all the same. */
function reindex(library: Library, stale: readonly CheckedEntry[]): boolean {
  try {
    library.change((sql) => {
      for (const { stored, entry, cites } of stale) {
        const isSame = readEntry(sql, stored.id)?.record.certificate === stored.record.certificate;
        if (isSame) reindexEntry(sql, stored.id, { statement: entry.statement, cites });
      }
    });
    return true;
  } catch {
    return false;
  }
}
