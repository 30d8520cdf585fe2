using System;
using System.Collections.Generic;
using System.Runtime.ExceptionServices;
using System.Threading;
using System.Threading.Tasks;
using static Lasal.Vendor.Lasal32;

namespace Lasal
{
    /// <summary>The files of a controller, by paths such as @"C:\DATA\LOG.TXT".</summary>
    /// <remarks>
    /// A transfer that fails or is cancelled leaves its destination as it was. A stock controller allows
    /// GetInfo, ReadAllBytes and Download; the rest needs a peer.
    /// </remarks>
    public sealed class Files
    {
        private static readonly Interop.ProgressFn OnProgress =
            (user, done, total) => Library.Target<Func<TransferProgress, int>>(user)(new TransferProgress(done, total));
        private static readonly Interop.FileFn OnFile = (IntPtr user, IntPtr name, ref Interop.File file) =>
            Library.Target<List<RemoteFile>>(user).Add(new RemoteFile(Utf8.Decode(name), file));

        private readonly Plc plc;

        internal Files(Plc plc) => this.plc = plc;

        /// <summary>The size, attributes and date of a file or folder.</summary>
        public RemoteFile GetInfo(string remote)
        {
            var file = new Interop.File();
            plc.Check(lasal_file_info(plc.Handle, remote, ref file));
            return new RemoteFile(remote.Substring(remote.LastIndexOfAny(new[] { '\\', '/' }) + 1), file);
        }

        /// <summary>The content of a file of up to 256 MiB.</summary>
        public byte[] ReadAllBytes(string remote)
        {
            var content = new Interop.Value();
            plc.Check(lasal_read_file(plc.Handle, remote, ref content));
            return Value.Take(ref content).As<byte[]>();
        }

        /// <summary>Makes the bytes the content of a file.</summary>
        public void WriteAllBytes(string remote, byte[] data) =>
            plc.Check(lasal_write_file(plc.Handle, remote, data, (UIntPtr)data.Length));

        /// <summary>Copies a file from the controller. An exception of the progress ends it, and is thrown.</summary>
        public void Download(string remote, string local, IProgress<TransferProgress> progress = null) =>
            Download(remote, local, progress, CancellationToken.None);

        /// <summary>Copies a file to the controller. An exception of the progress ends it, and is thrown.</summary>
        public void Upload(string local, string remote, IProgress<TransferProgress> progress = null) =>
            Upload(local, remote, progress, CancellationToken.None);

        /// <summary>Copies a file from the controller, as a task.</summary>
        public Task DownloadAsync(string remote, string local, IProgress<TransferProgress> progress = null,
                                  CancellationToken token = default(CancellationToken)) =>
            plc.RunAsync(() => Download(remote, local, progress, token), token);

        /// <summary>Copies a file to the controller, as a task.</summary>
        public Task UploadAsync(string local, string remote, IProgress<TransferProgress> progress = null,
                                CancellationToken token = default(CancellationToken)) =>
            plc.RunAsync(() => Upload(local, remote, progress, token), token);

        /// <summary>The entries that match a path whose last part may have * and ?, such as @"C:\*".</summary>
        public IReadOnlyList<RemoteFile> List(string pattern)
        {
            var found = new List<RemoteFile>();
            plc.Check(Library.Lend(found, user => lasal_list_files(plc.Handle, pattern, OnFile, user)));
            return found;
        }

        /// <summary>Deletes a file or an empty folder.</summary>
        public void Delete(string remote) => plc.Check(lasal_remove(plc.Handle, remote));

        /// <summary>Renames a file or folder.</summary>
        public void Rename(string from, string to) => plc.Check(lasal_rename(plc.Handle, from, to));

        /// <summary>Makes a folder and those above it. One that exists is no error.</summary>
        public void CreateFolder(string remote) => plc.Check(lasal_make_folder(plc.Handle, remote));

        private void Download(string remote, string local, IProgress<TransferProgress> progress, CancellationToken token) =>
            Transfer(progress, token, user => lasal_download(plc.Handle, remote, local, OnProgress, user));

        private void Upload(string local, string remote, IProgress<TransferProgress> progress, CancellationToken token) =>
            Transfer(progress, token, user => lasal_upload(plc.Handle, local, remote, OnProgress, user));

        private void Transfer(IProgress<TransferProgress> progress, CancellationToken token, Func<IntPtr, uint> call)
        {
            ExceptionDispatchInfo failure = null;
            Func<TransferProgress, int> report = state =>
            {
                try
                {
                    progress?.Report(state);
                    // A transfer that never has to wait would not see the token otherwise.
                    return token.IsCancellationRequested ? 1 : 0;
                }
                catch (Exception error)
                {
                    failure = ExceptionDispatchInfo.Capture(error);
                    return 1;
                }
            };
            uint status = Library.Lend(report, call);
            failure?.Throw();
            plc.Check(status);
        }
    }
}
