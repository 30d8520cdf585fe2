// C#: lasal/lasal.h is internal, and passes the structures and delegates of csharp/Interop.cs.
%csmethodmodifiers "internal";
%clear void*, const void*, uint32_t size;

%parameter(const char*, "string", "byte[]", "Utf8.Encode($csinput)")
%typemap(imtype, out="IntPtr") const char* "byte[]"
%parameter(void* buffer, "byte[]", "[Out] byte[]", "$csinput")
%parameter(const void* data, "byte[]", "byte[]", "$csinput")
%parameter(const int32_t*, "int[]", "int[]", "$csinput")
%for_each(%cookie, void* user, const lasal_type*)
%typemap(ctype) size_t "size_t"
%typemap(imtype) size_t "UIntPtr"
%typemap(cstype) size_t "UIntPtr"

%out(lasal_plc*, uint)
%out(lasal_project*, uint)
%out(lasal_subscription*, uint)
%out(uint64_t*, ulong)

%define %structure(PARAMETER, TYPE)
%parameter(PARAMETER, "ref Interop.TYPE", "ref Interop.TYPE", "ref $csinput")
%enddef
%structure(lasal_value*, Value)
%structure(lasal_type_info*, TypeInfo)
%structure(lasal_member*, Member)
%structure(lasal_info*, Info)
%structure(lasal_variable*, Variable)
%structure(lasal_time*, Time)
%structure(lasal_file*, File)
%structure(lasal_server*, Server)

%define %same(PARAMETER, TYPE)
%parameter(PARAMETER, "Interop.TYPE", "Interop.TYPE", "$csinput")
%enddef
%same(const lasal_name*, Name[])
%same(const lasal_value* values, Value[])
%parameter(lasal_result*, "Interop.Result[]", "[In, Out] Interop.Result[]", "$csinput")
%same(lasal_log_fn, LogFn)
%same(lasal_cancel_fn, CancelFn)
%same(lasal_change_fn, ChangeFn)
%same(lasal_link_fn, LinkFn)
%same(lasal_release_fn, ReleaseFn)
%same(lasal_progress_fn, ProgressFn)
%same(lasal_file_fn, FileFn)
