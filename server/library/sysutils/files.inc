{%MainUnit ../SysUtils.pas}
// File names, files and folders.

const
  /// What stands between the folders of a path.
  PathDelim = {$IFDEF MSWINDOWS}'\'{$ELSE}'/'{$ENDIF};
  /// What stands between the paths of a search list.
  PathSep = {$IFDEF MSWINDOWS}';'{$ELSE}':'{$ENDIF};
  DriveDelim = {$IFDEF MSWINDOWS}':'{$ELSE}''{$ENDIF};

  // One way of opening, joined by `or` with one way of sharing.
  fmOpenRead = $00; fmOpenWrite = $01; fmOpenReadWrite = $02;
  fmShareCompat = $00; fmShareExclusive = $10; fmShareDenyWrite = $20; fmShareDenyRead = $30; fmShareDenyNone = $40;
  {$IFDEF SINCE_2010}fmExclusive = $04;{$ENDIF}

  faReadOnly = $01; faHidden = $02; faSysFile = $04; faVolumeID = $08; faDirectory = $10; faArchive = $20;
  {$IF Defined(FPC) or Defined(SINCE_2010)}
  faNormal = $80; faTemporary = $100; faSymLink = $400; faCompressed = $800; faEncrypted = $4000; faVirtual = $10000;
  faAnyFile = $1FF;
  {$ELSE}
  faSymLink = $40; faAnyFile = $3F;
  {$IFEND}
  {$IFDEF SINCE_XE}faInvalid = -1;{$ENDIF}
  {$IFDEF FPC}
  fsFromBeginning = 0; fsFromCurrent = 1; fsFromEnd = 2;
  feInvalidHandle = THandle(-1);
  MAX_PATH = MaxPathLen;
  {$ELSE}
  {$IFNDEF MSWINDOWS}INVALID_HANDLE_VALUE = THandle(-1); MAX_PATH = 4096;{$ENDIF}
  {$ENDIF}

type
  TFilenameCaseMatch = (mkNone, mkExactMatch, mkSingleMatch, mkAmbiguous);

{$IFDEF FPC}
  TFileSearchOption = (sfoImplicitCurrentDir, sfoStripQuotes);
  TFileSearchOptions = set of TFileSearchOption;
  {$IFDEF MSWINDOWS}TFindData = TWin32FindDataW;{$ENDIF}

  /// One match of `FindFirst` or `FindNext`.
  TRawByteSearchRec = record
    Time: LongInt;
    Size: Int64;
    Attr: LongInt;
    Name: RawByteString;
    ExcludeAttr: LongInt;
    {$IFDEF MSWINDOWS}FindHandle: THandle; FindData: TFindData;{$ELSE}FindHandle: Pointer; Mode: Cardinal;{$ENDIF}
    property TimeStamp: TDateTime read GetTimeStamp;
  end;
  TUnicodeSearchRec = record
    Time: LongInt;
    Size: Int64;
    Attr: LongInt;
    Name: UnicodeString;
    ExcludeAttr: LongInt;
    {$IFDEF MSWINDOWS}FindHandle: THandle; FindData: TFindData;{$ELSE}FindHandle: Pointer; Mode: Cardinal;{$ENDIF}
    property TimeStamp: TDateTime read GetTimeStamp;
  end;
  /// One match of `FindFirst` or `FindNext`.
  TSearchRec = TRawByteSearchRec;
  TRawByteSymLinkRec = record
    TargetName: RawByteString;
    Size: Int64;
    Attr: LongInt;
    {$IFDEF MSWINDOWS}FindData: TFindData;{$ELSE}Mode: Cardinal;{$ENDIF}
    property TimeStamp: TDateTime read GetTimeStamp;
  end;
  TUnicodeSymLinkRec = record
    TargetName: UnicodeString;
    Attr: LongInt;
    Size: Int64;
    {$IFDEF MSWINDOWS}FindData: TFindData;{$ELSE}Mode: Cardinal;{$ENDIF}
    property TimeStamp: TDateTime read GetTimeStamp;
  end;
  TSymLinkRec = TRawByteSymLinkRec;
{$ELSE}
  /// One match of `FindFirst` or `FindNext`.
  TSearchRec = record
    Time: Integer;
    Size: {$IFDEF SINCE_2006}Int64{$ELSE}Integer{$ENDIF};
    Attr: Integer;
    Name: TFileName;
    ExcludeAttr: Integer;
    {$IFDEF MSWINDOWS}FindHandle: THandle; FindData: TWin32FindData;{$ENDIF}
    {$IFDEF SINCE_XE}property TimeStamp: TDateTime read GetTimeStamp;{$ENDIF}
  end;
  {$IFDEF SINCE_XE}
  TSymLinkRec = record
    TargetName: TFileName;
    Attr: Integer;
    Size: Int64;
    property TimeStamp: TDateTime read GetTimeStamp;
  end;
  TDateTimeInfoRec = record
    property CreationTime: TDateTime read GetCreationTime;
    property LastAccessTime: TDateTime read GetLastAccessTime;
    property TimeStamp: TDateTime read GetTimeStamp;
  end;
  {$ENDIF}
{$ENDIF}

