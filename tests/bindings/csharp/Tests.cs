using System;
using System.Collections.Concurrent;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Threading;
using System.Threading.Tasks;
using Lasal;
using Lasal.Vendor;
using static Runner;

static class Tests
{
    const string Name = "objRL.ServerData";
    static readonly TimeSpan Often = TimeSpan.FromMilliseconds(10);

    enum FillMode : uint { ByTime, ByVolume, ByWeight }

    sealed class Reporter : IProgress<TransferProgress>
    {
        public Action<TransferProgress> Action;
        public void Report(TransferProgress state) => Action(state);
    }

    public static void Values(Peer peer)
    {
        using (Plc plc = peer.Connect())
        {
            plc.Write(new Dictionary<string, object> { [Name] = -300, ["StringTest.Data"] = "ä€", ["Oven.Setpoint"] = 0.5f });
            Equal((short)-300, plc.Read<short>(Name));
            Equal(0.5f, plc.Read<float>("Oven.Setpoint"));
            Equal(true, plc.Read<bool>("Machine.Running"));
            Equal("ä€", plc.Read<string>("StringTest.Data"));
            Equal("E4-80", BitConverter.ToString(plc.Read<byte[]>("StringTest.Data:RAW")));
            plc.Write("StringR1.Data", plc.Read("StringTest.Data"));
            Equal("ä€", plc.Read("StringR1.Data").ToString());

            Throws<WrongTypeException>(() => plc.Read<byte>(Name + ":DINT"));
            Throws<WrongTypeException>(() => plc.Read<uint>(Name + ":DINT"));
            Throws<WrongTypeException>(() => plc.Read<int>("Oven.Setpoint:REAL"));
            Throws<WrongTypeException>(() => plc.Write(Name + ":DINT", uint.MaxValue));
            Throws<ArgumentException>(() => plc.Write(Name, DateTime.Now));
            Throws<ArgumentException>(() => plc.Read(Name + "\0x"));
            Equal(0x20000042u, Throws<RefusedException>(() => plc.Write("Machine.Parts", 1)).Code);
            Equal(1, Throws<AggregateException>(() => plc.Write(
                new Dictionary<string, object> { ["No.Such"] = 1, [Name] = 2 })).InnerExceptions.Count);

            Result[] results = plc.Read(Enumerable.Repeat(Name, 500).Concat(new[] { "No.Such" }));
            Equal(1000, results.Take(500).Sum(result => result.Value.As<int>()));
            Equal("ERROR_SIGMA32_INVALID_ADDRESS", Throws<UnknownNameException>(() => results[500].Value.ToString()).CodeName);
            plc.Dispose();
            Throws<ObjectDisposedException>(() => plc.Read(Name));
            Throws<ObjectDisposedException>(() => plc.Read(new[] { Name }));
        }
    }

    public static void TypesOfAProject(Peer unused)
    {
        using (Plc plc = Plc.Connect("LOOP:samples/project", "samples/project"))
        {
            plc.Write("Filler.Mode", FillMode.ByVolume);
            plc.Write("Filler.AlarmMask", "DoorOpen|MotorHot");
            Equal(FillMode.ByVolume, plc.Read<FillMode>("Filler.Mode"));
            Equal("ByVolume", plc.Read<string>("Filler.Mode"));
            Value mask = plc.Read("Filler.AlarmMask");
            Equal("9 TRUE FALSE", $"{mask.As<int>()} {mask["MotorHot"]} {mask["TankEmpty"]}");
            Equal(Kind.Struct, plc.Describe("Io.Firmware").Kind);
        }
    }

    public static void OnStockTheCSharpTypeCounts(Peer peer)
    {
        using (Plc plc = peer.Connect())
        {
            plc.Write("Oven.Setpoint", 1.5f);
            Equal(0x3FC00000, plc.Read<int>("Oven.Setpoint"));
            Equal("Hello", plc.Read<string>("StringTest.Data"));
            Throws<UnsupportedException>(plc.Reset);
        }
    }

