import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { compilePattern, PatternTimeout } from '../../lib/schema/pattern.js';
import { findText } from '../../lib/schema/strings/search.js';

const { pattern: patterns } = fc.letrec((tie) => ({
  pattern: fc.array(tie('piece'), { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join('')),
  piece: fc.oneof(
    { maxDepth: 2 },
    fc
      .tuple(
        fc.constantFrom('a', 'b', '[ab]', '[^a]', '\\d', '.', '-'),
        fc.constantFrom('', '', '*', '+', '?', '{2}', '{1,2}'),
      )
      .map((parts) => parts.join('')),
    fc.constantFrom('^', '$', '\\b'),
    fc
      .tuple(tie('pattern'), tie('pattern'), fc.constantFrom('', '*', '{2}'))
      .map(([left, right, times]) => `(?:${left}|${right})${times}`),
    fc.tuple(fc.constantFrom('=', '!'), tie('pattern')).map(([kind, inner]) => `(?${kind}${inner})`),
  ),
}));

const textsUpTo = (length) =>
  length === 0 ? [''] : ['', ...textsUpTo(length - 1).flatMap((text) => [...'ab1-'].map((first) => first + text))];
const SHORT_TEXTS = textsUpTo(4);

test('the search agrees with RegExp: what it finds fits, and "none" is never wrong', () => {
  const property = fc.property(patterns, patterns, (wanted, refused) => {
    const fits = (text) => new RegExp(wanted, 'u').test(text) && !new RegExp(refused, 'u').test(text);
    const result = findText({ matching: [wanted], notMatching: [refused] });
    if (result === 'none') assert.equal(SHORT_TEXTS.find(fits), undefined);
    else assert.ok(fits(result.text), JSON.stringify(result));
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});

test('the search keeps to lengths and finds the shortest text', () => {
  assert.deepEqual(findText({ matching: ['^(?:ab)+$'], minLength: 3 }), { text: 'abab' });
  assert.equal(findText({ matching: ['^(?:ab)+$'], minLength: 3, maxLength: 3 }), 'none');
});

test('a pattern that only compiles without Unicode mode still works, and a runaway one is stopped', () => {
  assert.equal(compilePattern('^\\_\\-$').test('_-'), true);
  assert.equal(compilePattern('(?P<name>a)'), undefined);
  assert.throws(() => compilePattern('^(x+x+)+y$').test('x'.repeat(80)), PatternTimeout);
});
