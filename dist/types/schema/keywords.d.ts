import type { Node } from '../document/node.js';
import type { Exact } from './numbers.js';
import type { Schema } from './schema.js';
export declare const TYPES: readonly ['object', 'array', 'string', 'integer', 'number', 'boolean', 'null'];
export type Type = (typeof TYPES)[number];
export interface Bound {
    readonly value: Exact;
    readonly exclusive: boolean;
    /** The keyword that holds the number. */
    readonly keyword: string;
}
/** if/then/else, and each entry of dependentRequired, dependentSchemas and dependencies. */
export interface Conditional {
    readonly test: Schema;
    readonly whenTrue?: Schema;
    readonly whenFalse?: Schema;
    /** For a dependency: the property whose presence is the test. */
    readonly trigger?: string;
}
export interface Contains {
    readonly schema: Schema;
    readonly least: number;
    readonly most: number;
}
export interface Flaw {
    readonly keyword: string;
    readonly text: string;
}
/** What one schema asserts, in the same spelling for every dialect. */
export interface Keywords {
    /** Empty for the schema `false`. */
    types?: readonly Type[];
    /** `nullable`: null passes, whatever the rest says. */
    nullable?: boolean;
    /** enum and const. */
    values?: readonly unknown[];
    lower?: Bound;
    upper?: Bound;
    multipleOf?: number;
    minLength?: number;
    maxLength?: number;
    pattern?: string;
    format?: string;
    contentEncoding?: string;
    contentMediaType?: string;
    contentSchema?: Schema;
    prefixItems?: readonly Schema[];
    items?: Schema;
    unevaluatedItems?: Schema;
    minItems?: number;
    maxItems?: number;
    uniqueItems?: boolean;
    contains?: Contains;
    properties?: ReadonlyMap<string, Schema>;
    patternProperties?: ReadonlyMap<string, Schema>;
    additionalProperties?: Schema;
    unevaluatedProperties?: Schema;
    propertyNames?: Schema;
    required?: readonly string[];
    minProperties?: number;
    maxProperties?: number;
    ref?: Schema;
    allOf?: readonly Schema[];
    anyOf?: readonly Schema[];
    oneOf?: readonly Schema[];
    not?: Schema;
    conditionals?: readonly Conditional[];
    /** What cannot be understood: a `$ref` that leads nowhere, or an unknown type. Equal texts mean the same. */
    opaque?: Flaw;
    /** Keywords of the wrong type that are plainly meant to restrict, such as `maximum: "10"`. */
    malformed?: readonly Flaw[];
    /** `nullable` where the dialect ignores it: in OpenAPI 3.1, or beside a `$ref` before that. */
    idleNullable?: boolean;
    /** The definitions that offer a `$dynamicAnchor`, by its name. */
    bindings?: ReadonlyMap<string, Schema>;
    /** The name of the discriminating property. */
    discriminator?: string;
    readOnly?: boolean;
    writeOnly?: boolean;
    deprecated?: boolean;
    /** Boxed, since null is a fair default. */
    default?: {
        readonly value: unknown;
    };
    /** For a made-up schema: where each required name is demanded. */
    requiredAt?: ReadonlyMap<string, Node>;
}
/** The stricter of two lower bounds (sign 1) or upper bounds (sign -1). */
export declare function tighter<Kind extends Bound>(left: Kind | undefined, right: Kind | undefined, sign: 1 | -1): Kind | undefined;
