import { typeOfSymbol } from '../../semantics/declarations/symbol-types';
import { isOwnVariable, type Graph, type Step } from '../../semantics/flow/graph';
import { graphsOf } from '../../semantics/flow/graphs';
import { creationAt, descendsFromLibraryClass, freesReceiver, type Creation } from '../../semantics/flow/objects';
import { reachedFrom, type StepTest } from '../../semantics/flow/paths';
import type { Facts } from '../../semantics/model/facts';
import type { Operand } from '../../semantics/model/operand';
import type { VariableSymbol } from '../../semantics/model/symbols';
import type { Type } from '../../semantics/model/types';
import { withoutCasts } from '../../semantics/ranges/shapes';
import { displayType } from '../../semantics/types/display';
import { hasUnknownAncestor } from '../../semantics/types/inheritance';
import { isClass, isOpaque, isReference } from '../../semantics/types/predicates';
import type { Expression, With } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import type { Rule, RuleContext } from '../rule';
import { isNamedInactively } from '../shared/inactive-names';

function mayOwn(type: Type): boolean {
  return isOpaque(type) || type.kind === 'pointer' || (type.kind === 'structure' && isReference(type));
}

/** The run-time library's objects do not hand themselves on, but for these two kinds. */
function isPlainLibraryClass(type: Type): boolean {
  return (
    type.symbol?.scope.unit.libraryKey !== undefined &&
    ['classes', 'sysutils', 'system', 'contnrs', 'inifiles', 'generics.collections', 'fgl', 'syncobjs'].includes(
      type.symbol.scope.unit.libraryKey,
    ) &&
    !['tcomponent', 'tcollectionitem'].some((key) => descendsFromLibraryClass(type, 'classes', key))
  );
}

/** The creation, unless the object may have an owner or free itself. */
function ownedCreationAt(facts: Facts, node: Expression | undefined): Creation | undefined {
  const creation = node && creationAt(facts, withoutCasts(facts, node));
  if (!creation) return undefined;
  const { type, call } = creation;
  if (hasUnknownAncestor(type) || descendsFromLibraryClass(type, 'classes', 'tthread')) return undefined;
  const hasOwner = call.arguments.some((each) => mayOwn(facts.operands.get(each)?.type ?? type));
  return hasOwner && !isPlainLibraryClass(type) ? undefined : creation;
}

/** Whether using the member may tie the object to an owner, as `Parent := Form` and `AttachTo(List)` do, or free it. */
function mayHandOn({ type }: Creation, member: Operand | undefined): boolean {
  const symbol = member?.symbol;
  if (!member || !symbol || freesReceiver(symbol)) return true;
  if (isPlainLibraryClass(type)) return false;
  if (symbol.kind !== 'routine') return mayOwn(member.type);
  // Its body is not read, so a name that speaks of freeing is believed.
  const { parameters = [], result = type } = symbol.signature ?? {};
  return (
    mayOwn(result) ||
    parameters.some((each) => mayOwn(each.type)) ||
    /free|release|destroy|close|regist/.test(symbol.identifier.key)
  );
}

function checkVariable(context: RuleContext, graph: Graph, variable: VariableSymbol, write: Step): void {
  const { facts } = graph;
  const creation = ownedCreationAt(facts, write.subject);
  if (!creation || !write.subject || isNamedInactively(context.unit, variable.identifier.key, graph.body.block)) return;
  const disposes: StepTest = (step) => {
    if (step.kind === 'assembler') return true;
    if (step.variable !== variable || step.kind === 'write' || step.use === 'test') return false;
    if (step.use !== 'receiver') return true;
    const { subject } = step;
    return (
      subject !== undefined &&
      subject.kind !== 'binary' &&
      facts.operands.get(subject)?.symbol !== variable &&
      mayHandOn(creation, facts.operands.get(subject))
    );
  };
  const overwrites: StepTest = (step) => step.variable === variable && step.kind === 'write';
  const held = [...reachedFrom(write.next, (step) => disposes(step) || overwrites(step))];
  const subject = `The \`${displayType(creation.type)}\` in \`${variable.identifier.name}\``;
  if (!held.some(disposes)) {
    if (held.includes(graph.end) || held.some(overwrites))
      context.report({
        at: write.subject,
        message: `${subject} is never freed, nor handed on. Free it in a \`try..finally\`.`,
      });
    return;
  }
  const isTest: StepTest = (step) => step.variable === variable && step.use === 'test';
  const exits = held.filter((step) => step.kind === 'exit');
  if (exits.length === 0) return;
  // The `Exit` has to be one that is reached with the object in hand, and in no other way.
  const others = (graph.accesses.get(variable) ?? []).filter(
    (step) => step !== write && (disposes(step) || overwrites(step) || isTest(step)),
  );
  const otherwise = reachedFrom([graph.entry, ...others], (step) => step === write);
  for (const exit of exits) {
    if (otherwise.has(exit) || [...reachedFrom([exit])].some(disposes)) continue;
    context.report({
      at: exit.node,
      message: `${subject} is not freed on this way out. Free it in a \`try..finally\`.`,
      related: [{ unit: context.unit, at: write.subject, message: 'It is created here.' }],
    });
  }
}

