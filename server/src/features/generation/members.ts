// Finds the place for new members in a type's declaration.
import { membersOf } from '../../semantics/declarations/interface-methods';
import { startsLine } from '../../rules/fixes/source-text';
import type { StructureType } from '../../semantics/model/types';
import { lineageOf } from '../../semantics/types/inheritance';
import type { Unit } from '../../semantics/unit';
import { skipBlanksBackward } from '../../syntax/characters';
import { tokenAt } from '../../syntax/repair/tokens';
import type { Declaration, MemberSection, Visibility } from '../../syntax/tree';
import type { FileEdit } from '../../text/span';
import { conditionsBetween } from './conditions';
import {
  breakBeforeEnd,
  indentationOfLine,
  indentStepNear,
  insertLines,
  keywordCaseAt,
  pastSemicolon,
  pointAfter,
} from './layout';

export interface NewMember {
  readonly kind: 'field' | 'classField' | 'method';
  readonly text: string;
  readonly visibility: Visibility;
  /** The property that names it, which has to come later. */
  readonly property?: Declaration | undefined;
}

/** Fields have to come before methods, and `class var` would take in the fields after it. */
const order: readonly NewMember['kind'][] = ['field', 'classField', 'method'];

/** Whether the member is a nested type that one of the new members names. */
function mentions(members: readonly NewMember[], member: Declaration): boolean {
  return (
    member.kind === 'typeDeclaration' &&
    members.some(({ text }) => text.toLowerCase().split(/\W+/).includes(member.name.key))
  );
}

class MemberWriter {
  readonly edits: FileEdit[] = [];
  private readonly unit: Unit;
  private readonly sections: readonly MemberSection[];
  private readonly cased: (keywords: string) => string;
  private readonly sectionIndentation: string;
  private readonly memberIndentation: string;

  constructor(private readonly structure: StructureType) {
    const { node, scope } = structure;
    const { unit } = scope;
    this.unit = unit;
    this.sections = node.sections.filter(({ visibility, members }) => visibility !== undefined || members.length > 0);
    this.cased = keywordCaseAt(unit, node.end);
    const section = this.sections.find((each) => each.visibility && startsLine(unit, each));
    const member = this.sections
      .flatMap(({ members }) => members)
      .find((each) => !this.isUnderWord(each) && startsLine(unit, each));
    this.sectionIndentation = indentationOfLine(unit, (section ?? node).start);
    this.memberIndentation = member
      ? indentationOfLine(unit, member.start)
      : this.sectionIndentation + indentStepNear(unit, node.start);
  }

  /** For the accessors of properties. */
  addBefore(members: readonly NewMember[], property: Declaration): void {
    const before = this.sections.filter(({ start }) => start <= property.start);
    const own = before.at(-1);
    const types = before
      .flatMap((section) => section.members)
      .filter((each) => each.kind === 'typeDeclaration' && each.start < property.start);
    const earliest = types.findLast((type) => mentions(members, type))?.end ?? 0;
    const section = before.find(
      (each) => each.visibility?.endsWith('private') && each.start >= earliest && this.isUnconditional(each.start),
    );
    // The order of a record's fields is that of its constants and its layout, so new ones do not go first.
    const next = this.structure.form === 'record' ? undefined : before.find(({ start }) => start >= earliest);
    if (section) this.addToSection(section, members, property.start);
    else if (this.structure.form.endsWith('interface') && own) this.addToSection(own, members, property.start);
    else if (next && (next.visibility || next === own)) {
      const reopened = next.visibility ? [] : [this.sectionLine(this.defaultVisibility())];
      this.insert(this.endBefore(next.start), [this.sectionLine('private'), ...this.linesOf(members), ...reopened]);
    } else if (next) {
      this.insert(this.endBefore(before[1]?.start ?? property.start), [
        this.sectionLine('private'),
        ...this.linesOf(members),
      ]);
    } else {
      const lines = [
        this.sectionLine('private'),
        ...this.linesOf(members),
        this.sectionLine(own?.visibility ?? this.defaultVisibility()),
      ];
      this.insert(this.endBefore(property.start), lines);
    }
  }

  add(members: readonly NewMember[], visibility: Visibility): void {
    const isLike = (section: MemberSection): boolean =>
      (section.visibility ?? this.defaultVisibility()).endsWith(visibility) && this.isUnconditional(section.start);
    const earliest = this.sections.flatMap((section) => section.members).findLast((each) => mentions(members, each));
    const section = this.sections.find((each) => isLike(each) && each.start > (earliest?.start ?? -1));
    if (section) {
      this.addToSection(section, members, Infinity);
      return;
    }
    const { node } = this.structure;
    // Private members usually open the type.
    const next =
      visibility === 'private' && !earliest && node.form !== 'record'
        ? this.sections.find((each) => each.visibility)
        : undefined;
    const end = next?.start ?? node.variantPart?.start ?? (this.hasEnd ? node.end - 'end'.length : node.end);
    this.insert(this.endBefore(end), [this.sectionLine(visibility), ...this.linesOf(members)]);
  }

