/** The Prelude's tree, as `pack` gives it. The build writes it in here, and without it the source is parsed. */
export const PACKED_PRELUDE: string | null = null;
