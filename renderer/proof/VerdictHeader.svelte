<!-- A statement with its verdict. Assumptions stand right under it, and only their details can be folded. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Assumption, Candidate } from '../../main/api.ts';
  import Glyph from '../shell/Glyph.svelte';
  import { MARKS, type Mark } from '../state/verdicts.ts';
  import Doubt from './Doubt.svelte';

  interface Props {
    name: string;
    statement: string;
    mark: Mark;
    stale?: boolean;
    assumptions: readonly Assumption[];
    vacuous?: boolean;
    /** One that goes with a proof. */
    candidate?: Candidate;
    reason?: string | null;
    /** What holds of every verdict in the file. */
    note?: string | null;
    /** Remarks at the end of the first line. */
    children: Snippet;
  }
  const {
    name,
    statement,
    mark,
    stale = false,
    assumptions,
    vacuous = false,
    candidate,
    reason = null,
    note = null,
    children,
  }: Props = $props();

  /** A reason may begin with a name from the source, which must not get a capital. */
  const ENGLISH_START = /^(the|this|there|it|its|no|an?) /;
</script>

<header class="pane-header">
  <h2 class="clipped">{name}</h2>
  <span class="verdict" class:stale style:color={MARKS[mark].colour}><Glyph {mark} />{MARKS[mark].word}</span>
  <span class="remarks trailing">{@render children()}</span>
</header>
<div class="claim" class:stale>
  <code class="statement">{statement}</code>
  {#if assumptions.length > 0}
    <ul aria-label="Assumptions">
      {#each assumptions as { kind, text, details = [] }, index (index)}
        <li>
          <div class="assumption">
            <Glyph mark="conditional" /><span>Assuming {text}</span><span class="tag">{kind}</span>
          </div>
          {#if details.length > 0}
            <details>
              <summary class="muted">Why it was not proved</summary>
              <pre>{details.join('\n')}</pre>
            </details>
          {/if}
        </li>
      {/each}
    </ul>
  {/if}
  {#if vacuous}
    <div class="assumption">
      <Glyph mark="warning" />
      <span>
        <b>Vacuous.</b> No input meets the premises, so any conclusion would be proved. Check them for a mistake.
      </span>
    </div>
  {/if}
  {#if candidate}
    <div class="assumption">
      <Glyph mark="warning" />
      <span> The statement fails on this candidate input. <Doubt why={candidate.why} /></span>
    </div>
    <pre class="input">{candidate.bindings.map(({ name, value }) => `${name} = ${value}`).join('\n')}</pre>
  {/if}
  {#if reason !== null}<p class="muted" class:sentence={ENGLISH_START.test(reason)}>{reason}</p>{/if}
  {#if note !== null}<small class="muted">{note}</small>{/if}
</div>

<style>
  .verdict {
    display: flex;
    flex: none;
    align-items: center;
    gap: 3px;
    padding: 1px 9px 1px 6px;
    border-radius: 10px;
    background: color-mix(in srgb, currentColor 10%, transparent);
    font-size: 12px;
    font-weight: 600;
  }
  .remarks {
    display: flex;
    flex: none;
    align-items: center;
    gap: 8px;
    color: var(--muted);
    font-size: 12px;
  }
  .claim {
    display: grid;
    flex: none;
    gap: 5px;
    max-height: 30%;
    padding: 9px 14px;
    overflow: auto;
    border-bottom: 1px solid var(--line);
  }
  .statement {
    font-size: 13px;
  }
  .assumption {
    display: flex;
    align-items: start;
    gap: 6px;
    padding: 1px 0;
  }
  ul {
    min-width: 0;
  }
  details {
    margin-left: 24px;
  }
  summary {
    width: fit-content;
    font-size: 12px;
    cursor: pointer;
  }
  pre {
    margin: 4px 0;
    overflow-x: auto;
    font: 12px/18px var(--mono);
    user-select: text;
  }
  .input {
    margin: 0 0 0 24px;
  }
  b {
    font-weight: 600;
  }
  small {
    font-size: 12px;
  }
  .sentence::first-letter {
    text-transform: uppercase;
  }
</style>
