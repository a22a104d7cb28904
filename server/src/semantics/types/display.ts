// Types, signatures and values as a Pascal programmer would write them.
import { membersOfSet, type ConstantValue } from '../model/constant';
import { ownerOf } from '../model/symbols';
import type { ArrayType, OrdinalType, Parameter, ProceduralType, Signature, Type } from '../model/types';
import { ownTypeArguments, substitute, substitutionOf } from './generics';

/** Longer lists are cut, to keep a message readable. */
const maxListed = 8;
const maxDepth = 6;

function list(items: readonly string[]): string {
  return (items.length > maxListed ? [...items.slice(0, maxListed), '...'] : items).join(', ');
}

/** By its name where it has one. */
export function displayType(type: Type, depth = 0): string {
  if (depth > maxDepth) return '...';
  if (type.name === undefined) return displayStructureOf(type, depth);
  const owner = type.symbol && type.kind !== 'typeParameter' ? ownerOf(type.symbol) : undefined;
  const prefix = owner ? `${displayType(substitute(owner, substitutionOf(type)), depth + 1)}.` : '';
  const typeArguments = ownTypeArguments(type).map((argument) => displayType(argument, depth + 1));
  return prefix + type.name + (typeArguments.length > 0 ? `<${typeArguments.join(', ')}>` : '');
}

/** By what it is made of, even where it has a name. */
export function displayStructureOf(type: Type, depth = 0): string {
  const part = (inner: Type): string => displayType(inner, depth + 1);
  switch (type.kind) {
    case 'enum':
      return type.base ? displayRange(type) : `(${list(type.members.slice(0, maxListed + 1).map(nameOfMember))})`;
    case 'integer':
    case 'boolean':
    case 'char':
      return displayRange(type);
    case 'string':
      return type.length === undefined ? (type.name ?? 'string') : `string[${type.length}]`;
    case 'pointer':
      return type.target().kind === 'untyped' ? 'Pointer' : `^${part(type.target())}`;
    case 'classReference':
      return `class of ${part(type.target())}`;
    case 'array':
      return displayArray(type, part);
    case 'set':
      return `set of ${part(type.element)}`;
    case 'brackets':
      return `[${list([...new Set(type.elements.map((element) => part(element.type)))])}]`;
    case 'file':
      return type.element ? `file of ${part(type.element)}` : (type.name ?? 'file');
    case 'procedural':
      return displayProcedural(type, depth);
    case 'structure':
      return type.form;
    default:
      return type.name ?? type.kind;
  }
}

function nameOfMember(member: { readonly identifier: { readonly name: string } }): string {
  return member.identifier.name;
}

function displayArray(type: ArrayType, part: (inner: Type) => string): string {
  if (type.isOfConst) return 'array of const';
  return `array${type.index ? `[${part(type.index)}]` : ''} of ${part(type.element())}`;
}

function displayProcedural(type: ProceduralType, depth: number): string {
  const signature = type.signature();
  const text = (signature.result.kind === 'void' ? 'procedure' : 'function') + displaySignature(signature, depth + 1);
  if (type.form === 'reference') return `reference to ${text}`;
  return type.form === 'method' ? `${text} of object` : type.form === 'nested' ? `${text} is nested` : text;
}

export function displayParameter({ symbol, mode, type }: Parameter, depth = 0): string {
  const name = (mode === 'value' ? '' : `${mode} `) + symbol.identifier.name;
  return type.kind === 'untyped' ? name : `${name}: ${displayType(type, depth)}`;
}

/** What follows a routine's name: `(const S: string): Integer`. */
export function displaySignature({ parameters, result }: Signature, depth = 0): string {
  const inner = parameters.map((parameter) => displayParameter(parameter, depth)).join('; ');
  return (inner ? `(${inner})` : '') + (result.kind === 'void' ? '' : `: ${displayType(result, depth)}`);
}

export function displayRange(type: OrdinalType): string {
  return `${displayValue(type.low, type)}..${displayValue(type.high, type)}`;
}

function displayText(text: string): string {
  const parts = [...text.matchAll(/(\p{Cc})|\P{Cc}+/gu)].map(([run, control]) =>
    control ? `#${control.charCodeAt(0)}` : `'${run.replaceAll("'", "''")}'`,
  );
  return parts.join('') || "''";
}

export function displayValue(value: ConstantValue, type: Type): string {
  if (typeof value === 'string') return displayText(value);
  if (typeof value === 'number') return Number.isInteger(value) && Math.abs(value) < 1e21 ? `${value}.0` : `${value}`;
  if (typeof value === 'object') {
    const element = type.kind === 'set' ? type.element : type.kind === 'brackets' ? type.elements[0]?.type : undefined;
    return `[${list(membersOfSet(value).map((member) => displayValue(member, element ?? type)))}]`;
  }
  if (type.kind === 'boolean') return value === 0n ? 'False' : 'True';
  if (type.kind === 'char') return value > 126n ? `#${value}` : displayText(String.fromCharCode(Number(value)));
  const member = type.kind === 'enum' ? type.members.find((each) => each.value === value) : undefined;
  return member ? nameOfMember(member) : `${value}`;
}
