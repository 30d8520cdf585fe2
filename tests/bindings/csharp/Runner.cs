using System;
using System.Diagnostics;
using System.Linq;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Threading;
using System.Threading.Tasks;
using Lasal;
using Lasal.Vendor;

/// <summary>The demo machine inside this process, with faults to inject.</summary>
sealed class Peer : IDisposable
{
    const string Module = "libLasalPeer.so.1";
    [DllImport(Module)] static extern uint lasal_peer_create(out IntPtr peer);
    [DllImport(Module)] static extern uint lasal_peer_destroy(IntPtr peer);
    [DllImport(Module)] static extern uint lasal_peer_set_option(IntPtr peer, string name, string value);
    [DllImport(Module)] static extern uint lasal_peer_load_demo(IntPtr peer);
    [DllImport(Module)] static extern uint lasal_peer_start(IntPtr peer);
    [DllImport(Module)] static extern uint lasal_peer_inject(IntPtr peer, string fault);
    [DllImport(Module)] static extern uint lasal_peer_query(IntPtr peer, string name, out long value);

    IntPtr peer;

    public Peer(string profile = "full") => Runner.Equal(0u, lasal_peer_create(out peer) |
        lasal_peer_set_option(peer, "port", "0") | lasal_peer_set_option(peer, "profile", profile) |
        lasal_peer_set_option(peer, "tls-port", "0") | lasal_peer_set_option(peer, "cert", "cert.pem") |
        lasal_peer_set_option(peer, "key", "key.pem") | lasal_peer_load_demo(peer) | lasal_peer_start(peer));

    public string Target => $"TCP:127.0.0.1:{Query("port")}";
    public Plc Connect(string options = "") => Plc.Connect(Target + options);
    public void Inject(string fault) => Runner.Equal(0u, lasal_peer_inject(peer, fault));
    public long Query(string name) => lasal_peer_query(peer, name, out long value) == 0 ? value : -1;
    public void Dispose() => lasal_peer_destroy(Interlocked.Exchange(ref peer, IntPtr.Zero));
}

/// <summary>Runs each public method of Tests with a peer of its own.</summary>
static class Runner
{
    public static void Equal<T>(T expected, T actual)
    {
        if (!Equals(expected, actual))
            throw new Exception($"expected {expected}, got {actual}");
    }

    public static void True(bool condition) => Equal(true, condition);

    public static T Throws<T>(Action work) where T : Exception
    {
        try
        {
            work();
        }
        catch (T error)
        {
            return error;
        }
        throw new Exception($"expected a {typeof(T).Name}");
    }

    public static void Collect()
    {
        GC.Collect();
        GC.WaitForPendingFinalizers();
    }

    public static void Eventually(Func<bool> condition)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); Thread.Sleep(5))
            True(clock.Elapsed.TotalSeconds < 20);
    }

    /// <summary>Mono's collector takes stale words on a stack for references, so garbage is made elsewhere.</summary>
    public static void OnOtherThread(Action work) =>
        Task.Factory.StartNew(work, TaskCreationOptions.LongRunning).GetAwaiter().GetResult();

    static int Main()
    {
        // This also loads the peer's module, and all of it stays open to the end.
        Plc open = Plc.Connect("LOOP:");
        open.Subscribe("Machine.Cycles", change => GC.Collect(0), TimeSpan.FromMilliseconds(10));
        open.LinkChanged += (sender, link) => GC.Collect();
        var cycles = new SRLVarInfo();
        int list = Lasal32.LslRefreshListCreateExt("LOOP:", 0, 0, 0, null, delegate { }, IntPtr.Zero, 0);
        True(Lasal32.LslRefreshListGetVarInfo(list, "Machine.Cycles", cycles) &&
             Lasal32.LslRefreshListAdd(list, cycles, 1, 10, 0) && Lasal32.LslRefreshListStart(list, 0));

        int failures = 0;
        foreach (MethodInfo test in typeof(Tests).GetMethods(BindingFlags.Public | BindingFlags.Static))
            using (var peer = new Peer(test.Name.Contains("Stock") ? "stock" : "full"))
                try
                {
                    test.Invoke(null, new object[] { peer });
                    True(peer.Query("violations") <= 0);
                }
                catch (Exception error)
                {
                    Console.WriteLine($"{test.Name} failed: {error.InnerException ?? error}");
                    ++failures;
                }
        Console.WriteLine(failures == 0 ? "all passed" : $"{failures} failed");
        return failures == 0 ? 3 : 1;
    }
}
