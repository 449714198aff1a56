import assert from 'node:assert/strict';
import { test } from 'node:test';
import { decode } from '../../lib/document/decode.js';

test('a stray Windows-1252 byte does not garble the UTF-8 around it', () => {
  const bytes = Buffer.concat([Buffer.from('größe: 1 # it'), Buffer.from([0x92]), Buffer.from('s')]);
  assert.equal(decode(bytes, 'a.yaml').text, 'größe: 1 # it’s');
});

test('a clean UTF-8 file that holds a replacement character stays UTF-8', () => {
  const text = 'title: größe \ufffd';
  assert.deepEqual(decode(Buffer.from(text), 'a.yaml'), { text, encoding: 'utf-8', byteOrderMark: false });
});
