<!-- Where an export goes: a path, which the host's dialog can fill in. -->
<script lang="ts">
  import type { Workbench } from '../state/workbench.svelte.ts';

  let { workbench, value = $bindable() }: { workbench: Workbench; value: string } = $props();

  function choose(): void {
    workbench.request('chooseFolder').then((chosen) => (value = chosen ?? value), workbench.report);
  }
</script>

<label class="muted" for="export-folder">Folder, relative to the project</label>
<div>
  <input id="export-folder" class="field" spellcheck="false" autocomplete="off" bind:value />
  {#if workbench.hasFolderDialog}<button class="button" type="button" onclick={choose}>Choose…</button>{/if}
</div>

<style>
  label {
    margin: 4px 0 -3px;
  }
  div {
    display: flex;
    align-items: center;
    gap: 8px;
  }
  input {
    flex: 1;
    font: 12px var(--mono);
  }
</style>
