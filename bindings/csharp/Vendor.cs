using System;
using System.Collections.Concurrent;
using System.Linq;
using System.Runtime.InteropServices;

namespace Lasal.Vendor
{
    /// <summary>The whole Lasal32 API under the vendor's names, for porting. Lasal32.h documents it.</summary>
    public static partial class Lasal32
    {
        /// <summary>Why this thread's last call failed: the target, the cause and the remedy.</summary>
        public static string LastErrorText() => lasal_last_error();
    }

    /// <summary>Text for the vendor's functions. A string becomes Windows-1252; bytes pass as they are.</summary>
    public sealed class Text
    {
        // The bytes 0x80 to 0x9F. Every other byte is its character's number.
        private const string Special = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

        private Text(byte[] bytes)
        {
            Terminated = new byte[bytes.Length + 1];
            bytes.CopyTo(Terminated, 0);
        }

        internal byte[] Terminated { get; }

        /// <summary>The bytes as they are.</summary>
        public static implicit operator Text(byte[] bytes) => bytes == null ? null : new Text(bytes);

        /// <summary>The text in Windows-1252.</summary>
        /// <exception cref="ArgumentException">It has a NUL, or a character that the code page lacks.</exception>
        public static implicit operator Text(string text) => text?.Select(Encode).ToArray();

        /// <summary>The Windows-1252 text in a buffer, up to its first NUL.</summary>
        public static string Decode(byte[] buffer) => new string(buffer.TakeWhile(code => code != 0)
            .Select(code => code >= 0x80 && code < 0xA0 ? Special[code - 0x80] : (char)code).ToArray());

        internal static string Decode(IntPtr field, int size) => Decode(Interop.CopyText(field, size));

        private static byte Encode(char character)
        {
            int special = Special.IndexOf(character);
            if (special >= 0)
                return (byte)(0x80 + special);
            if (character == 0 || character > 0xFF || character >= 0x80 && character < 0xA0)
                throw new ArgumentException($"the controller's text cannot have U+{(int)character:X4}; pass bytes");
            return (byte)character;
        }
    }

