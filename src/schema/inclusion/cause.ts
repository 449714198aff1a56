import type { Node } from '../../document/node.js';
import type { Keywords } from '../keywords.js';
import type { Schema } from '../schema.js';

/** The ways in which a source schema can accept a value that a target schema does not. */
export type FailureKind =
  | 'type'
  | 'null'
  /** Some listed values of the source. */
  | 'value'
  /** The target lists its values and the source does not. */
  | 'enum'
  | 'bound'
  | 'pattern'
  | 'format'
  | 'encoding'
  | 'required'
  /** A property that the target has no room for. */
  | 'forbidden'
  /** Undeclared properties, which the target has no room for. */
  | 'closed'
  | 'variant'
  | 'overlap'
  | 'excluded'
  | 'discriminator'
  /** A `$ref` that leads nowhere or an unknown type, which differs between the two. */
  | 'opaque'
  /** The comparison ran out of cases or time. */
  | 'limit';

/** Differences that leave every value valid, and still matter to people. */
export type NoteKind =
  | 'source-only-property'
  | 'target-only-property'
  /** A variant is gone, but another accepts its values. */
  | 'absorbed-variant'
  | 'default'
  | 'deprecated';

const NOTES: ReadonlySet<string> = new Set<NoteKind>([
  'source-only-property',
  'target-only-property',
  'absorbed-variant',
  'default',
  'deprecated',
]);

/** What one side says on the matter. */
export interface Statement {
  readonly node: Node;
  /** False where this side is silent, and `node` is only the nearest place. */
  readonly stated: boolean;
  /** The keyword's value, in words. */
  readonly says?: string;
  /** For a property: its declaration on this side. */
  readonly declaration?: Schema;
  /** For a property: it is declared, but readOnly or writeOnly hides it. */
  readonly hidden?: boolean;
}

export interface Details {
  readonly kind: FailureKind | NoteKind;
  readonly keyword: string;
  /** The property, or the variant, that it is about. */
  readonly name?: string;
  /** Source values that show it. */
  readonly values?: readonly unknown[];
  /** For `value`: the target has a list of its own, which still holds some of the source's values. */
  readonly extendsList?: boolean;
  /** For `type`: the source had no `type`, but its keywords already spoke of the target's. */
  readonly implied?: boolean;
  /** What a source value has to satisfy to show it. */
  readonly probe?: Keywords;
}

export interface Cause extends Details {
  readonly source: Statement;
  readonly target: Statement;
  /** False where it could be neither shown nor ruled out. */
  readonly certain: boolean;
}

export function isNote({ kind }: Details): boolean {
  return NOTES.has(kind);
}
