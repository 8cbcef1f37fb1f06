namespace FleetActors.Journal;

/// <summary>The first row of a run.</summary>
/// <param name="Files">The resolved scenario and its inputs, by name, so that the journal needs nothing beside it.</param>
internal sealed record RunHeader(string ProductVersion, IReadOnlyDictionary<string, string> Files)
{
    public const int Format = 1;

    public static RunHeader Read(ReadOnlySpan<byte> payload)
    {
        var row = new ByteReader(payload);
        var (format, version) = (row.Number(), row.Text());
        if (format != Format)
        {
            throw new NotSupportedException($"has format {format}, written by fleetsim {version}");
        }

        byte[] buffer = [];
        var bytes = new ByteReader(Compression.Read(ref row, ref buffer));
        var files = new Dictionary<string, string>();
        while (!bytes.AtEnd)
        {
            files[bytes.Text()] = bytes.Text();
        }

        return new RunHeader(version, files);
    }

    public Row ToRow()
    {
        var files = new ByteWriter();
        foreach (var (name, text) in Files.OrderBy(file => file.Key, StringComparer.Ordinal))
        {
            files.Text(name);
            files.Text(text);
        }

        var row = new ByteWriter();
        row.Number(Format);
        row.Text(ProductVersion);
        Compression.Write(row, files.Written);
        return Row.Seal(Row.Header, row.Written);
    }
}
