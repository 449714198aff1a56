# What every profile asks of the keywords that it reads. It is run on each subschema alone, so it does not recurse.
# A description ends the sentence "The keyword must be ...".
properties:
  type:
    description: one of the seven type names, or a list of different ones
    anyOf:
      - &type { enum: [object, array, string, number, integer, boolean, 'null'] }
      - { type: array, items: { type: string, <<: *type }, minItems: 1, uniqueItems: true }
  title: &text { description: text, type: string }
  description: *text
  format: *text
  pattern: *text
  $ref: *text
  enum: { description: a list, type: array }
  minimum: &number { description: a number, type: number }
  maximum: *number
  exclusiveMinimum: &bound { description: a number, type: [number, boolean] }
  exclusiveMaximum: *bound
  multipleOf: { description: a number above 0, type: number, exclusiveMinimum: 0 }
  minLength: &count { description: a whole number from 0 up, type: integer, minimum: 0 }
  maxLength: *count
  minItems: *count
  maxItems: *count
  required: &names { description: a list of property names, type: array, items: { type: string } }
  propertyOrdering: *names
  additionalProperties: { description: a schema or a boolean, type: [object, boolean] }
  items: { description: a schema, type: [object, boolean, array] }
  properties: &schemaMap { description: a map, type: object }
  $defs: *schemaMap
  definitions: *schemaMap
  anyOf: &schemaList { description: a list of at least one schema, type: array, minItems: 1 }
  oneOf: *schemaList
  allOf: *schemaList
  prefixItems: *schemaList