/// The name and extension, without the folder.
function ExtractFileName(const FileName: string): string; overload;
/// The folder, with its last delimiter.
function ExtractFilePath(const FileName: string): string; overload;
/// The folder, without its last delimiter.
function ExtractFileDir(const FileName: string): string; overload;
/// The extension, with its dot.
function ExtractFileExt(const FileName: string): string; overload;
function ExtractFileDrive(const FileName: string): string; overload;
/// The way from the folder of `BaseName` to `DestName`. A folder as base must end in a delimiter.
function ExtractRelativePath(const BaseName, DestName: string): string; overload;
function ExtractShortPathName(const FileName: string): string; overload;
/// Replaces the extension. The new one includes its dot, and an empty one removes it.
function ChangeFileExt(const FileName, Extension: string): string; overload;
/// The full path, taken from the current folder. The file need not exist.
function ExpandFileName(const FileName: string): string; overload;
function ExpandFileNameCase(const FileName: string; out MatchFound: TFilenameCaseMatch): string; overload;
function ExpandUNCFileName(const FileName: string): string; overload;
/// Makes the path end in a delimiter. An empty path becomes the root.
function IncludeTrailingPathDelimiter(const S: string): string; overload;
function ExcludeTrailingPathDelimiter(const S: string): string; overload;
function IncludeTrailingBackslash(const S: string): string; overload;
function ExcludeTrailingBackslash(const S: string): string; overload;
function IsPathDelimiter(const S: string; Index: Integer): Boolean; overload;
/// Whether two names are equal by the platform's rule for letter case. It does not look at the disk.
function SameFileName(const S1, S2: string): Boolean; overload;
function AnsiCompareFileName(const S1, S2: string): {$IFDEF FPC}SizeInt{$ELSE}Integer{$ENDIF}; overload;
function AnsiLowerCaseFileName(const S: string): string; overload;
function AnsiUpperCaseFileName(const S: string): string; overload;

/// Whether a file, not a folder, has this name.
function FileExists(const FileName: string{$IF Defined(FPC) or Defined(SINCE_XE)}; FollowLink: Boolean = True{$IFEND}): Boolean;
  {$IFDEF FPC}overload;{$ENDIF}
function DirectoryExists(const Directory: string{$IF Defined(FPC) or Defined(SINCE_XE)}; FollowLink: Boolean = True{$IFEND}): Boolean;
  {$IFDEF FPC}overload;{$ENDIF}
/// Deletes a file, and tells whether it could.
function DeleteFile(const FileName: string): Boolean; {$IFDEF FPC}overload;{$ENDIF}
function RenameFile(const OldName, NewName: string): Boolean; {$IFDEF FPC}overload;{$ENDIF}
/// Creates one folder, whose parent must exist.
function CreateDir(const Dir: string): Boolean; {$IFDEF FPC}overload;{$ENDIF}
/// Creates a folder and every missing parent.
function ForceDirectories({$IFDEF FPC}const{$ENDIF} Dir: string): Boolean; {$IFDEF FPC}overload;{$ENDIF}
/// Removes an empty folder.
function RemoveDir(const Dir: string): Boolean; {$IFDEF FPC}overload;{$ENDIF}
function GetCurrentDir: string;
function SetCurrentDir(const Dir: string): Boolean; {$IFDEF FPC}overload;{$ENDIF}
function DiskFree(Drive: Byte): Int64;
function DiskSize(Drive: Byte): Int64;

