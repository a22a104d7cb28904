// What is shown beside the one item that the user has selected.
import { inlineCode, proseToMarkdown } from '../../text/markdown';
import { signatureOfFound } from '../../semantics/declarations/signatures';
import { typeOfSymbol } from '../../semantics/declarations/symbol-types';
import type { Found } from '../../semantics/model/operand';
import { ownerOf } from '../../semantics/model/symbols';
import { substitute } from '../../semantics/types/generics';
import type { Unit } from '../../semantics/unit';
import { describeDeclaration, type Use } from '../description/declaration';
import { documentationOf } from '../description/documentation';
import type { Suggestion } from './suggestion';

export interface Details {
  readonly declaration?: string;
  /** Markdown. */
  readonly documentation?: string | undefined;
}

function useOf(found: Found): Use {
  const { symbol, substitution } = found;
  const owner = ownerOf(symbol);
  if (!substitution || !owner) return {};
  const isCallable = symbol.kind === 'routine' || symbol.kind === 'property';
  return {
    owner: substitute(owner, substitution),
    ...(isCallable ? { signature: signatureOfFound(found) } : { type: substitute(typeOfSymbol(symbol), substitution) }),
  };
}

function describeFound(user: Unit, found: Found): Details {
  const { symbol } = found;
  const home = symbol.scope.unit;
  const others = symbol.kind === 'routine' ? (symbol.scope.entries.get(symbol.identifier.key)?.length ?? 1) - 1 : 0;
  const overloads = others > 0 ? ` (+${others} overload${others > 1 ? 's' : ''})` : '';
  const origin = home === user ? undefined : `In ${inlineCode(home.isIntrinsics ? 'System' : home.name)}.`;
  return {
    declaration: describeDeclaration(symbol, useOf(found)) + overloads,
    documentation: [documentationOf(symbol), origin].filter(Boolean).join('\n\n') || undefined,
  };
}

export function detailsOf(user: Unit, { found, unitPath, category, label, description }: Suggestion): Details {
  if (found) return describeFound(user, found);
  const unit = unitPath === undefined ? undefined : user.program.unitAt(unitPath);
  if (unit && category === 'unit')
    return { declaration: describeDeclaration(unit), documentation: documentationOf(unit) };
  const symbol = unit?.interfaceScope.entries.get(label.toLowerCase())?.[0];
  return symbol
    ? describeFound(user, { symbol, depth: 0 })
    : { documentation: description && proseToMarkdown(description) };
}
