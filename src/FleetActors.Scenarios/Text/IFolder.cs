namespace FleetActors.Scenarios;

/// <summary>Where the paths in a scenario lead.</summary>
internal interface IFolder
{
    /// <summary>The file at the path, or the tables in the folder there, by name. Empty if there is neither.</summary>
    IReadOnlyList<string> Find(string path);

    TableFile Table(string found, TableOptions options);
}

/// <param name="disk">Null for the local one.</param>
internal sealed class DiskFolder(string directory, IDisk? disk = null) : IFolder
{
    private readonly IDisk disk = disk ?? LocalDisk.Instance;

    public IReadOnlyList<string> Find(string path) => path == "" ? [] : disk.Find(Path.Combine(directory, path));

    public TableFile Table(string found, TableOptions options)
    {
        var name = Words.Plain(found);
        var bytes = disk.Bytes(found, Limits.TableMegabytes);
        if (TextFile.IsZip(bytes))
        {
            return Workbook.Read(name, bytes, options);
        }

        var file = TextFile.Decode(name, bytes, options.Legacy);
        return TableFile.Of(file with { Text = Letters.Tidy(file.Text) }, options.DecimalMark);
    }
}

/// <summary>The files that a run keeps in its journal.</summary>
internal sealed class StoredFolder(IReadOnlyDictionary<string, string> files) : IFolder
{
    public IReadOnlyList<string> Find(string path) => files.ContainsKey(path) ? [path] : [];

    /// <summary>These are clean copies, whatever the options say of the user's files.</summary>
    public TableFile Table(string found, TableOptions options) => TableFile.Of(Read(found), DecimalMark.Point) with { IsStored = true };

    public TextFile Read(string found) =>
        files.TryGetValue(found, out var text) ? TextFile.Of(Words.Plain(found), text)
        : throw new BadInputException($"The run's stored files lack {Words.Quote(found)}. Run it again from its scenario.");
}
