namespace FleetActors.Cli;

/// <summary>The files of one run. Anything else in the folder is the user's, and is left alone.</summary>
internal sealed class RunFolder(string path)
{
    public const string JournalName = "journal.db";

    private const string SummaryName = "summary.json";
    private const string RequestsName = "requests.csv";
    private const string DefaultParent = "runs";

    private static readonly string[] Results =
        [RequestsName, SummaryName, JournalName, JournalName + "-wal", JournalName + "-shm"];

    public string Location => path;

    public string Journal => PathOf(JournalName);

    /// <summary>A new folder under runs/, named after the time.</summary>
    public static RunFolder CreateNext(IReadOnlyDictionary<string, string> inputs)
    {
        var stem = Path.Combine(DefaultParent, $"{DateTime.Now:yyyyMMdd-HHmmss}");
        for (var attempt = 1; ; attempt++)
        {
            var folder = new RunFolder(attempt == 1 ? stem : $"{stem}-{attempt}");
            if (!Path.Exists(folder.Location) && folder.TryClaim(inputs))
            {
                return folder;
            }
        }
    }

    public static RunFolder Create(string path, IReadOnlyDictionary<string, string> inputs, bool force)
    {
        if (string.IsNullOrWhiteSpace(path) || File.Exists(path))
        {
            throw new BadInputException($"--out {Words.Quote(path)} is not a folder. Name a new or an existing folder.");
        }

        var folder = new RunFolder(path);
        string[] inTheWay = [.. Results.Concat(inputs.Keys).Where(name => File.Exists(folder.PathOf(name)))];
        if (force)
        {
            folder.Remove(inTheWay);
        }
        else if (inTheWay.Length > 0)
        {
            throw new BadInputException(
                $"{path} already holds {Words.List(inTheWay)}. Choose another --out, or replace them with --force.");
        }

        return folder.TryClaim(inputs) ? folder : throw folder.InUse();
    }

    /// <summary>Opens a run given by its folder or by its journal.</summary>
    public static JournalReader OpenJournal(string run)
    {
        var journal = Directory.Exists(run) ? new RunFolder(run).Journal : run;
        return File.Exists(journal) ? new JournalReader(journal)
            : throw new BadInputException(Directory.Exists(run)
                ? $"{run} has no {JournalName}. Give the folder of a run that was not made with --journal none."
                : $"There is no run {Words.Quote(run)}. Give the folder that fleetsim run wrote, or its {JournalName}.");
    }

    /// <summary>While this is open, no other run takes the folder.</summary>
    public FileStream OpenRequests() => new(PathOf(RequestsName), FileMode.Open, FileAccess.Write, FileShare.Read);

    public void WriteSummary(Summary summary) => File.WriteAllText(PathOf(SummaryName), SummaryJson.Of(summary));

    private string PathOf(string name) => Path.Combine(path, name);

    private BadInputException InUse() =>
        new($"{PathOf(RequestsName)} is in use by another run or program. Wait for it, or choose another --out.");

    /// <summary>Of several runs that start at once, only one can create requests.csv.</summary>
    private bool TryClaim(IReadOnlyDictionary<string, string> inputs)
    {
        Directory.CreateDirectory(path);
        try
        {
            File.Open(PathOf(RequestsName), FileMode.CreateNew).Dispose();
        }
        catch (IOException) when (File.Exists(PathOf(RequestsName)))
        {
            return false;
        }

        foreach (var (name, text) in inputs)
        {
            File.WriteAllText(PathOf(name), text);
        }

        return true;
    }

    private void Remove(string[] names)
    {
        if (names.Contains(RequestsName))
        {
            try
            {
                File.Open(PathOf(RequestsName), FileMode.Open, FileAccess.Write, FileShare.None).Dispose();
            }
            catch (IOException)
            {
                throw InUse();
            }
        }

        Array.ForEach(names, name => File.Delete(PathOf(name)));
    }
}
