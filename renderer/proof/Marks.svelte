<!-- Cards too small for text, as bars. Stuck steps and those that a search has found stand out. -->
<script lang="ts">
  import type { Point } from './camera.ts';
  import type { PlacedCard } from './layout.ts';
  import { marksPath } from './shapes.ts';
  import { isStuck, type Step } from './steps.ts';

  const { cards, scales, found }: { cards: readonly PlacedCard[]; scales: Point; found: ReadonlySet<Step> } =
    $props();

  const NOTICEABLE = 3;
</script>

<path class="step" d={marksPath(cards, scales)} />
<path
  class="stuck"
  d={marksPath(
    cards.filter(({ row }) => isStuck(row.step)),
    scales,
    NOTICEABLE,
  )}
/>
<path
  class="found"
  d={marksPath(
    cards.filter(({ row }) => found.has(row.step)),
    scales,
    NOTICEABLE,
  )}
/>

<style>
  path {
    shape-rendering: crispEdges;
  }
  .step {
    fill: color-mix(in srgb, var(--line-strong) 70%, var(--canvas));
  }
  .stuck {
    fill: var(--unknown);
  }
  .found {
    fill: color-mix(in srgb, var(--conditional) 55%, var(--mark));
  }
</style>
