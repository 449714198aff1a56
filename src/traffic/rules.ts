import { defineRules } from '../findings/rule.js';

const SPEC = `# openapi.yaml
openapi: 3.1.0
info: { title: Dogs, version: 1.0.0 }
paths:
  /dogs:
    get:
      parameters:
        - { name: limit, in: query, schema: { type: integer } }
      responses:
        '200':
          description: A dog
          content:
            application/json: { schema: { type: object, required: [name] } }
            application/xml: { schema: { type: object } }
`;

const replayed = (recording: string): { head: string } => ({ head: `${SPEC}# recording.yaml\n${recording}\n` });

/** What `replay` and `validateInteraction` report. */
export const TRAFFIC_RULES = defineRules('consumer', {
  'traffic-unknown-operation': {
    severity: 'error',
    explanation: 'A recorded request matches no operation of the contract by its method and path.',
    example: replayed('request: { method: GET, path: /cats }'),
  },
  'traffic-request-invalid': {
    severity: 'error',
    explanation: 'A parameter, the media type or the body of a recorded request is not what the contract asks for.',
    example: replayed("request: { method: GET, path: '/dogs?limit=ten' }"),
  },
  'traffic-response-invalid': {
    severity: 'error',
    explanation:
      'The status, a header, the media type or the body of a recorded response is not what the contract promises.',
    example: replayed('request: { method: GET, path: /dogs }\nresponse: { statusCode: 200, body: { age: 3 } }'),
  },
  'traffic-not-checked': {
    severity: 'warning',
    explanation:
      'A part of a recorded call could not be checked: the recorder left its body out, the body is XML or another ' +
      'format that specgate does not read, or the contract refers to something that is not there.',
    example: replayed(
      'request: { method: GET, path: /dogs }\n' +
        'response: { statusCode: 200, headers: { content-type: application/xml }, body: <dog/> }',
    ),
  },
  'traffic-skipped': {
    severity: 'info',
    explanation:
      'A HAR file holds entries that are no calls to the API: those to other hosts, page resources and CORS ' +
      'preflights. They are counted and left out.',
    example: replayed(
      'log:\n  entries:\n    - request: { method: GET, url: https://dogs.example/dogs }\n' +
        '    - request: { method: GET, url: https://fonts.example/sans.woff2 }',
    ),
  },
});
