<!-- What is searched for, and in which way. -->
<script lang="ts">
  import Glyph from '../shell/Glyph.svelte';
  import Icon from '../shell/Icon.svelte';
  import type { LibraryBrowser } from './browser.svelte.ts';
  import type { Filter } from './listing.svelte.ts';

  const { library }: { library: LibraryBrowser } = $props();

  const WAYS: readonly { by: Filter['by']; label: string; prompt: string }[] = [
    { by: 'text', label: 'Text', prompt: 'Statement, name, property or file' },
    { by: 'function', label: 'Function', prompt: 'Functions, such as rev ++' },
    { by: 'pattern', label: 'Pattern', prompt: 'A term, such as rev (_ ++ _)' },
  ];
  const id = $props.id();
  let input: HTMLInputElement;
  const { listing } = $derived(library);
  const { filter, trouble } = $derived(listing);
  const complaint = $derived(trouble?.kind === 'malformed' ? trouble.reason : null);

  $effect(() => {
    if (library.wantsFocus !== 'search') return;
    library.wantsFocus = null;
    input.focus();
    input.select();
  });

  function press(event: KeyboardEvent): void {
    if (event.isComposing || (event.key !== 'ArrowDown' && event.key !== 'Enter')) return;
    event.preventDefault();
    void library.enterTable();
  }
</script>

<div class="search">
  <label class="field" class:invalid={complaint !== null}>
    <Icon name="search" />
    <input
      type="search"
      class:formal={filter.by !== 'text'}
      aria-label="Search the library"
      aria-invalid={complaint !== null}
      aria-describedby="{id}-help"
      placeholder={WAYS.find(({ by }) => by === filter.by)?.prompt}
      spellcheck="false"
      autocomplete="off"
      bind:value={() => filter.text, (text) => listing.narrow({ text })}
      bind:this={input}
      onkeydown={press}
    />
  </label>
  <div class="ways" role="radiogroup" aria-label="Search by">
    {#each WAYS as { by, label } (by)}
      <label>
        <input type="radio" name={id} checked={by === filter.by} onchange={() => listing.narrow({ by })} />
        {label}
      </label>
    {/each}
  </div>
  <div id="{id}-help" class="help" hidden={complaint === null && filter.by !== 'pattern'}>
    {#if complaint !== null}
      <p class="remark" role="alert"><Glyph mark="error" />{complaint}</p>
    {:else if filter.by === 'pattern'}
      <p class="muted">
        <code>_</code> is any term, and <code>?x</code> is the same term wherever it stands.
      </p>
    {/if}
  </div>
</div>

<style>
  .search {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 6px 8px;
    padding: 8px 10px;
    border-bottom: 1px solid var(--line);
  }
  .field {
    display: flex;
    flex: 1 1 180px;
    align-items: center;
    gap: 6px;
    min-width: 0;
    color: var(--muted);
  }
  .field:focus-within {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  .field.invalid {
    border-color: var(--refuted);
    outline-color: var(--refuted);
  }
  .field input {
    flex: 1;
    min-width: 0;
    outline: 0;
    color: var(--text);
    text-overflow: ellipsis;
  }
  .formal {
    font: 12px var(--mono);
  }
  input::placeholder {
    color: var(--muted);
  }
  input::-webkit-search-cancel-button {
    filter: grayscale(1);
  }
  .ways {
    display: flex;
    padding: 2px;
    border-radius: 7px;
    background: var(--hover);
  }
  .ways label {
    position: relative;
    padding: 0 9px;
    border-radius: 5px;
    color: var(--muted);
    font-size: 12px;
    font-weight: 500;
    line-height: 24px;
  }
  .ways label:has(:checked) {
    background: var(--card);
    box-shadow: 0 0 0 1px var(--line-strong);
    color: var(--text);
  }
  .ways input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border-radius: inherit;
    appearance: none;
    cursor: pointer;
  }
  .help {
    width: 100%;
    padding-left: 4px;
    font-size: 12px;
    line-height: 18px;
  }
  .help code {
    color: var(--text);
    line-height: 1;
  }
</style>
