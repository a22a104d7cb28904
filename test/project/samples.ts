// One believable file of each project format, for the readers' tests and as seeds for the fuzz test.
import { unit } from './fixture';

export const delphiSample = {
  'App.dproj': `<Project xmlns="http://schemas.microsoft.com/developer/msbuild/2003">
  <PropertyGroup>
    <MainSource>App.dpr</MainSource>
    <ProjectVersion>19.5</ProjectVersion>
    <Config Condition="'$(Config)'==''">Debug</Config>
    <Platform Condition="'$(Platform)'==''">Win64</Platform>
    <Lib>LIB</Lib>
  </PropertyGroup>
  <Import Project="Shared.optset" Condition="Exists('shared.optset') And !Exists('none')"/>
  <PropertyGroup>
    <DCC_Namespace>Acme;$(DCC_Namespace)</DCC_Namespace>
    <DCC_UnitAlias>Cash=Acme.Money</DCC_UnitAlias>
    <DCC_UnitSearchPath>$(Lib)\\$(Platform);$(BDS)\\lib;C:\\Other;$(DCC_UnitSearchPath)</DCC_UnitSearchPath>
  </PropertyGroup>
  <PropertyGroup Condition="'$(Config)'=='Debug' or '$(Cfg_1)'!=''">
    <DCC_Define>TRACE;$(DCC_Define)</DCC_Define>
    <DCC_RangeChecking>true</DCC_RangeChecking>
    <DCC_MinimumEnumSize>4</DCC_MinimumEnumSize>
  </PropertyGroup>
  <Choose>
    <When Condition="('$(Config)|$(Platform)' == 'Release|Win32')">
      <PropertyGroup><DCC_Define>SMALL;$(DCC_Define)</DCC_Define></PropertyGroup>
    </When>
    <Otherwise><PropertyGroup><DCC_WriteableConstants>false</DCC_WriteableConstants></PropertyGroup></Otherwise>
  </Choose>
  <ItemGroup>
    <DCCReference Include="src\\Report.pas"/>
    <BuildConfiguration Include="Base"/>
    <BuildConfiguration Include="Debug"/>
    <BuildConfiguration Include="Release"/>
  </ItemGroup>
  <Import Project="$(BDS)\\Bin\\CodeGear.Delphi.Targets"/>
</Project>`,
  'Shared.optset': '<Project><PropertyGroup><DCC_Define>SHARED</DCC_Define></PropertyGroup></Project>',
  'App.dpr': `program App;
uses Money, Helper, // Gone in 'src\\Gone.pas',
  Report in 'SRC\\report.pas' {Form: TForm}
  {$IFDEF LINUX}, Daemon in 'src\\Daemon.pas'{$ENDIF};
begin
end.`,
  'All.groupproj': `<Project><ItemGroup>
  <Projects Include="APP.dproj"/><Projects Include="Native.cbproj"/>
</ItemGroup></Project>`,
  'Helper.pas': unit('Helper'),
  'Unused.pas': unit('Unused'),
  'src/Report.pas': unit('Report'),
  'src/Daemon.pas': unit('Daemon'),
  'src/Gone.pas': unit('Gone'),
  'lib/win32/Acme.Money.pas': unit('Acme.Money'),
  'lib/win64/acme.money.PAS': unit('Acme.Money'),
};

export const legacySample = {
  'dof/Old.dpr': 'program Old; begin end.',
  'dof/Old.dof': `[FileVersion]\r\nVersion=7.0\r\n[Compiler]\r\nA=8\r\nJ=1\r\nR=0\r\nUnitAliases=Was=Now;\r
[Directories]\r\nSearchPath=$(DELPHI)\\Lib;..\\Far Away\r\nConditionals=ONE;TWO\r\n\x1a`,
  'cfg/Old.dpk': 'package Old; requires rtl; end.',
  'cfg/Old.cfg': '-$Q+\r\n-$Z4\r\n-DTHREE\r\n-AWas=Now\r\n-U"..\\far away"\r\n-LE"c:\\bpl"\r\n',
  'bds/Old.dpr': 'program Old; begin end.',
  'bds/Old.bdsproj': `<BorlandProject><Delphi.Personality>
<Compiler><Compiler Name="B">1</Compiler></Compiler>
<Directories><Directories Name="Conditionals">FOUR</Directories></Directories>
</Delphi.Personality></BorlandProject>`,
  'far away/Now.pas': unit('Now'),
  'dof/near/Now.pas': unit('Now'),
  'cfg/near/Now.pas': unit('Now'),
};

