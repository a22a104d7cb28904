import { withoutCasts } from '../../semantics/ranges/shapes';
import type { Handler } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { replace } from '../fixes/edits';
import type { Rule, RuleContext } from '../rule';
import { libraryCallOf } from '../shared/expressions';

/** Whether the handler takes the object over, or puts another in its variable. */
function takesOver(context: RuleContext, handler: Handler): boolean {
  const variable = handler.name && context.facts.declarations.get(handler.name);
  let found = false;
  walk(handler.body, (node) => {
    if (node.kind === 'assignment') found ||= context.operandOf(node.target).symbol === variable;
    if (node.kind === 'identifier' || node.kind === 'call' || node.kind === 'member')
      found ||= libraryCallOf(context, node, 'system')?.symbol.identifier.key === 'acquireexceptionobject';
  });
  return found;
}

export const raiseCaughtException: Rule = {
  id: 'raise-caught-exception',
  severity: 'warning',
  summary: '`raise E` inside the handler that caught `E`.',
  explanation: `A handler frees its exception when it is left. \`raise E\` starts a new exception with that same object, so the next
handler gets freed memory. A bare \`raise\` passes the exception on alive, with any change to its message.

The rule is quiet where the handler calls \`AcquireExceptionObject\`.`,
  example: {
    bad: `program Retry;
uses
  SysUtils;
begin
  try
    WriteLn(StrToInt(ParamStr(1)));
  except
    on E: EConvertError do
      raise E;
  end;
end.`,
    good: `program Retry;
uses
  SysUtils;
begin
  try
    WriteLn(StrToInt(ParamStr(1)));
  except
    on E: EConvertError do
      raise;
  end;
end.`,
  },
  nodes: {
    raise(node, context) {
      const { facts, ancestors } = context;
      const symbol = node.exception && context.operandOf(withoutCasts(facts, node.exception)).symbol;
      if (symbol?.kind !== 'variable' || context.region.root.isDamaged) return;
      const handlers = ancestors.filter((each) => each.kind === 'handler');
      const handler = handlers.find(({ name }) => name && facts.declarations.get(name) === symbol);
      if (!handler || takesOver(context, handler)) return;
      const isInnermost = ancestors.findLast(({ kind }) => /^(handler|try|body)/.test(kind)) === handler;
      const { name } = symbol.identifier;
      context.report({
        at: node,
        message: `\`${name}\` is freed when this handler is left, so the next handler gets freed memory. Write \`raise\` alone.`,
        fixes: () =>
          isInnermost
            ? [
                {
                  title: 'Write `raise` alone',
                  isSafe: false,
                  edits: [replace({ start: node.start + 'raise'.length, end: node.end }, '')],
                },
              ]
            : [],
      });
    },
  },
};
