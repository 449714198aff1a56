export type JsonObject = Readonly<Record<string, unknown>>;
export declare function isObject(value: unknown): value is JsonObject;
/** Reads a member without falling through to the prototype, since `constructor` is a fair property name. */
export declare function member(object: JsonObject, key: string): unknown;
/** JSON with sorted keys: two values are equal exactly when these texts are. */
export declare function canonicalJson(value: unknown): string;
/** A value where text belongs. `String` alone throws on an object that has a member named `toString`. */
export declare function asText(value: unknown): string;
