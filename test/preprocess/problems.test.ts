import assert from 'node:assert/strict';
import { maxIncludeDepth, maxTextLength } from '../../server/src/preprocess/limits';
import { inDelphi, run, type Setup } from './harness';

/** The one problem, as `rule@offset: message`. */
function problemOf(text: string, setup: Setup = {}) {
  const [problem, ...others] = run(text, setup).problems;
  assert(problem);
  assert.deepEqual(others, []);
  return `${problem.rule}@${problem.start}: ${problem.message}`;
}

function numbered(count: number, make: (index: number) => string) {
  return Array.from({ length: count }, (_, index) => make(index));
}

function includeChain(count: number, make: (next: number) => string) {
  const texts = numbered(count, (index) => make(index + 1));
  return { includes: Object.fromEntries([...texts, ''].map((text, index) => [`${index}.inc`, text])) };
}

describe('bad input gets one clear problem', () => {
  it('for an unclosed comment, even inside a conditional', () => {
    assert.equal(problemOf('{$IFNDEF A} (* x {$ENDIF}'), "syntax-error@12: This comment has no closing '*)'.");
    assert.match(problemOf('x { { }'), /@2: .*Comments nest in this mode/);
    assert.match(problemOf('{$IFDEF A'), /This directive has no closing '}'/);
  });

  it('for unclosed and stray conditionals', () => {
    assert.equal(problemOf('x {$IFDEF A} {$IFDEF B} {$ENDIF}'), 'syntax-error@2: This {$IFDEF} has no {$ENDIF}.');
    assert.match(problemOf('{$IFNDEF A} begin end.'), /has no \{\$ENDIF\}/);
    assert.match(problemOf('{$ENDIF} {$ELSE} {$ENDIF}'), /@0: This \{\$ENDIF\} has no/);
    assert.match(problemOf('{$IFDEF A}{$ELSE}{$ELSE}{$ENDIF}'), /@17: .*follows an \{\$ELSE\}/);
  });

  it('for a condition that breaks off', () => {
    assert.match(problemOf('{$IF Defined(A}{$ENDIF}'), /Expected '\)'/);
    assert.match(problemOf('{$IF Defined(A) or}{$ENDIF}'), /Expected an expression/);
  });

  it('for an include cycle', () => {
    const includes = { 'a.inc': '{$I b}{$I b}', 'b.inc': '{$I a}{$I a}' };
    assert.match(problemOf('{$I a}', { includes }), /syntax-error@4: .*cycle/);
  });

  it('for a file that includes itself in many places, which is read only twice', () => {
    const setup = { includes: { 'a.inc': `x ${'{$I a}'.repeat(500)}` } };
    assert.match(problemOf('{$I a}', setup), /cycle/);
    assert.equal(run('{$I a}', setup).text.replaceAll(' ', ''), 'xx');
  });

  it('for binary data', () => {
    assert.match(problemOf(`MZ${'\x01\0{\0\x7f'.repeat(50)}`), /binary data/);
  });

  it('for each limit', () => {
    assert.match(problemOf(' '.repeat(maxTextLength + 1)), /limit-exceeded.*million characters/);
    assert.match(
      problemOf(
        '{$I 0}',
        includeChain(maxIncludeDepth + 1, (next) => `{$I ${next}}`),
      ),
      /limit-exceeded.*deep/,
    );
    assert.match(
      problemOf(
        '{$I 0}',
        includeChain(40, (next) => `{$I ${next}}{$I ${next}}`),
      ),
      /limit-exceeded.*times/,
    );
    const macros = (count: number, value: string) =>
      `{$MACRO ON}${numbered(count, (index) => `{$DEFINE M${index} := ${value.replaceAll('#', `M${index + 1}`)}}`).join('')} M0`;
    assert.match(problemOf(macros(100, '#')), /limit-exceeded.*deep/);
    assert.match(problemOf(macros(40, '# #')), /limit-exceeded.*times/);
  });
});

describe('a missing include file', () => {
  it('is a warning on its name, after which nothing is called an error', () => {
    const { problems } = run("{$I 'gone.inc'} {$IFNDEF FromIt} {$ERROR x} {$ENDIF} {$ENDIF}");
    const seen = problems.map(({ rule, severity, start, end, spoilsText }) => [rule, severity, start, end, spoilsText]);
    assert.deepEqual(seen, [['include-not-found', 'warning', 5, 13, true]]);
  });
});

describe('directives that stop the compiler', () => {
  it('are errors that leave the text sound', () => {
    assert.equal(problemOf('{$FATAL Too old}'), 'directive-error@0: This directive stops the compiler: Too old');
    assert.match(problemOf("{$MESSAGE Error 'It''s old'} {$MESSAGE WARN 'x'}", inDelphi), /: It's old$/);
    assert.match(problemOf('{$POP}'), /has no \{\$PUSH\}/);
    assert.match(problemOf('{$MODE objfpc}{$MODE delphi}'), /@14: The mode is already set/);
    assert.equal(run('{$ERROR x}').problems[0]?.spoilsText, false);
  });

  it('include those that lack their argument', () => {
    assert.match(problemOf('{$IFNDEF}{$ENDIF}'), /Expected a symbol/);
    assert.match(problemOf('{$IFOPT R}{$ENDIF}'), /Expected a switch/);
    assert.match(problemOf('{$RANGECHECKS TRUE}{$OPTIMIZATION LEVEL2}'), /Expected ON or OFF after \{\$RANGECHECKS\}/);
  });

  it('are silent where a MacPas unit may have exported the symbol', () => {
    assert.deepEqual(run('{$MODE macpas} uses A; {$IFC UNDEFINED X} {$ERRORC x} {$ENDC}').problems, []);
  });

  it('are silent after a guess', () => {
    assert.deepEqual(run('{$IF Declared(X)} {$DEFINE A} {$ENDIF} {$IFDEF A} {$ERROR x} {$ENDIF}').problems, []);
  });
});