  /** `class(TBase);` has no `end`, and `class end` has it on the same line. */
  close(): void {
    const { node } = this.structure;
    if (this.edits.length === 0) return;
    if (this.hasEnd) this.edits.push(...breakBeforeEnd(this.unit, node));
    else this.insert(node.end, [indentationOfLine(this.unit, node.start) + this.cased('end')]);
  }

  private get hasEnd(): boolean {
    const { start, end } = this.structure.node;
    return /\bend$/i.test(this.unit.source.text.slice(Math.max(start, end - 4), end));
  }

  private addToSection(section: MemberSection, members: readonly NewMember[], limit: number): void {
    const earlier = section.members.filter(({ start }) => start < limit);
    const afterFields = earlier.findIndex((each) => each.kind !== 'variableDeclaration' || each.isClass);
    const endOf = (candidates: readonly Declaration[]): number => {
      const last = candidates.findLast((each) => this.isUnconditional(each.start) && this.isInOwnFile(each.start));
      return last ? pastSemicolon(this.unit, last.end) : this.headEnd(section);
    };
    const fields = members.filter(({ kind }) => kind !== 'method');
    const methods = members.filter(({ kind }) => kind === 'method');
    const leading = afterFields < 0 ? earlier : earlier.slice(0, afterFields);
    const others = earlier.filter(({ kind }) => kind !== 'propertyDeclaration');
    // A method may not come before a field, even one under a condition.
    const lastField = others.findLast(({ kind }) => kind === 'variableDeclaration');
    const [block] = lastField ? conditionsBetween(this.unit, section.start, lastField.start) : [];
    if (fields.length > 0) this.insert(endOf(leading), this.linesOf(fields));
    if (methods.length === 0) return;
    if (block && lastField && endOf(others) < lastField.end)
      this.edits.push(insertLines(this.unit, { path: block.path, offset: block.end }, this.linesOf(methods)));
    else
      this.insert(
        Math.max(endOf(others), lastField ? pastSemicolon(this.unit, lastField.end) : 0),
        this.linesOf(methods),
      );
  }

  private headEnd({ start, visibility }: MemberSection): number {
    const word = tokenAt(this.unit.source.text, start);
    if (!visibility) return this.endBefore(start);
    return word.key === 'strict' ? tokenAt(this.unit.source.text, word.end).end : word.end;
  }

  private endBefore(offset: number): number {
    return skipBlanksBackward(this.unit.source.text, offset);
  }

  /** `end` is that of some code. A conditional block that closes before the next code is left first. */
  private insert(end: number, lines: readonly string[]): void {
    const { unit } = this;
    const next = tokenAt(unit.source.text, end).start;
    const [block] = unit.source.map.isPlain({ start: end - 1, end: next })
      ? []
      : conditionsBetween(unit, next, end - 1);
    const point = pointAfter(unit, end, this.structure.node.start);
    this.edits.push(
      insertLines(unit, block?.path === point.path ? { path: block.path, offset: block.end } : point, lines),
    );
  }

  private isUnconditional(offset: number): boolean {
    return conditionsBetween(this.unit, this.structure.node.start, offset).length === 0;
  }

  private isInOwnFile(offset: number): boolean {
    return pointAfter(this.unit, offset + 1).path === pointAfter(this.unit, this.structure.node.start + 1).path;
  }

  private isUnderWord(member: Declaration): boolean {
    return (
      member.kind === 'typeDeclaration' ||
      member.kind === 'constantDeclaration' ||
      (member.kind === 'variableDeclaration' && member.isClass)
    );
  }

  private defaultVisibility(): Visibility {
    const isPublished = lineageOf(this.structure).some(
      (each) =>
        each.kind !== 'structure' ||
        each.name === 'TPersistent' ||
        (each.form === 'class' && each.scope.switchesAt(each.node).typeInfo),
    );
    return isPublished ? 'published' : 'public';
  }

  private sectionLine(visibility: Visibility): string {
    return this.sectionIndentation + this.cased(visibility);
  }

  private linesOf(members: readonly NewMember[]): string[] {
    return order.flatMap((kind) =>
      members
        .filter((each) => each.kind === kind)
        .map(
          ({ text }) => this.memberIndentation + (kind === 'classField' ? `${this.cased('class var')} ` : '') + text,
        ),
    );
  }
}

export function addMembers(structure: StructureType, members: readonly NewMember[]): FileEdit[] {
  if (members.length === 0) return [];
  const writer = new MemberWriter(structure);
  const existing = membersOf(structure);
  const namesType = (member: NewMember): boolean => existing.some((each) => mentions([member], each));
  const [first] = members
    .flatMap((member) => (namesType(member) ? [] : (member.property ?? [])))
    .sort((one, other) => one.start - other.start);
  // Private members share one place, but for those that have to follow a nested type.
  const propertyOf = (member: NewMember): Declaration | undefined =>
    namesType(member) ? member.property : member.visibility === 'private' ? first : undefined;
  for (const key of new Set(members.map((member) => propertyOf(member) ?? member.visibility))) {
    const group = members.filter((member) => (propertyOf(member) ?? member.visibility) === key);
    if (typeof key === 'string') writer.add(group, key);
    else writer.addBefore(group, key);
  }
  writer.close();
  return writer.edits;
}
