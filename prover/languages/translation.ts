/** What a front end makes of a file: its definitions and properties, in the logic. */
import type { Diagnostic, PropertySummary, Place } from '../report.ts';
import type { Declarations, Statement } from '../trusted/statement.ts';

export interface Translation extends Declarations {
  /** An error affects only the properties that depend on the faulty declaration: those throw `Unsupported`. */
  readonly diagnostics: readonly Diagnostic[];
  readonly properties: readonly Property[];
  /** What must hold for the definitions to be legal in their language, where it takes the prover to tell. */
  readonly checks?: readonly Check[];
  /** Lets an edit retranslate only the properties that it touches. Without it, every property is translated again. */
  slices?(hash: Hash): Slices;
}

export type Hash = (text: string) => string;

/** The slice of a property is the part of the file that its translation depends on. It is made of numbered sections. */
export interface Slices {
  /**
   * If a property has the same digest in two texts of the file, and no other file has changed, then it is translated and
   * shown the same in both, with all that it reaches. Its sections have the same numbers, but may start on other lines.
   */
  digestOf(property: string): string | undefined;
  /** Undefined for a place in another file. */
  sectionOf(place: Place): number | undefined;
  firstLineOf(section: number): number;
}

export interface Property extends Omit<PropertySummary, 'statement'> {
  /** The statement as the user is shown it. This may translate the property. */
  show(): string;
  /** Likewise with its generators as premises, if it has such a reading. */
  showGenerated?(): string | undefined;
  /** The properties that the user's own proof names. */
  readonly cites?: readonly string[];
  /** Its tests run it only through other properties, so that no input refutes it. */
  readonly isIndirect?: boolean;
  /** May throw `Unsupported`. */
  translate(): Statement;
}

/**
 * A condition on a definition, which the prover checks when the file is loaded. If its statement throws `Unsupported`,
 * there is nothing to check.
 */
export type Check = {
  readonly place: Place;
  /** Whether a type or a constant comes from the definition that is checked, and so has no meaning if that is illegal. */
  concerns(name: string): boolean;
} &
  /**
   * The kernel must admit the named declaration, which the statement reaches, and a function that is meant to be total
   * must not loop. If it `mustTerminate` for a simple reason, a run that seems endless is an error and not only a
   * warning.
   */
  (
    | {
        readonly kind: 'admissible';
        readonly name: string;
        readonly mustTerminate?: boolean;
        statement(): Statement;
      }
    /**
     * The statement must be true. There is none if the claim is evident. If it `isRequired`, the definition is
     * unsupported until it is proved.
     */
    | {
        readonly kind: 'holds';
        readonly claim: string;
        readonly isRequired?: boolean;
        statement(): Statement | undefined;
      }
  );
