<!-- One entry's cells, for the areas of a row of the table. -->
<script lang="ts">
  import type { LibraryEntry } from '../../main/api.ts';
  import Found from '../proof/Found.svelte';
  import Glyph from '../shell/Glyph.svelte';
  import { MARKS } from '../state/verdicts.ts';
  import { dayOf, fileOf, momentOf, nameOf, numeral, roleOf, textOf } from './entries.ts';
  import Star from './Star.svelte';

  interface Props {
    entry: LibraryEntry;
    /** What a search by text has found. */
    found: RegExp | null;
    isWide: boolean;
    onstar: () => void;
  }
  const { entry, found, isWide, onstar }: Props = $props();

  const { status: mark, starred, origin, assumptions, uses } = $derived(entry);
  const name = $derived(nameOf(entry));
  const statement = $derived(textOf(entry));
  const assumed = $derived([...new Set(assumptions.map(({ kind }) => kind))].join(', '));

  function star(event: MouseEvent): void {
    event.stopPropagation();
    onstar();
  }
</script>

<div class="star" role="gridcell">
  <button class="tool" tabindex="-1" aria-label="Star" aria-pressed={starred} onclick={star}>
    <Star isLit={starred} />
  </button>
</div>
<div class="statement" role="gridcell" title={statement}>
  <Glyph {mark} />{#if entry.reason === null}<span class="unseen">{MARKS[mark].word}:</span>{/if}
  {#if name !== null}<span class="name clipped"><Found text={name} pattern={found} /></span>{/if}
  <code class="clipped"><Found text={statement} pattern={found} /></code>
</div>
<div
  class="origin clipped muted"
  class:under={!isWide}
  role="gridcell"
  title="{roleOf(entry)} in {origin.file}"
>
  <Found text="{fileOf(entry)} · {roleOf(entry)}" pattern={found} />
</div>
<div
  class="assumptions clipped"
  role="gridcell"
  title={assumptions.map(({ text }) => `Assuming ${text}`).join('\n')}
>
  {#if assumed !== ''}<Glyph mark="conditional" /> {isWide ? '' : 'assumes '}{assumed}{/if}
</div>
<div class="date clipped muted" role="gridcell" title={momentOf(entry)}>{dayOf(entry)}</div>
<div class="uses clipped muted" role="gridcell">{numeral(uses)}</div>

<style>
  .star {
    grid-row: 1;
  }
  .star button {
    display: flex;
    min-width: 24px;
    height: 24px;
    padding: 0;
  }
  .star [aria-pressed='false'] {
    opacity: var(--star-opacity, 0);
  }
  .statement {
    display: flex;
    grid-area: statement;
    align-items: center;
    gap: 6px;
    min-width: 0;
  }
  .name {
    flex: none;
    max-width: 40%;
    font-weight: 600;
  }
  .origin {
    grid-area: origin;
  }
  .under {
    padding-left: 20px;
  }
  .assumptions {
    grid-area: assumptions;
    color: var(--conditional);
  }
  .date {
    grid-area: date;
  }
  .uses {
    grid-area: uses;
  }
  .date,
  .uses {
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
</style>
