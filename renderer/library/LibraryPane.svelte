<script lang="ts">
  import type { LibraryEntry } from '../../main/api.ts';
  import Glyph from '../shell/Glyph.svelte';
  import Icon from '../shell/Icon.svelte';
  import Placeholder from '../shell/Placeholder.svelte';
  import { treeAction } from '../shell/tree-keys.ts';
  import { messageOf } from '../state/client.ts';
  import { plural } from '../state/verdicts.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import { historyOf, markOfEntry } from './entries.ts';

  const { workbench }: { workbench: Workbench } = $props();

  let search = $state('');
  let entries = $state.raw<readonly LibraryEntry[] | null>(null);
  let failure = $state<string | null>(null);
  let list = $state<HTMLElement>();
  const query = $derived({ search: search.trim(), version: workbench.libraryVersion });
  const current = $derived(entries?.findIndex(({ id }) => id === workbench.entry?.id) ?? -1);

  $effect(() => {
    let latest = true;
    workbench.request('library', { search: query.search }).then(
      (found) => {
        if (latest) [entries, failure] = [found, null];
      },
      (error: unknown) => {
        if (latest) failure = messageOf(error);
      },
    );
    return () => (latest = false);
  });

  function open(index: number): void {
    if (!entries?.[index]) return;
    workbench.entry = entries[index];
    (list?.children[index] as HTMLElement | undefined)?.focus();
  }

  function press(event: KeyboardEvent, index: number): void {
    const rows = (entries ?? []).map(() => ({ depth: 0, expanded: undefined }));
    const action = treeAction(event.key, rows, index);
    if (action?.kind === 'move') open(action.index);
    else if (event.key === 'Enter' || event.key === ' ') open(index);
    else return;
    event.preventDefault();
  }

  function leaveSearch(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown' && event.key !== 'Enter') return;
    event.preventDefault();
    open(0);
  }
</script>

<section class="pane" aria-label="Library">
  <header class="pane-header">
    <h2>Library</h2>
    {#if entries}<span class="tag">{plural(entries.length, 'entry', 'entries')}</span>{/if}
    <button
      class="tool trailing"
      aria-label="Back to the source"
      title="Back to the source"
      onclick={() => (workbench.view = 'source')}
    >
      <Icon name="close" />
    </button>
  </header>
  <input
    class="field"
    type="search"
    aria-label="Search the library"
    placeholder="Search statements, properties and files"
    spellcheck="false"
    bind:value={search}
    onkeydown={leaveSearch}
    {@attach (input) => input.focus()}
  />
  {#if failure !== null}
    <Placeholder title="The library cannot be read">{failure}</Placeholder>
  {:else if entries === null}
    <Placeholder title="Opening the library" busy />
  {:else if entries.length > 0}
    <ul role="listbox" aria-label="Proved statements" bind:this={list}>
      {#each entries as entry, index (entry.id)}
        <li
          role="option"
          tabindex={index === Math.max(0, current) ? 0 : -1}
          aria-selected={index === current}
          onclick={() => open(index)}
          onkeydown={(event) => press(event, index)}
        >
          <Glyph mark={markOfEntry(entry)} />
          <div>
            <code>{entry.statement}</code>
            {#each entry.assumptions as { text }, position (position)}<p class="assumption">
                Assuming {text}
              </p>{/each}
            <p class="muted" title={entry.origin.file}>{historyOf(entry)}</p>
          </div>
        </li>
      {/each}
    </ul>
  {:else if query.search !== ''}
    <Placeholder title="Nothing found">No statement, property or file contains “{query.search}”.</Placeholder>
  {:else}
    <Placeholder title="The library is empty">
      {workbench.notice ??
        'Each property and lemma that Zeno proves is kept here, and is not searched for twice.'}
    </Placeholder>
  {/if}
</section>

<style>
  input {
    flex: none;
    margin: 8px 10px 4px;
  }
  ul {
    padding: 4px 6px 8px;
    overflow: auto;
  }
  li {
    display: flex;
    gap: 7px;
    padding: 6px 8px;
    border-radius: 6px;
    cursor: default;
  }
  li:hover {
    background: var(--hover);
  }
  li[aria-selected='true'] {
    background: var(--selected);
  }
  code {
    display: block;
  }
  p {
    font-size: 12px;
  }
  .assumption {
    color: var(--conditional);
  }
</style>
