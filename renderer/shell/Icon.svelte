<script lang="ts" module>
  const PATHS = {
    back: 'M13 8H3m4-4L3 8l4 4',
    chevron: 'm6 4 4 4-4 4',
    close: 'm4 4 8 8m0-8-8 8',
    confirmed: 'M8 1.8 13 3.6v4c0 3-2 5.2-5 6.6-3-1.4-5-3.6-5-6.6v-4zM5.8 7.8l1.6 1.6 2.9-3.2',
    rejected: 'M8 1.8 13 3.6v4c0 3-2 5.2-5 6.6-3-1.4-5-3.6-5-6.6v-4zM6.3 6l3.4 3.4m0-3.4L6.3 9.4',
    export: 'M8 10V2.5M5 5.5l3-3 3 3M3 9.5v4h10v-4',
    copy: 'M5.5 5.5h8v8h-8zm-3 5v-8h8',
    fit: 'M2.5 6V2.5H6m4 0h3.5V6m0 4v3.5H10m-4 0H2.5V10',
    folder: 'M2 3.5h4l1.5 1.5H14v7.5H2z',
    library: 'M3 2.5v11m3.5-11v11m3-10.5 3.5 10.5',
    file: 'M3.5 2h5.5l3.5 3.5V14h-9zM9 2v3.5h3.5',
    'new-file': 'M8 14H3.5V2H9l3.5 3.5V8M12 10v4m-2-2h4',
    search: 'M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0m-1.2 3.3 3.2 3.2',
    settings:
      'M2.5 5H8m3.5 0h2m-11 6h2M8 11h5.5M8 5a1.75 1.75 0 1 0 3.5 0A1.75 1.75 0 0 0 8 5m-3.5 6A1.75 1.75 0 1 0 8 11a1.75 1.75 0 0 0-3.5 0',
    home: 'M2.5 7.5 8 2.5l5.5 5v6H10V9.5H6v4H2.5z',
    save: 'M2.5 2.5h8.5l2.5 2.5v8.5h-11zM5 2.5v3h4.5v-3M5 13.5V9h6v4.5',
    star: 'm8 2 1.85 3.85 4.15.6-3 2.95.7 4.2L8 11.6l-3.7 2L5 9.4 2 6.45l4.15-.6z',
    rename: 'm2.5 13.5.7-3.2 7.8-7.8L13.5 5l-7.8 7.8zm7-9.5L12 6.5',
    delete: 'M2.5 4.5h11M6 4.5v-2h4v2m-6 0 .6 9h6.8l.6-9M6.7 7v4m2.6-4v4',
    ascending: 'M8 12V4M5 7l3-3 3 3',
    descending: 'M8 4v8M5 9l3 3 3-3',
    minus: 'M3.5 8h9',
    plus: 'M3.5 8h9M8 3.5v9',
    stacked: 'M2.5 3h11M4 3v10m0-5h9.5M4 13h9.5',
    branching: 'M5 3h6M8 3v4.5m-4.5 4v-4h9v4M2 13h3m6 0h3',
    fold: 'm5 2.5 3 3 3-3m-6 11 3-3 3 3M3 8h10',
    unfold: 'm5 5 3-3 3 3m-6 6 3 3 3-3M3 8h10',
    outline: 'M2.5 3h9M5.5 6.3h8M5.5 9.7h6M2.5 13h9',
    picture: 'M2.5 3h11v10h-11zm0 8L6 7.5l3 3 1.5-1.5 3 3M10.5 6h.01',
    source: 'm5.5 4.5-3.5 3.5 3.5 3.5m5-7L14 8l-3.5 3.5',
    up: 'm4 10 4-4 4 4',
    down: 'm4 6 4 4 4-4',
  };
</script>

<script lang="ts">
  const { name }: { name: keyof typeof PATHS } = $props();
</script>

<svg viewBox="0 0 16 16" aria-hidden="true"><path d={PATHS[name]} /></svg>

<style>
  svg {
    display: block;
    flex: none;
    width: 15px;
    height: 15px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.4;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
