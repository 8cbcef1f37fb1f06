using System.Text;
using System.Text.Unicode;

namespace FleetActors.Scenarios;

/// <summary>A decoded file whose lines end in \n. Every input passes through here.</summary>
/// <param name="Name">Safe to print.</param>
/// <param name="AssumedEncoding">Set when the file does not say how it is encoded and the user did not either.</param>
internal sealed record TextFile(string Name, string Text, string? AssumedEncoding = null)
{

    /// <summary>A file that is no text has control characters among its first few.</summary>
    private const int BinaryWithin = 1000;

    /// <param name="legacy">The code page to use if the file is not Unicode.</param>
    public static TextFile Read(string path, int mostMegabytes, Encoding? legacy = null) =>
        Decode(Words.Plain(path), Bytes(path, mostMegabytes), legacy);

    public static ArraySegment<byte> Bytes(string path, int mostMegabytes)
    {
        try
        {
            return ReadAtMost(path, mostMegabytes);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(Words.Plain($"{path} cannot be read. Check the path and its permissions. {e.Message}"));
        }
    }

    public static bool IsZip(ReadOnlySpan<byte> bytes) => bytes.StartsWith("PK\x03\x04"u8);

    public static TextFile Of(string name, string text) =>
        new(name, text.TrimStart('\uFEFF').TrimEnd('\x1A', '\0')
            .Replace("\r\r\n", "\n").Replace("\r\n", "\n").Replace('\r', '\n'));

    // A pipe has no length to check first.
    private static ArraySegment<byte> ReadAtMost(string path, int megabytes)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        var most = megabytes * 1_000_000L;
        var length = file.CanSeek ? file.Length : 0;
        var chunk = new byte[1 << 16];
        using var bytes = new MemoryStream(length <= most ? (int)length : 0);
        while (Math.Max(length, bytes.Length) <= most)
        {
            var read = file.Read(chunk);
            if (read == 0)
            {
                return new ArraySegment<byte>(bytes.GetBuffer(), 0, (int)bytes.Length);
            }

            bytes.Write(chunk, 0, read);
        }

        throw new BadInputException(
            $"{Words.Plain(path)} is over the limit of {megabytes} MB. Split it, or check that it is the right file.");
    }

    public static TextFile Decode(string name, ReadOnlySpan<byte> bytes, Encoding? legacy)
    {
        var known = Encodings.UnicodeOf(bytes) ?? legacy;
        var encoding = known ?? Encodings.CodePageOf(bytes);
        var isMixed = known is null
            ? Encodings.IsPartlyUtf8(bytes, encoding)
            : bytes.StartsWith(Encoding.UTF8.Preamble) && !Utf8.IsValid(bytes);
        var file = Of(name, isMixed ? Encodings.DecodeMixed(bytes) : encoding.GetString(bytes)) with
        {
            AssumedEncoding = isMixed ? "windows-1252 wherever it is not UTF-8" : known is null ? encoding.WebName : null,
        };
        var nul = file.Text.IndexOf('\0');
        return nul < 0 && !IsZip(bytes) ? file : throw new BadInputException(IsZip(bytes) || IsBinary(file.Text)
            ? $"{name} is not a text file. Unpack an archive; save a table as CSV or xlsx, with no password."
            : $"{name}, line {file.Text.AsSpan(0, nul).Count('\n') + 1}: there is a NUL character, which text cannot hold. Remove it.");
    }

    private static bool IsBinary(string text) => text.Take(BinaryWithin).Any(c => c is > '\0' and < '\t' or > '\r' and < '\x1A');
}
