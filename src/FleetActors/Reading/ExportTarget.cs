using Microsoft.Win32.SafeHandles;

namespace FleetActors;

/// <summary>Where an export goes: a file that is replaced only by a whole export, or standard output.</summary>
internal static class ExportTarget
{
    /// <summary>EPIPE, on Linux and macOS.</summary>
    private const int BrokenPipe = 32;

    /// <summary>Replaces any file but a journal. A stop leaves the file that was there.</summary>
    /// <returns>False if the reader of a pipe left before the end.</returns>
    public static bool ToFile(string path, Action<Stream> write, CancellationToken stop)
    {
        var file = string.IsNullOrWhiteSpace(path) || Directory.Exists(path) ? null : new FileInfo(path);
        var real = file?.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo;
        if (real is null || real.Name.StartsWith(RunFolder.JournalName, StringComparison.OrdinalIgnoreCase))
        {
            throw new BadInputException($"--out {Words.Quote(path)} is a folder or a journal. Name another file.");
        }

        // A device or a pipe cannot be replaced. A named pipe passes for an empty file until it is opened.
        var isDevice = new[] { file!, real }.Any(one => one.FullName.Split('/') is ["", "dev" or "proc", not "shm", ..]);
        if (isDevice || real is { Exists: true, Length: 0 })
        {
            using var stream = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
            if (isDevice || !stream.CanSeek)
            {
                return UntilClosed(() => write(new Stoppable(stream, stop)));
            }
        }

        if (real.Directory is { Exists: false })
        {
            throw new BadInputException($"--out {Words.Quote(path)} is in a folder that does not exist. Make it first.");
        }

        // What comes before the damage is all that a damaged journal has to give.
        DamagedJournalException? damage = null;
        AtomicFile.Write(real.FullName, draft =>
        {
            try
            {
                write(new Stoppable(draft, stop));
            }
            catch (DamagedJournalException found)
            {
                damage = found;
            }
        });
        return damage is null ? true : throw damage;
    }

    /// <summary>The console's own stream goes on writing to a pipe that nobody reads any more, as after head -1.</summary>
    /// <returns>False if the reader left before the end.</returns>
    public static bool ToStandardOutput(Stream console, Action<Stream> write, CancellationToken stop)
    {
        using var raw = OperatingSystem.IsWindows() ? null
            : new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        return UntilClosed(() => write(new Stoppable(raw is { CanSeek: false } ? raw : console, stop)));
    }

    private static bool UntilClosed(Action write)
    {
        try
        {
            write();
            return true;
        }
        catch (IOException failure) when (failure.HResult == BrokenPipe)
        {
            return false;
        }
    }

    /// <summary>Its writes end the export once a stop has been asked for.</summary>
    private sealed class Stoppable(Stream inner, CancellationToken stop) : Stream
    {
        private long written;

        public override bool CanRead => false;

        public override bool CanSeek => false;

        public override bool CanWrite => true;

        public override long Length => written;

        public override long Position { get => written; set => throw new NotSupportedException(); }

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            stop.ThrowIfCancellationRequested();
            inner.Write(buffer);
            written += buffer.Length;
        }

        public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

        public override void Flush() => inner.Flush();

        public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();
    }
}
