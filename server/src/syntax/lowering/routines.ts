// Lowers headings, parameters and directives.
import type * as tree from '../tree';
import { compact, none, type Builder, type Children } from './children';
import { lowerIdentifier } from './literals';

/** Reads up to the last directive. The span reaches to the end of the node being built. */
export function readSignature(children: Children): tree.Heading {
  const start = children.nextStart;
  const hasGenericKeyword = children.skip('generic');
  const isClass = children.skip('class');
  const form = children.token() as tree.RoutineForm;
  const nameParts = children.optional('routine_name') ?? none;
  const parameters = children.optional('parameters');
  const resultName = children.optional('identifier');
  const resultType = children.skip(':') ? children.type() : undefined;
  return {
    kind: 'heading',
    start,
    end: children.end,
    attributes: none,
    directives: children.directives(),
    form,
    isClass,
    hasGenericKeyword,
    nameParts,
    parameters,
    resultName,
    resultType,
  };
}

function parameterGroup(children: Children): tree.ParameterGroup {
  const { start, end } = children;
  let attributes: readonly tree.Expression[] = none;
  let mode: tree.ParameterMode = 'value';
  const names: tree.Identifier[] = [];
  while (!children.isDone && !children.skip(':')) {
    if (children.nextType === 'identifier') names.push(children.name());
    else if (children.nextType === 'attributes')
      attributes = [...attributes, ...children.part('attributes').attributes];
    else if (!children.skip(','))
      mode = (children.optional('parameter_mode') ?? children.token()) as tree.ParameterMode;
  }
  const type = children.isDone ? undefined : children.type();
  const defaultValue = children.isDone ? undefined : children.expression();
  return { kind: 'parameterGroup', start, end, attributes, mode, names: names.slice(), type, defaultValue };
}

function routineParameter(children: Children): tree.ParameterGroup {
  const { start, end } = children;
  const signature = readSignature(children);
  const names = signature.nameParts.map((part) => part.name);
  const afterName = names[0]?.end ?? start;
  const heading = { ...signature, start: afterName, nameParts: none };
  const type: tree.TypeNode = { kind: 'proceduralType', start: afterName, end, heading, form: 'nested' };
  return { kind: 'parameterGroup', start, end, attributes: none, mode: 'value', names, type, defaultValue: undefined };
}

/** `external 'x' name 'y'` is one node in the grammar and two directives here. */
function directive(children: Children): readonly tree.Directive[] {
  const { start } = children;
  const word = children.optional('directive_word') ?? children.token();
  children.skip(':');
  const values = children.nextType === 'directive' ? none : children.expressions();
  return [{ kind: 'directive', start, end: children.previousEnd, word, arguments: values }, ...children.directives()];
}

export const routineBuilders: Record<string, Builder> = {
  routine_heading: readSignature,
  parameter_group: parameterGroup,
  routine_parameter: routineParameter,
  directive,
  directive_list(children): readonly tree.Directive[] {
    children.token();
    return children.list(',', () => children.part('directive')).flat();
  },
  parameters(children): readonly tree.ParameterGroup[] {
    const groups: tree.ParameterGroup[] = [];
    for (let group; (group = children.value());) groups.push(group as tree.ParameterGroup);
    return compact(groups.slice());
  },
  routine_name(children): readonly tree.NamePart[] {
    return children.list('.', () => children.value() as tree.NamePart);
  },
  name_part(children): tree.NamePart {
    const { start, end } = children;
    return {
      kind: 'namePart',
      start,
      end,
      name: children.name(),
      typeParameters: children.optional('type_parameters') ?? none,
    };
  },
  operator_symbol({ start, end }, { text }): tree.NamePart {
    return {
      kind: 'namePart',
      start,
      end,
      name: lowerIdentifier(text.slice(start, end), start, end),
      typeParameters: none,
    };
  },
  method_resolution(children): tree.MethodResolution {
    const { start, end } = children;
    const { target, name } = children.value() as tree.Member;
    return {
      kind: 'methodResolution',
      start,
      end,
      interfaceType: target as tree.TypeName,
      method: name,
      implementer: children.name(),
    };
  },
};
