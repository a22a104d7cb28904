import assert from 'node:assert/strict';
import { decode, encode } from '../../server/src/text/decoding';

describe('UTF-8 with a stray byte', () => {
  const bytesWith = (code: string) =>
    Buffer.concat([Buffer.from(`{ déjà éparpillé } ${code}\n// `), Buffer.from([0xe9])]);

  it('is read as UTF-8, and keeps that byte through an edit', () => {
    const { text, encoding } = decode(bytesWith('A'));
    assert.equal(text, '{ déjà éparpillé } A\n// \ufffd');
    assert.deepEqual(encode(text.replace('A', 'B'), encoding, bytesWith('A')), bytesWith('B'));
  });

  it('gives way to a code page that was chosen', () => {
    assert.equal(decode(bytesWith('A'), () => 'windows-1251').encoding.name, 'windows-1251');
  });
});
