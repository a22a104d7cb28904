{%MainUnit ../SysUtils.pas}
// The file routines that only Free Pascal has, and its UTF-16 forms of the others.

/// Joins parts with exactly one delimiter between them.
function ConcatPaths(const Paths: array of RawByteString): RawByteString; overload;
function IncludeLeadingPathDelimiter(const Path: RawByteString): RawByteString; overload;
function ExcludeLeadingPathDelimiter(const Path: RawByteString): RawByteString; overload;
/// Turns both kinds of slash into the platform's.
function SetDirSeparators(const FileName: RawByteString): RawByteString; overload;
procedure DoDirSeparators(var FileName: RawByteString); overload;
function GetDirs(var DirName: RawByteString; var Dirs: array of PAnsiChar): LongInt; overload;
function GetDriveIDFromLetter(const Drive: RawByteString): Byte; overload;
/// The first place in a list of folders that has the file, or an empty string.
function FileSearch(const Name, DirList: RawByteString; Options: TFileSearchOptions = [sfoImplicitCurrentDir]): RawByteString; overload;
function FileSearch(const Name, DirList: RawByteString; ImplicitCurrentDir: Boolean): RawByteString; overload;
/// Finds a program, by default along `PATH`.
function ExeSearch(const Name: RawByteString; const DirList: RawByteString = ''): RawByteString; overload;
function FileGetSymLinkTarget(const FileName: RawByteString; out TargetName: RawByteString): Boolean; overload;
/// The whole file.
function GetFileContents(const FileName: RawByteString): TBytes; overload;
function GetFileContents(const Handle: THandle): TBytes; overload;
/// The whole file, as text.
function GetFileAsString(const FileName: RawByteString): RawByteString; overload;
function GetFileAsString(const FileName: RawByteString; Encoding: TEncoding): RawByteString; overload;

function FileRead(Handle: THandle; out Buffer; Count: LongInt): LongInt;
function FileWrite(Handle: THandle; const Buffer; Count: LongInt): LongInt;
function FileFlush(Handle: THandle): Boolean;
function FileTruncate(Handle: THandle; Size: Int64): Boolean;
function GetFileHandle(var F: file): THandle; overload;
function GetFileHandle(var F: Text): THandle; overload;
{$IFDEF UNIX}function AddDisk(const Path: string): Byte;{$ENDIF}

function ExtractFileName(const FileName: UnicodeString): UnicodeString; overload;
function ExtractFilePath(const FileName: UnicodeString): UnicodeString; overload;
function ExtractFileDir(const FileName: UnicodeString): UnicodeString; overload;
function ExtractFileExt(const FileName: UnicodeString): UnicodeString; overload;
function ExtractFileDrive(const FileName: UnicodeString): UnicodeString; overload;
function ExtractRelativePath(const BaseName, DestName: UnicodeString): UnicodeString; overload;
function ExtractShortPathName(const FileName: UnicodeString): UnicodeString; overload;
function ChangeFileExt(const FileName, Extension: UnicodeString): UnicodeString; overload;
function ExpandFileName(const FileName: UnicodeString): UnicodeString; overload;
function ExpandFileNameCase(const FileName: UnicodeString; out MatchFound: TFilenameCaseMatch): UnicodeString; overload;
function ExpandUNCFileName(const FileName: UnicodeString): UnicodeString; overload;
function ConcatPaths(const Paths: array of UnicodeString): UnicodeString; overload;
function IncludeLeadingPathDelimiter(const Path: UnicodeString): UnicodeString; overload;
function ExcludeLeadingPathDelimiter(const Path: UnicodeString): UnicodeString; overload;
function IncludeTrailingPathDelimiter(const Path: UnicodeString): UnicodeString; overload;
function ExcludeTrailingPathDelimiter(const Path: UnicodeString): UnicodeString; overload;
function IncludeTrailingBackslash(const Path: UnicodeString): UnicodeString; overload;
function ExcludeTrailingBackslash(const Path: UnicodeString): UnicodeString; overload;
function IsPathDelimiter(const Path: UnicodeString; Index: Integer): Boolean; overload;
function SetDirSeparators(const FileName: UnicodeString): UnicodeString; overload;
procedure DoDirSeparators(var FileName: UnicodeString); overload;
function GetDirs(var DirName: UnicodeString; var Dirs: array of PWideChar): LongInt; overload;
function GetDriveIDFromLetter(const Drive: UnicodeString): Byte; overload;

function FileExists(const FileName: UnicodeString; FollowLink: Boolean = True): Boolean; overload;
function DirectoryExists(const Directory: UnicodeString; FollowLink: Boolean = True): Boolean; overload;
function DeleteFile(const FileName: UnicodeString): Boolean; overload;
function RenameFile(const OldName, NewName: UnicodeString): Boolean; overload;
function CreateDir(const Dir: UnicodeString): Boolean; overload;
function ForceDirectories(const Dir: UnicodeString): Boolean; overload;
function RemoveDir(const Dir: UnicodeString): Boolean; overload;
function SetCurrentDir(const Dir: UnicodeString): Boolean; overload;
function FileAge(const FileName: UnicodeString): LongInt; overload;
function FileAge(const FileName: UnicodeString; out FileDateTime: TDateTime; FollowLink: Boolean = True): Boolean; overload;
function FileSetDate(const FileName: UnicodeString; Age: LongInt): LongInt; overload;
function FileGetAttr(const FileName: UnicodeString): LongInt; overload;
function FileSetAttr(const FileName: UnicodeString; Attr: LongInt): LongInt; overload;
function FileIsReadOnly(const FileName: UnicodeString): Boolean; overload;
function FileGetSymLinkTarget(const FileName: UnicodeString; out SymLinkRec: TUnicodeSymLinkRec): Boolean; overload;
function FileGetSymLinkTarget(const FileName: UnicodeString; out TargetName: UnicodeString): Boolean; overload;
function FindFirst(const Path: UnicodeString; Attr: LongInt; out F: TUnicodeSearchRec): LongInt; overload;
function FindNext(var F: TUnicodeSearchRec): LongInt; overload;
procedure FindClose(var F: TUnicodeSearchRec); overload;
function FileSearch(const Name, DirList: UnicodeString; Options: TFileSearchOptions = [sfoImplicitCurrentDir]): UnicodeString; overload;
function FileSearch(const Name, DirList: UnicodeString; ImplicitCurrentDir: Boolean): UnicodeString; overload;
function ExeSearch(const Name: UnicodeString; const DirList: UnicodeString = ''): UnicodeString; overload;
function FileOpen(const FileName: UnicodeString; Mode: Integer): THandle; overload;
function FileCreate(const FileName: UnicodeString): THandle; overload;
function FileCreate(const FileName: UnicodeString; Rights: Integer): THandle; overload;
function FileCreate(const FileName: UnicodeString; Mode, Rights: Integer): THandle; overload;
function GetFileContents(const FileName: UnicodeString): TBytes; overload;
function GetFileAsString(const FileName: UnicodeString): UnicodeString; overload;
function GetFileAsString(const FileName: UnicodeString; Encoding: TEncoding): UnicodeString; overload;
