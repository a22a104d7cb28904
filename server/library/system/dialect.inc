// The common prelude, with the further releases that these units tell apart.

{$I common/prelude.inc}
{$IFDEF FPC}
  {$IFNDEF LISTED_FPC}{$DEFINE FPC_TRUNK}{$ENDIF}
{$ELSE}
  {$IF CompilerVersion >= 18.5}{$DEFINE SINCE_2007}{$IFEND}
  {$IF CompilerVersion >= 25}{$DEFINE SINCE_XE4}{$IFEND}
  {$IFDEF CPUX64}{$DEFINE CPU64BITS}{$ENDIF}
{$ENDIF}