function isFreedInside({ facts }: RuleContext, node: With, subject: Expression, creation: Creation): boolean {
  const holder = facts.operands.get(subject);
  let isFreed = false;
  walk(node, (inner) => {
    const operand = inner.kind === 'identifier' ? facts.operands.get(inner) : undefined;
    if (operand && (operand.symbol ? operand.receiver === holder : isOpaque(operand.type)))
      isFreed ||= operand.addressOf !== undefined || mayHandOn(creation, operand);
    return !isFreed;
  });
  return isFreed;
}

export const objectLeak: Rule = {
  id: 'object-leak',
  severity: 'warning',
  summary: 'An object that is created, and then neither freed nor handed on.',
  explanation: `Nothing frees an object when its variable goes out of scope. The rule reports an object in a local variable or a
\`with\` statement that is never freed, and an \`Exit\` that skips the \`Free\`.

It is quiet once the object may have another owner: when it is passed (but to such as \`SaveToStream\`), assigned, returned or raised, when its
constructor or one of its members is given another object, and for threads and interface variables.`,
  example: {
    bad: `program Notes;
uses
  Classes;

procedure Save(const Line: string);
var
  Lines: TStringList;
begin
  Lines := TStringList.Create;
  Lines.Add(Line);
  Lines.SaveToFile('notes.txt');
end;

begin
  Save('one');
end.`,
    good: `program Notes;
uses
  Classes;

procedure Save(const Line: string);
var
  Lines: TStringList;
begin
  Lines := TStringList.Create;
  try
    Lines.Add(Line);
    Lines.SaveToFile('notes.txt');
  finally
    Lines.Free;
  end;
end;

begin
  Save('one');
end.`,
  },
  nodes: {
    expressionStatement({ expression }, context) {
      // A class of the user's own may list itself somewhere, and an exception is `exception-not-raised`'s.
      const type = ownedCreationAt(context.facts, expression)?.type;
      if (
        !type ||
        !isPlainLibraryClass(type) ||
        descendsFromLibraryClass(type, 'sysutils', 'exception') ||
        context.region.root.isDamaged
      )
        return;
      context.report({
        at: expression,
        message: `This \`${displayType(type)}\` is created and at once lost. Keep it in a variable, and free it.`,
      });
    },
    with(node, context) {
      for (const subject of node.subjects) {
        const creation = ownedCreationAt(context.facts, subject);
        if (!creation || graphsOf(context.region).length === 0 || isFreedInside(context, node, subject, creation))
          continue;
        context.report({
          at: subject,
          message: `This \`${displayType(creation.type)}\` is never freed. Call \`Free\` in a \`try..finally\` inside the \`with\`.`,
        });
      }
    },
  },
  region(region, context) {
    for (const graph of graphsOf(region)) {
      for (const [variable, steps] of graph.accesses) {
        if (variable.role !== 'local' || !isClass(typeOfSymbol(variable)) || !isOwnVariable(graph, variable)) continue;
        if (graph.captured.has(variable) || graph.overlaid.has(variable)) continue;
        for (const step of steps) if (step.kind === 'write') checkVariable(context, graph, variable, step);
      }
    }
  },
};
