export const SPEC = 'api/openapi.yaml';

/** A small API with one operation for each name. Leaving a name out is a breaking change. */
export function api(...names) {
  const paths = names.map(
    (name) => `  /${name}:
    get:
      operationId: list-${name}
      responses:
        '200':
          description: The ${name}
`,
  );
  return `openapi: 3.0.3\ninfo:\n  title: Shelter\n  version: 1.0.0\npaths:\n${paths.join('')}`;
}

export const MAIN = { [SPEC]: api('dogs', 'cats', 'birds'), 'README.md': 'Shelter\n' };
export const ONE_BREAK = { [SPEC]: api('dogs', 'cats') };
export const TWO_BREAKS = { [SPEC]: api('dogs') };
export const NO_BREAK = { [SPEC]: api('dogs', 'cats', 'birds', 'fish') };

export function numbered(count) {
  return Array.from({ length: count }, (_, index) => `kennel${index}`);
}

/** A schema that OpenAI refuses until it gets `additionalProperties: false`, which is a mechanical mend. */
export const NEEDS_A_MEND = {
  '.github/specgate.yml': 'files:\n  - match: prompts/*.yaml\n    profiles: [OPENAI_202602]\n',
  'prompts/dog.schema.yaml': 'type: object\nproperties:\n  name:\n    type: string\nrequired: [name]\n',
};
