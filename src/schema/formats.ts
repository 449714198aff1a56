import { fullFormats } from 'ajv-formats/dist/formats.js';
import { compilePattern } from './pattern.js';

interface TextFormat {
  readonly samples: readonly string[];
  /** A pattern that every value matches, to show that a further pattern or length changes nothing. */
  readonly outline?: string;
  /** Formats that accept all of its values. */
  readonly within?: readonly string[];
}

const DATE = '\\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\\d|3[01])';
const TIME = '\\d\\d:\\d\\d:\\d\\d(?:\\.\\d+)?(?:Z|[+-]\\d\\d:\\d\\d)';
const URIS = ['https://example.com', 'http://example.com/a?b=1', 'urn:example:a'];
const EMAILS = ['name@example.com', 'a@b.co', 'First.Last+tag1@mail.example.org'];

/** The well-known string formats. */
export const TEXT_FORMATS: ReadonlyMap<string, TextFormat> = new Map<string, TextFormat>([
  ['date', { samples: ['2024-01-15', '1999-12-31'], outline: `^${DATE}$` }],
  ['time', { samples: ['09:30:00Z', '23:59:59.123+02:00'], outline: `^${TIME}$` }],
  ['date-time', { samples: ['2024-01-15T09:30:00Z', '1999-12-31T23:59:59.123+02:00'], outline: `^${DATE}T${TIME}$` }],
  ['duration', { samples: ['P1D', 'PT1H30M'], outline: '^P\\w+$' }],
  ['email', { samples: EMAILS, outline: '^[^@\\s]+@[^@\\s]+$', within: ['idn-email'] }],
  ['idn-email', { samples: [...EMAILS, 'josé@example.com'], outline: '.@.' }],
  [
    'hostname',
    { samples: ['example.com', 'a', 'Host-1.example.org'], outline: '^\\S{1,253}$', within: ['idn-hostname'] },
  ],
  ['idn-hostname', { samples: ['example.com', 'bücher.example'] }],
  ['ipv4', { samples: ['192.0.2.1', '198.51.100.200'], outline: '^\\d{1,3}(?:\\.\\d{1,3}){3}$' }],
  ['ipv6', { samples: ['2001:db8::1', '2001:0db8:0000:0000:0000:0000:0000:0001'], outline: '^[\\da-fA-F:.]{2,45}$' }],
  ['uri', { samples: URIS, outline: '^\\S+:\\S*$', within: ['url', 'uri-reference', 'iri', 'iri-reference'] }],
  ['url', { samples: URIS, outline: '^\\S+:\\S*$', within: ['uri', 'uri-reference', 'iri', 'iri-reference'] }],
  ['uri-reference', { samples: [...URIS, '/a', ''], within: ['iri-reference'] }],
  ['uri-template', { samples: ['https://example.com/{id}', '/a', ''] }],
  ['iri', { samples: [...URIS, 'https://example.com/é'], within: ['iri-reference'] }],
  ['iri-reference', { samples: [...URIS, '/é', ''] }],
  [
    'uuid',
    {
      samples: ['3f2b8c1e-5d4a-4b6f-9a7c-0e1d2c3b4a59', 'A1B2C3D4-0000-1000-8000-ABCDEF012345'],
      outline: '^[\\da-fA-F]{8}(?:-[\\da-fA-F]{4}){3}-[\\da-fA-F]{12}$',
    },
  ],
  ['json-pointer', { samples: ['/a', '/a/0', ''] }],
  ['relative-json-pointer', { samples: ['0', '1/a'] }],
  ['regex', { samples: ['a', '^a+$', ''] }],
  ['byte', { samples: ['dGV4dA==', 'YWJj', ''], outline: '^[A-Za-z\\d+/]*={0,2}$' }],
]);

/** Formats that constrain no value. */
export const HINT_FORMATS: ReadonlySet<string> = new Set(['password', 'binary', 'int64', 'double', 'string', 'text']);

/** int64 is left out: a bare integer is taken to fit it already. */
export const INTEGER_RANGES: ReadonlyMap<string, readonly [number, number]> = new Map([
  ['int8', [-(2 ** 7), 2 ** 7 - 1]],
  ['int16', [-(2 ** 15), 2 ** 15 - 1]],
  ['int32', [-(2 ** 31), 2 ** 31 - 1]],
  ['uint8', [0, 2 ** 8 - 1]],
  ['uint16', [0, 2 ** 16 - 1]],
  ['uint32', [0, 2 ** 32 - 1]],
  ['uint64', [0, 2 ** 64]],
]);

/** A format that we cannot check passes. */
export function fitsFormat(format: string, text: string): boolean {
  if (!TEXT_FORMATS.has(format)) return true;
  const definition: unknown = fullFormats[(format === 'url' ? 'uri' : format) as keyof typeof fullFormats];
  const check = (definition as { validate?: unknown } | undefined)?.validate ?? definition;
  if (format === 'regex') return compilePattern(text) !== undefined;
  if (check instanceof RegExp) return check.test(text);
  return typeof check === 'function' ? check(text) : true;
}
