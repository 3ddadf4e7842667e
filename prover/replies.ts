/** The answer to each kind of `Inquiry`. All of it is plain JSON. */
import type { Place } from './report.ts';

export type Reply =
  | {
      readonly kind: 'name';
      readonly name: string;
      readonly at: Place;
      readonly type: string;
      readonly definedAt: Place | null;
    }
  /** There is nothing to say, or the question is at fault. */
  | { readonly kind: 'none'; readonly reason: string | null };
