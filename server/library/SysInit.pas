/// The state of the current module. Delphi uses it without being asked.
unit SysInit;

{$PARTIAL OFF}

interface

{$I system/delphi/module-state.inc}

implementation

end.
