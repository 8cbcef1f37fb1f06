using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace FleetActors.Scenarios;

/// <summary>Tells how a file is encoded from its bytes.</summary>
internal static class Encodings
{
    private const int BytesSniffed = 4096;

    // UTF-32 comes first, because its little-endian mark starts like UTF-16's.
    private static readonly Encoding[] Marked =
        [Encoding.UTF32, new UTF32Encoding(true, true), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];

    /// <summary>What Excel saves CSV in: in the West, Japan, China, Taiwan, Korea, central Europe, Russia, Greece and Turkey.</summary>
    private static readonly int[] CodePages = [1252, 932, 936, 950, 949, 1250, 1251, 1253, 1254];

    private static Encoding Western { get; } = CodePagesEncodingProvider.Instance.GetEncoding(CodePages[0])!;

    /// <summary>Null unless it is Unicode. UTF-8 with a mark may still hold stray bytes.</summary>
    public static Encoding? UnicodeOf(ReadOnlySpan<byte> bytes)
    {
        foreach (var encoding in Marked)
        {
            if (bytes.StartsWith(encoding.Preamble))
            {
                return encoding;
            }
        }

        // Without a mark, UTF-16 shows in the zero half of each digit, delimiter and Latin letter. Padding has zeros in both halves.
        var head = bytes[..Math.Min(bytes.Length, BytesSniffed)].TrimEnd((byte)0);
        var zeros = new int[2];
        for (var i = 0; i < head.Length; i++)
        {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }

        var isUtf16 = zeros.Max() > Math.Max(head.Length / 8, zeros.Min() * 4);
        return isUtf16 ? (zeros[1] > zeros[0] ? Encoding.Unicode : Encoding.BigEndianUnicode)
            : Utf8.IsValid(bytes) ? Encoding.UTF8 : null;
    }

    /// <summary>The code page under which a line of the file has the most usual headings. With a tie, Windows-1252.</summary>
    public static Encoding CodePageOf(ReadOnlySpan<byte> bytes)
    {
        var head = bytes[..Math.Min(bytes.Length, BytesSniffed)].ToArray();
        return CodePages.Select(page => CodePagesEncodingProvider.Instance.GetEncoding(page)!).MaxBy(encoding =>
            encoding.GetString(head).Split('\n', '\r').Max(line => ColumnRole.Count(line.Split(',', ';', '\t', '|'))))!;
    }

    /// <summary>Whether a file that is not UTF-8 has been put together from UTF-8 and something else.</summary>
    public static bool IsPartlyUtf8(ReadOnlySpan<byte> bytes, Encoding codePage)
    {
        // Chinese and Japanese code pages give short runs that pass for UTF-8, but seldom a whole line.
        var sound = 0;
        var broken = 0;
        foreach (var range in bytes.SplitAny("\r\n"u8))
        {
            var line = bytes[range];
            sound += !Ascii.IsValid(line) && Utf8.IsValid(line) ? 1 : 0;
            broken += Utf8.IsValid(line) ? 0 : 1;
        }

        return sound > 0 && (sound >= broken || codePage.Equals(Western));
    }

    /// <summary>As UTF-8, and each byte that is none as Windows-1252.</summary>
    public static string DecodeMixed(ReadOnlySpan<byte> bytes)
    {
        var text = new char[bytes.Length];
        var length = 0;
        while (true)
        {
            var status = Utf8.ToUtf16(bytes, text.AsSpan(length), out var read, out var written, replaceInvalidSequences: false);
            length += written;
            if (status == OperationStatus.Done)
            {
                return new string(text, 0, length);
            }

            length += Western.GetChars(bytes.Slice(read, 1), text.AsSpan(length));
            bytes = bytes[(read + 1)..];
        }
    }
}
