// What running a piece of code can change, and so what has to be forgotten after it.
import type { Expression, Node } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import type { Facts, ResolvedCall } from '../model/facts';
import { isIntrinsic, ownerOf } from '../model/symbols';
import { isReference } from '../types/predicates';
import type { Knowledge } from './knowledge';
import type { Place, Places } from './places';
import { castArgumentOf } from './shapes';

/** These write any of their arguments, whatever their listed signature says. */
const readers = new Set(['read', 'readln', 'readstr', 'val', 'str', 'writestr']);

const plainUnits = new Set(['system', 'sysutils', 'math', 'strutils', 'dateutils']);

/** A routine of the core library that is given no code to call changes nothing of the program's but its arguments. */
export function isSelfContained({ symbol, signature }: ResolvedCall): boolean {
  if (!symbol || !plainUnits.has(symbol.scope.unit.libraryKey ?? '')) return false;
  const owner = ownerOf(symbol);
  if (owner && owner.form !== 'helper') return false;
  return symbol.identifier.key !== 'freeandnil' && signature.parameters.every(({ type }) => type.kind !== 'procedural');
}

/** The arguments that a call may write. */
export function writtenArgumentsOf(call: ResolvedCall): readonly Expression[] {
  const { symbol, signature, isGuess } = call;
  const isBuiltIn = symbol !== undefined && isIntrinsic(symbol);
  if (isBuiltIn ? readers.has(symbol.identifier.key) : isGuess) return call.arguments;
  if (isBuiltIn && (symbol.identifier.key === 'write' || symbol.identifier.key === 'writeln')) return [];
  return call.arguments.filter((_, index) => /^(var|out)$/.test(signature.parameters[index]?.mode ?? ''));
}

export class Effects {
  constructor(
    private readonly facts: Facts,
    private readonly places: Places,
  ) {}

  /** Of everything in the node, run any number of times in any order. */
  applyAll(root: Node, known: Knowledge): void {
    walk(root, (node) => {
      if (known.isEmpty || node.kind === 'anonymousRoutine') return false;
      this.applyOwn(node, known);
      return true;
    });
  }

  /** Of the node itself, apart from its children. */
  applyOwn(node: Node, known: Knowledge): void {
    switch (node.kind) {
      case 'assignment':
        this.write(node.target, known);
        break;
      case 'for':
      case 'forIn':
        if (node.counter.kind !== 'variableDeclaration') this.write(node.counter, known);
        if (node.kind === 'forIn') forgetShared(known);
        break;
      case 'assembler':
      case 'labelled':
      case 'missing':
        known.forgetWhere(() => true);
        break;
      case 'identifier':
      case 'member':
      case 'call':
      case 'index':
      case 'inherited':
      case 'specialization':
        this.call(node, known);
        break;
      default:
    }
  }

  write(node: Expression, known: Knowledge): void {
    const place = this.places.storageOf(node);
    const operand = this.facts.operands.get(node);
    if (place) known.forget(place);
    if (!place || operand?.mode === 'property') forgetShared(known);
    if (operand?.mode === 'property') forgetHeld(this.places.ofOperand(operand.receiver), known);
  }

  private call(node: Expression, known: Knowledge): void {
    const call = this.facts.calls.get(node);
    if (call) {
      for (const argument of writtenArgumentsOf(call)) {
        this.write(argument, known);
        // An untyped parameter may be written past its end, as FillChar does.
        const parameter = call.signature.parameters[call.arguments.indexOf(argument)];
        const root =
          parameter?.type.kind === 'untyped' &&
          /^(fill|move|block)/.test(call.symbol?.identifier.key ?? '') &&
          this.places.storageOf(argument)?.root;
        if (root) known.forgetWhere((place) => place.root === root);
      }
      if (!isSelfContained(call) && call.symbol?.kind !== 'property') forgetShared(known);
      if (call.receiver && !isReference(call.receiver.type)) forgetHeld(this.places.ofOperand(call.receiver), known);
      return;
    }
    const operand = this.facts.operands.get(node);
    const isUnresolved = operand ? operand.type.kind === 'unknown' && !operand.group && operand.mode !== 'type' : false;
    if (!isUnresolved && (node.kind !== 'call' || castArgumentOf(this.facts, node))) return;
    forgetShared(known);
    if (node.kind === 'call') for (const argument of node.arguments) this.write(argument, known);
    if (node.kind === 'member') this.write(node.target, known);
  }
}

function forgetShared(known: Knowledge): void {
  known.forgetWhere((place) => place.isShared);
}

/** A method or a setter of a record, or of a helper, may change the value that it is called on. */
function forgetHeld(receiver: Place | undefined, known: Knowledge): void {
  if (receiver) known.forget(receiver);
}
