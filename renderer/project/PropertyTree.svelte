<script lang="ts">
  import { onMount } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import IsabelleMark from '../export/IsabelleMark.svelte';
  import Glyph from '../shell/Glyph.svelte';
  import Icon from '../shell/Icon.svelte';
  import { treeAction } from '../shell/tree-keys.ts';
  import { caveatOf, count, describe, errorCount, markOf, plural } from '../state/verdicts.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import Counts from './Counts.svelte';
  import { type Row, rowsOf } from './rows.ts';

  const { workbench }: { workbench: Workbench } = $props();

  let tree: HTMLElement;
  const collapsed = new SvelteSet<string>();
  const rows = $derived(rowsOf(workbench.files, collapsed));

  /** The chosen property's row if it is in sight, else the row of the file in view or of a folder that hides it. */
  const selected = $derived.by(() => {
    const { selection, path } = workbench;
    const shows = (row: Row): boolean =>
      row.kind === 'folder' ? (path?.startsWith(row.key) ?? false) : row.key === path;
    const chosen = rows.find((row) => row.kind === 'property' && row.property === selection?.property);
    return (chosen ?? rows.findLast(shows))?.key;
  });
  const current = $derived(selected ?? rows[0]?.key);

  $effect(() => {
    if (selected !== undefined) tree.querySelector('[tabindex="0"]')?.scrollIntoView({ block: 'nearest' });
  });

  onMount(() =>
    workbench.commands.register({
      id: 'focus-files',
      title: 'Go to the list of files',
      keys: 'Mod-Shift-e',
      run: () => tree.querySelector<HTMLElement>('[tabindex="0"]')?.focus(),
    }),
  );

  onMount(() =>
    workbench.commands.register({
      id: 'collapse-files',
      title: 'Fold or unfold all files in the list',
      run(): void {
        if (rows.some(({ kind }) => kind === 'property'))
          for (const { path } of workbench.files) collapsed.add(path);
        else collapsed.clear();
      },
    }),
  );

  /** Walking through the tree with the arrow keys must not leave a tab for every file on the way. */
  function activate(row: Row, { glance }: { glance: boolean }): void {
    if (row.kind === 'property') workbench.reveal(row.file.path, row.property, { glance });
    else if (row.kind === 'file') workbench.chooseFile(row.file.path, { glance });
    else if (!glance) toggle(row);
  }

  function toggle({ key }: Row): void {
    if (!collapsed.delete(key)) collapsed.add(key);
  }

  function press(event: KeyboardEvent, row: Row): void {
    const action = treeAction(event.key, rows, rows.indexOf(row));
    if (event.key === 'Enter' || event.key === ' ') activate(row, { glance: false });
    else if (action === null) return;
    else if (action.kind === 'toggle') toggle(row);
    else {
      (tree.children[action.index] as HTMLElement).focus();
      activate(rows[action.index], { glance: true });
    }
    event.preventDefault();
  }

  function isUnsaved(row: Row): boolean {
    return workbench.documents.get(row.key)?.unsaved ?? false;
  }

  function label(row: Row): string {
    if (row.kind === 'property') return `${row.name}, ${describe(row.property)}`;
    const files = row.kind === 'file' ? [row.file] : row.files;
    const properties = files.flatMap((file) => file.properties);
    const errors = files.reduce((sum, file) => sum + errorCount(file), 0);
    const proved = `${count(properties, 'proved')} of ${properties.length} proved`;
    const hasVerdicts = properties.some(({ pending }) => !pending);
    const summary =
      errors > 0 ? [plural(errors, 'error'), ...(hasVerdicts ? [proved] : [])].join(', ') : proved;
    return `${row.key}, ${summary}${isUnsaved(row) ? ', unsaved' : ''}`;
  }
</script>

