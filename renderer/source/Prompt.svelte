<!-- Evaluates expressions in the scope of the file in view. Each file keeps its own transcript. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { Reply } from '../../main/api.ts';
  import Glyph from '../shell/Glyph.svelte';
  import type { SourceDocument } from '../state/document.svelte.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import { inquire } from './inquiries.ts';

  const { workbench, document }: { workbench: Workbench; document: SourceDocument | null } = $props();

  interface Entry {
    readonly document: SourceDocument;
    readonly expression: string;
    reply: Reply | null;
  }

  const MOST_ENTRIES = 200;
  let all = $state<Entry[]>([]);
  let text = $state('');
  /** How far back the arrow keys have gone, and what had been typed before. */
  let recalled = { back: 0, draft: '' };
  let field: HTMLInputElement;
  let log: HTMLElement;
  const entries = $derived(all.filter((entry) => entry.document === document));
  const separator = $derived(/\.smt2$/i.test(document?.path ?? '') ? ':' : '::');

  export function focus(): void {
    field.focus();
  }

  export async function evaluate(expression: string): Promise<void> {
    if (!document) return;
    all = [...all.slice(1 - MOST_ENTRIES), { document, expression, reply: null }];
    const entry = all[all.length - 1];
    void showLatest();
    entry.reply = await inquire(workbench, document, { kind: 'evaluate', expression });
    await showLatest();
  }

  async function showLatest(): Promise<void> {
    await tick();
    log?.lastElementChild?.scrollIntoView({ block: 'nearest' });
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    if (text.trim() === '') return;
    void evaluate(text.trim());
    [text, recalled] = ['', { back: 0, draft: '' }];
  }

  function recall(event: KeyboardEvent): void {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    const back = recalled.back + (event.key === 'ArrowUp' ? 1 : -1);
    if (back < 0 || back > entries.length) return;
    recalled = { back, draft: recalled.back === 0 ? text : recalled.draft };
    text = back === 0 ? recalled.draft : entries[entries.length - back].expression;
  }

  function clear(): void {
    all = all.filter((entry) => entry.document !== document);
    recalled = { back: 0, draft: '' };
    focus();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div role="log" aria-label="Values" tabindex="0" bind:this={log}>
  {#each entries as entry (entry)}
    {@const { expression, reply } = entry}
    <div class="entry">
      <p class="remark muted"><Glyph mark="info" /><code>{expression}</code></p>
      {#if reply === null}
        <p class="remark muted"><Glyph mark="waiting" />Evaluating…</p>
      {:else if reply.kind === 'value'}
        <p class="result">
          <code>{reply.value ?? 'a function'} <span class="type">{separator} {reply.type}</span></code>
        </p>
        {#each reply.notes as note (note)}<p class="result muted">{note}</p>{/each}
      {:else if reply.kind === 'none'}
        <p class="remark">
          <Glyph mark={reply.reason === null ? 'unsupported' : 'error'} />{reply.reason ??
            'Cancelled by an edit or by the next expression.'}
        </p>
      {/if}
    </div>
  {:else}
    <p class="muted">
      Any expression in the scope of {document?.path} is evaluated, with the text as it stands.
    </p>
  {/each}
</div>
<form onsubmit={submit}>
  <input
    class="field"
    aria-label="Expression"
    placeholder="Type an expression and press Enter"
    autocomplete="off"
    spellcheck="false"
    maxlength="65536"
    bind:this={field}
    bind:value={text}
    onkeydown={recall}
  />
  <button class="button" type="button" disabled={entries.length === 0} onclick={clear}>Clear</button>
</form>

<style>
  [role='log'] {
    flex: 1;
    min-height: 0;
    padding: 4px 14px;
    overflow: auto;
    overflow-wrap: anywhere;
  }
  .entry {
    padding: 3px 0;
  }
  code {
    white-space: pre-wrap;
  }
  .result {
    padding-left: 20px;
  }
  .type {
    color: var(--constructor);
  }
  form {
    display: flex;
    flex: none;
    align-items: center;
    gap: 6px;
    padding: 4px 8px 8px 14px;
  }
  input {
    flex: 1;
    width: 0;
    font: 12px var(--mono);
  }
</style>
