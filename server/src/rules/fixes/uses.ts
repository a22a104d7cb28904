import { delphi, isDelphiSince } from '../../dialect/compilers';
import type { Unit } from '../../semantics/unit';
import type { Section } from '../../syntax/tree';
import type { Span } from '../../text/span';
import type { Edit } from '../rule';
import { insertAfter, insertBefore } from './edits';
import { inKeywordCase, lineEndAt, newLineAt, startsLine } from './source-text';

function sectionAt({ module }: Unit, at: Span): Section | undefined {
  const isInInterface = module.interface && at.start < (module.implementation?.start ?? Infinity);
  return isInInterface ? module.interface : module.implementation;
}

/** `System.SysUtils` where the compiler has unit scopes and the user writes them, else `SysUtils`. */
export function libraryUnitName(unit: Unit, shortName: string): string {
  const used = [unit.module.interface, unit.module.implementation].flatMap((section) => section?.uses?.units ?? []);
  const writesScopes = used.length === 0 || used.some(({ name }) => /^(system|winapi|vcl|fmx)\./.test(name.key));
  return isDelphiSince(unit.options.compiler, delphi.xe2) && writesScopes ? `System.${shortName}` : shortName;
}

/** The spelling of a unit's declared name that `user` should list. */
export function unitNameToWrite(user: Unit, name: string, isLibrary: boolean): string {
  const shortName = name.replace(/^System\./i, '');
  const scoped = isLibrary ? libraryUnitName(user, shortName) : name;
  return [scoped, shortName].find((each) => user.program.project.findUnit(each, user.path) !== undefined) ?? name;
}

const commonUnits: ReadonlySet<string> = new Set([
  ...['sysutils', 'classes', 'math', 'strutils', 'dateutils', 'types', 'typinfo', 'variants', 'contnrs', 'inifiles'],
  ...['syncobjs', 'generics.collections', 'generics.defaults', 'ioutils', 'rtti', 'fgl', 'json', 'fpjson'],
  ...['forms', 'controls', 'graphics', 'dialogs', 'stdctrls', 'extctrls', 'lcltype', 'fileutil', 'lazutf8'],
]);

/** Whether a library's unit is one of the few that are searched for a name which no used unit has. */
export function isCommonUnit(name: string): boolean {
  return commonUnits.has(name.toLowerCase().replace(/^(system|vcl)\./, ''));
}

/** The edits that let the code at `at` see the unit: none where it does already. */
export function addToUses(unit: Unit, at: Span, name: string): Edit[] {
  const section = sectionAt(unit, at);
  const scope = section === unit.module.interface ? unit.interfaceScope : unit.implementation.scope;
  if (!section || scope.imports.named(name.toLowerCase())) return [];
  const last = section.uses?.units.at(-1);
  if (last) {
    const isOnePerLine = section.uses?.units.length !== 1 && startsLine(unit, last);
    return [insertAfter(last, `,${isOnePerLine ? newLineAt(unit, last) : ' '}${name}`)];
  }
  const word = /^(interface|implementation)\b/i.exec(unit.source.text.slice(section.start, section.start + 15))?.[0];
  const clause = `${inKeywordCase(unit, at, 'uses')} ${name};`;
  const lineEnd = lineEndAt(unit, section);
  if (word)
    return [insertAfter({ start: section.start, end: section.start + word.length }, lineEnd + lineEnd + clause)];
  // A program's clause goes after its directives, since `{$MODE}` must come first.
  const start = section.start + Math.max(0, unit.source.text.slice(section.start).search(/\S/));
  return [insertBefore({ start, end: start }, clause + lineEnd)];
}