<div role="tree" aria-label="Files and properties" bind:this={tree}>
  {#each rows as row (row.key)}
    <div
      class="row {row.kind}"
      style:--depth={row.depth}
      role="treeitem"
      tabindex={row.key === current ? 0 : -1}
      aria-label={label(row)}
      aria-level={row.depth}
      aria-expanded={row.expanded}
      aria-selected={row.key === selected && workbench.view === 'source'}
      title={row.kind === 'property' ? `${row.name}\n${row.property.statement}` : label(row)}
      onclick={() => activate(row, { glance: false })}
      onkeydown={(event) => press(event, row)}
    >
      {#if row.kind === 'property'}
        {@const { property } = row}
        {@const groups = /^.* \/ /.exec(property.name)?.[0] ?? ''}
        <span class="mark" class:running={property.activity?.kind === 'running'}>
          <span class:stale={property.pending && property.verdict}><Glyph mark={markOf(property)} /></span>
        </span>
        <code class="name" class:muted={property.pending}>
          {#if groups}<span class="groups clipped muted">{groups}</span>{/if}<span class="clipped">
            {property.name.slice(groups.length)}
          </span>
        </code>
        <IsabelleMark {property} />
        {#if property.activity?.kind === 'stopped' && property.verdict === null}<span
            class="trailing muted note"
          >
            stopped
          </span>
        {:else if caveatOf(property)}
          <span class="trailing muted note" data-caveat={caveatOf(property)}></span>
        {/if}
      {:else}
        <span
          class="twisty"
          aria-hidden="true"
          onclick={(event) => {
            event.stopPropagation();
            toggle(row);
          }}
        >
          {#if row.expanded !== undefined}<Icon name="chevron" />{/if}
        </span>
        {#if row.kind === 'folder'}<span class="muted icon"><Icon name="folder" /></span>{/if}
        <span class="clipped">{row.name}</span>
        {#if isUnsaved(row)}<span class="unsaved"></span>{/if}
        <Counts files={row.kind === 'file' ? [row.file] : row.files} />
      {/if}
    </div>
  {/each}
</div>

<style>
  .row {
    display: flex;
    align-items: center;
    gap: 5px;
    height: 24px;
    padding: 0 8px 0 calc(12px * var(--depth) - 4px);
    border-radius: 5px;
    cursor: default;
    user-select: none;
  }
  .row:hover {
    background: var(--hover);
  }
  .row[aria-selected='true'] {
    background: var(--selected);
  }
  .file,
  .folder {
    gap: 2px;
    padding-left: calc(12px * var(--depth) - 10px);
    font-weight: 550;
  }
  .property + :not(.property) {
    margin-top: 4px;
  }
  .name {
    display: flex;
    min-width: 0;
  }
  /* The labels of a test's groups give way to its own. */
  .groups {
    flex-shrink: 10000;
    min-width: 4ch;
    white-space: pre;
  }
  .icon {
    margin-right: 3px;
  }
  .mark,
  .mark span {
    position: relative;
    display: flex;
  }
  /* A search too short to notice shows no spinner. */
  .running span {
    visibility: hidden;
    transition: visibility 0s 0.3s;
  }
  .running::after {
    content: '';
    position: absolute;
    inset: 3.5px 1.5px;
    border: 1.5px solid var(--line-strong);
    border-top-color: var(--accent);
    border-radius: 50%;
    animation: appear 0s 0.3s backwards;
    @media (prefers-reduced-motion: no-preference) {
      animation:
        appear 0s 0.3s backwards,
        turn 0.9s steps(12) infinite;
    }
  }
  .twisty {
    display: grid;
    flex: none;
    place-items: center;
    width: 18px;
    height: 100%;
    color: var(--muted);
  }
  [aria-expanded='true'] > .twisty {
    rotate: 90deg;
  }
  .unsaved {
    flex: none;
    width: 6px;
    height: 6px;
    margin-left: 4px;
    border-radius: 50%;
    background: var(--accent);
  }
  /* The row's label has the word, and its text must not differ from its label. */
  [data-caveat]::after {
    content: attr(data-caveat);
  }
  .note {
    flex: none;
    font-size: 12px;
  }
</style>
