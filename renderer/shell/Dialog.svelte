<!-- A modal form with a title, what has gone wrong, and a row of buttons. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Glyph from './Glyph.svelte';

  interface Props {
    title: string;
    problem: string | null;
    onsubmit: () => void;
    onclose: () => void;
    children: Snippet;
    actions: Snippet;
  }
  const { title, problem, onsubmit, onclose, children, actions }: Props = $props();

  /** A dialog that is removed, rather than closed, would not give the focus back. */
  function show(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    return () => void (opener instanceof HTMLElement && opener.focus());
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onsubmit();
  }
</script>

<dialog aria-label={title} {@attach show} {onclose}>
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
    border: 1px solid var(--line-strong);
    border-radius: 10px;
    background: var(--card);
    color: inherit;
    box-shadow: 0 12px 40px var(--shadow);
  }
  dialog::backdrop {
    background: #0a0b1050;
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
