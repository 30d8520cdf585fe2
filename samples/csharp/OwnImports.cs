// A program as they are written for the vendor's DLL, loose declarations included. It needs no package, only the
// mapping in OwnImports.exe.config. Usage: OwnImports.exe [TARGET], where the target runs the demo machine.
using System;
using System.Linq;
using System.Runtime.InteropServices;
using System.Text;
using System.Threading;

static class OwnImports
{
    const string Dll = "lasal32.dll";
    const uint PermanentList = 0x00010001;

    enum Mode : byte { Object, Command, Server }

    // The library writes four bytes for the mode, as the vendor's prototype says.
    struct PaddedMode { public Mode Mode; public int Padding; }

    struct VarInfo { public uint Address, Type, Size; }

    [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
    delegate void Refresh(uint cookie, uint address, uint id, int value);

    [DllImport(Dll)] static extern bool Online(string target, byte baud, byte pc, byte plc, byte autoInit);
    [DllImport(Dll)] static extern void Offline();
    [DllImport(Dll)] static extern bool LslGetObject(string name, ref uint address, ref Mode mode, string className);
    [DllImport(Dll)] static extern bool LslGetAdressVar(string name, ref uint address);
    [DllImport(Dll)] static extern bool LslReadFromSvr(uint address, ref int value);
    [DllImport(Dll)] static extern bool LslWriteToSvr(uint address, int value);
    [DllImport(Dll)] static extern bool LslWriteToSvrStr(uint address, byte[] text, int length);
    [DllImport(Dll)] static extern bool SetData(byte[] data, uint address, short count);
    [DllImport(Dll)] static extern bool GetData(byte[] data, uint address, int count);
    [DllImport(Dll)] static extern bool LslExecNewInstr(uint address, ushort command, uint[] arguments, uint count,
                                                        byte[] result, uint size, uint useLength);
    [DllImport(Dll)] static extern bool LslRefreshListIsOnline(int list);
    [DllImport(Dll)] static extern int LslRefreshListCreateExt(string target, byte baud, byte pc, byte plc, string table,
                                                               Refresh callback, uint cookie, uint timeout);
    [DllImport(Dll)] static extern bool LslRefreshListAdd(int list, ref VarInfo variable, uint id, uint period, uint flags);
    [DllImport(Dll)] static extern bool LslRefreshListStart(int list, uint flags);
    [DllImport(Dll)] static extern int LslRefreshListDestroy(int list);
    // The library has no such function, which is harmless while nothing calls it.
    [DllImport(Dll)] static extern int LstRefreshListCreate();

    static readonly ManualResetEventSlim Seen = new ManualResetEventSlim();
    static readonly Refresh OnRefresh = (cookie, address, id, value) =>
    {
        GC.Collect();
        if (cookie == 7 && id == 1 && value == -42)
            Seen.Set();
    };

    static void Check(bool succeeded, string step)
    {
        if (!succeeded)
            throw new Exception(step + " failed");
        Console.WriteLine(step);
    }

    static uint Find(string name, Mode expected)
    {
        uint address = 0;
        var found = new PaddedMode { Padding = 0 };
        Check(LslGetObject(name, ref address, ref found.Mode, "") && found.Mode == expected, "finding " + name);
        return address;
    }

    static void Main(string[] arguments)
    {
        string target = arguments.FirstOrDefault() ?? "LOOP:";
        Offline();
        Check(!LslRefreshListIsOnline(1) && Online(target, 1, 0, 0, 0), "going online");

        uint server = Find("objRL.ServerData", Mode.Server);
        int value = 0;
        Check(LslWriteToSvr(server, -41) && LslReadFromSvr(server, ref value) && value == -41, "a server");

        uint text = Find("StringTest.Data", Mode.Command);
        var reply = new byte[4000];
        byte[] wide = new byte[] { 0, 2 }.Concat(Encoding.Unicode.GetBytes("Größe")).ToArray();
        Check(LslWriteToSvrStr(text, wide, wide.Length) && LslExecNewInstr(text, 1, null, 0, reply, 4000, 1) &&
              reply.Skip(6).Take(BitConverter.ToInt32(reply, 2)).SequenceEqual(wide), "a string");

        uint buffer = 0;
        byte[] sent = Enumerable.Range(0, 40000).Select(i => (byte)(i * 7)).ToArray(), fetched = new byte[sent.Length];
        Check(LslGetAdressVar("g_BigBuf", ref buffer) && SetData(sent, buffer, (short)sent.Length) &&
              GetData(fetched, buffer, fetched.Length) && fetched.SequenceEqual(sent), "memory");

        int list = LslRefreshListCreateExt(target + ";ApplID=110", 1, 0, 0, null, OnRefresh, 7, 10000);
        var entry = new VarInfo { Address = server, Type = 0, Size = 0 };
        Check(list == 1 && LslRefreshListAdd(list, ref entry, 1, 15, PermanentList) &&
              LslRefreshListStart(list, PermanentList) && LslWriteToSvr(server, -42) && Seen.Wait(20000), "a refresh list");
        LslRefreshListDestroy(list);
        Offline();
    }
}
