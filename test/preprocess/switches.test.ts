import assert from 'node:assert/strict';
import { compilerDirectives } from '../../server/src/dialect/compiler-directives';
import { findCompiler } from '../../server/src/dialect/compilers';
import { isReservedWord } from '../../server/src/dialect/keywords';
import { findTarget } from '../../server/src/dialect/targets';
import { code, inDelphi, optionsOf, run, type Setup } from './harness';

function after(text: string, setup: Setup = {}) {
  const result = run(text, setup);
  assert.deepEqual(result.problems, []);
  return result.switchesAt(result.text.length);
}

describe('switches', () => {
  it('follow lists, long forms and sizes', () => {
    const switches = after('{$A4,B+,R+,Q+,Q-,Z2}{$TYPEDADDRESS ON}{$PACKSET 1}{$R *.res}{$PARTIAL ON}', inDelphi);
    const { recordAlignment, completeBooleans, rangeChecks, overflowChecks, minimumEnumSize, typedAddress } = switches;
    assert.deepEqual([recordAlignment, minimumEnumSize, switches.setPacking], [4, 2, 1]);
    assert.deepEqual(
      [completeBooleans, rangeChecks, overflowChecks, typedAddress, switches.partial],
      [true, true, false, true, true],
    );
  });

  it('change at their directive, and are one object when equal', () => {
    const result = run('a {$R+} b {$R+} {$R-} c');
    assert.deepEqual(
      result.switchChanges.map(({ offset }) => offset),
      [0, 7, 21],
    );
    assert(result.switchesAt(result.text.indexOf('b')).rangeChecks);
    assert.equal(result.switchesAt(0), result.switchesAt(result.text.indexOf('c')));
    assert.equal(result.switchesAt(0), after(''));
  });

  it('come back at {$POP}, but for those of the whole module', () => {
    const switches = after('{$PUSH}{$R+}{$PACKRECORDS 1}{$PUSH}{$R-}{$POP}{$COPERATORS OFF}{$POP}');
    assert.deepEqual([switches.rangeChecks, switches.recordAlignment, switches.cOperators], [false, 0, false]);
    assert(!after('{$PUSHOPT}{$Q+}{$POPOPT}', { compiler: 'delphi-13' }).overflowChecks);
  });

  it('start from the project’s directives', () => {
    const switches = after('', { directives: ['H+', 'GOTO OFF', 'MODESWITCH result'] });
    assert.deepEqual(
      [switches.longStrings, switches.gotoAllowed, switches.modeSwitches.has('result')],
      [true, false, true],
    );
  });
});

describe('modes', () => {
  it('reset long strings and mode switches, and keep the checks', () => {
    const switches = after('{$H+}{$R+}{$MODESWITCH advancedrecords}{$MODE objfpc}');
    assert.deepEqual(
      [switches.longStrings, switches.rangeChecks, switches.modeSwitches.has('advancedrecords')],
      [false, true, false],
    );
  });

  it('define their own symbol alone', () => {
    const probe = '{$IFDEF FPC_OBJFPC}o{$ENDIF} {$IFDEF FPC_DELPHI}d{$ENDIF} {$IFDEF UNICODE}u{$ENDIF}';
    assert.equal(code(probe, { mode: 'objfpc' }), 'o');
    assert.equal(code(`{$MODE DelphiUnicode} ${probe}`, { mode: 'objfpc' }), 'd u');
  });

  it('change only in the heading, and never in Delphi', () => {
    assert.equal(after('unit U; interface {$MODE delphi}').mode, 'delphi');
    assert.equal(after('unit U; interface uses A; {$MODE delphi}').mode, 'fpc');
    assert.equal(after('program P; var {$MODE delphi}').mode, 'fpc');
    assert.equal(after('{$MODE objfpc}', inDelphi).mode, 'delphi');
  });

  it('turn single features on and off', () => {
    const { modeSwitches } = after('{$MODE objfpc}{$MODESWITCH Result-}{$MODESWITCH out off}{$MODESWITCH typehelpers}');
    assert.deepEqual(
      ['result', 'out', 'typehelpers'].filter((name) => modeSwitches.has(name)),
      ['typehelpers'],
    );
  });

  it('describe a Delphi version by the same mode switches', () => {
    const has = (compiler: string) =>
      ['result', 'advancedrecords', 'typehelpers'].filter((name) => after('', { compiler }).modeSwitches.has(name))
        .length;
    assert.deepEqual(['delphi-7', 'delphi-2006', 'delphi-xe3'].map(has), [1, 2, 3]);
  });
});

describe('the dialect tables', () => {
  it('find compilers and targets by their settings', () => {
    assert.deepEqual(
      ['delphi-XE2', 'delphi-10.4', 'delphi-8'].map((id) => findCompiler(id)?.label),
      ['Delphi XE2', 'Delphi 10.4', undefined],
    );
    assert.equal(findTarget('OSX64')?.id, 'macos64');
  });

  it('reserve words by compiler and mode', () => {
    const reserved = (setup: Setup) =>
      ['class', 'try', 'operator', 'unit', 'private'].filter((word) =>
        isReservedWord(word, optionsOf(setup).compiler, after('', setup)),
      );
    assert.deepEqual(reserved(inDelphi), ['class', 'try', 'unit']);
    assert.deepEqual(reserved({ mode: 'fpc' }), ['operator', 'unit']);
    assert.deepEqual(reserved({ mode: 'iso' }), []);
  });

  it('offer each compiler its own directives', () => {
    const hasMode = (setup: Setup) => compilerDirectives(optionsOf(setup).compiler).some(({ name }) => name === 'MODE');
    assert.deepEqual([hasMode({}), hasMode(inDelphi)], [true, false]);
  });
});
