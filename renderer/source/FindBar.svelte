<script lang="ts">
  import type { EditorState, StateCommand } from '@codemirror/state';
  import type { EditorView } from '@codemirror/view';
  import { tick, untrack } from 'svelte';
  import Icon from '../shell/Icon.svelte';
  import {
    findHere,
    findNext,
    findPrevious,
    replaceAll,
    replaceNext,
    search,
    setSearch,
    tally,
  } from './finding.ts';
  import type { Wanted } from './query.ts';

  interface Props {
    view: EditorView;
    /** The view's state when its text or cursor last changed. */
    editing: EditorState;
  }
  const { view, editing }: Props = $props();

  const OPTIONS = [
    { key: 'caseSensitive', label: 'Match case', sign: 'Aa' },
    { key: 'wholeWord', label: 'Match whole words', sign: 'ab' },
    { key: 'regexp', label: 'Use a regular expression', sign: '.*' },
  ] as const;

  let isOpen = $state(false);
  let isReplacing = $state(false);
  let field = $state<HTMLInputElement>();
  const wanted = $state<Wanted>({
    search: '',
    caseSensitive: false,
    wholeWord: false,
    regexp: false,
  });
  let replacement = $state('');
  let status = $state('');
  const query = $derived(isOpen ? { ...wanted } : null);

  /** Each document has a state of its own, which is told of the search when it comes into view. */
  function synchronise(): void {
    if ((view.state.field(search)?.wanted ?? null) !== query) view.dispatch({ effects: setSearch.of(query) });
    status = tally(view.state);
  }

  $effect(() => {
    void [editing, query];
    untrack(synchronise);
  });

  export async function open(replacing: boolean): Promise<void> {
    const { from, to } = view.state.selection.main;
    const selected = view.state.sliceDoc(from, to);
    if (view.hasFocus && selected !== '' && !selected.includes('\n') && !wanted.regexp)
      wanted.search = selected;
    [isOpen, isReplacing] = [true, replacing];
    await tick();
    field?.focus();
    field?.select();
  }

  export function step(forwards: boolean): void {
    if (wanted.search === '') return void open(isReplacing);
    isOpen = true;
    run(forwards ? findNext : findPrevious);
  }

  /** False if it was not open. */
  export function close(): boolean {
    if (!isOpen) return false;
    isOpen = false;
    view.focus();
    return true;
  }

  function run(command: StateCommand): void {
    synchronise();
    command(view);
  }

  function press(event: KeyboardEvent, enter?: StateCommand): void {
    if (event.key === 'Escape') close();
    else if (event.key === 'Enter' && enter && !event.isComposing) run(enter);
    else return;
    event.preventDefault();
  }
</script>

{#if isOpen}
  <!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
  <div role="search" aria-label="Find in the file" onkeydown={press}>
    <button
      class="tool toggle"
      class:down={isReplacing}
      aria-label="Show replace"
      title="Show replace"
      aria-expanded={isReplacing}
      onclick={() => (isReplacing = !isReplacing)}
    >
      <Icon name="chevron" />
    </button>
    <div class="row">
      <div class="field">
        <input
          aria-label="Find"
          placeholder="Find"
          spellcheck="false"
          bind:this={field}
          bind:value={() => wanted.search, (text) => ((wanted.search = text), run(findHere))}
          onkeydown={(event) => press(event, event.shiftKey ? findPrevious : findNext)}
        />
        {#each OPTIONS as { key, label, sign } (key)}
          <button
            class="tool option {key}"
            aria-label={label}
            title={label}
            aria-pressed={wanted[key]}
            onclick={() => ((wanted[key] = !wanted[key]), run(findHere))}
            data-sign={sign}
          ></button>
        {/each}
      </div>
      <span role="status">{status}</span>
      <button
        class="tool up"
        aria-label="Previous match"
        title="Previous match"
        onclick={() => run(findPrevious)}
      >
        <Icon name="chevron" />
      </button>
      <button class="tool down" aria-label="Next match" title="Next match" onclick={() => run(findNext)}>
        <Icon name="chevron" />
      </button>
      <button class="tool" aria-label="Close the search" title="Close" onclick={close}>
        <Icon name="close" />
      </button>
    </div>
    {#if isReplacing}
      <div class="row">
        <div class="field">
          <input
            aria-label="Replace with"
            placeholder="Replace"
            spellcheck="false"
            bind:value={replacement}
            onkeydown={(event) =>
              press(event, (event.ctrlKey || event.metaKey ? replaceAll : replaceNext)(replacement))}
          />
        </div>
        <div class="actions">
          <button class="button" onclick={() => run(replaceNext(replacement))}>Replace</button>
          <button class="button" aria-label="Replace all" onclick={() => run(replaceAll(replacement))}>
            All
          </button>
        </div>
      </div>
    {/if}
  </div>
{/if}

<style>
  [role='search'] {
    display: grid;
    flex: none;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 4px 2px;
    padding: 5px 6px 5px 4px;
    border-bottom: 1px solid var(--line);
    background: var(--chrome);
    container-type: inline-size;
  }
  .toggle {
    margin-top: 1px;
  }
  .row {
    display: flex;
    grid-column: 2;
    align-items: center;
  }
  .field {
    display: flex;
    flex: 1;
    align-items: center;
    min-width: 0;
    padding-right: 1px;
  }
  .field:has(input:focus) {
    border-color: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
  }
  input {
    flex: 1;
    width: 0;
    outline: none;
    font: 12px var(--mono);
  }
  input::placeholder {
    color: var(--muted);
  }
  .option {
    min-width: 24px;
    height: 24px;
    padding: 0;
    font-family: var(--mono);
  }
  .option::before {
    content: attr(data-sign);
  }
  .wholeWord::before {
    text-decoration: underline;
  }
  .option[aria-pressed='true'] {
    background: var(--selected);
    color: var(--accent);
    box-shadow: inset 0 0 0 1px var(--accent);
  }
  [role='status'] {
    width: 80px;
    padding-left: 8px;
    color: var(--muted);
    font-size: 12px;
    white-space: nowrap;
  }
  .actions {
    display: flex;
    gap: 4px;
    width: 158px;
    padding-left: 8px;
  }
  .up :global(svg) {
    rotate: -90deg;
  }
  .down :global(svg) {
    rotate: 90deg;
  }
  /* Enter and Shift-Enter do what these buttons do. */
  @container (width < 400px) {
    .up,
    .row .down {
      display: none;
    }
    .actions {
      width: auto;
    }
  }
</style>
