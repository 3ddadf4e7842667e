/** The commands of the library. Their keys work only within it. */
import type { LibraryEntry } from '../../main/api.ts';
import type { Command } from '../state/commands.svelte.ts';
import { IS_MAC } from '../state/keys.ts';
import type { Workbench } from '../state/workbench.svelte.ts';
import { TABS } from './browser.svelte.ts';
import { insertEntry } from './insertion.ts';
import type { Filter } from './listing.svelte.ts';

export const KEYS = {
  search: 'Mod-f',
  star: 's',
  name: 'F2',
  insert: 'i',
  remove: IS_MAC ? 'Mod-Backspace' : 'Delete',
  back: 'Backspace',
};

export function toggleStar({ library, report }: Workbench, entry: LibraryEntry): void {
  library.annotate(entry, { starred: !entry.starred }).catch(report);
}

export function libraryCommands(workbench: Workbench): Command[] {
  return [...listingCommands(workbench), ...entryCommands(workbench)].map((command) => ({
    ...command,
    id: `library.${command.id}`,
    title: `Library: ${command.title}`,
    isLocal: true,
  }));
}

function entryCommands(workbench: Workbench): Command[] {
  const { library } = workbench;
  const onEntry = (run: (entry: LibraryEntry) => unknown): Pick<Command, 'when' | 'run'> => ({
    when: () => library.entry !== null && !library.isGone,
    run: () => library.entry && run(library.entry),
  });
  return [
    {
      id: 'insert',
      title: 'Insert the entry into the source',
      keys: KEYS.insert,
      ...onEntry((entry) => insertEntry(workbench, entry)),
    },
    {
      id: 'star',
      title: 'Star or unstar the entry',
      keys: KEYS.star,
      ...onEntry((entry) => toggleStar(workbench, entry)),
    },
    {
      id: 'name',
      title: 'Name the entry…',
      keys: KEYS.name,
      ...onEntry((entry) => (workbench.dialog = { kind: 'name-entry', entry })),
    },
    {
      id: 'remove',
      title: 'Delete the entry…',
      keys: KEYS.remove,
      ...onEntry((entry) => (workbench.dialog = { kind: 'remove-entry', entry })),
    },
    ...TABS.map((tab, index) => ({
      id: `show-${tab}`,
      title: `Show the ${tab.toLowerCase()}`,
      keys: `${index + 1}`,
      ...onEntry(() => (library.tab = tab)),
    })),
    {
      id: 'back',
      title: 'Go back to the entry before',
      keys: KEYS.back,
      when: () => library.trail.length > 0,
      run: () => library.back(),
    },
  ];
}

function listingCommands({ library }: Workbench): Command[] {
  const { listing } = library;
  const search = (by: Filter['by']): Command => ({
    id: `by-${by}`,
    title: `Search by ${by}`,
    run(): void {
      listing.narrow({ by });
      library.wantsFocus = 'search';
    },
  });
  const sort = (order: Filter['order'], title: string): Command => ({
    id: `sort-${order}`,
    title,
    when: () => listing.filter.order !== order,
    run: () => listing.narrow({ order }),
  });
  return [
    {
      id: 'search',
      title: 'Go to the search',
      keys: KEYS.search,
      run: () => (library.wantsFocus = 'search'),
    },
    {
      id: 'table',
      title: 'Go to the table',
      keys: 'Escape',
      when: () => listing.trouble === null && listing.total > 0,
      run: () => (library.wantsFocus = 'table'),
    },
    search('text'),
    search('function'),
    search('pattern'),
    {
      id: 'starred',
      title: 'Show only starred entries, or all',
      run: () => listing.narrow({ starred: !listing.filter.starred }),
    },
    sort('newest', 'Sort by date, newest first'),
    sort('used', 'Sort by uses, most first'),
    sort('statement', 'Sort by statement'),
  ];
}
