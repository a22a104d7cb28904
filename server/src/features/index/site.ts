import { ownerOf, type Referent } from '../../semantics/model/symbols';
import type { FileSpan } from '../../text/span';
import { categoryOf, type Category } from '../description/category';
import { declarationOf } from '../subject';

/** A declared name as plain data, with what a list shows of it. */
export interface Site extends FileSpan {
  readonly name: string;
  /** The type of a member, else the unit. */
  readonly container: string;
  readonly category: Category;
}

export function siteOf(referent: Referent): Site {
  const { path, start, end } = declarationOf(referent);
  if (referent.kind === 'unit') return { path, start, end, name: referent.name, container: '', category: 'unit' };
  const container = ownerOf(referent)?.name ?? referent.scope.unit.name;
  return { path, start, end, name: referent.identifier.name, container, category: categoryOf(referent, true) };
}