/// When the file last changed, as a file date, or -1.
function FileAge(const FileName: string): LongInt; overload;
{$IF Defined(FPC) or Defined(SINCE_2006)}
function FileAge(const FileName: string; out FileDateTime: TDateTime
  {$IF Defined(FPC) or Defined(SINCE_XE)}; FollowLink: Boolean = True{$IFEND}): Boolean; overload;
{$IFEND}
function FileSetDate(const FileName: string; Age: LongInt): Integer; overload;
function FileGetAttr(const FileName: string{$IFDEF SINCE_XE}; FollowLink: Boolean = True{$ENDIF}): Integer; {$IFDEF FPC}overload;{$ENDIF}
function FileSetAttr(const FileName: string; Attr: Integer{$IFDEF SINCE_XE}; FollowLink: Boolean = True{$ENDIF}): Integer;
  {$IFDEF FPC}overload;{$ENDIF}
function FileIsReadOnly(const FileName: string): Boolean; {$IFDEF FPC}overload;{$ENDIF}

/// Starts a search by wildcard, and returns 0 if something matched. `Attr` adds kinds of entry to the ordinary files.
/// After a match, end with `FindClose`.
function FindFirst(const Path: string; Attr: Integer; {$IFDEF FPC}out{$ELSE}var{$ENDIF} F: TSearchRec): Integer; {$IFDEF FPC}overload;{$ENDIF}
/// Fetches the next match, and returns 0 if there was one.
function FindNext(var F: TSearchRec): Integer; {$IFDEF FPC}overload;{$ENDIF}
procedure FindClose(var F: TSearchRec); {$IFDEF FPC}overload;{$ENDIF}

{$IF Defined(FPC) or Defined(SINCE_XE2)}
/// A handle to an existing file, or `THandle(-1)`.
function FileOpen(const FileName: string; Mode: {$IFDEF FPC}Integer{$ELSE}LongWord{$ENDIF}): THandle; {$IFDEF FPC}overload;{$ENDIF}
function FileCreate(const FileName: string): THandle; overload;
function FileCreate(const FileName: string; Rights: Integer): THandle; overload;
function FileCreate(const FileName: string; Mode: {$IFDEF FPC}Integer{$ELSE}LongWord{$ENDIF}; Rights: Integer): THandle; overload;
function FileSeek(Handle: THandle; Offset, Origin: Integer): Integer; overload;
function FileSeek(Handle: THandle; {$IFNDEF FPC}const{$ENDIF} Offset: Int64; Origin: Integer): Int64; overload;
function FileGetDate(Handle: THandle): LongInt;
function FileSetDate(Handle: THandle; Age: Integer): Integer; overload;
procedure FileClose(Handle: THandle);
function FileGetSymLinkTarget(const FileName: string; {$IFDEF FPC}out{$ELSE}var{$ENDIF} SymLinkRec: TSymLinkRec): Boolean; overload;
{$ELSE}
/// A handle to an existing file, or -1.
function FileOpen(const FileName: string; Mode: LongWord): Integer;
function FileCreate(const FileName: string): Integer; overload;
function FileCreate(const FileName: string; Rights: Integer): Integer; overload;
function FileRead(Handle: Integer; var Buffer; Count: LongWord): Integer;
function FileWrite(Handle: Integer; const Buffer; Count: LongWord): Integer;
function FileSeek(Handle, Offset, Origin: Integer): Integer; overload;
function FileSeek(Handle: Integer; const Offset: Int64; Origin: Integer): Int64; overload;
function FileGetDate(Handle: Integer): Integer;
function FileSetDate(Handle, Age: Integer): Integer; overload;
procedure FileClose(Handle: Integer);
{$IFEND}

{$IFDEF FPC}
  {$I sysutils/fpc-files.inc}
{$ELSE}
/// The first place in a list of folders that has the file, or an empty string.
function FileSearch(const Name, DirList: string): string;
function FileSetReadOnly(const FileName: string; ReadOnly: Boolean): Boolean;
{$IFDEF SINCE_2006}
function ChangeFilePath(const FileName, Path: string): string; overload;
{$ENDIF}
{$IFDEF SINCE_XE}
function IsRelativePath(const Path: string): Boolean;
/// The user's folder for application data.
function GetHomePath: string;
function FileCreateSymLink(const Link, Target: string): Boolean;
function FileGetDateTimeInfo(const FileName: string; out DateTime: TDateTimeInfoRec; FollowLink: Boolean = True): Boolean;
{$ENDIF}
{$IFDEF SINCE_XE2}
function FileRead(Handle: THandle; var Buffer; Count: LongWord): Integer; overload;
function FileWrite(Handle: THandle; const Buffer; Count: LongWord): Integer; overload;
function FileGetSymLinkTarget(const FileName: string; var TargetName: string): Boolean; overload;
{$ENDIF}
{$ENDIF}
