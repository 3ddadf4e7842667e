<!-- Asks for a path, and stays open to say what is wrong with it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import Dialog from '../shell/Dialog.svelte';
  import { messageOf } from '../state/client.ts';

  interface Props {
    title: string;
    label: string;
    action: string;
    initial: string;
    onsubmit: (path: string) => Promise<void>;
    onclose: () => void;
  }
  const { title, label, action, initial, onsubmit, onclose }: Props = $props();

  let path = $state(untrack(() => initial));
  let problem = $state<string | null>(null);

  /** The last part without its extension, which is what one usually changes. */
  function selectName(input: HTMLInputElement): void {
    const text = (input.value = untrack(() => path));
    input.setSelectionRange(text.search(/[^/\\]*$/), text.search(/(\.\w+)?$/));
  }

  function submit(): void {
    onsubmit(path.trim()).then(onclose, (error: unknown) => (problem = messageOf(error)));
  }
</script>

<Dialog {title} {problem} onsubmit={submit} {onclose}>
  <label class="muted" for="asked-path">{label}</label>
  <input
    id="asked-path"
    class="field"
    spellcheck="false"
    autocomplete="off"
    bind:value={path}
    {@attach selectName}
  />
  {#snippet actions()}
    <button class="button" type="button" onclick={onclose}>Cancel</button>
    <button class="button primary" disabled={path.trim() === ''}>{action}</button>
  {/snippet}
</Dialog>

<style>
  input {
    font: 12px var(--mono);
  }
</style>
