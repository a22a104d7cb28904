// A symbol's declaration on one line, as a Pascal programmer would write it.
import { onOneLine } from '../../rules/shared/wording';
import { hasAccessor, signatureOfSymbol } from '../../semantics/declarations/signatures';
import { typeOfSymbol, valueOfSymbol } from '../../semantics/declarations/symbol-types';
import {
  isIntrinsic,
  ownerOf,
  type DeclaredSymbol,
  type PropertySymbol,
  type Referent,
  type RoutineSymbol,
  type TypeSymbol,
  type VariableSymbol,
} from '../../semantics/model/symbols';
import type { Parameter, Signature, Type } from '../../semantics/model/types';
import { displayStructureOf, displayType, displayValue } from '../../semantics/types/display';
import type { Unit } from '../../semantics/unit';
import type { Span } from '../../text/span';

/** How a symbol is seen at one use, with type arguments put in. */
export interface Use {
  readonly type?: Type | undefined;
  readonly signature?: Signature | undefined;
  readonly owner?: Type | undefined;
}

const maxCodeLength = 200;
const shownDirectives = new Set(['virtual', 'dynamic', 'abstract', 'override', 'static', 'deprecated', 'varargs']);

function shortened(code: string): string {
  return code.length > maxCodeLength ? `${code.slice(0, maxCodeLength)}...` : code;
}

/** The code of a span on one line, without comments. */
export function codeOf(unit: Unit, { start, end }: Span): string {
  const text = unit.source.text.slice(start, Math.min(end, start + 20 * maxCodeLength));
  return shortened(onOneLine(text));
}

/** As written where that says as much: an alias such as TDateTime or DWORD has no name of its own once resolved. */
function typeText(unit: Unit, type: Type, declared: Type, node: Span | undefined): string {
  const isWritten = node && (type === declared || type.kind === 'unknown') && node.end - node.start < maxCodeLength;
  return isWritten ? codeOf(unit, node) : displayType(type);
}

function variableType(symbol: VariableSymbol, type: Type): string {
  return typeText(symbol.scope.unit, type, typeOfSymbol(symbol), symbol.typeNode ?? symbol.declaration?.type);
}

export function describeParameter({ symbol, mode, type }: Pick<Parameter, 'symbol' | 'mode' | 'type'>): string {
  const { declaration, identifier, scope } = symbol;
  const name = (mode === 'value' ? '' : `${mode} `) + identifier.name;
  const initial = declaration?.kind === 'parameterGroup' ? declaration.defaultValue : undefined;
  if (type.kind === 'untyped') return name;
  return `${name}: ${variableType(symbol, type)}${initial ? ` = ${codeOf(scope.unit, initial)}` : ''}`;
}

/** `: Integer`, or nothing for a procedure. */
export function describeResult(symbol: RoutineSymbol | PropertySymbol, { result }: Signature): string {
  if (result.kind === 'void') return '';
  const node = symbol.kind === 'routine' ? symbol.heading.resultType : symbol.declaration.type;
  return `: ${typeText(symbol.scope.unit, result, signatureOfSymbol(symbol).result, node)}`;
}

export function qualifiedNameOf(symbol: DeclaredSymbol, owner: Type | undefined = ownerOf(symbol)): string {
  const parameters = 'typeParameters' in symbol ? symbol.typeParameters.map((each) => each.name) : [];
  const name = symbol.identifier.name + (parameters.length > 0 ? `<${parameters.join(', ')}>` : '');
  return owner?.name === undefined ? name : `${displayType(owner)}.${name}`;
}

function describeRoutine(symbol: RoutineSymbol, { signature = signatureOfSymbol(symbol), owner }: Use): string {
  const { heading } = symbol;
  // An intrinsic's declared heading says more than the types of one call.
  const shown = isIntrinsic(symbol) ? signatureOfSymbol(symbol) : signature;
  const parameters = shown.parameters.map(describeParameter).join('; ');
  const directives = heading.directives.filter(({ word }) => shownDirectives.has(word));
  const start = `${heading.isClass ? 'class ' : ''}${heading.form} ${qualifiedNameOf(symbol, owner)}`;
  const result = heading.form === 'constructor' ? '' : describeResult(symbol, shown);
  const rest = directives.map((directive) => `; ${codeOf(symbol.scope.unit, directive)}`).join('');
  return start + (parameters && `(${parameters})`) + result + rest;
}

