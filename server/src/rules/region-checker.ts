// Runs every rule over one region, in one walk.
import type { Facts } from '../semantics/model/facts';
import { unresolvedOperand, type Operand } from '../semantics/model/operand';
import type { Problem } from '../semantics/model/problems';
import type { Type } from '../semantics/model/types';
import type { Scope } from '../semantics/names/scope';
import type { Region } from '../semantics/regions';
import type { Unit } from '../semantics/unit';
import type { Expression, Node } from '../syntax/tree';
import { walk } from '../syntax/walk';
import { encloses, type Span } from '../text/span';
import type { Anchor, Finding, Rule, RuleContext } from './rule';
import { onOneLine } from './shared/wording';

export interface RuleFinding extends Finding {
  readonly rule: Rule;
}

interface Subscriber<Subject> {
  readonly rule: Rule;
  readonly handle: (subject: Subject, context: RuleContext) => void;
}

function subscribersByKind<Subject>(
  rules: readonly Rule[],
  table: 'nodes' | 'problems',
): Map<string, Subscriber<Subject>[]> {
  const byKind = new Map<string, Subscriber<Subject>[]>();
  for (const rule of rules) {
    for (const [kind, handle] of Object.entries(rule[table] ?? {})) {
      byKind.set(kind, [...(byKind.get(kind) ?? []), { rule, handle: handle as Subscriber<Subject>['handle'] }]);
    }
  }
  return byKind;
}

export function spanOf(anchor: Anchor): Span {
  return typeof anchor === 'function' ? anchor() : anchor;
}

/** Longer code is cut in a message. */
const maxQuotedLength = 80;

class Context implements RuleContext {
  readonly findings: RuleFinding[] = [];
  readonly facts: Facts;
  ancestors: readonly Node[] = [];
  node: Node | undefined;
  rule: Rule | undefined;

  constructor(
    readonly unit: Unit,
    readonly region: Region,
  ) {
    this.facts = region.facts;
  }

  get scope(): Scope {
    const { scopes } = this.facts;
    let scope = this.node && scopes.get(this.node);
    for (let index = this.ancestors.length - 1; !scope && index >= 0; index--) {
      const ancestor = this.ancestors[index];
      scope = ancestor && scopes.get(ancestor);
    }
    return scope ?? this.region.scope;
  }

  report(finding: Finding): void {
    if (this.rule) this.findings.push({ ...finding, rule: this.rule });
  }

  operandOf(node: Expression): Operand {
    return this.facts.operands.get(node) ?? unresolvedOperand;
  }

  typeOf(node: Expression): Type {
    return this.operandOf(node).type;
  }

  textOf({ start, end }: Span): string {
    const text = onOneLine(this.unit.source.text.slice(start, end));
    return text.length > maxQuotedLength ? `${text.slice(0, maxQuotedLength - 3)}...` : text;
  }

  notify<Subject>(subscribers: readonly Subscriber<Subject>[] | undefined, subject: Subject): void {
    if (!subscribers) return;
    for (const { rule, handle } of subscribers) {
      this.rule = rule;
      handle(subject, this);
    }
  }
}

export class RegionChecker {
  private readonly byNode: Map<string, Subscriber<Node>[]>;
  private readonly byProblem: Map<string, Subscriber<Problem>[]>;
  private readonly onConversion;
  private readonly onRegion;
  private readonly known = new WeakMap<Scope, readonly RuleFinding[]>();

  constructor(rules: readonly Rule[]) {
    this.byNode = subscribersByKind(rules, 'nodes');
    this.byProblem = subscribersByKind(rules, 'problems');
    this.onConversion = rules.flatMap((rule) => (rule.conversion ? { rule, handle: rule.conversion } : []));
    this.onRegion = rules.flatMap((rule) => (rule.region ? { rule, handle: rule.region } : []));
  }

  check(unit: Unit, region: Region): readonly RuleFinding[] {
    let findings = this.known.get(region.scope);
    if (!findings) this.known.set(region.scope, (findings = this.run(unit, region)));
    return findings;
  }

  private run(unit: Unit, region: Region): RuleFinding[] {
    const context = new Context(unit, region);
    const { root, facts } = region;
    const isSection = root.kind === 'section';
    walk(root, (node, ancestors) => {
      context.node = node;
      context.ancestors = ancestors;
      context.notify(this.byNode.get(node.kind), node);
      if (!isSection || node.kind !== 'routineDeclaration' || !node.hasBody || ancestors.length > 1) return true;
      // The body is a region of its own, and is not even built unless it is asked for.
      walk(node.heading, (inner, around) => {
        context.node = inner;
        context.ancestors = [root, node, ...around];
        context.notify(this.byNode.get(inner.kind), inner);
      });
      return false;
    });
    context.node = undefined;
    context.ancestors = [];
    for (const conversion of facts.conversions) context.notify(this.onConversion, conversion);
    for (const problem of facts.problems) context.notify(this.byProblem.get(problem.kind), problem);
    context.notify(this.onRegion, region);
    return withoutEchoes(context.findings, root.isDamaged || unit.isSpoiled);
  }
}

/** Drops what a more specific finding explains, and every error in code that we could not read as the compiler does. */
function withoutEchoes(findings: readonly RuleFinding[], isDamaged: boolean): RuleFinding[] {
  const explainers = findings.filter((finding) => finding.explains);
  return findings.filter((finding) => {
    const { rule, at, severity = rule.severity } = finding;
    if (isDamaged && severity === 'error') return false;
    return (
      !rule.isGeneral ||
      !explainers.some((other) => other.rule !== rule && other.explains && encloses(other.explains, spanOf(at)))
    );
  });
}
