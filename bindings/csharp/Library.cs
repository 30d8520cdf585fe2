using System;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Threading;
using System.Threading.Tasks;
using static Lasal.Vendor.Lasal32;

namespace Lasal
{
    /// <summary>What belongs to the process rather than to a connection.</summary>
    public static class Library
    {
        // Native code calls only static delegates, which are never collected.
        private static readonly Interop.CancelFn IsCancelled =
            user => Target<CancellationToken>(user).IsCancellationRequested ? 1 : 0;
        private static readonly Interop.LogFn OnLog =
            (user, level, message) => Guard(() => logSink?.Invoke((TraceLevel)(level == 1 ? 1 : level + 1),
                                                                  Utf8.Decode(message)));

        private static volatile Action<TraceLevel, string> logSink;
        private static int logEnds;

        /// <summary>
        /// Gets what an event handler or a callback threw, on the thread where that happened. Without a
        /// handler the exception goes to the standard error stream. The subscription goes on either way.
        /// </summary>
        public static event Action<Exception> CallbackFailed;

        /// <summary>The version of the native library.</summary>
        public static string Version
        {
            get
            {
                NativeLoader.Load();
                return lasal_version();
            }
        }

        /// <summary>Passes the library's messages up to a level to <paramref name="sink"/>. Null ends that.</summary>
        public static void Log(TraceLevel level, Action<TraceLevel, string> sink)
        {
            NativeLoader.Load();
            if (Interlocked.Exchange(ref logEnds, 1) == 0)
                AtExit(() => lasal_on_log(0, null, IntPtr.Zero));
            logSink = sink;
            lasal_on_log(level <= TraceLevel.Error ? (int)level : (int)level - 1, sink == null ? null : OnLog,
                         IntPtr.Zero);
        }

        /// <summary>
        /// Ends a source of callbacks before the runtime shuts down. Native threads must not call it afterwards,
        /// and Mono waits for each one that ever has.
        /// </summary>
        internal static void AtExit(Action end)
        {
            EventHandler handler = (sender, arguments) => Guard(end);
            AppDomain.CurrentDomain.ProcessExit += handler;
            AppDomain.CurrentDomain.DomainUnload += handler;
        }

        internal static T Target<T>(IntPtr user) => (T)GCHandle.FromIntPtr(user).Target;

        /// <summary>Runs a call that takes a <c>user</c> pointer and does not keep it.</summary>
        internal static T Lend<T>(object target, Func<IntPtr, T> call)
        {
            GCHandle handle = GCHandle.Alloc(target);
            try
            {
                return call(GCHandle.ToIntPtr(handle));
            }
            finally
            {
                handle.Free();
            }
        }

        /// <summary>Runs a callback, from which no exception may reach native code.</summary>
        internal static void Guard(Action callback) => Guard(() => { callback(); return 0; }, 0);

        internal static T Guard<T>(Func<T> callback, T failed)
        {
            try
            {
                return callback();
            }
            catch (Exception error)
            {
                Report(error);
                return failed;
            }
        }

        /// <summary>Calls each handler, whatever the ones before it threw.</summary>
        internal static void Raise<T>(EventHandler<T> handlers, object sender, T arguments)
        {
            foreach (EventHandler<T> handler in handlers?.GetInvocationList() ?? new Delegate[0])
                Guard(() => handler(sender, arguments));
        }

        /// <summary>
        /// Runs blocking work on a thread of its own, so that dead controllers do not drain the thread pool.
        /// The token ends its waits.
        /// </summary>
        internal static Task<T> RunAsync<T>(Func<T> work, CancellationToken token) => Task.Factory.StartNew(
            () => Lend(token, user => RunCancellable(work, token, user)), token,
            TaskCreationOptions.LongRunning | TaskCreationOptions.DenyChildAttach, TaskScheduler.Default);

        private static T RunCancellable<T>(Func<T> work, CancellationToken token, IntPtr user)
        {
            NativeLoader.Load();
            lasal_set_cancel_check(IsCancelled, user);
            try
            {
                return work();
            }
            catch (LasalException error) when (error.Code == ERROR_SIGMA32_ABORTED_BY_USER &&
                                               token.IsCancellationRequested)
            {
                throw new OperationCanceledException(error.Message, error, token);
            }
            finally
            {
                lasal_set_cancel_check(null, IntPtr.Zero);
            }
        }

        private static void Report(Exception error)
        {
            try
            {
                (CallbackFailed ?? (failure => Console.Error.WriteLine($"Lasal: a callback threw {failure}")))(error);
            }
            catch (Exception)
            {
                // There is nobody left to tell.
            }
        }
    }
}
