using System;
using System.Collections.Generic;
using System.Linq;
using System.Runtime.InteropServices;
using static Lasal.Vendor.Lasal32;

namespace Lasal
{
    /// <summary>A connection to a controller. Threads may share it, and the next call renews a lost link.</summary>
    /// <remarks>
    /// A name is "Object.Server", @"Object\Embedded.Server" or "global", and may end in a type, as in
    /// "Oven.Setpoint:REAL". Where neither the name nor the project tells the type, the C# type does. So
    /// use string only for strings then: they take method calls, which mean something else to other objects.
    /// </remarks>
    public sealed partial class Plc : IDisposable
    {
        // The library frees the connection's types when it is closed, so they are used under this lock.
        private readonly object typesLock = new object();
        private bool disposed;

        private Plc(uint handle) => Handle = handle;

        /// <summary>Closes a connection that was not disposed.</summary>
        ~Plc() => Library.Guard(() => lasal_close(Handle), 0u);

        /// <summary>The controller's drives.</summary>
        public Files Files => new Files(this);

        internal uint Handle { get; }

        /// <summary>Connects to a controller.</summary>
        /// <param name="target">A host or a connection string; "LOOP:" is a demo machine inside this process.</param>
        /// <param name="project">Where the types are read from: a folder, .lcp, MaeExp.xml or MaeExp.txt.</param>
        public static Plc Connect(string target, string project = null)
        {
            NativeLoader.Load();
            LasalException.Check(lasal_connect(target, project, out uint handle));
            return new Plc(handle);
        }

        /// <summary>Ends the connection, its calls in progress and its subscriptions.</summary>
        public void Dispose()
        {
            lock (typesLock)
            {
                if (disposed)
                    return;
                disposed = true;
            }
            GC.SuppressFinalize(this);
            lasal_close(Handle);
        }

        /// <summary>Reads a variable as a number, bool, enum, string or byte[]; see <see cref="Value.As{T}"/>.</summary>
        public T Read<T>(string name)
        {
            var value = new Interop.Value();
            Check(lasal_read(Handle, name, Value.TypeNameOf(typeof(T)), ref value));
            try
            {
                return Copy(ref value).As<T>();
            }
            finally
            {
                lasal_value_clear(ref value);
            }
        }

        /// <summary>Reads a variable of any type.</summary>
        public Value Read(string name) => Read<Value>(name);

        /// <summary>Reads any number of variables in few requests. Each has a result of its own.</summary>
        public Result[] Read(IEnumerable<string> names)
        {
            string[] listed = names.ToArray();
            using (var pins = new Pins())
            {
                Interop.Name[] items = listed.Select(name => pins.Name(name, null)).ToArray();
                return Batch(listed, results => lasal_read_many(Handle, items, (uint)items.Length, results));
            }
        }

        /// <summary>Writes a variable, once. After a timeout or a lost link it may or may not have happened.</summary>
        /// <param name="name">The variable.</param>
        /// <param name="value">A number, bool, enum, string, byte[] or <see cref="Value"/>. Text for a variable
        /// that is no string is parsed: "16#FF", "Running", "DoorOpen|MotorHot", "{Major=2, Minor=4}".</param>
        public void Write(string name, object value)
        {
            using (var pins = new Pins())
            {
                Interop.Value native = Value.ToNative(value, pins);
                Check(lasal_write(Handle, name, TypeNameFor(value), ref native));
            }
        }

        /// <summary>Writes in order. One that is refused stops no other; a lost link stops all that follow.</summary>
        /// <exception cref="AggregateException">Some failed; it has the exception of each.</exception>
        public void Write(IEnumerable<KeyValuePair<string, object>> values)
        {
            KeyValuePair<string, object>[] listed = values.ToArray();
            using (var pins = new Pins())
            {
                Interop.Name[] names = listed.Select(item => pins.Name(item.Key, TypeNameFor(item.Value))).ToArray();
                Interop.Value[] natives = listed.Select(item => Value.ToNative(item.Value, pins)).ToArray();
                Result[] outcomes = Batch(listed.Select(item => item.Key).ToArray(),
                                          results => lasal_write_many(Handle, names, natives, (uint)names.Length, results));
                if (outcomes.Any(outcome => outcome.Error != null))
                    throw new AggregateException(outcomes.Select(outcome => outcome.Error).Where(error => error != null));
            }
        }

