import assert from 'node:assert/strict';
import { run } from './harness';

describe('the source map', () => {
  const main =
    "{$MACRO ON}{$DEFINE Sum := 1 + 2} first '😀' {c} second{$I a.inc}third Sum{$IFDEF X} off {$ENDIF} {$I a.inc}";
  const { text, map, files } = run(main, { includes: { 'a.inc': 'alpha beta' } });
  const spanOf = (from: string, to = from) => ({ start: text.indexOf(from), end: text.indexOf(to) + to.length });
  const written = (from: string, to = from) => {
    const { path, start, end } = map.toFile(spanOf(from, to));
    return files.get(path)?.text.slice(start, end);
  };

  it('gives each word its own place, also at the borders of files', () => {
    for (const word of ['first', 'second', 'alpha', 'beta', 'third']) assert.equal(written(word), word);
  });

  it('maps text from a macro to the macro’s name', () => {
    assert.deepEqual([written('+'), written('third', '1')], ['Sum', 'third Sum']);
  });

  it('keeps a span in the file where it starts', () => {
    assert.equal(written('second', 'third'), 'second{$I a.inc}third');
    assert.equal(written('second', 'alpha'), 'second{$I a.inc}');
    assert.equal(written('beta', 'third'), 'beta');
  });

  it('keeps an empty span with the code that it touches', () => {
    const place = (offset: number) => map.toFile({ start: offset, end: offset });
    assert.deepEqual(place(spanOf('beta').end), { path: '/a.inc', start: 10, end: 10 });
    assert.deepEqual(place(spanOf('alpha').start), { path: '/a.inc', start: 0, end: 0 });
    assert.equal(place(spanOf('2').end).start, main.indexOf('{$IFDEF X'));
    assert.equal(place(text.length).start, main.length);
    assert.deepEqual(run('').map.toFile({ start: 0, end: 0 }), { path: '/main.pas', start: 0, end: 0 });
  });

  it('maps a file’s offsets to the first inclusion, and inactive ones to nothing', () => {
    assert.equal(map.fromFile('/a.inc', 10), spanOf('beta').end);
    assert.equal(map.fromFile('/main.pas', main.indexOf('third')), spanOf('third').start);
    assert.equal(map.fromFile('/main.pas', main.indexOf('off')), undefined);
    assert.equal(map.fromFile('/other.pas', 0), undefined);
  });

  it('prefers the inclusion in which a place is active', () => {
    const twice = run('{$I a}{$DEFINE X}{$I a}', { includes: { 'a.inc': '{$IFDEF X}late{$ENDIF}' } });
    assert.equal(twice.map.fromFile('/a.inc', 10), twice.text.indexOf('late'));
  });

  it('calls a span plain only without a directive or macro in it', () => {
    const spans = [spanOf('first', 'second'), spanOf('alpha', 'beta'), spanOf('second', 'third'), spanOf('third', '1')];
    assert.deepEqual(
      spans.map((span) => map.isPlain(span)),
      [true, true, false, false],
    );
  });
});
