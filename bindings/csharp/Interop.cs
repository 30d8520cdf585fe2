using System;
using System.Collections.Generic;
using System.Runtime.InteropServices;
using System.Text;

// The library fills these fields.
#pragma warning disable 649

namespace Lasal
{
    /// <summary>The structures and callback types of lasal/lasal.h.</summary>
    internal static class Interop
    {
        internal struct Value
        {
            public long Integer;
            public double Real;
            public IntPtr Data;
            public UIntPtr Size;
            public IntPtr Type;
            public Kind Kind;
        }

        internal struct TypeInfo
        {
            public IntPtr Name;
            public Kind Kind;
            public uint Size;
            public int IsSigned;
            public uint MemberCount;
        }

        internal struct Member
        {
            public long Value;
            public IntPtr Name;
            public IntPtr Type;
        }

        internal struct Info
        {
            public uint Size;
            public uint Capabilities;
            public int CpuState;
            public uint LoaderVersion;
            public uint ProjectChecksum;
            public uint ProjectModules;
            [MarshalAs(UnmanagedType.ByValArray, SizeConst = 32)] public byte[] CpuStateName;
            [MarshalAs(UnmanagedType.ByValArray, SizeConst = 192)] public byte[] ProjectName;
        }

        internal struct Variable
        {
            public IntPtr Type;
            public uint Address;
            public int IsGlobal;
            public int WriteProtected;
        }

        internal struct Name
        {
            public IntPtr Text;
            public IntPtr Type;
        }

        internal struct Result
        {
            public Value Value;
            public IntPtr Error;
            public uint Status;
        }

        internal struct Change
        {
            public Value Value;
            public IntPtr Name;
            public IntPtr Error;
            public uint Index;
            public uint Status;
        }

        internal struct Time
        {
            public ushort Year, Month, Day, Hour, Minute, Second, Millisecond;

            public DateTime ToDateTime() => new DateTime(Year, Month, Day, Hour, Minute, Second, Millisecond);
        }

        internal struct File
        {
            public ulong Size;
            public uint Attributes;
            public Time Changed;
        }

        internal struct Server
        {
            public IntPtr Name;
            public IntPtr ClassName;
            public IntPtr Type;
            public int WriteProtected;
            public int Retentive;
        }

        [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
        internal delegate void LogFn(IntPtr user, int level, IntPtr message);
        [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
        internal delegate int CancelFn(IntPtr user);
        [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
        internal delegate void ChangeFn(IntPtr user, [In] ref Change change);
        [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
        internal delegate void LinkFn(IntPtr user, int up, IntPtr reason);
        [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
        internal delegate void ReleaseFn(IntPtr user);
        [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
        internal delegate int ProgressFn(IntPtr user, ulong done, ulong total);
        [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
        internal delegate void FileFn(IntPtr user, IntPtr name, [In] ref File file);

        /// <summary>A copy of native memory.</summary>
        internal static byte[] Copy(IntPtr data, long size)
        {
            var bytes = new byte[size];
            if (size != 0)
                Marshal.Copy(data, bytes, 0, bytes.Length);
            return bytes;
        }

        /// <summary>A copy of native text without its NUL.</summary>
        internal static byte[] CopyText(IntPtr text, int limit = int.MaxValue)
        {
            int size = 0;
            while (size < limit && Marshal.ReadByte(text, size) != 0)
                ++size;
            return Copy(text, size);
        }
    }

    internal static class Utf8
    {
        /// <summary>It refuses half a surrogate pair instead of replacing it.</summary>
        public static readonly Encoding Strict = new UTF8Encoding(false, true);

        public static byte[] Encode(string text)
        {
            if (text != null && text.IndexOf('\0') >= 0)
                throw new ArgumentException("a name or path cannot have a NUL character");
            return text == null ? null : Strict.GetBytes(text + "\0");
        }

        public static string Decode(IntPtr text) =>
            text == IntPtr.Zero ? null : Encoding.UTF8.GetString(Interop.CopyText(text));

        public static string Decode(byte[] field) => Encoding.UTF8.GetString(field, 0, Array.IndexOf(field, (byte)0));
    }

    /// <summary>Keeps the arrays that native structures point to in place, until it is disposed.</summary>
    internal sealed class Pins : IDisposable
    {
        private readonly List<GCHandle> handles = new List<GCHandle>();

        public IntPtr Add(byte[] bytes)
        {
            if (bytes == null)
                return IntPtr.Zero;
            handles.Add(GCHandle.Alloc(bytes, GCHandleType.Pinned));
            return handles[handles.Count - 1].AddrOfPinnedObject();
        }

        public Interop.Name Name(string name, string type) =>
            new Interop.Name { Text = Add(Utf8.Encode(name)), Type = Add(Utf8.Encode(type)) };

        public void Dispose() => handles.ForEach(handle => handle.Free());
    }
}