        /// <summary>The type and address of a variable.</summary>
        public Variable Describe(string name)
        {
            var variable = new Interop.Variable();
            Check(lasal_describe(Handle, name, null, ref variable));
            lock (typesLock)
            {
                ThrowIfDisposed();
                var type = new Interop.TypeInfo();
                Check(lasal_type_get(variable.Type, ref type));
                return new Variable(variable, type);
            }
        }

        /// <summary>Calls the NewInst method of a server or an object once, with up to 61 arguments.</summary>
        public CallResult Call(string name, ushort command, params int[] arguments)
        {
            var result = new Interop.Value();
            Check(lasal_call(Handle, name, command, arguments, (uint)arguments.Length, ref result, out int busy));
            return new CallResult(Value.Take(ref result).As<byte[]>(), busy != 0);
        }

        /// <summary>Fills a buffer from memory. After a restart, <see cref="Describe"/> must come first.</summary>
        public void ReadMemory(uint address, byte[] buffer) =>
            Check(lasal_read_memory(Handle, address, buffer, (uint)buffer.Length));

        /// <summary>Writes bytes to memory.</summary>
        public void WriteMemory(uint address, byte[] data) =>
            Check(lasal_write_memory(Handle, address, data, (uint)data.Length));

        /// <summary>The CPU's state and the project.</summary>
        public ControllerInfo GetInfo()
        {
            var info = new Interop.Info
            {
                Size = (uint)Marshal.SizeOf<Interop.Info>(), CpuStateName = new byte[32], ProjectName = new byte[192],
            };
            Check(lasal_get_info(Handle, ref info));
            return new ControllerInfo(info);
        }

        /// <summary>Starts the application. Peer only.</summary>
        public void Run() => Check(lasal_run(Handle));

        /// <summary>Stops the application. Peer only.</summary>
        public void Reset() => Check(lasal_reset(Handle));

        /// <summary>Runs a line of the controller's command line, and returns what it prints. Peer only.</summary>
        public string Command(string line)
        {
            var output = new Interop.Value();
            Check(lasal_command(Handle, line, ref output));
            return Value.Take(ref output).ToString();
        }

        /// <summary>The controller's time, which has no time zone. Peer only.</summary>
        public DateTime GetClock()
        {
            var time = new Interop.Time();
            Check(lasal_get_clock(Handle, ref time));
            return time.ToDateTime();
        }

        /// <summary>Sets the controller's clock to the fields of a time, whatever its zone. Peer only.</summary>
        public void SetClock(DateTime time)
        {
            var fields = new Interop.Time
            {
                Year = (ushort)time.Year, Month = (ushort)time.Month, Day = (ushort)time.Day, Hour = (ushort)time.Hour,
                Minute = (ushort)time.Minute, Second = (ushort)time.Second, Millisecond = (ushort)time.Millisecond,
            };
            Check(lasal_set_clock(Handle, ref fields));
        }

        internal void Check(uint status)
        {
            // Without this the finalizer could close the connection during its last call.
            GC.KeepAlive(this);
            LasalException.Check(status);
        }

        private static string TypeNameFor(object value) => Value.TypeNameOf(
            !(value is Value read) ? value?.GetType() : read.Kind == Kind.Real ? typeof(float)
                : read.Kind == Kind.String ? typeof(string) : null);

        private void ThrowIfDisposed()
        {
            if (disposed)
                throw new ObjectDisposedException(nameof(Plc));
        }

        private Value Copy(ref Interop.Value value)
        {
            lock (typesLock)
            {
                ThrowIfDisposed();
                return value.Kind == 0 ? null : new Value(ref value);
            }
        }

        private Result ResultOf(string name, ref Interop.Value value, uint status, IntPtr error) => status == 0
            ? new Result(name, Copy(ref value), null) : new Result(name, null, LasalException.Of(status, Utf8.Decode(error)));

        private Result[] Batch(string[] names, Func<Interop.Result[], uint> call)
        {
            var results = new Interop.Result[names.Length];
            uint status = call(results);
            try
            {
                // These end the batch as a whole.
                if (status == ERROR_SIGMA32_INV_OCB_NBR || results.Any(item => item.Status == ERROR_SIGMA32_ABORTED_BY_USER))
                    Check(status == ERROR_SIGMA32_INV_OCB_NBR ? status : ERROR_SIGMA32_ABORTED_BY_USER);
                return names.Select((name, i) => ResultOf(name, ref results[i].Value, results[i].Status, results[i].Error))
                    .ToArray();
            }
            finally
            {
                lasal_results_clear(results, (uint)results.Length);
            }
        }
    }
}
