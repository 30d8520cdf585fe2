using System;
using System.Collections.Generic;
using System.Linq;
using System.Threading;
using System.Threading.Tasks;

namespace Lasal
{
    // Cancelling ends the wait and resets the link. A write that was under way may or may not have happened.
    public sealed partial class Plc
    {
        // The link carries one request at a time; a few threads let reads pass a long transfer.
        private readonly SemaphoreSlim threads = new SemaphoreSlim(4);

        /// <summary><see cref="Connect"/> as a task.</summary>
        public static Task<Plc> ConnectAsync(string target, string project = null,
                                             CancellationToken token = default(CancellationToken)) =>
            Library.RunAsync(() => Connect(target, project), token);

        /// <summary><see cref="Read{T}"/> as a task.</summary>
        public Task<T> ReadAsync<T>(string name, CancellationToken token = default(CancellationToken)) =>
            RunAsync(() => Read<T>(name), token);

        /// <summary><see cref="Read(IEnumerable{string})"/> as a task.</summary>
        public Task<Result[]> ReadAsync(IEnumerable<string> names, CancellationToken token = default(CancellationToken))
        {
            string[] listed = names.ToArray();
            return RunAsync(() => Read(listed), token);
        }

        /// <summary><see cref="Write(string, object)"/> as a task. A cancelled write may have happened.</summary>
        public Task WriteAsync(string name, object value, CancellationToken token = default(CancellationToken)) =>
            RunAsync(() => Write(name, value), token);

        /// <summary>Writes several variables as a task. A cancelled write may have happened.</summary>
        public Task WriteAsync(IEnumerable<KeyValuePair<string, object>> values,
                               CancellationToken token = default(CancellationToken))
        {
            KeyValuePair<string, object>[] listed = values.ToArray();
            return RunAsync(() => Write(listed), token);
        }

        /// <summary><see cref="Call"/> as a task. A cancelled call may have happened.</summary>
        public Task<CallResult> CallAsync(string name, ushort command, int[] arguments,
                                          CancellationToken token = default(CancellationToken)) =>
            RunAsync(() => Call(name, command, arguments), token);

        /// <summary><see cref="Subscribe(IEnumerable{string}, Action{Result}, TimeSpan?)"/> as a task.</summary>
        public Task<IDisposable> SubscribeAsync(IEnumerable<string> names, Action<Result> changed = null,
                                                TimeSpan? interval = null,
                                                CancellationToken token = default(CancellationToken))
        {
            string[] listed = names.ToArray();
            return RunAsync(() => Subscribe(listed, changed, interval), token);
        }

        /// <summary>Runs any blocking calls of this connection as a task, whose token ends their waits.</summary>
        public async Task<T> RunAsync<T>(Func<T> calls, CancellationToken token = default(CancellationToken))
        {
            await threads.WaitAsync(token).ConfigureAwait(false);
            try
            {
                return await Library.RunAsync(calls, token).ConfigureAwait(false);
            }
            finally
            {
                threads.Release();
            }
        }

        /// <summary>Runs any blocking calls of this connection as a task, whose token ends their waits.</summary>
        public Task RunAsync(Action calls, CancellationToken token = default(CancellationToken)) =>
            RunAsync(() => { calls(); return 0; }, token);
    }
}
