using System;
using System.Collections.Concurrent;
using System.Collections.Generic;
using System.Linq;
using System.Runtime.InteropServices;
using static Lasal.Vendor.Lasal32;

namespace Lasal
{
    public sealed partial class Plc
    {
        private readonly object linkLock = new object();
        private volatile EventHandler<LinkEventArgs> linkChanged;
        private Listener linkListener;

        /// <summary>Gets the changes of every subscription of this connection, on a thread of the library.</summary>
        public event EventHandler<Result> Changed;

        /// <summary>
        /// Gets the link's state when a handler is added and at each change, on a thread of the library.
        /// </summary>
        public event EventHandler<LinkEventArgs> LinkChanged
        {
            add
            {
                lock (linkLock)
                {
                    linkChanged += value;
                    // Registering anew makes the library report the present state.
                    linkListener = new Listener(this, null, null);
                    Check(lasal_on_link(Handle, Listener.OnLink, linkListener.Lend(), Listener.OnRelease));
                }
            }
            remove
            {
                lock (linkLock)
                {
                    linkChanged -= value;
                    if (linkChanged == null)
                        linkListener?.Dispose();
                }
            }
        }

        /// <summary>How many changes gave way to a newer value because the handlers fell behind.</summary>
        public ulong Skipped
        {
            get
            {
                Check(lasal_get_skipped(Handle, out ulong count));
                return count;
            }
        }

        /// <summary>Subscribes to one variable.</summary>
        public IDisposable Subscribe(string name, Action<Result> changed = null, TimeSpan? interval = null) =>
            Subscribe(new[] { name }, changed, interval);

        /// <summary>
        /// Reports each current value, and then each change, to <paramref name="changed"/> and to
        /// <see cref="Changed"/>. That lasts across lost links and restarts, until the result or the connection
        /// is disposed; neither is collected meanwhile.
        /// </summary>
        /// <param name="names">All are subscribed, or none.</param>
        /// <param name="changed">It runs on a thread of the library, and may call the library.</param>
        /// <param name="interval">How often the controller samples: 10 ms to 16383 ms, or else 100 ms.</param>
        public IDisposable Subscribe(IEnumerable<string> names, Action<Result> changed = null, TimeSpan? interval = null)
        {
            var listener = new Listener(this, names.ToArray(), changed);
            uint milliseconds = (uint)Math.Min(Math.Max(interval?.TotalMilliseconds ?? 100, 0), uint.MaxValue);
            using (var pins = new Pins())
            {
                Interop.Name[] items = listener.Names.Select(name => pins.Name(name, null)).ToArray();
                Check(lasal_subscribe(Handle, items, (uint)items.Length, milliseconds, Listener.OnChange,
                                      listener.Lend(), Listener.OnRelease, out listener.Subscription));
            }
            return listener;
        }

        /// <summary>What the library holds of a subscription, or of the link events if it has no names.</summary>
        private sealed class Listener : IDisposable
        {
            public static readonly Interop.ChangeFn OnChange = (IntPtr user, ref Interop.Change change) =>
            {
                Interop.Change copy = change;
                Library.Guard(() => Library.Target<Listener>(user).Deliver(copy));
            };

            public static readonly Interop.LinkFn OnLink = (user, up, reason) => Library.Guard(() =>
            {
                Plc plc = Library.Target<Listener>(user).plc;
                Library.Raise(plc.linkChanged, plc, new LinkEventArgs(up != 0, Utf8.Decode(reason)));
            });

            public static readonly Interop.ReleaseFn OnRelease = user => Library.Guard(() =>
            {
                Lent.TryRemove(Library.Target<Listener>(user), out bool _);
                GCHandle.FromIntPtr(user).Free();
            });

            public readonly string[] Names;
            public uint Subscription;

            private static readonly ConcurrentDictionary<Listener, bool> Lent = new ConcurrentDictionary<Listener, bool>();

            private readonly Plc plc;
            private readonly Action<Result> changed;

            static Listener()
            {
                Library.AtExit(() => Lent.Keys.ToList().ForEach(listener => listener.Dispose()));
            }

            public Listener(Plc plc, string[] names, Action<Result> changed)
            {
                this.plc = plc;
                Names = names;
                this.changed = changed;
            }

            /// <summary>Keeps it alive until the library calls OnRelease, as it does even when a call fails.</summary>
            public IntPtr Lend()
            {
                Lent[this] = true;
                return GCHandle.ToIntPtr(GCHandle.Alloc(this));
            }

            // These fail only if it has ended already.
            public void Dispose()
            {
                if (Names != null)
                    lasal_unsubscribe(plc.Handle, Subscription);
                else
                    lasal_on_link(plc.Handle, null, IntPtr.Zero, null);
            }

            private void Deliver(Interop.Change change)
            {
                Result result;
                try
                {
                    result = plc.ResultOf(Names[change.Index], ref change.Value, change.Status, change.Error);
                }
                catch (ObjectDisposedException)
                {
                    return;
                }
                Library.Guard(() => changed?.Invoke(result));
                Library.Raise(plc.Changed, plc, result);
            }
        }
    }
}
