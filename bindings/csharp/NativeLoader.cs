using System;
using System.IO;
using System.Linq;
using System.Runtime.InteropServices;

namespace Lasal
{
    /// <summary>Loads the native code for this process, which not every runtime finds in a package by itself.</summary>
    internal static class NativeLoader
    {
        private const int LoadWithAlteredSearchPath = 8;
        private const int RtldNow = 2;

        private static readonly bool OnWindows = Path.DirectorySeparatorChar == '\\';
        private static volatile bool loaded;

        public static void Load()
        {
            if (loaded)
                return;
            string name = OnWindows ? "LasalNet.dll" : "libLasalNet.so";
            string[] paths = Candidates(name);
            string found = paths.FirstOrDefault(File.Exists);
            string failure = Open(found ?? name);
            if (failure != null)
                throw new DllNotFoundException(found != null
                    ? $"Lasal cannot load {found}, or a library that belongs beside it: {failure}"
                    : $"Lasal cannot find its native code. It sought {string.Join(", ", paths)} and {name} " +
                      $"on the system's search path: {failure}");
            loaded = true;
        }

        private static string[] Candidates(string name)
        {
            string processor = RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant();
            string native = Path.Combine("runtimes", (OnWindows ? "win-" : "linux-") + processor, "native");
            string assembly = typeof(NativeLoader).Assembly.Location;
            string program = AppDomain.CurrentDomain.BaseDirectory;
            string own = string.IsNullOrEmpty(assembly) ? program : Path.GetDirectoryName(assembly);
            var folders = new[] { Path.Combine(own, native), own, Path.Combine(program, native), program }.ToList();
            // An assembly that is used where it lies in the package.
            if (Path.GetFileName(own) == "netstandard2.0")
                folders.Add(Path.Combine(own, "..", "..", native));
            return folders.Select(folder => Path.GetFullPath(Path.Combine(folder, name))).Distinct().ToArray();
        }

        /// <summary>Returns why it failed, or null.</summary>
        private static string Open(string path)
        {
            if (OnWindows)
                return LoadLibraryExW(path, IntPtr.Zero, Path.IsPathRooted(path) ? LoadWithAlteredSearchPath : 0) !=
                    IntPtr.Zero ? null : $"Windows error {Marshal.GetLastWin32Error()}";
            // The runtime binds an import at its first call, which would clear the error.
            dlerror();
            return dlopen(Utf8.Encode(path), RtldNow) != IntPtr.Zero ? null : Utf8.Decode(dlerror()) ?? "dlopen failed";
        }

        [DllImport("kernel32", CharSet = CharSet.Unicode, SetLastError = true)]
        private static extern IntPtr LoadLibraryExW(string path, IntPtr reserved, int flags);

        [DllImport("libdl.so.2")]
        private static extern IntPtr dlopen(byte[] path, int flags);

        [DllImport("libdl.so.2")]
        private static extern IntPtr dlerror();
    }
}
