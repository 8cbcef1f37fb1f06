using System.Text;

namespace FleetActors.Scenarios;

/// <summary>Where the paths in a scenario lead.</summary>
internal interface IFolder
{
    /// <summary>The file at the path, or the tables in the folder there, by name. Empty if there is neither.</summary>
    IReadOnlyList<string> Find(string path);

    TextFile Read(string found, Encoding? legacy);
}

internal sealed class DiskFolder(string directory) : IFolder
{
    private static readonly string[] TableEndings = [".csv", ".tsv", ".txt"];

    public IReadOnlyList<string> Find(string path)
    {
        var full = Path.Combine(directory, path);
        try
        {
            return path == "" ? []
                : Directory.Exists(full) ? [.. Directory.EnumerateFiles(full).Where(IsTable).Order(StringComparer.Ordinal)]
                : File.Exists(full) ? [full] : [];
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException($"The folder {Words.Quote(full)} cannot be listed. Check its permissions.");
        }
    }

    public TextFile Read(string found, Encoding? legacy) => TextFile.Read(found, Limits.TableMegabytes, legacy);

    // macOS and Excel leave "._name" and "~$name" beside the real files.
    private static bool IsTable(string path) =>
        Path.GetFileName(path)[0] is not ('.' or '~')
            && TableEndings.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);
}

/// <summary>The files that a run keeps in its journal.</summary>
internal sealed class StoredFolder(IReadOnlyDictionary<string, string> files) : IFolder
{
    public IReadOnlyList<string> Find(string path) => files.ContainsKey(path) ? [path] : [];

    public TextFile Read(string found, Encoding? legacy) =>
        files.TryGetValue(found, out var text) ? TextFile.Of(Words.Plain(found), text)
        : throw new BadInputException($"The run's stored files lack {Words.Quote(found)}. Run it again from its scenario.");
}
