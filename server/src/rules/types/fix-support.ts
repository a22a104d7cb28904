// What the fixes of several type rules share.
import { typeOfSymbol } from '../../semantics/declarations/symbol-types';
import type { DeclaredSymbol } from '../../semantics/model/symbols';
import type { Type } from '../../semantics/model/types';
import { lookUp } from '../../semantics/names/lookup';
import { placeAt } from '../../semantics/regions';
import { displayType } from '../../semantics/types/display';
import type { Unit } from '../../semantics/unit';
import type { Expression, Node } from '../../syntax/tree';
import { insertBefore, wrapInCall } from '../fixes/edits';
import { indentStepAt, inKeywordCase, newLineAt } from '../fixes/source-text';
import type { Edit, Fix } from '../rule';

export function symbolNamed(unit: Unit, at: Node, name: string): DeclaredSymbol | undefined {
  return lookUp(placeAt(unit, at.start).scope, name.toLowerCase(), at.start).found[0]?.symbol;
}

export function typeNamed(unit: Unit, at: Node, name: string): Type | undefined {
  const symbol = symbolNamed(unit, at, name);
  return symbol?.kind === 'type' ? typeOfSymbol(symbol) : undefined;
}

/** Undefined for a type that has no name to write in code. */
export function writtenName(type: Type): string | undefined {
  return type.name === undefined ? undefined : displayType(type);
}

/** `stem`, with a number after it where that name is taken. */
export function freshName(unit: Unit, at: Node, stem: string): string {
  let name = stem;
  for (let number = 2; symbolNamed(unit, at, name); number++) name = `${stem}${number}`;
  return name;
}

/** Adds a section to the declarations of the body around `at`. Undefined where there is no place for one. */
export function declareLocally(unit: Unit, at: Node, word: string, lines: readonly string[]): Edit | undefined {
  const body = placeAt(unit, at.start).path.findLast((node) => node.kind === 'body');
  if (!body || body === unit.module.finalization || at.start < body.block.start) return undefined;
  const newLine = newLineAt(unit, body.block);
  const section = [inKeywordCase(unit, at, word), ...lines].join(newLine + indentStepAt(unit, at));
  return insertBefore(body.block, section + newLine);
}

/** Puts the expression in a cast or a call. */
export function wrappingFix(unit: Unit, node: Expression, name: string, title = `Convert with ${name}`): Fix {
  return { title, isSafe: false, edits: wrapInCall(unit, node, name), within: node };
}

export function castingFix(unit: Unit, node: Expression, typeName: string): Fix {
  return wrappingFix(unit, node, typeName, `Cast to ${typeName}`);
}
