using System;
using System.Collections.Generic;
using System.Globalization;
using System.Text;
using static Lasal.Vendor.Lasal32;

namespace Lasal
{
    /// <summary>What sort of value a variable has.</summary>
    public enum Kind
    {
        /// <summary>DINT, UINT and the like.</summary>
        Integer = 1,
        /// <summary>BOOL.</summary>
        Bool,
        /// <summary>REAL or LREAL.</summary>
        Real,
        /// <summary>An enum of the project.</summary>
        Enum,
        /// <summary>A bit field.</summary>
        Bits,
        /// <summary>A structure of the project.</summary>
        Struct,
        /// <summary>STRING or WSTRING.</summary>
        String,
        /// <summary>Raw bytes.</summary>
        Bytes,
    }

    /// <summary>A value that was read. It needs no connection.</summary>
    public sealed class Value
    {
        private static readonly Dictionary<Type, string> TypeNames = new Dictionary<Type, string>
        {
            [typeof(bool)] = "BOOL", [typeof(sbyte)] = "SINT", [typeof(byte)] = "USINT", [typeof(short)] = "INT",
            [typeof(ushort)] = "UINT", [typeof(int)] = "DINT", [typeof(uint)] = "UDINT", [typeof(float)] = "REAL",
            [typeof(double)] = "LREAL", [typeof(string)] = "STRING",
        };

        private readonly long integer;
        private readonly double real;
        private readonly byte[] bytes;
        private readonly string text;
        private readonly Dictionary<string, Value> members;

        /// <summary>The native type must stay valid meanwhile.</summary>
        internal Value(ref Interop.Value value)
        {
            Kind = value.Kind;
            integer = value.Integer;
            real = value.Real;
            if (Kind >= Kind.Struct)
                bytes = Interop.Copy(value.Data, (long)value.Size);
            if (Kind == Kind.Enum || Kind == Kind.Bits || Kind == Kind.Struct)
            {
                var shown = new Interop.Value();
                LasalException.Check(lasal_value_text(ref value, ref shown));
                text = Take(ref shown).ToString();
            }
            if (Kind == Kind.Bits || Kind == Kind.Struct)
                members = MembersOf(ref value);
        }

        /// <summary>What sort of value it is.</summary>
        public Kind Kind { get; }

        /// <summary>A field of a structure, or a named bit of a bit field.</summary>
        public Value this[string name] => members != null && members.TryGetValue(name, out Value member)
            ? member : throw new KeyNotFoundException($"{this} has no field or bit {name}");

        /// <summary>
        /// The value as a number, bool, enum, string or byte[]. Any value has a string. Only a double that
        /// becomes a float is rounded.
        /// </summary>
        /// <exception cref="WrongTypeException">It does not fit <typeparamref name="T"/>.</exception>
        public T As<T>()
        {
            object converted = null;
            try
            {
                converted = ConvertTo(typeof(T));
            }
            catch (OverflowException)
            {
                // Refused below.
            }
            return converted is T ? (T)converted : throw LasalException.Of(
                ERROR_SIGMA32_WRONG_VAR_TYPE, $"the {Kind} value {this} does not fit {typeof(T).Name}");
        }

        /// <summary>The value as text; an enum, bit field or structure with the project's names.</summary>
        public override string ToString()
        {
            switch (Kind)
            {
                case Kind.String:
                    return Encoding.UTF8.GetString(bytes);
                case Kind.Bytes:
                    return BitConverter.ToString(bytes).Replace('-', ' ');
                case Kind.Real:
                    return (float)real == real ? ((float)real).ToString("R", CultureInfo.InvariantCulture)
                                               : real.ToString("R", CultureInfo.InvariantCulture);
                case Kind.Bool:
                    return integer != 0 ? "TRUE" : "FALSE";
                default:
                    return text ?? integer.ToString(CultureInfo.InvariantCulture);
            }
        }

        /// <summary>Copies what a read gave, and frees that.</summary>
        internal static Value Take(ref Interop.Value value)
        {
            try
            {
                return new Value(ref value);
            }
            finally
            {
                lasal_value_clear(ref value);
            }
        }

