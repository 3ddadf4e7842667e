<!-- Whichever modal dialog is open. -->
<script lang="ts">
  import ExportProof from '../export/ExportProof.svelte';
  import ExportTheory from '../export/ExportTheory.svelte';
  import NameDialog from '../library/NameDialog.svelte';
  import RemoveDialog from '../library/RemoveDialog.svelte';
  import ConflictDialog from '../project/ConflictDialog.svelte';
  import PathDialog from '../project/PathDialog.svelte';
  import UndeliveredDialog from '../project/UndeliveredDialog.svelte';
  import UnsavedDialog from '../project/UnsavedDialog.svelte';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import Palette from './Palette.svelte';
  import SettingsDialog from './SettingsDialog.svelte';

  const { workbench }: { workbench: Workbench } = $props();

  const { dialog, actions, exports, selection } = $derived(workbench);
  const onclose = (): void => workbench.closeDialog();
</script>

<!-- Each dialog keeps what it was opened with, for as long as its requests take. -->
{#each dialog ? [dialog] : [] as open (open)}
  {#if open.kind === 'commands' || open.kind === 'places'}
    <Palette {workbench} of={open.kind} />
  {:else if open.kind === 'settings'}
    <SettingsDialog {workbench} />
  {:else if open.kind === 'folder'}
    <PathDialog
      title="Open Folder"
      label="Path of the folder"
      action="Open"
      initial={workbench.project?.root ?? ''}
      onsubmit={(path) => workbench.request('openFolder', { path })}
      {onclose}
    />
  {:else if open.kind === 'new-file'}
    <PathDialog
      title="New File"
      label="Name, ending in .hs, .lhs, .thy or .smt2"
      action="Create"
      initial={`${workbench.path?.replace(/[^/]*$/, '') ?? ''}Untitled${workbench.path?.match(/\.\w+$/)?.[0] ?? '.hs'}`}
      onsubmit={(path) => actions.create(path)}
      {onclose}
    />
  {:else if open.kind === 'rename'}
    <PathDialog
      title="Rename {open.path}"
      label="New name, or a path in the project"
      action="Rename"
      initial={open.path}
      onsubmit={async (to) => (to === open.path ? undefined : actions.rename(open.path, to))}
      {onclose}
    />
  {:else if open.kind === 'conflict'}
    <ConflictDialog {workbench} document={open.document} />
  {:else if open.kind === 'undelivered'}
    <UndeliveredDialog {workbench} kept={open.kept} />
  {:else if open.kind === 'name-entry'}
    <NameDialog {workbench} entry={open.entry} />
  {:else if open.kind === 'remove-entry'}
    <RemoveDialog {workbench} entry={open.entry} />
  {:else if open.kind === 'unsaved'}
    <UnsavedDialog {workbench} question={open} />
  {/if}
{/each}
{#if exports.dialog === 'theory'}
  <ExportTheory {workbench} />
{:else if exports.dialog === 'proof' && selection}
  <ExportProof {workbench} path={selection.file.path} property={selection.property.name} />
{/if}