    public static void MemoryMethodsAndControl(Peer peer)
    {
        using (Plc plc = peer.Connect())
        {
            byte[] sent = Enumerable.Range(0, 100000).Select(i => (byte)(i / 7)).ToArray(), fetched = new byte[sent.Length];
            uint address = plc.Describe("g_BigBuf").Address;
            plc.WriteMemory(address, sent);
            plc.ReadMemory(address, fetched);
            True(fetched.SequenceEqual(sent));
            Equal(42, BitConverter.ToInt32(plc.Call("Class01", 1, 50, -8).Data, 0));
            plc.SetClock(new DateTime(2031, 5, 6, 7, 8, 0));
            Equal(new DateTime(2031, 5, 6), plc.GetClock().Date);
            plc.Reset();
            ControllerInfo info = plc.GetInfo();
            True(info.IsPeer && info.CpuState == (int)LSL_CPU_STATE.CS_RESET && info.CpuStateName.Contains("RESET"));
        }
    }

    public static void Files(Peer peer)
    {
        using (Plc plc = peer.Connect())
        {
            File.WriteAllBytes("größe.dat", new byte[500000]);
            long done = 0;
            plc.Files.UploadAsync("größe.dat", @"C:\ü.dat", new Reporter { Action = state => { Collect(); done = state.Done; } })
                .Wait();
            Equal(500000, done);
            Equal("ü.dat 500000", plc.Files.List(@"C:\*.dat").Select(file => $"{file.Name} {file.Size}").Single());
            File.WriteAllText("kept.dat", "old");
            Throws<FormatException>(() => plc.Files.Download(@"C:\ü.dat", "kept.dat",
                                                             new Reporter { Action = state => int.Parse("x") }));
            Equal("old", File.ReadAllText("kept.dat"));

            var cancel = new CancellationTokenSource();
            Task download = plc.Files.DownloadAsync(@"C:\ü.dat", "kept.dat", new Reporter { Action = state => cancel.Cancel() },
                                                    cancel.Token);
            Throws<OperationCanceledException>(download.GetAwaiter().GetResult);
            Equal("old", File.ReadAllText("kept.dat"));
            plc.Files.Delete(@"C:\ü.dat");
            Throws<LasalException>(() => plc.Files.GetInfo(@"C:\ü.dat"));
        }
    }

    public static void CancellingEndsAWait(Peer peer)
    {
        using (Plc plc = peer.Connect(";TCP_RD_TIMEOUT=600"))
        {
            plc.Write(Name, 5);
            peer.Inject("drop");
            var cancel = new CancellationTokenSource();
            Task<Result[]> read = plc.ReadAsync(new[] { Name }, cancel.Token);
            Eventually(() => peer.Query("faults") == 1);
            Collect();
            cancel.Cancel();
            Eventually(() => read.IsCanceled);
            Equal(5, plc.ReadAsync<int>(Name).Result);
        }
    }

    public static void EventsOutlastCollectionExceptionsAndRestarts(Peer peer)
    {
        var seen = new ConcurrentQueue<string>();
        Action<Exception> failed = error => seen.Enqueue(error.Message);
        Library.CallbackFailed += failed;
        Plc sender = null;
        OnOtherThread(() =>
        {
            Plc plc = peer.Connect();
            plc.LinkChanged += (from, link) => seen.Enqueue($"up {link.IsUp}");
            plc.Changed += (from, change) => { throw new Exception("from a handler"); };
            plc.Changed += (from, change) =>
            {
                Collect();
                sender = (Plc)from;
                seen.Enqueue(change.Error?.GetType().Name ?? change.ToString());
            };
            plc.Subscribe(Name, interval: Often);
        });
        Collect();
        Eventually(() => new[] { Name + " = 0", "from a handler", "up True" }.All(seen.Contains));
        peer.Inject("disconnect");
        Eventually(() => seen.Contains("LinkException") && seen.Count(line => line == Name + " = 0") == 2);
        sender.Write(Name, 9);
        Eventually(() => seen.Contains(Name + " = 9") && seen.Contains("up False"));
        sender.Dispose();
        Library.CallbackFailed -= failed;
    }

