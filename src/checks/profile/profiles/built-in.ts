import { fromPointer } from '../../../document/pointer.js';
import { VALIDATORS } from '../../../generated/profile-validators.js';
import { DEFINITIONS, WELL_FORMED } from '../../../generated/profiles.js';
import { unique } from '../../../support/collections.js';
import { InputError, type InputPlace } from '../../../support/input-error.js';
import type { JsonObject } from '../../../support/json.js';
import { closest, code, listed } from '../../../support/wording.js';
import type { Level, ProfileDefinition } from './definition.js';
import { extend, type MetaSchema, type Profile } from './profile.js';

const definitions = DEFINITIONS as readonly ProfileDefinition[];

export const META_SCHEMA_KEYS = [
  ['meta-schema', 'error'],
  ['advisory-meta-schema', 'warning'],
] as const;

export function builtInIds(): string[] {
  return definitions.map(({ id }) => id);
}

/** Throws an InputError, at `place`, for an id that there is not. */
export function builtInProfile(id: string, place?: InputPlace): Profile {
  const definition = definitions.find((each) => each.id === id.toUpperCase());
  if (!definition) throw unknownProfile(id, place);
  const metaSchemas = META_SCHEMA_KEYS.flatMap(([key, level]) => {
    const schema = definition[key];
    return schema ? [precompiled(`${definition.id}/${key}`, schema, level)] : [];
  });
  return extend(definition.extends ? builtInProfile(definition.extends) : undefined, definition, metaSchemas);
}

export function wellFormedness(): MetaSchema {
  return precompiled('well-formed', WELL_FORMED, 'error');
}

function unknownProfile(id: string, place: InputPlace | undefined): InputError {
  const ids = builtInIds();
  const meant = closest(id, ids) ?? ids.findLast((each) => id !== '' && each.startsWith(id.toUpperCase()));
  const hint = meant ? `Did you mean ${code(meant)}?` : `Use ${listed(ids.map(code), 'or', ids.length)}.`;
  return new InputError(`There is no profile ${code(id)}.`, hint, place);
}

/** All of Ajv's errors under one keyword are one mismatch, worded by that keyword's entry. */
function precompiled(key: string, schema: JsonObject, level: Level): MetaSchema {
  const validate = VALIDATORS[key] as (typeof VALIDATORS)[string];
  const entries = schema.properties as Readonly<Record<string, { description?: string; enum?: unknown[] }>>;
  const wanted = (keyword: string): string => {
    const { description, enum: values = [] } = entries[keyword] ?? {};
    return description ?? listed(values.map(String).map(code), 'or', values.length);
  };
  return {
    level,
    keywords: Object.keys(entries),
    mismatches({ value }) {
      if (validate(value)) return [];
      const keywords = unique(
        (validate.errors ?? []).map(({ instancePath }) => fromPointer(instancePath)[0] as string),
      );
      return keywords.map((keyword) => ({ keyword, problem: `must be ${wanted(keyword)}` }));
    },
  };
}
