/** The property that an attempt is at. */
import type { PropertySummary } from '../../main/api.ts';
import type { Guide } from './guidance.svelte.ts';

export interface Unproved {
  readonly path: string;
  readonly property: PropertySummary;
  /** The text has changed since the attempt, so nothing may be built on it. */
  readonly stale: boolean;
  readonly guide: Guide;
}
