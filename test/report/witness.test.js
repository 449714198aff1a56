import assert from 'node:assert/strict';
import { test } from 'node:test';
import { witnessLines } from '../../lib/report/witness.js';

const wide = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`field${index}`, index]));
const value = { ...wide, owners: [{ email: null, id: 7 }] };
const shown = (pointer) => witnessLines({ value, pointer }, { lines: 20, stringLength: 100 });

test('a witness that is too long is cut to the way to its fault', () => {
  const lines = [
    '{',
    '  "owners": [',
    '    {',
    '      "email": null',
    '      … 1 other property',
    '    }',
    '  ]',
    '  … 30 other properties',
    '}',
  ];
  assert.deepEqual(shown('/owners/0/email'), { lines, whole: false });
});

test('a missing property is named', () => {
  assert.deepEqual(shown('/breed').lines, ['{', '  … no "breed", and 31 other properties', '}']);
});
