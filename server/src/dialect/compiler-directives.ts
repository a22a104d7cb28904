// The `{$...}` directives that are worth offering in completion and explaining in hover.
import type { Compiler } from './dialect';

export interface CompilerDirective {
  /** In upper case, without the `$`. */
  readonly name: string;
  readonly description: string;
}

const shared = {
  ALIGN: 'Sets the largest boundary that the fields of records are aligned to.',
  APPTYPE: 'Chooses between a console and a graphical program.',
  ASSERTIONS: 'Compiles calls of Assert, or leaves them out. Short form: C.',
  BOOLEVAL: 'Evaluates both sides of every `and` and `or`, even when the first decides. Short form: B.',
  DEBUGINFO: 'Writes line information for debuggers. Short form: D.',
  DEFINE: 'Defines a conditional symbol until the end of the unit.',
  ELSE: 'Starts the branch that is compiled when no earlier one was.',
  ELSEIF: 'Starts a further branch of an {$IF}, with a condition of its own.',
  ENDIF: 'Ends conditional text.',
  ENDREGION: 'Ends a region that the editor can fold.',
  EXTENDEDSYNTAX: 'Allows a function to be called as a statement, and PChar to act as a string. Short form: X.',
  EXTERNALSYM: 'Keeps a name out of the generated C++ header.',
  HINTS: 'Shows or hides hints.',
  I: 'Inserts the text of a file here. With + or -, turns I/O checks on or off.',
  IF: 'Compiles what follows if a constant expression is true.',
  IFDEF: 'Compiles what follows if a symbol is defined.',
  IFEND: 'Ends an {$IF}.',
  IFNDEF: 'Compiles what follows if a symbol is not defined.',
  IFOPT: 'Compiles what follows if a switch is in the given state, as in {$IFOPT R+}.',
  INCLUDE: 'Inserts the text of a file here.',
  INLINE: 'Allows or forbids inlining.',
  IOCHECKS: 'Raises an error when a file operation fails. When off, read IOResult. Short form: I.',
  LINK: 'Links an object file. Short form: L.',
  LONGSTRINGS: 'Makes `string` a long string and not a ShortString. Short form: H.',
  MESSAGE: 'Has the compiler print a hint, a warning or an error.',
  MINENUMSIZE: 'Sets the least size of an enumeration in bytes. Short form: Z.',
  OPENSTRINGS: 'Lets a `var` short string parameter take a string of any length. Short form: P.',
  OPTIMIZATION: 'Turns optimization on or off. Short form: O.',
  OVERFLOWCHECKS: 'Raises an error when integer arithmetic overflows. Short form: Q.',
  POINTERMATH: 'Allows indexing and arithmetic on typed pointers.',
  R: 'Links a resource file. With + or -, turns range checks on or off.',
  RANGECHECKS: 'Raises an error when an index or an assigned value is out of range. Short form: R.',
  REGION: 'Starts a region that the editor can fold.',
  RESOURCE: 'Links a resource file.',
  SCOPEDENUMS: "Makes an enumeration's members reachable only through its type's name.",
  STACKFRAMES: 'Gives every routine a stack frame. Short form: W.',
  TYPEDADDRESS: 'Makes `@` give a typed pointer. Short form: T.',
  TYPEINFO: 'Gives the classes that follow type information for their published members. Short form: M.',
  UNDEF: 'Removes a conditional symbol.',
  VARSTRINGCHECKS: 'Requires a `var` short string argument to have exactly the declared type. Short form: V.',
  WARN: 'Turns one warning on or off, or into an error.',
  WARNINGS: 'Shows or hides warnings.',
  WRITEABLECONST: 'Allows assignment to the typed constants that follow. Short form: J.',
  ZEROBASEDSTRINGS: 'Counts the characters of strings from 0.',
};

const ownDirectives = {
  delphi: {
    EXCESSPRECISION: 'Keeps intermediate Single results in double precision on 64-bit Intel targets.',
    HPPEMIT: 'Adds a line to the generated C++ header.',
    LEGACYIFEND: 'Requires {$IFEND}, not {$ENDIF}, to end an {$IF}.',
    LIBSUFFIX: "Adds text to the end of a library's or package's file name.",
    METHODINFO: 'Records the parameters of public and published methods in type information.',
    NODEFINE: "Leaves a name's definition out of the generated C++ header.",
    POPOPT: 'Restores the options that {$PUSHOPT} saved. Since Delphi 13.',
    PUSHOPT: 'Saves the options and warning settings. Since Delphi 13.',
    RTTI: 'Chooses which members get extended type information.',
    STRONGLINKTYPES: 'Links every type, even those that only type information can reach.',
    WEAKLINKRTTI: 'Lets the linker drop methods that only type information refers to.',
    WEAKPACKAGEUNIT: 'Links this unit into the programs that use it and not into its package.',
  },
  fpc: {
    ASMMODE: 'Chooses the syntax of assembler blocks, such as INTEL or ATT.',
    BITPACKING: 'Makes `packed` mean `bitpacked`.',
    CALLING: 'Sets the calling convention of the routines that follow.',
    CODEPAGE: "Names the encoding of this file's string literals.",
    COPERATORS: 'Allows +=, -=, *= and /=.',
    ERROR: 'Reports an error with the given text.',
    FATAL: 'Reports an error with the given text and stops at once.',
    GOTO: 'Allows labels and `goto`.',
    HINT: 'Prints a hint with the given text.',
    INCLUDEPATH: 'Adds folders in which to look for include files.',
    INTERFACES: 'Chooses between counted COM interfaces and plain CORBA ones.',
    LINKLIB: 'Links a library.',
    MACRO: 'Allows macros, which {$DEFINE NAME := text} defines.',
    MODE: 'Chooses the dialect: FPC, OBJFPC, DELPHI, DELPHIUNICODE, TP, MACPAS, ISO or EXTENDEDPASCAL.',
    MODESWITCH: 'Turns one feature of the language on or off, such as ADVANCEDRECORDS.',
    NOTE: 'Prints a note with the given text.',
    OBJECTCHECKS: 'Raises an error when a method is called on nil.',
    PACKENUM: 'Sets the least size of an enumeration in bytes.',
    PACKRECORDS: 'Sets the largest boundary that the fields of records are aligned to. C follows the C compiler.',
    PACKSET: 'Sets the step, in bytes, by which the size of a set grows.',
    POP: 'Restores the switches that {$PUSH} saved.',
    PUSH: 'Saves the local switches.',
    UNITPATH: 'Adds folders in which to look for units.',
    WARNING: 'Prints a warning with the given text.',
  },
};

export function compilerDirectives(compiler: Compiler): CompilerDirective[] {
  const descriptions = { ...shared, ...ownDirectives[compiler.family] };
  return Object.entries(descriptions).map(([name, description]) => ({ name, description }));
}
