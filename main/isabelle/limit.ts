/** Seconds for all the builds of one check. */
export const DEFAULT_ISABELLE_LIMIT = 600;
