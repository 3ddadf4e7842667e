<!-- A modal form with a title, what has gone wrong, and a row of buttons. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Glyph from './Glyph.svelte';
  import { modal } from './modal.ts';

  interface Props {
    title: string;
    wide?: boolean;
    problem: string | null;
    onsubmit: () => void;
    onclose: () => void;
    children: Snippet;
    actions: Snippet;
  }
  const { title, wide = false, problem, onsubmit, onclose, children, actions }: Props = $props();

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onsubmit();
  }
</script>

<dialog class="sheet" class:wide aria-label={title} {@attach modal(() => onclose())}>
  <form onsubmit={submit}>
    <h2>{title}</h2>
    {@render children()}
    {#if problem !== null}<p class="remark" role="alert"><Glyph mark="error" />{problem}</p>{/if}
    <div class="actions">{@render actions()}</div>
  </form>
</dialog>

<style>
  dialog {
    width: 480px;
    max-height: 80vh;
    margin-top: 14vh;
    padding: 18px;
  }
  .wide {
    width: 680px;
  }
  form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
  }
  h2 {
    font-size: 15px;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .actions {
    display: flex;
    justify-content: end;
    gap: 8px;
    margin-top: 8px;
  }
</style>
