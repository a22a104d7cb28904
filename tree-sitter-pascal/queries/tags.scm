; Where two patterns capture one name, the earlier one wins.

(unit name: (unit_name) @name) @definition.module
(program name: (unit_name) @name) @definition.module
(library name: (unit_name) @name) @definition.module
(package name: (unit_name) @name) @definition.module

(type_declaration name: (identifier) @name type: [(class_type) (record_type) (helper_type)]) @definition.class
(type_declaration name: (identifier) @name type: (interface_type)) @definition.interface
(type_declaration name: (identifier) @name) @definition.type

(constant_declaration name: (identifier) @name) @definition.constant
(enumeration_member name: (identifier) @name) @definition.constant
(property_declaration name: (identifier) @name) @definition.property

(routine_definition
  heading: (routine_heading name: (routine_name (name_part) (name_part name: (identifier) @name) .))) @definition.method

(routine_definition
  heading: (routine_heading name: (routine_name . (name_part name: (identifier) @name) .))) @definition.function

(used_unit name: (unit_name) @name) @reference.module

(ancestors
  [
    (identifier) @name
    (qualified_type name: (identifier) @name)
    (specialized_type generic: (identifier) @name)
  ]) @reference.class

(call_expression
  callee: [
    (identifier) @name
    (member_expression name: (identifier) @name)
    (inherited_expression name: (identifier) @name)
  ]) @reference.call

; A call with no arguments needs no parentheses. Only as a statement is it surely a call.
(expression_statement
  [
    (identifier) @name
    (member_expression name: (identifier) @name)
    (inherited_expression name: (identifier) @name)
  ]) @reference.call