function describeProperty(symbol: PropertySymbol, use: Use): string {
  const declared = use.signature ?? signatureOfSymbol(symbol);
  const signature = use.type && declared.parameters.length === 0 ? { ...declared, result: use.type } : declared;
  const parameters = signature.parameters.map(describeParameter).join('; ');
  const { directives, isClass, isDefault } = symbol.declaration;
  const accessors = (['read', 'write'] as const).map((word) => {
    const written = directives.find((directive) => directive.word === word);
    return written ? ` ${codeOf(symbol.scope.unit, written)}` : hasAccessor(symbol, word) ? ` ${word}` : '';
  });
  const start = `${isClass ? 'class ' : ''}property ${qualifiedNameOf(symbol, use.owner)}`;
  const end = accessors.join('') + (isDefault ? '; default' : '');
  return start + (parameters && `[${parameters}]`) + describeResult(symbol, signature) + end;
}

function describeType(symbol: TypeSymbol): string {
  const { declaration, scope } = symbol;
  const code = (node: Span): string => codeOf(scope.unit, node);
  if (declaration.kind === 'typeParameter') {
    const constraints = [...declaration.keywords, ...declaration.constraints.map(code)].join(', ');
    return symbol.identifier.name + (constraints && `: ${constraints}`);
  }
  const start = `type ${qualifiedNameOf(symbol)}`;
  const node = declaration.type;
  if (scope.unit.isIntrinsics) return start;
  if (node.kind === 'enumType') return `${start} = ${displayStructureOf(typeOfSymbol(symbol))}`;
  if (node.kind !== 'structureType') return `${start} = ${code(node)}`;
  const words = node.helperFor
    ? [...node.modifiers, node.form]
    : [node.packing ?? [], node.form, node.modifiers].flat();
  const ancestors = node.ancestors.map(code).join(', ');
  return `${start} = ${words.join(' ')}${ancestors && `(${ancestors})`}${node.helperFor ? ` for ${code(node.helperFor)}` : ''}`;
}

function describeVariable(symbol: VariableSymbol, { type = typeOfSymbol(symbol), owner }: Use): string {
  const { declaration, role, scope } = symbol;
  if (declaration?.kind === 'parameterGroup') return describeParameter({ symbol, mode: declaration.mode, type });
  const typed = `${qualifiedNameOf(symbol, owner)}: ${variableType(symbol, type)}`;
  if (declaration?.kind === 'constantDeclaration') return `const ${typed} = ${codeOf(scope.unit, declaration.value)}`;
  if (role === 'classField') return `class var ${typed}`;
  return role === 'global' || role === 'local' ? `${declaration?.isThreadLocal ? 'threadvar' : 'var'} ${typed}` : typed;
}

export function describeDeclaration(referent: Referent, use: Use = {}): string {
  switch (referent.kind) {
    case 'unit':
      return `${referent.module.form === 'fragment' ? 'unit' : referent.module.form} ${referent.name}`;
    case 'routine':
      return describeRoutine(referent, use);
    case 'property':
      return describeProperty(referent, use);
    case 'type':
      return describeType(referent);
    case 'variable':
      return describeVariable(referent, use);
    case 'label':
      return `label ${referent.identifier.name}`;
    case 'enumMember': {
      const { name } = typeOfSymbol(referent);
      const value = valueOfSymbol(referent);
      return `${name ? `${name}.` : ''}${referent.identifier.name}${typeof value === 'bigint' ? ` = ${value}` : ''}`;
    }
    case 'constant': {
      const { declaration, scope } = referent;
      const value = valueOfSymbol(referent);
      const shown =
        value === undefined ? codeOf(scope.unit, declaration.value) : displayValue(value, typeOfSymbol(referent));
      return `${declaration.isResourceString ? 'resourcestring' : 'const'} ${qualifiedNameOf(referent)} = ${shortened(shown)}`;
    }
  }
}
