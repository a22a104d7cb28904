; Where two patterns capture one node, the later one wins.

(identifier) @variable

; Names by their place

(member_expression name: (identifier) @property)
(field_value name: (identifier) @property)
(property_declaration name: (identifier) @property)
(parameter_group name: (identifier) @variable.parameter)
(named_argument name: (identifier) @variable.parameter)
(constant_declaration name: (identifier) @constant)
(inline_constant name: (identifier) @constant)
(enumeration_member name: (identifier) @constant)
(unit_name (identifier) @module)

(label_declaration name: (identifier) @label)
(labelled_statement label: (identifier) @label)
(goto_statement label: (identifier) @label)

(_ type: (identifier) @type)
(_ result: (identifier) @type)
(_ element: (identifier) @type)
(_ constraint: (identifier) @type)
(_ generic: (identifier) @type)
(type_declaration name: (identifier) @type)
(type_parameter_group name: (identifier) @type)
(type_arguments (identifier) @type)
(qualified_type (identifier) @type)
(ancestors (identifier) @type)
(distinct_type base: (identifier) @type)
(array_type index: (identifier) @type)
(pointer_type target: (identifier) @type)
(class_reference_type target: (identifier) @type)
(helper_type target: (identifier) @type)

(name_part name: (identifier) @type)
(routine_name (name_part name: (identifier) @function) .)
(inherited_expression name: (identifier) @function)
(call_expression callee: [(identifier) @function (member_expression name: (identifier) @function)])
(expression_statement [(identifier) @function (member_expression name: (identifier) @function)])

(attributes [(identifier) @attribute (call_expression callee: (identifier) @attribute)])

((identifier) @variable.builtin
  (#match? @variable.builtin "^([Ss][Ee][Ll][Ff]|[Rr][Ee][Ss][Uu][Ll][Tt])$"))

((identifier) @constant.builtin
  (#match? @constant.builtin "^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee])$"))

; Literals and comments

(nil) @constant.builtin
[(integer) (real)] @number
(string) @string
[(comment) (trailing_text)] @comment
(compiler_directive) @keyword.directive
(assembler_text) @embedded

; Punctuation

[";" ":" "," "." ".." "..."] @punctuation.delimiter
["(" ")" "[" "]"] @punctuation.bracket

[
  ":=" "+=" "-=" "*=" "/=" "=" "<>" "<" "<=" ">" ">="
  "+" "-" "*" "/" "**" "><" "<<" ">>" "@" "^"
] @operator

(type_parameters ["<" ">"] @punctuation.bracket)
(type_arguments ["<" ">"] @punctuation.bracket)

; Keywords

["and" "as" "div" "in" "is" "mod" "not" "or" "shl" "shr" "xor"] @keyword.operator

[
  "contains" "exports" "finalization" "implementation" "initialization" "interface" "library" "package" "program"
  "requires" "unit" "uses"

  "absolute" "const" "constructor" "destructor" "function" "generic" "label" "operator" "procedure" "property"
  "resourcestring" "specialize" "threadvar" "type" "var"

  "align" "array" "bitpacked" "class" "cppclass" "dispinterface" "file" "helper" "nested" "objccategory" "objcclass"
  "objcprotocol" "object" "of" "packed" "record" "reference" "set" "string"

  "asm" "at" "begin" "case" "do" "downto" "else" "end" "except" "finally" "for" "goto" "if" "inherited" "on"
  "otherwise" "raise" "repeat" "return" "then" "to" "try" "until" "while" "with"
] @keyword

[
  (directive_word) (modifier) (parameter_mode) (visibility_word)
  "default" "delayed" "dependency" "dispid" "implements" "index" "name" "nodefault" "read" "readonly" "resident"
  "stored" "strict" "write" "writeonly"
] @keyword.modifier
