using System;

namespace Lasal
{
    /// <summary>The state of a connection's link.</summary>
    public sealed class LinkEventArgs : EventArgs
    {
        internal LinkEventArgs(bool isUp, string reason)
        {
            IsUp = isUp;
            Reason = reason;
        }

        /// <summary>Whether the link stands.</summary>
        public bool IsUp { get; }

        /// <summary>Why it does not, or null.</summary>
        public string Reason { get; }
    }

    /// <summary>A server or a global.</summary>
    public sealed class Variable
    {
        private readonly Interop.Variable variable;
        private readonly Interop.TypeInfo type;

        internal Variable(Interop.Variable variable, Interop.TypeInfo type)
        {
            this.variable = variable;
            this.type = type;
            TypeName = Utf8.Decode(type.Name);
        }

        /// <summary>Such as "DINT", or a type of the project.</summary>
        public string TypeName { get; }

        /// <summary>What sort of value it has.</summary>
        public Kind Kind => type.Kind;

        /// <summary>In bytes; of one character for a string.</summary>
        public uint Size => type.Size;

        /// <summary>In the current run of the application.</summary>
        public uint Address => variable.Address;

        /// <summary>Whether it is a global rather than a server.</summary>
        public bool IsGlobal => variable.IsGlobal != 0;

        /// <summary>As far as the project or a peer tells.</summary>
        public bool IsWriteProtected => variable.WriteProtected != 0;
    }

    /// <summary>The answer of a NewInst method.</summary>
    public sealed class CallResult
    {
        internal CallResult(byte[] data, bool isBusy)
        {
            Data = data;
            IsBusy = isBusy;
        }

        /// <summary>What the method returned.</summary>
        public byte[] Data { get; }

        /// <summary>The method has not finished; the same call again polls it.</summary>
        public bool IsBusy { get; }
    }

    /// <summary>What a controller tells about itself.</summary>
    public sealed class ControllerInfo
    {
        private readonly Interop.Info info;

        internal ControllerInfo(Interop.Info info) => this.info = info;

        /// <summary>It is this SDK's runtime, so everything marked "Peer only" works.</summary>
        public bool IsPeer => (info.Capabilities & Vendor.Lasal32.LASAL_CAN_EXTENSION) != 0;

        /// <summary>A CS_* number, or -1 where only Comlink answers.</summary>
        public int CpuState => info.CpuState;

        /// <summary>The name of <see cref="CpuState"/>.</summary>
        public string CpuStateName => Utf8.Decode(info.CpuStateName);

        /// <summary>0x22F9 is 02.02.249; 0 while the application does not run.</summary>
        public uint LoaderVersion => info.LoaderVersion;

        /// <summary>The loaded project.</summary>
        public string ProjectName => Utf8.Decode(info.ProjectName);

        /// <summary>The checksum of the loaded project.</summary>
        public uint ProjectChecksum => info.ProjectChecksum;

        /// <summary>The number of its active modules.</summary>
        public uint ProjectModules => info.ProjectModules;
    }

    /// <summary>A file or folder on the controller.</summary>
    public sealed class RemoteFile
    {
        private readonly Interop.File file;

        internal RemoteFile(string name, Interop.File file)
        {
            Name = name;
            this.file = file;
        }

        /// <summary>Without its folder.</summary>
        public string Name { get; }

        /// <summary>In bytes.</summary>
        public long Size => (long)file.Size;

        /// <summary>LSL32_ATTR_* bits.</summary>
        public uint Attributes => file.Attributes;

        /// <summary>Whether it is a folder.</summary>
        public bool IsFolder => (Attributes & 0x10) != 0;

        /// <summary>By the controller's clock, which has no time zone; null if the entry has no valid date.</summary>
        public DateTime? Changed
        {
            get
            {
                try
                {
                    return file.Changed.ToDateTime();
                }
                catch (ArgumentOutOfRangeException)
                {
                    return null;
                }
            }
        }
    }

    /// <summary>How far a transfer has come.</summary>
    public struct TransferProgress
    {
        internal TransferProgress(ulong done, ulong total)
        {
            Done = (long)done;
            Total = (long)total;
        }

        /// <summary>The bytes so far.</summary>
        public long Done { get; }

        /// <summary>The bytes in all.</summary>
        public long Total { get; }
    }
}