    public static void CallbacksAreDroppedWhenTheLibraryIsDone(Peer peer)
    {
        using (Plc plc = peer.Connect())
        {
            var callbacks = new List<WeakReference>();
            OnOtherThread(() =>
            {
                foreach (string name in new[] { Name, "No.Such" })
                {
                    Action<Result> callback = change => name.ToString();
                    callbacks.Add(new WeakReference(callback));
                    if (name == Name)
                        plc.Subscribe(name, callback).Dispose();
                    else
                        Throws<UnknownNameException>(() => plc.Subscribe(name, callback));
                }
            });
            Eventually(() => { Collect(); return callbacks.All(callback => !callback.IsAlive); });
        }
    }

    public static void FinalizersCloseAndNeverThrow(Peer peer)
    {
        OnOtherThread(() => Enumerable.Range(0, 50).Select(i => peer.Connect()).ToList().ForEach(plc => plc.Read(Name)));
        Eventually(() => { Collect(); return peer.Query("connections") == 0; });
        string target = peer.Target;
        OnOtherThread(() => peer.Connect().Read(Name));
        peer.Dispose();
        Throws<LinkException>(() => Plc.ConnectAsync(target).GetAwaiter().GetResult());
        Collect();
    }

    public static void EveryDeclaredNameIsThere(Peer unused)
    {
        Equal("", string.Join(" ", Environment.GetEnvironmentVariable("LASAL_DECLARED").Split()
            .Where(name => typeof(Lasal32).GetMember(name).Length == 0)));
        // SWIG makes such a class for a pointer that no typemap matches, and nobody could call that function.
        Equal("", string.Join(" ", typeof(Lasal32).Assembly.GetTypes().Where(type => type.Name.StartsWith("SWIGTYPE"))));
        Equal(0xA0008013, Lasal32.LSLOS_ERROR_GENERAL);
    }

    public static void TheCertificateCallbackDecides(Peer peer)
    {
        string target = $"TCP:127.0.0.1:{peer.Query("tls-port")}";
        SSvrCertInfo shown = null;
        True(!Lasal32.OnlineSSL(target, 0, 0, 0, 0, null, true, (info, size) => int.Parse("x") > 0));
        Lasal32.Offline();
        True(Lasal32.OnlineSSL(target, 0, 0, 0, 0, null, true, (info, size) => (shown = SSvrCertInfo.At(info)) != null));
        Lasal32.Offline();
        Equal("CN=plc7", shown.szSubject);
        True(System.Security.Cryptography.SHA256.Create().ComputeHash(shown.pDer).SequenceEqual(shown.aFingerprint));
    }

    public static void TheVendorsNames(Peer peer)
    {
        True(Lasal32.Online(peer.Target, 0, 0, 0, 0));
        True(Lasal32.LslGetObject("StringTest.Data", out uint address, out ChMode mode, null) && mode == ChMode._CH_CMD);
        var buffer = new byte[20];
        True(Lasal32.LslWriteToSvrStr(address, "ä€", -1) && Lasal32.LslReadFromSvrStr(address, buffer, 20, out uint size));
        Equal("E4-80 ä€", $"{BitConverter.ToString(buffer, 0, 2)} {Text.Decode(buffer)}");
        var header = new PrjHeader();
        True(Lasal32.LslGetProjectInfo(header) && header.PrjName == "DemoMachine");
        Throws<ArgumentOutOfRangeException>(() => Lasal32.GetData(buffer, address, 21));
        Throws<ArgumentException>(() => Lasal32.LslGetObjCls(address, buffer));
        Throws<ArgumentException>(() => Lasal32.LslWriteToSvrStr(address, "温", -1));
        True(!Lasal32.LslGetObject("No.Such", out address, out mode, null) && Lasal32.LastErrorText().Contains("No.Such"));

        int last = 0, list = 0;
        OnOtherThread(() => list = Lasal32.LslRefreshListCreateExt(peer.Target, 0, 0, 0, null,
            (cookie, at, id, value) => { Collect(); last = (int)cookie + (int)id + value; }, (IntPtr)100, 0));
        Collect();
        var variable = new SRLVarInfo();
        True(Lasal32.LslRefreshListGetVarInfo(list, Name, variable) && Lasal32.LslRefreshListAdd(list, variable, 20, 10, 0) &&
             Lasal32.LslRefreshListStart(list, 0) && Lasal32.LslWriteToSvr(variable.dwAddr, 3));
        Eventually(() => last == 123);
        Equal(0, Lasal32.LslRefreshListDestroy(list));
        Lasal32.Offline();
    }
}
