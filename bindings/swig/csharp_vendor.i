// C#: the vendor's functions keep their C parameters, as arrays, out parameters and delegates.
// csharp/Vendor.cs has the helpers that are named here.
%pragma(csharp) moduleclassmodifiers="public static partial class"
%pragma(csharp) moduleimports="using System;\nusing static Lasal.Vendor.Arguments;"
%pragma(csharp) imclassimports="using System;\nusing System.Runtime.InteropServices;"
// Mono binds an import before it runs the constructor of the import's class, so each caller loads the library.
%pragma(csharp) imclasscode="  static $imclassname() { }"
%pragma(csharp) modulecode="  static $module() { NativeLoader.Load(); }"
%typemap(cscode) SWIGTYPE "  static $csclassname() { NativeLoader.Load(); }"
%typemap(csimports) SWIGTYPE "using static Lasal.Vendor.Arguments;"
%csconst(1);

// The C# parameter, that of the import, and how the one becomes the other. The runtime pins or converts it.
%define %parameter(PARAMETER, PUBLIC, IMPORTED, CONVERSION)
%typemap(ctype) PARAMETER "void*"
%typemap(imtype) PARAMETER IMPORTED
%typemap(cstype) PARAMETER PUBLIC
%typemap(csin) PARAMETER CONVERSION
%typemap(in) PARAMETER "$1 = ($1_ltype)$input;"
%enddef

%define %out(PARAMETER, TYPE)
%parameter(PARAMETER, "out TYPE", "out TYPE", "out $csinput")
%enddef

// A buffer that the function's count refers to.
%define %buffer(PARAMETER)
%parameter(PARAMETER, "byte[]", "[In, Out] byte[]", "")
%typemap(csin, pre="    var sized = $csinput;") PARAMETER "$csinput"
%enddef

%define %at_least(PARAMETER, SIZE)
%parameter(PARAMETER, "byte[]", "[In, Out] byte[]", "AtLeast($csinput, SIZE, nameof($csinput))")
%enddef

%define %string(PARAMETER)
%parameter(PARAMETER, "Text", "byte[]", "$csinput?.Terminated")
%enddef

%define %count(PARAMETER)
%typemap(csin) PARAMETER "Fitting($csinput, sized, nameof($csinput))"
%enddef

%define %delegate(TYPE)
%parameter(TYPE*, "TYPE", "TYPE", "Guarded($csinput)")
%enddef

%define %cookie(PARAMETER)
%parameter(PARAMETER, "IntPtr", "IntPtr", "$csinput")
%enddef

%for_each(%buffer, void*, char*, uint8_t*, const void*, const uint8_t*, const char* pData,
          PrjHeader* pHeaderBuffer)
%for_each(%string, const char*, char* cmd, char* szTelNr, void* pInput)
%for_each(%cookie, void* pUser, void* pCallbackData, void* pCookie, void* pKeptFlag)
%for_each(%delegate, CB_FUNCTYPE, CB_FUNCTYPE2, CB_FORMAT_FUNCTYPE, CB_CHKDSK_FUNCTYPE, CB_RLADD_FUNCTYPE,
          DO_CALLBACK_FUNCTYPE, SSL_VerifyServerCert_FUNCTYPE)
%for_each_count(%count)
%at_least(char* pszClsName, 256)
%at_least(char* className, 256)
%at_least(void* paras, 2)
%out(uint32_t*, uint)
%out(void* pChk, uint)
%out(int32_t*, int)
%out(ChMode*, ChMode)
%out(uint8_t* pStatus, byte)
%out(uint8_t* pDataBufferFlag, byte)
%out(uint8_t* info, byte)
%out(uint8_t* errcode, byte)
%parameter(const uint32_t*, "uint[]", "uint[]", "$csinput")
%string(const char* pString)
%typemap(csin, pre="    var sized = $csinput?.Terminated;") const char* pString "sized"
%parameter(uint32_t* pDriveList, "uint[]", "[In, Out] uint[]", "")
%typemap(csin, pre="    var sized = $csinput;") uint32_t* pDriveList "$csinput"
%parameter(uint32_t* adwParas, "uint[]", "uint[]", "$csinput")
%typemap(csin) uint32_t dwParaCnt "Fitting($csinput, adwParas, nameof($csinput), 4)"

%typemap(imtype) LSL_BOOL "bool"
%typemap(cstype) LSL_BOOL "bool"
%typemap(csout) LSL_BOOL { return $imcall; }

%typemap(csout) int32_t LslRefreshListCreate, int32_t LslRefreshListCreateExt { return OpenIds.Lists.Add($imcall); }
%typemap(csout) int32_t LslRefreshListDestroy { OpenIds.Lists.Remove(iRLB); return $imcall; }
%typemap(csout) int32_t LslDirectCreateDOB { return OpenIds.Blocks.Add($imcall); }
%typemap(csout) int32_t LslDirectDestroyDOB { OpenIds.Blocks.Remove(nDOB); return $imcall; }

// Text that comes out.
%typemap(imtype, out="IntPtr") const char* "byte[]"
%typemap(cstype, out="string") const char* "Text"
%typemap(out) const char*, char[ANY] "$result = (void*)$1;"
%typemap(csout) const char* { return Utf8.Decode($imcall); }
%parameter(char[ANY], "string", "IntPtr", "$csinput")
%typemap(csvarin) char[ANY] ""
%typemap(csvarout) char[ANY] %{
    get { return Text.Decode($imcall, $1_dim0); }%}
%apply unsigned char { char };

%typemap(cscode) LSL32_FORMAT_PROGRESS_INFO %{
  static $csclassname() { NativeLoader.Load(); }

  /// <summary>The structure that a callback is given. It is valid during that callback.</summary>
  public static $csclassname At(global::System.IntPtr info) { return new $csclassname(info, false); }
%}
