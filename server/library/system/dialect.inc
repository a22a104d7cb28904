// Sets the syntax and the version symbols for a unit that serves every compiler.
// SINCE_x holds for Delphi x and later, and never for Free Pascal.

{$IFDEF FPC}
  {$MODE DELPHI}
  {$IF FPC_FULLVERSION >= 30300}{$DEFINE FPC_TRUNK}{$IFEND}
{$ELSE}
  {$IF CompilerVersion >= 15}{$DEFINE SINCE_7}{$IFEND}
  {$IF CompilerVersion >= 17}{$DEFINE SINCE_2005}{$IFEND}
  {$IF CompilerVersion >= 18}{$DEFINE SINCE_2006}{$IFEND}
  {$IF CompilerVersion >= 18.5}{$DEFINE SINCE_2007}{$IFEND}
  {$IF CompilerVersion >= 20}{$DEFINE SINCE_2009}{$IFEND}
  {$IF CompilerVersion >= 21}{$DEFINE SINCE_2010}{$IFEND}
  {$IF CompilerVersion >= 22}{$DEFINE SINCE_XE}{$IFEND}
  {$IF CompilerVersion >= 23}{$DEFINE SINCE_XE2}{$IFEND}
  {$IF CompilerVersion >= 24}{$DEFINE SINCE_XE3}{$IFEND}
  {$IF CompilerVersion >= 25}{$DEFINE SINCE_XE4}{$IFEND}
  {$IF CompilerVersion >= 28}{$DEFINE SINCE_XE7}{$IFEND}
  {$IF CompilerVersion >= 29}{$DEFINE SINCE_XE8}{$IFEND}
  {$IF CompilerVersion >= 31}{$DEFINE SINCE_10_1}{$IFEND}
  {$IF CompilerVersion >= 33}{$DEFINE SINCE_10_3}{$IFEND}
  {$IF CompilerVersion >= 34}{$DEFINE SINCE_10_4}{$IFEND}
  {$IF CompilerVersion >= 35}{$DEFINE SINCE_11}{$IFEND}
  {$IF CompilerVersion >= 36}{$DEFINE SINCE_12}{$IFEND}
  {$IF CompilerVersion >= 37}{$DEFINE SINCE_13}{$IFEND}
{$ENDIF}
