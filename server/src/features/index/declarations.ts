// What a unit declares outside its routines' bodies. It reads syntax alone, so it needs no other unit.
import type { Unit } from '../../semantics/unit';
import type { Identifier, Node, UnitName } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { categoryOfHeading, categoryOfStructure, type Category } from '../description/category';
import type { Site } from './site';

export function declarationsOf(unit: Unit): Site[] {
  const { module, source } = unit;
  const sites: Site[] = [];
  const add = (node: Identifier | UnitName, category: Category, container: string): void => {
    const { path, start, end } = source.map.toFile(node);
    if (node.name !== '') sites.push({ path, start, end, name: node.name, container, category });
  };
  /** A body repeats the name that the interface or a forward declaration gave. */
  const announced = new Set<string>();
  const visit = (node: Node, ancestors: readonly Node[]): boolean => {
    const owner = ancestors.findLast((each) => each.kind === 'typeDeclaration');
    const container = owner?.name.name ?? unit.name;
    switch (node.kind) {
      case 'typeDeclaration': {
        const { type } = node;
        if (type.kind !== 'structureType') add(node.name, type.kind === 'enumType' ? 'enum' : 'type', container);
        else if (!type.isForward) add(node.name, categoryOfStructure(type.form), container);
        return true;
      }
      case 'routineDeclaration': {
        const [part, ...others] = node.heading.nameParts;
        if (!part || others.length > 0 || (!owner && node.hasBody && announced.has(part.name.key))) return false;
        if (!owner && !node.hasBody) announced.add(part.name.key);
        add(part.name, categoryOfHeading(node.heading, owner !== undefined), container);
        return false;
      }
      case 'variableDeclaration':
        for (const name of node.names) add(name, owner ? 'field' : 'variable', container);
        return false;
      case 'constantDeclaration':
        add(node.name, 'constant', container);
        return false;
      case 'propertyDeclaration':
      case 'enumMember':
        add(node.name, node.kind === 'enumMember' ? 'enumMember' : 'property', container);
        return false;
      default:
        return true;
    }
  };
  if (module.name) add(module.name, 'unit', '');
  for (const section of [module.interface, module.implementation]) if (section) walk(section, visit);
  return sites;
}