export const lazarusSample = {
  'app.lpi': `<?xml version="1.0" encoding="UTF-8"?>
<CONFIG>
  <ProjectOptions>
    <BuildModes>
      <Item Name="Debug" Default="True"/>
      <Item Name="Windows">
        <CompilerOptions>
          <Parsing><SyntaxOptions><SyntaxMode Value="Delphi"/></SyntaxOptions></Parsing>
          <CodeGeneration><TargetOS Value="win32"/></CodeGeneration>
        </CompilerOptions>
      </Item>
      <SharedMatrixOptions Count="2">
        <Item1 Modes="Windows" Type="IDEMacro" MacroName="Backend" Value="fancy"/>
        <Item2 Modes="Debug" Targets="to*" Value="-dTRACED"/>
      </SharedMatrixOptions>
    </BuildModes>
    <RequiredPackages Count="1">
      <Item1><PackageName Value="Tools"/><DefaultFilename Value="tools\\tools.lpk"/></Item1>
    </RequiredPackages>
    <Units>
      <Unit><Filename Value="app.lpr"/><IsPartOfProject Value="True"/></Unit>
      <Unit><Filename Value="tools/src/gauge.pas"/></Unit>
    </Units>
  </ProjectOptions>
  <CompilerOptions>
    <SearchPaths><IncludeFiles Value="inc\\$(TargetOS);$(ProjOutDir)"/></SearchPaths>
    <CodeGeneration><TargetOS Value="linux"/><Checks><RangeChecks Value="True"/></Checks></CodeGeneration>
    <Other><CustomOptions Value="-dEXTRA
-dLEVEL:=2 -Sm"/></Other>
  </CompilerOptions>
</CONFIG>`,
  'app.lpr': 'program app; uses gauge, view; begin {$I body.inc} end.',
  'view.pas': unit('view'),
  'inc/linux/body.inc': '',
  'inc/win32/body.inc': '',
  'tools/tools.lpk': `<CONFIG><Package Version="5">
  <CompilerOptions>
    <SearchPaths><OtherUnitFiles Value="src;$(Backend)"/></SearchPaths>
    <Conditionals Value="// The project may choose.
if undefined(Backend) then Backend := 'plain';
if (SrcOS&lt;>'win') and not (TargetOS in ['darwin', 'ios']) then begin
  CustomOptions += ' -dPOSIXLY';
end else case Backend of 'fancy', 'rich': CustomOptions := '-dFANCY'; else CustomOptions := '-dDULL' end;"/>
    <BuildMacros><Item1><Identifier Value="Backend"/></Item1></BuildMacros>
  </CompilerOptions>
  <Files>
    <Item><Filename Value="src/gauge.pas"/></Item>
    <Item><Filename Value="src/winonly.pas"/><AddToUsesPkgSection Value="False"/></Item>
    <Item><Filename Value="plain/driver.pas"/></Item>
    <Item><Filename Value="fancy/driver.pas"/></Item>
  </Files>
  <RequiredPkgs><Item><PackageName Value="Base"/></Item></RequiredPkgs>
  <UsageOptions><CustomOptions Value="-dTOOLS_$(Backend)"/><UnitPath Value="$(PkgOutDir)"/></UsageOptions>
</Package></CONFIG>`,
  'tools/src/gauge.pas': unit('gauge', '{$IFDEF WINDOWS} uses winonly; {$ENDIF}'),
  'tools/src/winonly.pas': unit('winonly'),
  'tools/plain/driver.pas': unit('driver'),
  'tools/fancy/driver.pas': unit('driver'),
  'base/base.lpk': `<CONFIG><Package>
  <RequiredPkgs><Item><PackageName Value="Tools"/></Item></RequiredPkgs>
  <UsageOptions><IncludePath Value="$(PkgDir)/shared"/></UsageOptions>
</Package></CONFIG>`,
  'base/basics.pp': unit('basics'),
  'base/shared/common.inc': '',
  'near/common.inc': '',
};

export const fpcSample = {
  'fpc.cfg': `# local
#DEFINE WANTED
#IFDEF WANTED
  #IFNDEF UNIX
    -dNOT_UNIX
  #ELSE
    -dIS_UNIX
  #ENDIF
#ELSE
  -dUNWANTED
#ENDIF
-uWANTED
#INCLUDE more.cfg`,
  'more.cfg': '#INCLUDE fpc.cfg\n-Mdelphi\n-Crio-\n-Fulibs/$fpctarget',
  'libs/x86_64-linux/extra.pp': unit('extra'),
  'other/extra.pp': unit('extra'),
  'tool.pp': 'begin end.',
  'json/fpmake.pp': `const Desktops = AllUnixOSes + [win32, win64] - [android];
begin
  P := AddPackage('json');
  P.OSes := Desktops;
  P.Options.Add('-S2h');
  if Defaults.CPU = avr then P.Options.Add('-dTINY');
  // P.Options.Add('-dOLD');
  P.SourcePath.Add('src/$(OS)');
  P.SourcePath.Add('src/win', AllWindowsOSes);
  P.SourcePath.Add('src');
  P.IncludePath.Add('src/unix', Desktops - AllWindowsOSes);
  T := P.Targets.AddUnit('fpjson.pp');
  T := P.Targets.AddUnit('registry.pp', [win32, win64]);
end.`,
  'json/src/fpjson.pp': unit('fpjson'),
  'json/src/registry.pp': unit('registry'),
  'json/src/pipes.pp': unit('pipes'),
  'json/src/linux/pipes.pp': unit('pipes'),
  'json/src/win/console.pp': unit('console'),
  'json/src/unix/os.inc': '',
  'json/src/win/os.inc': '',
  'json/tests/run.pp': 'program run; begin end.',
};

export const configurationSample = {
  'pascal-lens.json': `{ // Ours.
  "project": "App.dproj", "configuration": "Release", "compiler": "delphi-12", "mode": "objfpc", "target": "win32",
  "sdk": "lib", "defines": ["A"], "unitPaths": ["lib/*"], "includePaths": ["src"], "unitScopes": ["Vcl"],
  "exclude": ["**/old/{a,b}/*.pas"], "encoding": "shift_jis", "rules": { "unused-unit": "off" },
}`,
};
