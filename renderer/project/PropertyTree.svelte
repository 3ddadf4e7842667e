<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import type { FileState, PropertyState } from '../../main/api.ts';
  import IsabelleMark from '../export/IsabelleMark.svelte';
  import Glyph from '../shell/Glyph.svelte';
  import Icon from '../shell/Icon.svelte';
  import { treeAction, type TreeRow } from '../shell/tree-keys.ts';
  import { count, describe, errorCount, markOf, plural } from '../state/verdicts.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';

  const { workbench }: { workbench: Workbench } = $props();

  interface Row extends TreeRow {
    readonly key: string;
    readonly file: FileState;
    readonly property: PropertyState | null;
  }

  let tree: HTMLElement;
  const collapsed = new SvelteSet<string>();

  const rows = $derived(
    workbench.files.flatMap((file): Row[] => {
      const expanded = file.properties.length > 0 ? !collapsed.has(file.path) : undefined;
      const properties = (expanded ? file.properties : []).map((property) => ({
        key: `${file.path}\n${property.name}`,
        depth: 2,
        expanded: undefined,
        file,
        property,
      }));
      return [{ key: file.path, depth: 1, expanded, file, property: null }, ...properties];
    }),
  );

  const current = $derived.by(() => {
    const index = rows.findIndex((row) => row.property === workbench.selection?.property);
    return index >= 0
      ? index
      : Math.max(
          0,
          rows.findIndex((row) => row.file === workbench.file),
        );
  });

  $effect(() => {
    tree.children[current]?.scrollIntoView({ block: 'nearest' });
  });

  function activate({ file, property }: Row): void {
    if (property) workbench.reveal(file.path, property);
    else workbench.chooseFile(file.path);
  }

  function toggle({ file }: Row): void {
    if (!collapsed.delete(file.path)) collapsed.add(file.path);
  }

  function press(event: KeyboardEvent, index: number): void {
    const action = treeAction(event.key, rows, index);
    if (event.key === 'Enter' || event.key === ' ') activate(rows[index]);
    else if (action === null) return;
    else if (action.kind === 'toggle') toggle(rows[index]);
    else {
      (tree.children[action.index] as HTMLElement).focus();
      activate(rows[action.index]);
    }
    event.preventDefault();
  }

  function isUnsaved(file: FileState): boolean {
    return workbench.documents.get(file.path)?.unsaved ?? false;
  }

  function label({ file, property }: Row): string {
    if (property) return `${property.name}, ${describe(property)}`;
    const errors = errorCount(file);
    const summary =
      errors > 0
        ? plural(errors, 'error')
        : `${count(file.properties, 'proved')} of ${file.properties.length} proved`;
    return `${file.path}, ${summary}${isUnsaved(file) ? ', unsaved' : ''}`;
  }
</script>

<div role="tree" aria-label="Files and properties" bind:this={tree}>
  {#each rows as row, index (row.key)}
    {@const { file, property } = row}
    <div
      class="row"
      class:file={!property}
      role="treeitem"
      tabindex={index === current ? 0 : -1}
      aria-label={label(row)}
      aria-level={row.depth}
      aria-expanded={row.expanded}
      aria-selected={index === current && workbench.view === 'source'}
      title={property?.statement ?? label(row)}
      onclick={() => activate(row)}
      onkeydown={(event) => press(event, index)}
    >
      {#if property}
        <span class="mark" class:stale={property.pending && property.verdict}>
          <Glyph mark={markOf(property)} />
        </span>
        <code class="clipped" class:muted={property.pending}>{property.name}</code>
        <IsabelleMark {property} />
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
        <span class="clipped">{file.path}</span>
        {#if isUnsaved(file)}<span class="unsaved"></span>{/if}
        <span class="count trailing">
          {#if errorCount(file) > 0}
            <Glyph mark="error" />{errorCount(file)}
          {:else if file.properties.length > 0}
            {#if count(file.properties, 'refuted') > 0}<Glyph mark="refuted" />{/if}
            {count(file.properties, 'proved')}/{file.properties.length}
          {:else if file.loading}
            <Glyph mark="waiting" />
          {/if}
        </span>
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
    padding: 0 8px 0 20px;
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
  .file {
    gap: 2px;
    padding-left: 2px;
    font-weight: 550;
  }
  .file:not(:first-child) {
    margin-top: 4px;
  }
  .mark {
    display: flex;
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
  .count {
    display: flex;
    align-items: center;
    gap: 3px;
    padding-left: 6px;
    color: var(--muted);
    font-size: 12px;
    font-weight: 400;
    font-variant-numeric: tabular-nums;
  }
</style>
