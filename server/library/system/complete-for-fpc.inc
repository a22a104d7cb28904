// Marks a unit that lists every name of Free Pascal 3.2.2, but perhaps not every name of the other compilers.

{$IF Defined(FPC) and not Defined(FPC_TRUNK)}{$DEFINE COMPLETE}{$IFEND}
{$IFDEF COMPLETE}{$PARTIAL OFF}{$ELSE}{$PARTIAL ON}{$ENDIF}
