// Which calls may never come back. The answer depends on other bodies, so it holds only until the next edit.
import type { Expression } from '../../syntax/tree';
import type { RoutineSymbol } from '../model/symbols';
import { bodyRegion } from '../regions';
import type { Unit } from '../unit';
import type { Graph, Step } from './graph';
import { graphsOf } from './graphs';
import { reachedFrom } from './paths';

/** An error routine may call another, but not through this many. */
const maxDepth = 4;

export class Returning {
  private readonly stopsByGraph = new Map<Graph, boolean>();
  private depth = 0;

  constructor(private readonly unit: Unit) {}

  /** `neighbours` are the graphs of the step's region. */
  mayStop(step: Step, neighbours: readonly Graph[]): boolean {
    if (step.kind !== 'call' && step.kind !== 'lastCall') return false;
    const symbol = neighbours[0]?.facts.calls.get(step.node as Expression)?.symbol;
    const isLast = step.kind === 'lastCall';
    if (symbol?.kind !== 'routine') return isLast;
    if (symbol.scope.unit !== this.unit) return isLast && mayExistToRaise(symbol);
    const graphs = symbol.scope.kind === 'locals' ? neighbours : this.graphsOfRoutine(symbol);
    const graph = graphs.find(({ routine }) => routine?.symbol === symbol);
    return graph ? this.neverReturns(graph, graphs) : isLast;
  }

  private graphsOfRoutine(symbol: RoutineSymbol): readonly Graph[] {
    const node = this.unit.implementation.definitionOfRoutine(symbol)?.node;
    return node?.kind === 'routineDeclaration' && node.body ? graphsOf(bodyRegion(this.unit, node.body, node)) : [];
  }

  private neverReturns(graph: Graph, neighbours: readonly Graph[]): boolean {
    const known = this.stopsByGraph.get(graph);
    if (known !== undefined || this.depth >= maxDepth) return known ?? false;
    this.stopsByGraph.set(graph, false);
    this.depth++;
    const stops = (step: Step): boolean =>
      step.kind === 'doubt' || (step.kind === 'lastCall' && this.mayStop(step, neighbours));
    const isStopping = !reachedFrom([graph.entry], stops).has(graph.end);
    this.depth--;
    this.stopsByGraph.set(graph, isStopping);
    return isStopping;
  }
}

/** Of a routine whose body is not read. The run-time library names its own such routines alike. */
function mayExistToRaise(symbol: RoutineSymbol): boolean {
  if (symbol.scope.unit.libraryKey !== undefined) return /error|raise/.test(symbol.identifier.key);
  return symbol.heading.form !== 'destructor';
}