    /// <summary>Gets the number of blocks left in a transfer. Returns a CBRETURN_*.</summary>
    [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
    public delegate uint CB_FUNCTYPE(uint val);

    /// <summary>Gets a transfer's progress; state is a CBSTATE_*. Returns a CBRETURN_*.</summary>
    [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
    public delegate uint CB_FUNCTYPE2(IntPtr pUser, uint val, uint state);

    /// <summary>Gets the progress of LslFormatDrive; see LSL32_FORMAT_PROGRESS_INFO.At.</summary>
    [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
    public delegate int CB_FORMAT_FUNCTYPE(IntPtr info);

    /// <summary>Gets the messages of LslCheckDisk.</summary>
    [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
    public delegate int CB_CHKDSK_FUNCTYPE(IntPtr text, uint length);

    /// <summary>Gets the changes of a refresh list, on a thread of the library.</summary>
    [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
    public delegate void CB_RLADD_FUNCTYPE(IntPtr pCallbackData, uint dwAddr, uint dwVarID, int nData);

    /// <summary>Gets the packets of a direct connection, on a thread of the library.</summary>
    [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
    public delegate void DO_CALLBACK_FUNCTYPE(IntPtr pCookie, uint nType, uint nCmd, IntPtr pData, uint nLen);

    /// <summary>A copy of the certificate that OnlineSSL shows its callback.</summary>
    public sealed class SSvrCertInfo
    {
        private const int NameSize = 512, Times = 2 * NameSize, Fingerprint = Times + 16, Der = Fingerprint + 32;

        private SSvrCertInfo(IntPtr info)
        {
            szSubject = Utf8.Decode(info);
            szIssuer = Utf8.Decode(info + NameSize);
            nNotBefore = Marshal.ReadInt64(info, Times);
            nNotAfter = Marshal.ReadInt64(info, Times + 8);
            aFingerprint = Interop.Copy(info + Fingerprint, 32);
            pDer = Interop.Copy(Marshal.ReadIntPtr(info, Der), (long)Marshal.ReadIntPtr(info, Der + IntPtr.Size));
        }

        /// <summary>As in "CN=plc7,O=Plant".</summary>
        public string szSubject { get; }

        /// <summary>What the certificate claims. Only ;CA_FILE= checks it.</summary>
        public string szIssuer { get; }

        /// <summary>In seconds since 1970, UTC.</summary>
        public long nNotBefore { get; }

        /// <summary>In seconds since 1970, UTC.</summary>
        public long nNotAfter { get; }

        /// <summary>The SHA-256 of <see cref="pDer"/>.</summary>
        public byte[] aFingerprint { get; }

        /// <summary>The whole certificate.</summary>
        public byte[] pDer { get; }

        /// <summary>Copies what the callback is given.</summary>
        public static SSvrCertInfo At(IntPtr certInfo) => new SSvrCertInfo(certInfo);
    }

    /// <summary>Gets the controller's certificate, for SSvrCertInfo.At, and returns whether to trust it.</summary>
    [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
    public delegate bool SSL_VerifyServerCert_FUNCTYPE(IntPtr certInfo, uint size);

    /// <summary>The refresh lists or direct blocks that are open, to destroy those that the program leaves.</summary>
    internal sealed class OpenIds
    {
        public static readonly OpenIds Lists = new OpenIds(Lasal32.LslRefreshListDestroy);
        public static readonly OpenIds Blocks = new OpenIds(Lasal32.LslDirectDestroyDOB);

        private readonly ConcurrentDictionary<int, bool> ids = new ConcurrentDictionary<int, bool>();

        private OpenIds(Func<int, int> destroy)
        {
            Library.AtExit(() => ids.Keys.ToList().ForEach(id => destroy(id)));
        }

        public int Add(int id)
        {
            ids[id] = true;
            return id;
        }

        public void Remove(int id) => ids.TryRemove(id, out bool _);
    }

    /// <summary>What the generated functions do with their arguments.</summary>
    internal static class Arguments
    {
        /// <summary>A function that has a buffer hides this with a variable of the same name.</summary>
        public const Array sized = null;

        // The vendor's API never tells when it has dropped a callback, so those that it keeps live for good.
        private static readonly ConcurrentDictionary<Delegate, Delegate> Kept =
            new ConcurrentDictionary<Delegate, Delegate>();

        public static byte[] AtLeast(byte[] buffer, int size, string name) => buffer == null || buffer.Length >= size
            ? buffer : throw new ArgumentException($"it needs {size} bytes, and has {buffer.Length}", name);

        public static T Fitting<T>(T count, Array buffer, string name, int unit = 1) where T : IConvertible =>
            buffer == null || count.ToInt64(null) * unit <= Buffer.ByteLength(buffer) ? count
                : throw new ArgumentOutOfRangeException(name, count, "the buffer is smaller than that");

        public static CB_FUNCTYPE Guarded(CB_FUNCTYPE callback) => callback == null ? callback
            : val => Library.Guard(() => callback(val), (uint)Lasal32.CBRETURN_ABORT);

        public static CB_FUNCTYPE2 Guarded(CB_FUNCTYPE2 callback) => callback == null ? callback
            : (user, val, state) => Library.Guard(() => callback(user, val, state), (uint)Lasal32.CBRETURN_ABORT);

        public static CB_FORMAT_FUNCTYPE Guarded(CB_FORMAT_FUNCTYPE callback) => callback == null ? callback
            : info => Library.Guard(() => callback(info), -1);

        public static CB_CHKDSK_FUNCTYPE Guarded(CB_CHKDSK_FUNCTYPE callback) => callback == null ? callback
            : (text, length) => Library.Guard(() => callback(text, length), -1);

        public static CB_RLADD_FUNCTYPE Guarded(CB_RLADD_FUNCTYPE callback) => Keep(callback,
            (cookie, address, id, data) => Library.Guard(() => callback(cookie, address, id, data)));

        public static DO_CALLBACK_FUNCTYPE Guarded(DO_CALLBACK_FUNCTYPE callback) => Keep(callback,
            (cookie, type, command, data, size) => Library.Guard(() => callback(cookie, type, command, data, size)));

        public static SSL_VerifyServerCert_FUNCTYPE Guarded(SSL_VerifyServerCert_FUNCTYPE callback) => Keep(callback,
            (info, size) => Library.Guard(() => callback(info, size), false));

        private static T Keep<T>(T callback, T guarded) where T : class =>
            callback == null ? null : Kept.GetOrAdd(callback as Delegate, guarded as Delegate) as T;
    }
}
