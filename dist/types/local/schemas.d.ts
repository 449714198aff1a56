import type { ProfileDefinition } from '../checks/profile/profiles/definition.js';
import type { CoerceSchemaOptions, CoerceSchemaResult, SchemaInput, SchemaOptions, ValidateSchemaOptions, ValidateSchemaResult } from './schema-types.js';
/** The built-in profiles, each together with what it extends. */
export declare function listProfiles(): ProfileDefinition[];
/** Throws an InputError for an id that there is not. */
export declare function getProfile(id: string): ProfileDefinition;
/** Judges a schema by built-in profiles, with no I/O. Throws an InputError where its text cannot be parsed. */
export declare function validateSchema(schema: SchemaInput, options: ValidateSchemaOptions): ValidateSchemaResult;
export declare function validateSchema(schema: SchemaInput, profile: string | readonly string[], options?: SchemaOptions): ValidateSchemaResult;
/** Makes a schema comply with a built-in profile as far as the mode allows, and judges the result. */
export declare function coerceSchema(schema: SchemaInput, options: CoerceSchemaOptions): CoerceSchemaResult;
export declare function coerceSchema(schema: SchemaInput, profile: string, options?: Omit<CoerceSchemaOptions, 'profile'>): CoerceSchemaResult;
