<!-- Files dropped anywhere on the window. A browser tells a page no paths, so there they are copied into the project. -->
<script lang="ts">
  import Icon from '../shell/Icon.svelte';
  import type { Workbench } from '../state/workbench.svelte.ts';

  const { workbench }: { workbench: Workbench } = $props();

  /** Each element that the pointer has entered and not left. */
  let depth = $state(0);

  /** The editor must not see these events: it would insert the file's text. */
  function ofFiles(handle: (transfer: DataTransfer) => void): (event: DragEvent) => void {
    return (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      handle(event.dataTransfer);
    };
  }

  function drop({ files, items }: DataTransfer): void {
    depth = 0;
    if (files.length === 0 || workbench.hasDialog) return;
    const path = window.zeno?.pathOf(files[0]);
    if (path) workbench.actions.openFolder(path);
    else if (workbench.project === null || [...items].some((item) => item.webkitGetAsEntry()?.isDirectory))
      workbench.report(
        'A browser does not tell where a dropped folder or file is. Use Open Folder, or run “zeno open” on it.',
      );
    else for (const file of files) copy(file).catch(workbench.report);
  }

  async function copy(file: File): Promise<void> {
    const bytes = Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte));
    await workbench.request('create', { path: file.name, base64: btoa(bytes.join('')) });
    workbench.chooseFile(file.name);
  }
</script>

<svelte:window
  ondragentercapture={ofFiles(() => depth++)}
  ondragleavecapture={ofFiles(() => (depth = Math.max(0, depth - 1)))}
  ondragovercapture={ofFiles((transfer) => (transfer.dropEffect = 'copy'))}
  ondropcapture={ofFiles(drop)}
/>

{#if depth > 0}
  <div>
    <p class="sheet">
      <Icon name="folder" />
      {window.zeno
        ? 'Drop a folder or a source file to open it'
        : 'Drop source files to copy them into the project'}
    </p>
  </div>
{/if}

<style>
  div {
    position: fixed;
    inset: 8px;
    z-index: 10;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: 12px;
    background: color-mix(in srgb, var(--surface) 70%, transparent);
    pointer-events: none;
  }
  p {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 12px 18px;
    font-weight: 500;
  }
</style>
