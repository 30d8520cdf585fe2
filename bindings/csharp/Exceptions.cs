using System;
using static Lasal.Vendor.Lasal32;

namespace Lasal
{
    /// <summary>A failure of the library, the link or the controller. Its message names the cause.</summary>
    public class LasalException : Exception
    {
        internal LasalException(string message) : base(message) { }

        /// <summary>One of the vendor's ERROR_SIGMA32_*, which <see cref="Vendor.Lasal32"/> has.</summary>
        public uint Code { get; private set; }

        /// <summary>The name of <see cref="Code"/>.</summary>
        public string CodeName => lasal_status_name(Code);

        /// <summary>The controller's own code, such as -9 for a file that is not found; 0 if it gave none.</summary>
        public int RemoteCode { get; private set; }

        /// <summary>Throws unless the call that this thread has just made succeeded.</summary>
        internal static void Check(uint status)
        {
            if (status == ERROR_SIGMA32_INV_OCB_NBR || status == ERROR_SIGMA32_CONNCLOSED)
                throw new ObjectDisposedException(nameof(Plc), lasal_last_error());
            if (status != 0)
                throw Of(status, lasal_last_error(), lasal_last_remote_code());
        }

        internal static LasalException Of(uint code, string message, int remoteCode = 0)
        {
            LasalException error = Create(code, message);
            error.Code = code;
            error.RemoteCode = remoteCode;
            return error;
        }

        private static LasalException Create(uint code, string message)
        {
            switch (code)
            {
                case ERROR_SIGMA32_NOTOPEN:
                case ERROR_SIGMA32_WRITE_FAULT:
                case ERROR_SIGMA32_READ_FAULT:
                case ERROR_SIGMA32_CONN_RESET:
                case ERROR_SIGMA32_CONNECT_FAILED:
                case ERROR_SIGMA32_CONNECTION_ABORTED:
                case ERROR_SIGMA32_SOCKET_INVALID:
                    return new LinkException(message);
                case ERROR_SIGMA32_WRITE_TIMEOUT:
                case ERROR_SIGMA32_READ_TIMEOUT:
                case ERROR_SIGMA32_CPUSTATUS_TIMEOUT:
                    return new LinkTimeoutException(message);
                case ERROR_SIGMA32_ACCESSDENIED:
                case ERROR_SIGMA32_WRONG_ONLINE_PWD:
                case ERROR_SIGMA32_NO_PASSWORD_SET:
                    return new AccessException(message);
                case ERROR_SIGMA32_INVALID_ADDRESS:
                    return new UnknownNameException(message);
                case ERROR_SIGMA32_WRONG_VAR_TYPE:
                case ERROR_SIGMA32_LENGTH_WRONG:
                    return new WrongTypeException(message);
                case ERROR_SIGMA32_READONLY:
                    return new RefusedException(message);
                case ERROR_SIGMA32_NOT_READY:
                case ERROR_SIGMA32_INV_PRJ_STATE:
                    return new NotReadyException(message);
                case ERROR_SIGMA32_UNSUPPORTED_CMD:
                case ERROR_SIGMA32_NO_SUPPORT_BY_OS_VER:
                case ERROR_SIGMA32_NOTDEFINEDFORV24:
                case ERROR_SIGMA32_WRONG_CONNECTION_TYPE:
                    return new UnsupportedException(message);
                default:
                    return new LasalException(message);
            }
        }
    }

    /// <summary>The controller cannot be reached, or the link broke. The next call tries a new link.</summary>
    public class LinkException : LasalException
    {
        internal LinkException(string message) : base(message) { }
    }

    /// <summary>The controller did not answer in time. A write may or may not have happened.</summary>
    public class LinkTimeoutException : LinkException
    {
        internal LinkTimeoutException(string message) : base(message) { }
    }

    /// <summary>The password is wrong or missing, or another program holds the interface.</summary>
    public class AccessException : LasalException
    {
        internal AccessException(string message) : base(message) { }
    }

    /// <summary>There is no such variable or address in this run of the application.</summary>
    public class UnknownNameException : LasalException
    {
        internal UnknownNameException(string message) : base(message) { }
    }

    /// <summary>The value does not fit the type. Nothing was written.</summary>
    public class WrongTypeException : LasalException
    {
        internal WrongTypeException(string message) : base(message) { }
    }

    /// <summary>The server is write-protected, or its Write method did not take the value.</summary>
    public class RefusedException : LasalException
    {
        internal RefusedException(string message) : base(message) { }
    }

    /// <summary>The application does not run, or a method ended in an error.</summary>
    public class NotReadyException : LasalException
    {
        internal NotReadyException(string message) : base(message) { }
    }

    /// <summary>A stock controller cannot do that. Nothing was sent.</summary>
    public class UnsupportedException : LasalException
    {
        internal UnsupportedException(string message) : base(message) { }
    }
}