        /// <summary>The controller's type for variables whose type nothing else tells, or null.</summary>
        internal static string TypeNameOf(Type type) =>
            type != null && TypeNames.TryGetValue(type.IsEnum ? Enum.GetUnderlyingType(type) : type, out string name)
                ? name : null;

        /// <summary>A value to write, which is valid while the pins are.</summary>
        internal static Interop.Value ToNative(object value, Pins pins)
        {
            if (value is Value read)
                value = read.ConvertTo(read.Kind == Kind.Real ? typeof(double) : read.Kind == Kind.String
                    ? typeof(string) : read.bytes != null ? typeof(byte[]) : typeof(long));
            if (value is float || value is double)
                return new Interop.Value { Kind = Kind.Real, Real = Convert.ToDouble(value) };
            if (value is long || value is ulong || value is Enum || value is ValueType && TypeNameOf(value.GetType()) != null)
                return new Interop.Value { Kind = Kind.Integer, Integer = Convert.ToInt64(value) };
            byte[] data = value is string words ? Utf8.Strict.GetBytes(words) : value as byte[];
            if (data == null)
                throw new ArgumentException(
                    $"a value is a number, bool, enum, string or byte[], not {value?.GetType().Name ?? "null"}");
            return new Interop.Value
            {
                Kind = value is string ? Kind.String : Kind.Bytes, Data = pins.Add(data), Size = (UIntPtr)data.Length,
            };
        }

        private static Dictionary<string, Value> MembersOf(ref Interop.Value value)
        {
            var members = new Dictionary<string, Value>(StringComparer.OrdinalIgnoreCase);
            var type = new Interop.TypeInfo();
            LasalException.Check(lasal_type_get(value.Type, ref type));
            for (uint i = 0; i < type.MemberCount; ++i)
            {
                var member = new Interop.Member();
                var content = new Interop.Value();
                LasalException.Check(lasal_type_member(value.Type, i, ref member));
                string name = Utf8.Decode(member.Name);
                LasalException.Check(lasal_value_member(ref value, name, ref content));
                members[name] = Take(ref content);
            }
            return members;
        }

        /// <summary>Null if there is no such conversion.</summary>
        private object ConvertTo(Type type)
        {
            if (type == typeof(Value) || type == typeof(object))
                return this;
            if (type == typeof(string))
                return ToString();
            if (type == typeof(byte[]))
                return Kind == Kind.String ? null : bytes?.Clone();
            if (bytes != null)
                return null;
            if (type == typeof(double))
                return real;
            if (type == typeof(float))
                return (Kind == Kind.Real ? float.IsInfinity((float)real) == double.IsInfinity(real)
                                          : (long)(float)real == integer) ? (object)(float)real : null;
            if (Kind == Kind.Real)
                return null;
            if (type == typeof(bool))
                return Kind == Kind.Bool || integer == 0 || integer == 1 ? (object)(integer != 0) : null;
            if (type.IsEnum)
                return Enum.ToObject(type, Convert.ChangeType(integer, Enum.GetUnderlyingType(type)));
            return type.IsPrimitive && type != typeof(IntPtr) && type != typeof(UIntPtr)
                ? Convert.ChangeType(integer, type) : null;
        }
    }

    /// <summary>The outcome for one variable of a batch or a subscription.</summary>
    public sealed class Result : EventArgs
    {
        private readonly Value value;

        internal Result(string name, Value value, LasalException error)
        {
            Name = name;
            this.value = value;
            Error = error;
        }

        /// <summary>The variable, as it was named.</summary>
        public string Name { get; }

        /// <summary>Why there is no value, or null. A <see cref="LinkException"/> while the link is down.</summary>
        public LasalException Error { get; }

        /// <summary>The value that was read; null for a write. Throws <see cref="Error"/> if there is one.</summary>
        public Value Value => Error == null ? value : throw Error;

        /// <summary>The name, and the value or the error.</summary>
        public override string ToString() => Error != null ? $"{Name}: {Error.Message}" : $"{Name} = {value}";
    }
}
