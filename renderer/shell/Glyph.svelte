<script lang="ts">
  import { MARKS, type Mark } from '../state/verdicts.ts';

  const { mark }: { mark: Mark } = $props();
</script>

<span aria-hidden="true" style:color={MARKS[mark].colour}>{MARKS[mark].glyph}</span>

<style>
  span {
    display: inline-block;
    flex: none;
    width: 14px;
    font: 15px/18px var(--mono);
    text-align: center;
  }
</style>
